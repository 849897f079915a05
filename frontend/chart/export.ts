import { paintingContext } from '../common/dom';
import type { Theme } from '../common/theme';
import type { ECharts } from './echarts';
import type { LegendEntry, Spec } from './spec';

const DENSITY = 2;
const MARGIN = 12;
const LINE = 20;
const BAR_WIDTH = 120;

/** The chart with the title and legend that the page shows as HTML. */
export function chartImage(chart: ECharts, spec: Spec, theme: Theme, hidden: ReadonlySet<string>): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const context = paintingContext(canvas);
  const width = chart.getWidth() + 2 * MARGIN;
  const legend = spec.legend.filter((entry) => !hidden.has(entry.name));
  // The first pass only measures the heading; sizing the canvas wipes it.
  const top = paintHeading(context, spec, legend, theme, width);
  const height = top + chart.getHeight() + MARGIN;
  canvas.width = width * DENSITY;
  canvas.height = height * DENSITY;
  context.scale(DENSITY, DENSITY);
  context.fillStyle = theme.surface;
  context.fillRect(0, 0, width, height);
  paintHeading(context, spec, legend, theme, width);
  context.drawImage(chart.renderToCanvas({ pixelRatio: DENSITY }), MARGIN, top, chart.getWidth(), chart.getHeight());
  return canvas;
}

function paintHeading(
  context: CanvasRenderingContext2D,
  { title, colourBar, note }: Spec,
  legend: LegendEntry[],
  theme: Theme,
  width: number,
): number {
  let [x, y] = [MARGIN, MARGIN + LINE / 2];
  const write = (text: string, before = 0, gap = 14) => {
    const length = context.measureText(text).width;
    if (x > MARGIN && x + before + length > width - MARGIN) {
      [x, y] = [MARGIN, y + LINE];
    }
    const start = x;
    context.fillStyle = theme.text;
    context.fillText(text, x + before, y, width - 2 * MARGIN);
    x += before + length + gap;
    return start;
  };
  context.textBaseline = 'middle';
  context.font = `600 14px ${theme.font}`;
  write(title, 0, width);
  context.font = `12px ${theme.font}`;
  if (colourBar) {
    write(`${colourBar.name}   ${colourBar.low}`, 0, 6);
    const start = write(colourBar.high, BAR_WIDTH + 6);
    const gradient = context.createLinearGradient(start, 0, start + BAR_WIDTH, 0);
    for (const [i, stop] of colourBar.stops.entries()) {
      gradient.addColorStop(i / (colourBar.stops.length - 1), stop);
    }
    context.fillStyle = gradient;
    context.fillRect(start, y - 5, BAR_WIDTH, 10);
  }
  for (const { name, colour, shape } of legend) {
    const start = write(name, 20);
    context.strokeStyle = colour;
    context.lineWidth = shape === 'line' || shape === 'dashed' ? 3 : 9;
    context.setLineDash(shape === 'dashed' ? [4, 2] : []);
    context.stroke(new Path2D(`M${start} ${y}h${shape === 'dot' ? 9 : 15}`));
  }
  if (note) {
    write(note);
  }
  return y + LINE;
}
