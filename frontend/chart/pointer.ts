import { html, nothing, type TemplateResult } from 'lit';
import type { Hit } from './probe';
import { readingTemplate } from './reading';
import { contains, type Plane } from './scale';

interface Point {
  x: number;
  y: number;
}

export interface PointerHost {
  plane(): Plane | undefined;
  probe(at: Point): Hit | undefined;
  clicked(at: Point, hit: Hit | undefined): void;
  zoomed(ends: number[]): void;
  changed(): void;
}

const SMALLEST_DRAG_PIXELS = 8;

/** Hover, click and drag-to-zoom over a plot with two axes. */
export class PlotPointer {
  hit: Hit | undefined;
  private at: Point = { x: 0, y: 0 };
  private pressed: Point | undefined;
  private size = { width: 0, height: 0 };

  constructor(private readonly host: PointerHost) {}

  /** Takes every pointer event of the stage. */
  handleEvent(event: PointerEvent): void {
    const plane = this.host.plane();
    if (!plane) {
      return;
    }
    const stage = event.currentTarget as HTMLElement;
    const box = stage.getBoundingClientRect();
    this.size = box;
    this.at = { x: event.clientX - box.left, y: event.clientY - box.top };
    if (event.type === 'pointerdown' && event.button === 0 && contains(plane.area, this.at.x, this.at.y)) {
      this.pressed = this.at;
      stage.setPointerCapture(event.pointerId);
    } else if (event.type === 'pointerup') {
      this.release(plane);
    } else if (event.type === 'pointercancel') {
      this.pressed = undefined;
    }
    // A finger that lifts leaves its reading in place, as it cannot hover.
    const gone = event.type === 'pointercancel' || (event.type === 'pointerleave' && event.pointerType !== 'touch');
    this.hit = gone || this.dragging() ? undefined : this.host.probe(this.at);
    this.host.changed();
  }

  private dragging(): boolean {
    return !!this.pressed && Math.hypot(this.at.x - this.pressed.x, this.at.y - this.pressed.y) >= SMALLEST_DRAG_PIXELS;
  }

  private release(plane: Plane): void {
    if (this.dragging()) {
      const { left, right, top, bottom } = this.dragged(plane);
      const ys = [plane.y, plane.secondY].flatMap((y) => (y ? [y.value(bottom), y.value(top)] : []));
      this.host.zoomed([plane.x.value(left), plane.x.value(right), ...ys]);
    } else if (this.pressed) {
      this.host.clicked(this.at, this.host.probe(this.at));
    }
    this.pressed = undefined;
  }

  /** A drag along one axis leaves the other whole. */
  private dragged({ area }: Plane): { left: number; right: number; top: number; bottom: number } {
    const span = (a: number, b: number, start: number, length: number): [number, number] =>
      Math.abs(a - b) < SMALLEST_DRAG_PIXELS
        ? [start, start + length]
        : [Math.max(start, Math.min(a, b)), Math.min(start + length, Math.max(a, b))];
    const from = this.pressed ?? this.at;
    const [left, right] = span(from.x, this.at.x, area.x, area.width);
    const [top, bottom] = span(from.y, this.at.y, area.y, area.height);
    return { left, right, top, bottom };
  }

  template(): TemplateResult | typeof nothing {
    const plane = this.host.plane();
    if (plane && this.dragging()) {
      const { left, right, top, bottom } = this.dragged(plane);
      const place = `left: ${left}px; top: ${top}px; width: ${right - left}px; height: ${bottom - top}px`;
      return html`<div class="box-zoom" style=${place}></div>`;
    }
    if (!plane || !this.hit) {
      return nothing;
    }
    const spots = this.hit.spots
      .filter(({ x, y }) => contains(plane.area, x, y))
      .map(
        ({ x, y, colour }) => html`<div class="spot" style="translate: ${x}px ${y}px; background: ${colour}"></div>`,
      );
    const beside = (at: number, room: number) =>
      `clamp(0px, ${at > room / 2 ? `${at - 14}px - 100%` : `${at + 14}px`}, ${room}px - 100%)`;
    const place = `translate: ${beside(this.at.x, this.size.width)} ${beside(this.at.y, this.size.height)}`;
    return html`${spots}<div class="tip" style=${place}>${readingTemplate(this.hit.reading)}</div>`;
  }
}
