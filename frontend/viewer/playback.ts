/** How long the last frame stays before a motion starts again, in seconds. */
const REST = 0.8;
/** After a longer gap, as in a hidden tab, playback goes on rather than jumps. */
const LONGEST_STEP = 1;

/** How far playback may fall behind a motion that is still growing, in seconds. */
const LONGEST_LAG = 2;

/** The clock of a motion. It asks for animation frames only while it plays. */
export class Playback {
  start = 0;
  end = 0;
  speed = 1;
  playing = false;
  /** The least time between two frames, in milliseconds. */
  interval = 0;
  private growing = false;
  private elapsed = 0;
  private request = 0;

  constructor(private readonly changed: () => void) {}

  get time(): number {
    return Math.min(this.end, this.start + this.elapsed);
  }

  /** The end of a growing motion is waited at, and followed by whoever was there. */
  setRange(start: number, end: number, growing = false): void {
    const atEnd = this.time >= this.end;
    [this.start, this.end, this.growing] = [start, end, growing];
    if (growing && (this.playing || atEnd)) {
      this.elapsed = Math.max(this.elapsed, end - start - (this.playing ? LONGEST_LAG : 0));
    }
    this.bound();
    if (end <= start) {
      this.pause();
    }
  }

  private bound(): void {
    const length = this.end - this.start;
    if (this.growing) {
      this.elapsed = Math.min(this.elapsed, length);
    } else if (this.elapsed > length + REST) {
      this.elapsed = 0;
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
        const before = this.time;
        this.elapsed += Math.min(LONGEST_STEP, (now - last) / 1000) * this.speed;
        this.bound();
        last = now;
        if (!this.growing || this.time !== before) {
          this.changed();
        }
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
