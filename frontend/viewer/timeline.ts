import { type Frame, type Model, type Motion, type Point3, pinOf } from './model';

/** The most that a blend of two frames may open a joint, in metres. */
const LARGEST_GAP = 0.0005;

/** A moment between two of the server's frames. */
export interface Moment {
  before: number;
  after: number;
  share: number;
}

export function momentAt({ times }: Pick<Motion, 'times'>, time: number): Moment {
  let [before, after] = [0, times.length - 1];
  while (after - before > 1) {
    const middle = (before + after) >> 1;
    if ((times[middle] ?? 0) <= time) {
      before = middle;
    } else {
      after = middle;
    }
  }
  const [from, to] = [times[before] ?? 0, times[after] ?? 0];
  return { before, after, share: to > from ? Math.min(1, Math.max(0, (time - from) / (to - from))) : 0 };
}

export function valueAt(values: number[], { before, after, share }: Moment): number {
  return mix(values[before] ?? 0, values[after] ?? 0, share);
}

/**
 * Blends neighbouring frames for a smooth picture. A blend cuts the corner of each pin's arc, so where that would
 * shorten a link or flip it, the nearer of the server's own frames is shown instead.
 */
export function frameAt(model: Model, frames: Frame[], { before, after, share }: Moment): Frame | undefined {
  const [from, to] = [frames[before], frames[after]];
  if (!from || !to) {
    return undefined;
  }
  const blend = (a: number[], b: number[]) => a.map((value, i) => mix(value, b[i] ?? value, share));
  const nearer = share < 0.5 ? from : to;
  const between = {
    ...nearer,
    pins: blend(from.pins, to.pins),
    units: blend(from.units, to.units),
    load: mix(from.load, to.load, share),
    force: blend(from.force, to.force) as Point3,
  };
  const holds = model.bodies.every(
    ({ pins, rigid }) => !pins || !rigid || Math.abs(span(between, pins) - span(from, pins)) <= LARGEST_GAP,
  );
  return holds ? between : { ...between, pins: nearer.pins };
}

function span(frame: Frame, [first, second]: [number, number]): number {
  const [a, b] = [pinOf(frame, first), pinOf(frame, second)];
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}
