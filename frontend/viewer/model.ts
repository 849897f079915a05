/** What the server sends: machines as rigid bodies hung on pins, and where those pins are. Metres and radians. */

export type Point2 = [x: number, y: number];
export type Point3 = [x: number, y: number, z: number];

export type Shape =
  | { kind: 'plate'; outline: Point2[]; z: number; thickness: number }
  | { kind: 'box'; centre: Point3; size: Point3; angle: number; radius: number }
  | { kind: 'rod'; from: Point3; to: Point3; radius: number }
  | { kind: 'ring'; profile: Point2[]; z: number }
  | { kind: 'heap'; foot: Point2[]; crest: Point2[]; z: number; width: number; shoulder: number };

export interface Paint {
  colour: number;
  gloss: number;
  opacity: number;
}

export interface Body {
  /** The chassis unit in whose side view the body moves. */
  unit: number;
  /** The pin at the body's origin and the pin that its x axis points at; absent for a body fixed to its unit. */
  pins?: [origin: number, toward: number];
  /** Whether the two pins keep their distance, unlike those of a cylinder. */
  rigid: boolean;
  /** The x and y of the axle and the radius, for a body that rolls. */
  wheel?: Point3;
  /** The point from which a payload grows. */
  payload?: Point2;
  /** Its opacity in the see-through view. */
  seeThrough: number;
  /** A drive is what differs between variants. The camera need not keep scenery and keep-out zones in sight. */
  role?: 'drive' | 'bodywork' | 'scenery' | 'zone';
  /** By which a frame lists it among its clashes. */
  name?: string;
  parts: { paint: Paint; shape: Shape }[];
}

export interface Model {
  name: string;
  colour: string;
  bodies: Body[];
  /** The cutting edge, which leaves the trace and carries the force arrow. */
  tip: { unit: number; pin: number };
  /** The length of the arrow for one newton. */
  forceScale: number;
}

export interface Frame {
  /** x and y of each pin. */
  pins: number[];
  /** x, z, heading and rolled distance of each chassis unit. */
  units: number[];
  load: number;
  force: Point3;
  /** The names of the things that are too near each other. */
  clashes?: string[];
}

export interface Motion {
  times: number[];
  /** For each machine, a frame at each time. */
  frames: Frame[][];
  readings: Record<string, number[]>;
  stages: { name: string; start: number }[];
}

/** A pose outside the motion, such as one set by sliders. */
export interface Still {
  frames: Frame[];
  readings: Record<string, number>;
}

export function pinOf(frame: Frame, pin: number): Point2 {
  return [frame.pins[2 * pin] ?? 0, frame.pins[2 * pin + 1] ?? 0];
}
