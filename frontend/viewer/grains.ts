import { BufferAttribute, InstancedBufferGeometry, Matrix4, Mesh, ShaderMaterial, Vector3 } from 'three';
import type { GrainStream } from './grain-stream';
import { momentAt } from './timeline';

/** Where the colours of speed end, in m/s. */
export const FASTEST = 1.5;
/** Ever lighter, so that the order holds without colour vision. */
export const SPEED_COLOURS = ['#46558f', '#2a8a9d', '#5cc26b', '#f7e03c'];
const LAYER_COLOURS = ['#d9b583', '#94653f', '#bdb7ab', '#b5714a'];
const RADII_IN_A_LAYER = 6;
const CORNERS = [-1, -1, 1, -1, 1, 1, -1, 1];

/** How the bucket has moved since the grains' last frame. */
export interface Ride {
  motion: Matrix4;
  /** The share of its grains that it still holds. */
  left: number;
  /** Where the last of them lay in that frame. */
  bottom: Vector3;
}

const vec3 = (colour: string) =>
  `vec3(${[1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16)).join(', ')}) / 255.0`;

const vertexShader = `
  attribute vec4 corner; // x and y on its square, the radius, the layer
  attribute vec2 state; // the speed; 0 in the pile, 1 riding, 2 dumped
  uniform mat4 ride;
  uniform float slabWidth, bucketWidth;
  uniform bool bySpeed;
  varying vec2 onSquare;
  varying vec3 colour;
  const vec3 LAYERS[4] = vec3[](${LAYER_COLOURS.map(vec3).join(', ')});
  const vec3 SPEEDS[4] = vec3[](${SPEED_COLOURS.map(vec3).join(', ')});
  void main() {
    // The repeat that is nearest to the usual camera comes first, and spares drawing what it hides.
    vec4 centre = vec4(position.xy, position.z + 0.5 * bucketWidth - slabWidth * float(gl_InstanceID + 1), 1.0);
    bool shown = abs(centre.z) + corner.z < 0.49 * bucketWidth && state.y < 1.5;
    vec4 seen = modelViewMatrix * (state.y > 0.5 ? ride * centre : centre);
    gl_Position = projectionMatrix * (seen + vec4(corner.xy * (shown ? corner.z : 0.0), 0.0, 0.0));
    onSquare = corner.xy;
    float step = min(2.999, 3.0 * state.x / ${FASTEST.toFixed(2)});
    colour = bySpeed ? mix(SPEEDS[int(step)], SPEEDS[int(step) + 1], fract(step)) : LAYERS[int(corner.w)];
  }`;

const fragmentShader = `
  varying vec2 onSquare;
  varying vec3 colour;
  void main() {
    float inside = 1.0 - dot(onSquare, onSquare);
    if (inside < 0.0) discard;
    float light = dot(vec3(onSquare, sqrt(inside)), vec3(0.25, 0.55, 0.8));
    gl_FragColor = vec4(colour * (0.52 + 0.56 * light), 1.0);
  }`;

/**
 * The slab's grains, instanced across the bucket. Each is a square that faces the camera and is shaded as a sphere: two
 * triangles, which a browser without a graphics card can still draw by the ten thousand.
 */
export class Grains extends Mesh<InstancedBufferGeometry, ShaderMaterial> {
  /** The corners of the pile before the dig. */
  readonly sights: Vector3[];
  private readonly centres: BufferAttribute;
  private readonly states: BufferAttribute;
  private readonly settings;

  constructor(readonly stream: GrainStream) {
    super(new InstancedBufferGeometry(), new ShaderMaterial({ vertexShader, fragmentShader }));
    const { radii, slabWidth, bucketWidth } = stream;
    this.settings = { ride: { value: new Matrix4() }, bySpeed: { value: false } };
    this.material.uniforms = { ...this.settings, slabWidth: { value: slabWidth }, bucketWidth: { value: bucketWidth } };
    const layer = (RADII_IN_A_LAYER * radii.reduce((sum, radius) => sum + radius, 0)) / radii.length;
    const corners = new BufferAttribute(new Float32Array(16 * radii.length), 4);
    const triangles: number[] = [];
    let [toe, back, top] = [Infinity, -Infinity, 0];
    radii.forEach((radius, grain) => {
      const [x = 0, y = 0] = stream.frames[0]?.subarray(3 * grain) ?? [];
      [toe, back, top] = [Math.min(toe, x), Math.max(back, x), Math.max(top, y)];
      for (let i = 0; i < 4; i++) {
        corners.setXYZW(4 * grain + i, CORNERS[2 * i] ?? 0, CORNERS[2 * i + 1] ?? 0, radius, Math.floor(y / layer) & 3);
      }
      triangles.push(...[0, 1, 2, 0, 2, 3].map((i) => 4 * grain + i));
    });
    this.sights = [-bucketWidth / 2, bucketWidth / 2].flatMap((z) =>
      radii.length > 0 ? [new Vector3(toe, 0, z), new Vector3(back, 0, z), new Vector3(back, top, z)] : [],
    );
    this.centres = new BufferAttribute(new Float32Array(12 * radii.length), 3);
    this.states = new BufferAttribute(new Float32Array(8 * radii.length), 2);
    this.geometry.setIndex(triangles).setAttribute('corner', corners);
    this.geometry.setAttribute('position', this.centres).setAttribute('state', this.states);
    this.geometry.instanceCount = Math.ceil(bucketWidth / slabWidth);
    this.frustumCulled = false;
  }

  show(time: number, bySpeed: boolean, ride?: Ride): void {
    const { times, frames, slabWidth, carried } = this.stream;
    const { before, after, share } = momentAt({ times }, time);
    const [from, to] = [frames[before], frames[after]];
    if (!from || !to) {
      return;
    }
    const [start = 0, end = 0] = [times[before], times[after]];
    const perSecond = time >= start && !ride && end > start ? 1 / (end - start) : 0;
    const dumped = ride ? this.dumped(to, ride) : new Set();
    carried.forEach((inBucket, grain) => {
      const [x, y, z] = [from[3 * grain] ?? 0, from[3 * grain + 1] ?? 0, from[3 * grain + 2] ?? 0];
      const [dx, dy, across] = [(to[3 * grain] ?? 0) - x, (to[3 * grain + 1] ?? 0) - y, (to[3 * grain + 2] ?? 0) - z];
      // A grain that leaves the slab comes in again at its other side.
      const dz = across - slabWidth * Math.round(across / slabWidth);
      const speed = Math.sqrt(dx * dx + dy * dy + dz * dz) * perSecond;
      const state = ride && inBucket ? 1 + Number(dumped.has(grain)) : 0;
      for (let corner = 4 * grain; corner < 4 * grain + 4; corner++) {
        this.centres.setXYZ(corner, x + share * dx, y + share * dy, z + share * dz);
        this.states.setXY(corner, speed, state);
      }
    });
    this.centres.needsUpdate = true;
    this.states.needsUpdate = true;
    this.settings.bySpeed.value = bySpeed;
    this.settings.ride.value = ride?.motion ?? new Matrix4();
  }

  /** The dump is not simulated: the grains that lie farthest from the bucket's bottom vanish first. */
  private dumped(last: Float32Array, { left, bottom }: Ride): Set<number> {
    const distance = (grain: number) =>
      Math.hypot((last[3 * grain] ?? 0) - bottom.x, (last[3 * grain + 1] ?? 0) - bottom.y);
    const held = left < 1 ? [...this.stream.carried.keys()].filter((grain) => this.stream.carried[grain]) : [];
    return new Set(held.sort((a, b) => distance(a) - distance(b)).slice(Math.round(left * held.length)));
  }
}
