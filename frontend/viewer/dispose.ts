import type { Mesh, Object3D } from 'three';

/** Frees what an object and its children hold on the graphics card. */
export function release(object: Object3D): void {
  object.traverse((child) => {
    const { geometry, material } = child as Partial<Mesh>;
    geometry?.dispose();
    for (const each of [material ?? []].flat()) {
      each.dispose();
    }
  });
}
