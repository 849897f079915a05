import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { onTick, read, requestSeek } from '../common/clock';
import { controlStyles, iconButton, icons } from '../common/controls';
import { onResize, saveImage } from '../common/dom';
import { onThemeChange, themeOf } from '../common/theme';
import { restoreBrushes } from './brushes';
import { type ECharts, init } from './echarts';
import { chartImage } from './export';
import { legendTemplate } from './legend';
import { optionOf } from './option';
import { PlotPointer } from './pointer';
import { probe } from './probe';
import { contains, type Plane, planeOf } from './scale';
import type { Brush, Spec } from './spec';
import { chartStyles } from './styles';

interface Server {
  pointClicked(series: number, index: number): void;
  zoomed(ends: number[]): void;
  brushed(triples: number[]): void;
}

/** The browser side of the Java class Chart. */
@customElement('bw-chart')
export class ChartElement extends LitElement {
  static override styles = [controlStyles, chartStyles];

  @property() spec = '';
  @property() cursor = '';
  @property() clock = '';
  @property() reading = '';
  @property({ type: Boolean }) clickable = false;
  @state() private hiddenSeries: ReadonlySet<string> = new Set();
  @query('.plot') private plot!: HTMLElement;

  $server?: Server;
  private parsed?: Spec;
  private chart?: ECharts;
  private plane?: Plane;
  private brushes: Brush[] = [];
  private connection?: AbortController;

  private readonly pointer = new PlotPointer({
    plane: () => this.plane,
    probe: ({ x, y }) => this.parsed && this.plane && probe(this.parsed, this.plane, this.hiddenSeries, x, y),
    clicked: ({ x }, hit) => {
      if (this.plane && this.reading === 'time') {
        requestSeek(this.clock, this.plane.x.value(x));
      }
      if (hit && this.clickable) {
        this.$server?.pointClicked(hit.series, hit.index);
      }
    },
    zoomed: (ends) => this.$server?.zoomed(ends),
    changed: () => this.requestUpdate(),
  });

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    this.connection = new AbortController();
    const { signal } = this.connection;
    await this.updateComplete;
    if (!signal.aborted) {
      onResize(this.plot, () => this.draw(), signal);
      onThemeChange(() => this.draw(), signal);
      onTick((clock) => clock === this.clock && this.requestUpdate(), signal);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection?.abort();
    this.chart?.dispose();
    this.chart = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('spec') && this.spec) {
      this.parsed = JSON.parse(this.spec) as Spec;
      this.brushes = this.parsed.parallel?.brushes ?? [];
      this.pointer.hit = undefined;
      const toggled = this.parsed.legend.filter(({ name, toggles }) => toggles && this.hiddenSeries.has(name));
      this.hiddenSeries = new Set(toggled.map(({ name }) => name));
    }
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('spec') || changed.has('hiddenSeries')) {
      this.draw();
    }
  }

  protected override render(): unknown {
    const spec = this.parsed;
    const pointer = this.pointer;
    return html`
      ${spec ? this.headingTemplate(spec) : nothing}
      <div
        class="stage ${this.clickable && pointer.hit ? 'pointing' : ''}"
        @pointerdown=${pointer} @pointermove=${pointer} @pointerup=${pointer}
        @pointerleave=${pointer} @pointercancel=${pointer}>
        <div class="plot" role="img" aria-label=${spec?.description ?? 'Empty chart'}></div>
        ${this.cursorTemplate()}${pointer.template()}
      </div>`;
  }

  private headingTemplate(spec: Spec): unknown {
    const reset = (label: string, action: () => void) =>
      html`<button type="button" class="reset" @click=${action}>${label}</button>`;
    return html`
      <header>
        <span class="title">${spec.title}</span>
        ${spec.xy?.zoomed ? reset('Show all', () => this.$server?.zoomed([])) : nothing}
        ${this.brushes.length > 0 ? reset('Clear ranges', () => this.clearBrushes()) : nothing}
        ${iconButton(`Save as image: ${spec.title}`, icons.save, () => this.save(spec))}
      </header>
      ${legendTemplate(spec, this.hiddenSeries, (name) => this.toggle(name))}`;
  }

  private cursorTemplate(): unknown {
    const value = read(this.clock)?.[this.reading] ?? Number.parseFloat(this.cursor);
    const x = this.plane?.x.pixel(value) ?? Number.NaN;
    const area = this.plane?.area;
    return area && contains(area, x, area.y)
      ? html`<div class="cursor" style="translate: ${x}px ${area.y}px; height: ${area.height}px"></div>`
      : nothing;
  }

  private draw(): void {
    const spec = this.parsed;
    const size = { width: this.plot.clientWidth, height: this.plot.clientHeight };
    if (!spec || !this.isConnected || size.width === 0 || size.height === 0) {
      return;
    }
    const chart = this.chart ?? this.start();
    if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) {
      chart.clear();
      chart.resize(size);
    }
    const option = optionOf(spec, themeOf(this), size, this.hiddenSeries);
    chart.setOption(option, { notMerge: true });
    this.plane = spec.xy && planeOf(chart, spec.xy.axes);
    restoreBrushes(chart, this.brushes);
    queueMicrotask(() => this.requestUpdate());
  }

  private start(): ECharts {
    const chart = init(this.plot);
    chart.on('click', ({ seriesIndex = 0, dataIndex, data }) => {
      const row = (data as { row?: number } | undefined)?.row;
      if (this.clickable) {
        this.$server?.pointClicked(row === undefined ? seriesIndex : 0, row ?? dataIndex);
      }
    });
    chart.on('axisareaselected', (event) => {
      const { parallelAxisId, intervals } = event as { parallelAxisId?: string; intervals: [number, number][] };
      if (parallelAxisId !== undefined) {
        const axis = Number(parallelAxisId);
        const others = this.brushes.filter((brush) => brush[0] !== axis);
        this.setBrushes([...others, ...intervals.map(([from, to]): Brush => [axis, from, to])]);
      }
    });
    this.chart = chart;
    return chart;
  }

  private setBrushes(brushes: Brush[]): void {
    this.brushes = brushes;
    this.$server?.brushed(brushes.flat());
    this.requestUpdate();
  }

  private clearBrushes(): void {
    this.setBrushes([]);
    this.chart?.clear();
    this.draw();
  }

  private toggle(name: string): void {
    const hidden = new Set(this.hiddenSeries);
    if (!hidden.delete(name)) {
      hidden.add(name);
    }
    this.hiddenSeries = hidden;
  }

  private save(spec: Spec): void {
    if (this.chart) {
      saveImage(chartImage(this.chart, spec, themeOf(this), this.hiddenSeries), spec.title);
    }
  }
}
