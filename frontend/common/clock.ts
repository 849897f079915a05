/** Links a viewer's playback to chart cursors by a name they share, without a trip to the server. */

export type Readings = Readonly<Record<string, number>>;

const latest = new Map<string, Readings>();
const bus = new EventTarget();

export function publish(clock: string, readings: Readings): void {
  latest.set(clock, readings);
  bus.dispatchEvent(new CustomEvent('tick', { detail: clock }));
}

export function retire(clock: string): void {
  latest.delete(clock);
}

export function read(clock: string): Readings | undefined {
  return latest.get(clock);
}

export function onTick(listener: (clock: string) => void, signal: AbortSignal): void {
  bus.addEventListener('tick', (event) => listener((event as CustomEvent<string>).detail), { signal });
}

export function requestSeek(clock: string, time: number): void {
  bus.dispatchEvent(new CustomEvent('seek', { detail: { clock, time } }));
}

export function onSeek(listener: (request: { clock: string; time: number }) => void, signal: AbortSignal): void {
  bus.addEventListener('seek', (event) => listener((event as CustomEvent).detail), { signal });
}
