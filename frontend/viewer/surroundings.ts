import {
  type Box3,
  BufferGeometry,
  DirectionalLight,
  Float32BufferAttribute,
  Group,
  HemisphereLight,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  PlaneGeometry,
  ShadowMaterial,
  Sphere,
  Vector3,
} from 'three';
import type { View } from './camera';
import { release } from './dispose';

/** Daylight, and a ground that shows only shadows and a one-metre grid, so that digging below it stays visible. */
export class Surroundings extends Group {
  private readonly sun = new DirectionalLight(0xfff4e2, 2.1);
  private readonly shadows = new Mesh(new PlaneGeometry(1, 1), new ShadowMaterial({ depthWrite: false }));
  private readonly ink = new LineBasicMaterial({ vertexColors: true, transparent: true, depthWrite: false });
  private readonly floor = new LineSegments(new BufferGeometry(), this.ink);
  private readonly wall = new LineSegments(new BufferGeometry(), this.ink);

  constructor(shadowMapSize: number) {
    super();
    const fill = new DirectionalLight(0xdfeaff, 0.9);
    fill.position.set(-3, 1.5, -2);
    this.sun.castShadow = true;
    this.sun.shadow.mapSize.setScalar(shadowMapSize);
    this.sun.shadow.radius = shadowMapSize / 800;
    this.sun.shadow.bias = -0.0006;
    this.shadows.rotation.x = -Math.PI / 2;
    this.shadows.receiveShadow = true;
    this.add(new HemisphereLight(0xe8f0ff, 0x9a8f80, 1.6), fill, this.sun, this.sun.target);
    this.add(this.shadows, this.floor, this.wall);
  }

  surround(extent: Box3): void {
    const { center, radius } = extent.getBoundingSphere(new Sphere());
    this.sun.position.copy(center).addScaledVector(new Vector3(0.35, 0.8, 0.5), 2 * radius);
    this.sun.target.position.copy(center);
    const half = 1.3 * radius;
    const camera = this.sun.shadow.camera;
    Object.assign(camera, { left: -half, right: half, top: half, bottom: -half, near: 0, far: 5 * radius });
    camera.updateProjectionMatrix();
    this.sun.shadow.normalBias = radius / 250;
    this.shadows.position.set(center.x, 0, center.z);
    this.shadows.scale.setScalar(3 * radius);
    release(this.floor);
    release(this.wall);
    this.floor.geometry = fadingGrid(center.x, center.z, 1.7 * radius, (x, z) => [x, 0, z]);
    this.wall.geometry = fadingGrid(center.x, center.y, 2.2 * radius, (x, y) => [x, y, -3 * radius]);
  }

  setLook(view: View, dark: boolean): void {
    this.wall.visible = view === 'side';
    this.ink.color.set(dark ? 0xaebfd6 : 0x33465e);
    this.shadows.material.opacity = dark ? 0.4 : 0.24;
  }

  freeShadowMap(): void {
    this.sun.dispose();
  }
}

function fadingGrid(u0: number, v0: number, reach: number, place: (u: number, v: number) => number[]): BufferGeometry {
  const positions: number[] = [];
  const colours: number[] = [];
  const step = Math.max(1, Math.round(reach / 60));
  const add = (u: number, v: number) => {
    positions.push(...place(u, v));
    colours.push(1, 1, 1, 0.22 * Math.max(0, 1 - (Math.hypot(u - u0, v - v0) / reach) ** 2));
  };
  for (let u = Math.floor(u0 - reach); u < u0 + reach; u += step) {
    for (let v = Math.floor(v0 - reach); v < v0 + reach; v += step) {
      add(u, v);
      add(u + step, v);
      add(u, v);
      add(u, v + step);
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 4));
}
