import { GrainStream } from './grain-stream';

/** What the server has of a stream. */
export interface GrainOffer {
  id: string;
  pieces: number;
  growing: boolean;
}

/** Fetches the pieces of one stream that have not come yet, one request at a time. */
export class GrainFeed {
  stream?: GrainStream;
  failed = false;
  private fetched = 0;
  private wanted = 0;
  private busy = false;

  constructor(
    readonly id: string,
    private readonly changed: () => void,
  ) {}

  get behind(): boolean {
    return this.fetched < this.wanted && !this.failed;
  }

  async catchUp(url: string, pieces: number): Promise<void> {
    this.wanted = pieces;
    this.failed = false;
    while (this.behind && !this.busy) {
      this.busy = true;
      this.failed = !(await this.fetchMore(url).catch(() => false));
      this.busy = false;
      this.changed();
    }
  }

  private async fetchMore(url: string): Promise<boolean> {
    const response = await fetch(`${url}?${new URLSearchParams({ id: this.id, from: String(this.fetched) })}`);
    const pieces = Number(response.headers.get('Grain-Pieces'));
    if (!response.ok || !(pieces > this.fetched)) {
      return false;
    }
    const bytes = await response.arrayBuffer();
    this.stream?.append(bytes);
    this.stream ??= new GrainStream(bytes);
    this.fetched = pieces;
    return true;
  }
}
