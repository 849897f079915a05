import {
  BoxGeometry,
  BufferGeometry,
  CylinderGeometry,
  ExtrudeGeometry,
  Float32BufferAttribute,
  LatheGeometry,
  Shape as Outline,
  Quaternion,
  Vector2,
  Vector3,
} from 'three';
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js';
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Shape } from './model';

type Of<Kind extends Shape['kind']> = Extract<Shape, { kind: Kind }>;

const CREASE = 0.55;
const HEAP_STRIPS = 36;

/** Triangles with positions and normals only, so that all shapes of one paint can be merged. */
export function geometryOf(shape: Shape): BufferGeometry {
  const geometry = build(shape);
  geometry.deleteAttribute('uv');
  return geometry.index ? geometry.toNonIndexed() : geometry;
}

function build(shape: Shape): BufferGeometry {
  switch (shape.kind) {
    case 'plate':
      return plate(shape);
    case 'box':
      return box(shape);
    case 'rod':
      return rod(shape);
    case 'ring':
      return ring(shape);
    case 'heap':
      return heap(shape);
  }
}

function plate({ outline, z, thickness }: Of<'plate'>): BufferGeometry {
  // A chamfer catches the light along each edge; it is cut inwards, so the outline stays true.
  const chamfer = thickness < 1.9 ? Math.min(0.012 + thickness * 0.008, thickness / 6) : 0;
  const geometry = new ExtrudeGeometry(new Outline(outline.map((point) => new Vector2(...point))), {
    depth: thickness - 2 * chamfer,
    bevelEnabled: chamfer > 0,
    bevelSegments: 1,
    bevelSize: chamfer,
    bevelThickness: chamfer,
    bevelOffset: -chamfer,
  });
  return creased(geometry.translate(0, 0, z - thickness / 2 + chamfer));
}

function box({ centre, size, angle, radius }: Of<'box'>): BufferGeometry {
  const geometry = radius > 0 ? new RoundedBoxGeometry(...size, 2, radius) : new BoxGeometry(...size);
  return geometry.rotateZ(angle).translate(...centre);
}

function rod({ from, to, radius }: Of<'rod'>): BufferGeometry {
  const along = new Vector3(...to).sub(new Vector3(...from));
  const length = along.length();
  return new CylinderGeometry(radius, radius, length, radius > 0.2 ? 36 : 18)
    .translate(0, length / 2, 0)
    .applyQuaternion(new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), along.normalize()))
    .translate(...from);
}

/** A profile of radius and sideways offset, turned about the z axis. */
function ring({ profile, z }: Of<'ring'>): BufferGeometry {
  const points = profile.map((point) => new Vector2(...point));
  return creased(new LatheGeometry(points, 40).rotateX(Math.PI / 2).translate(0, 0, z));
}

/** The crease finder joins points within a hundredth of a unit, which is too coarse in metres. */
function creased(geometry: BufferGeometry): BufferGeometry {
  return toCreasedNormals(geometry.scale(20, 20, 20), CREASE).scale(0.05, 0.05, 0.05);
}

/** Loose material: a rough surface that rises from the foot line at both sides to the crest line between. */
function heap({ foot, crest, z, width, shoulder }: Of<'heap'>): BufferGeometry {
  const positions: number[] = [];
  const triangles: number[] = [];
  foot.forEach(([footX, footY], row) => {
    const [crestX, crestY] = crest[row] ?? [footX, footY];
    for (let strip = 0; strip <= HEAP_STRIPS; strip++) {
      const across = strip / HEAP_STRIPS;
      const rise = Math.sin((Math.PI / 2) * Math.min(1, Math.min(across, 1 - across) / shoulder));
      const rough = (seed: number) => (rise * width * 0.018 * noise(row, strip, seed)) / (row === 0 ? 4 : 1);
      positions.push(
        footX + (crestX - footX) * rise + rough(1),
        footY + (crestY - footY) * rise + rough(2),
        z + (across - 0.5) * width + rough(3),
      );
      const corner = row * (HEAP_STRIPS + 1) + strip;
      if (row > 0 && strip > 0) {
        const behind = corner - HEAP_STRIPS - 1;
        triangles.push(behind - 1, behind, corner, behind - 1, corner, corner - 1);
      }
    }
  });
  const surface = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
  const faceted = surface.setIndex(triangles).toNonIndexed();
  faceted.computeVertexNormals();
  return faceted;
}

/** Repeatable, between -0.5 and 0.5. */
function noise(row: number, strip: number, seed: number): number {
  const wave = Math.sin(row * 127.1 + strip * 311.7 + seed * 74.7) * 43758.5453;
  return wave - Math.floor(wave) - 0.5;
}
