import { paintingContext } from '../common/dom';
import { type Area, Scale } from './scale';
import type { HeatmapSpec, XySpec } from './spec';

export function cssColour(rgb: number): string {
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

/** A series that draws the whole heatmap as one picture, as tens of thousands of shapes would make hover crawl. */
export function heatmapSeries({ axes, series }: XySpec, heatmap: HeatmapSpec): object {
  return {
    type: 'custom',
    silent: true,
    z: series.length > 0 ? 1 : 2,
    data: [cornerOf(heatmap, Math.min), cornerOf(heatmap, Math.max)],
    renderItem: (item: { dataIndex: number; coordSys: Area }, api: { coord(at: number[]): [number, number] }) => {
      if (item.dataIndex > 0) {
        return null;
      }
      const [one, ten] = [api.coord([1, 1]), api.coord([10, 10])];
      const { x, y, width, height } = item.coordSys;
      const scales = [new Scale(axes[0].log, one[0], ten[0]), new Scale(axes[1].log, one[1], ten[1])] as const;
      return { type: 'image', style: { image: paint(heatmap, item.coordSys, ...scales), x, y, width, height } };
    },
  };
}

function cornerOf({ nodes }: HeatmapSpec, pick: (a: number, b: number) => number): number[] {
  const [x, y] = nodes[0] ?? [1, 1];
  return [nodes.reduce((best, node) => pick(best, node[0]), x), nodes.reduce((best, node) => pick(best, node[1]), y)];
}

function paint({ nodes, cells }: HeatmapSpec, area: Area, x: Scale, y: Scale): HTMLCanvasElement {
  const density = Math.max(2, devicePixelRatio);
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, area.width * density);
  canvas.height = Math.max(1, area.height * density);
  const context = paintingContext(canvas);
  context.scale(density, density);
  context.translate(-area.x, -area.y);
  context.lineWidth = 0.6;
  context.lineJoin = 'round';
  const radius = nodes.length > 5000 ? 1.6 : nodes.length > 300 ? 2.8 : 4;
  nodes.forEach((node, i) => {
    const cell = cells[i];
    context.fillStyle = cssColour(node[3]);
    context.beginPath();
    if (cell) {
      for (let corner = 0; corner < cell.length; corner += 2) {
        context.lineTo(x.pixel(cell[corner] ?? 0), y.pixel(cell[corner + 1] ?? 0));
      }
      context.closePath();
      // The outline closes the hairline seams between neighbours.
      context.strokeStyle = context.fillStyle;
      context.stroke();
    } else {
      context.arc(x.pixel(node[0]), y.pixel(node[1]), radius, 0, 2 * Math.PI);
    }
    context.fill();
  });
  return canvas;
}
