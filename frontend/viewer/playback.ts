/** How long the last frame stays before a motion starts again, in seconds. */
const REST = 0.8;
/** After a longer gap, as in a hidden tab, playback goes on rather than jumps. */
const LONGEST_STEP = 1;

/** The clock of a motion. It asks for animation frames only while it plays. */
export class Playback {
  start = 0;
  end = 0;
  speed = 1;
  playing = false;
  /** The least time between two frames, in milliseconds. */
  interval = 0;
  private elapsed = 0;
  private request = 0;

  constructor(private readonly changed: () => void) {}

  get time(): number {
    return Math.min(this.end, this.start + this.elapsed);
  }

  setRange(start: number, end: number): void {
    [this.start, this.end] = [start, end];
    this.elapsed = this.elapsed > end - start + REST ? 0 : this.elapsed;
    if (end <= start) {
      this.pause();
    }
  }

  seek(time: number): void {
    this.elapsed = Math.max(0, Math.min(this.end, time) - this.start);
    this.pause();
  }

  play(): void {
    if (this.playing || this.end <= this.start) {
      return;
    }
    this.playing = true;
    let last: number | undefined;
    const tick = (now: number) => {
      this.request = requestAnimationFrame(tick);
      last ??= now;
      if (now - last >= this.interval) {
        this.elapsed += Math.min(LONGEST_STEP, (now - last) / 1000) * this.speed;
        this.elapsed = this.elapsed > this.end - this.start + REST ? 0 : this.elapsed;
        last = now;
        this.changed();
      }
    };
    this.request = requestAnimationFrame(tick);
    this.changed();
  }

  pause(): void {
    cancelAnimationFrame(this.request);
    this.playing = false;
    this.changed();
  }
}
