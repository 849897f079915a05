const FORMAT = 1;

/** The grains of one dig, read piece by piece from what the Java class GrainStream writes. */
export class GrainStream {
  readonly radii: Float32Array;
  readonly slabWidth: number;
  readonly bucketWidth: number;
  readonly times: number[] = [];
  /** x, y and z of each grain at each time. */
  readonly frames: Float32Array[] = [];
  /** 1 for each grain that is in the bucket in the latest frame. */
  readonly carried: Uint8Array;
  private readonly unit: number;
  private readonly inUnits: Int32Array;

  constructor(firstPiece: ArrayBuffer) {
    const reader = new Reader(firstPiece);
    if (reader.whole() !== FORMAT) {
      throw new Error('The grains are in an unknown format');
    }
    const count = reader.whole();
    this.unit = reader.real();
    this.slabWidth = reader.real();
    this.bucketWidth = reader.real();
    this.radii = Float32Array.from({ length: count }, () => reader.whole() * this.unit);
    this.carried = new Uint8Array(count);
    this.inUnits = new Int32Array(3 * count);
    this.readFrames(reader);
  }

  append(piece: ArrayBuffer): void {
    this.readFrames(new Reader(piece));
  }

  private readFrames(reader: Reader): void {
    const { inUnits, carried, unit } = this;
    const move = (at: number, folded: number) => {
      inUnits[at] = (inUnits[at] ?? 0) + (folded % 2 === 0 ? folded / 2 : -(folded + 1) / 2);
    };
    while (!reader.done) {
      const time = reader.real();
      for (let grain = reader.whole(); grain < carried.length; grain += 1 + reader.whole()) {
        move(3 * grain, reader.whole());
        move(3 * grain + 1, reader.whole());
        const last = reader.whole();
        move(3 * grain + 2, Math.floor(last / 2));
        carried[grain] = last % 2;
      }
      this.times.push(time);
      this.frames.push(new Float32Array(inUnits).map((units) => units * unit));
    }
  }
}

class Reader {
  private readonly bytes: DataView;
  private at = 0;

  constructor(piece: ArrayBuffer) {
    this.bytes = new DataView(piece);
  }

  get done(): boolean {
    return this.at >= this.bytes.byteLength;
  }

  /** Seven bits to a byte, the lowest first. */
  whole(): number {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.bytes.getUint8(this.at++);
      value += (byte & 127) * weight;
      if (byte < 128) {
        return value;
      }
    }
  }

  real(): number {
    this.at += 4;
    return this.bytes.getFloat32(this.at - 4);
  }
}
