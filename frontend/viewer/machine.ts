import { Box3, type BufferGeometry, Color, DoubleSide, Group, Mesh, MeshPhongMaterial, Vector3 } from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { release } from './dispose';
import type { Ride } from './grains';
import { isShown, type Look, opacityOf } from './look';
import { type Body, type Frame, type Model, type Paint, pinOf } from './model';
import { ForceArrow, traceOf } from './overlays';
import { geometryOf } from './shapes';

type PaintedMesh = Mesh<BufferGeometry, MeshPhongMaterial>;

const LONGEST_TRACE = 2000;
const CLASH = { colour: 0xb00010, glow: 0xa00008, opacity: 0.8 };
/** How much of an overlaid drive's colour is that of its variant. */
const TINT = 0.9;

/** One machine in the scene. Its bodies are rigid, so no frame can stretch them. */
export class Machine extends Group {
  private readonly units: Group[] = [];
  private readonly bodies: { body: Body; node: Group; extent: Box3; meshes: [PaintedMesh, Paint][] }[];
  private readonly arrow: ForceArrow;
  private readonly trace = new Group();

  constructor(readonly model: Model) {
    super();
    this.bodies = model.bodies.map((body) => {
      const meshes = meshesOf(body);
      const node = new Group().add(...meshes.map(([mesh]) => mesh));
      const extent = new Box3().setFromObject(node);
      this.unit(body.unit).add(node);
      return { body, node, extent, meshes };
    });
    const largest = Math.max(...this.bodies.map(({ body, extent }) => (body.pins ? extent.max.x - extent.min.x : 0)));
    this.arrow = new ForceArrow(largest / 100);
    this.unit(model.tip.unit).add(this.arrow);
    this.add(this.trace);
  }

  private unit(index: number): Group {
    const unit = this.units[index] ?? new Group();
    this.units[index] = unit;
    this.add(unit);
    return unit;
  }

  pose(frame: Frame): void {
    this.units.forEach((unit, i) => {
      unit.position.set(frame.units[4 * i] ?? 0, 0, frame.units[4 * i + 1] ?? 0);
      unit.rotation.y = frame.units[4 * i + 2] ?? 0;
    });
    for (const { body, node } of this.bodies) {
      place(body, node, frame);
    }
    const tip = new Vector3(...pinOf(frame, this.model.tip.pin), 0);
    this.arrow.point(tip, new Vector3(...frame.force).multiplyScalar(this.model.forceScale));
  }

  /** Points around the machine in a frame, for the camera to keep in sight. Leaves it in that pose. */
  cornersIn(frame: Frame): Vector3[] {
    this.pose(frame);
    this.updateMatrixWorld();
    const corners = this.bodies.flatMap(({ body, node, extent }) =>
      body.payload || body.role === 'scenery' || body.role === 'zone'
        ? []
        : cornersOf(extent).map((corner) => node.localToWorld(corner)),
    );
    return [...corners, ...this.arrow.reach()];
  }

  /** Where a frame's pins are in the scene, without the cutting edge. Leaves the machine in that pose. */
  pinsIn(frame: Frame): Vector3[] {
    this.pose(frame);
    const unit = this.unit(this.model.tip.unit);
    return Array.from({ length: frame.pins.length / 2 }, (_, pin) => pin)
      .filter((pin) => pin !== this.model.tip.pin)
      .map((pin) => unit.localToWorld(new Vector3(...pinOf(frame, pin), 0)));
  }

  /** How the bucket moves between two frames. Leaves the machine in the second one's pose. */
  rideBetween(from: Frame, to: Frame): Ride | undefined {
    const held = this.bodies.find(({ body }) => body.payload);
    if (!held?.body.payload) {
      return undefined;
    }
    const placeIn = (frame: Frame) => {
      this.pose(frame);
      held.node.updateWorldMatrix(true, false);
      return held.node.matrixWorld.clone();
    };
    const start = placeIn(from);
    const bottom = new Vector3(...held.body.payload, 0).applyMatrix4(start);
    return { bottom, motion: placeIn(to).multiply(start.invert()), left: from.load > 0 ? to.load / from.load : 1 };
  }

  setTrace(frames: Frame[]): void {
    release(this.trace);
    this.trace.clear();
    const { unit, pin } = this.model.tip;
    const step = Math.ceil(frames.length / LONGEST_TRACE);
    const points = frames
      .filter((_, i) => i % step === 0)
      .map((frame) => {
        const [x = 0, z = 0, heading = 0] = frame.units.slice(4 * unit);
        const [reach, height] = pinOf(frame, pin);
        return new Vector3(x + reach * Math.cos(heading), height, z - reach * Math.sin(heading));
      });
    if (points.length > 1) {
      this.trace.add(traceOf(points, this.model.colour));
    }
  }

  /** A clash shows through whatever stands in front of it. */
  setLook(look: Look, leading: boolean, clashes: string[]): void {
    this.trace.visible = look.trace;
    this.arrow.visible &&= !look.overlay;
    for (const { body, node, meshes } of this.bodies) {
      const clashing = body.name !== undefined && clashes.includes(body.name);
      const tinted = look.overlay && body.role === 'drive';
      const tool = body.pins?.[1] === this.model.tip.pin;
      node.visible = clashing || isShown(body, look, leading);
      for (const [mesh, paint] of meshes) {
        const { material } = mesh;
        const opacity = Math.min(paint.opacity, clashing ? CLASH.opacity : opacityOf(body, look, tool));
        const transparent = opacity < 1;
        material.needsUpdate = material.transparent !== transparent;
        Object.assign(material, { opacity, transparent, depthWrite: !transparent, depthTest: !clashing });
        material.color.set(clashing ? CLASH.colour : paint.colour);
        material.color.lerp(new Color(this.model.colour), tinted && !clashing ? TINT : 0);
        material.emissive.set(clashing ? CLASH.glow : 0);
        mesh.renderOrder = Number(tinted) + 2 * Number(clashing);
        mesh.castShadow = !transparent;
      }
    }
  }
}

function place(body: Body, node: Group, frame: Frame): void {
  if (body.pins) {
    const [[x, y], [towardX, towardY]] = [pinOf(frame, body.pins[0]), pinOf(frame, body.pins[1])];
    node.position.set(x, y, 0);
    node.rotation.z = Math.atan2(towardY - y, towardX - x);
  }
  if (body.wheel) {
    const [x, y, radius] = body.wheel;
    node.position.set(x, y, 0);
    node.rotation.z = -(frame.units[4 * body.unit + 3] ?? 0) / radius;
  }
  if (body.payload) {
    const size = Math.sqrt(Math.min(1, Math.max(0, frame.load)));
    for (const mesh of node.children) {
      mesh.visible = size > 0.1;
      mesh.scale.set(Math.max(0.1, size), Math.max(0.1, size), 1);
      mesh.position.set(body.payload[0] * (1 - size), body.payload[1] * (1 - size), 0);
    }
  }
}

/** One mesh for each paint, which keeps the draw calls few. */
function meshesOf({ parts }: Body): [PaintedMesh, Paint][] {
  const byPaint = new Map<string, { paint: Paint; geometries: BufferGeometry[] }>();
  for (const { paint, shape } of parts) {
    const key = JSON.stringify(paint);
    const group = byPaint.get(key) ?? { paint, geometries: [] };
    byPaint.set(key, group);
    group.geometries.push(geometryOf(shape));
  }
  return [...byPaint.values()].map(({ paint, geometries }) => {
    const material = new MeshPhongMaterial({
      color: paint.colour,
      specular: new Color().setScalar(0.3 * paint.gloss ** 2),
      shininess: 8 + 60 * paint.gloss,
      shadowSide: DoubleSide,
    });
    const mesh = new Mesh(mergeGeometries(geometries), material);
    mesh.receiveShadow = true;
    return [mesh, paint];
  });
}

function cornersOf({ min, max }: Box3): Vector3[] {
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))));
}
