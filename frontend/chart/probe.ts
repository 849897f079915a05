import { formatValue } from './format';
import { cssColour } from './heatmap';
import type { Reading } from './reading';
import { contains, type Plane } from './scale';
import type { HeatmapSpec, ProbedSeries, Sample, Spec, XySpec } from './spec';

/** What lies under the pointer in a plot with two axes. */
export interface Hit {
  reading: Reading;
  /** The series, or -1 for the heatmap. */
  series: number;
  index: number;
  spots: Spot[];
}

interface Spot {
  x: number;
  y: number;
  colour: string;
}

interface Found extends Spot {
  probed: ProbedSeries;
  series: number;
  at: number;
  sample: Sample;
  distance: number;
}

const REACH_PIXELS = 24;
const REACH_OVER_HEATMAP_PIXELS = 5;

export function probe(spec: Spec, plane: Plane, hidden: ReadonlySet<string>, x: number, y: number): Hit | undefined {
  const xy = spec.xy;
  if (!xy || !contains(plane.area, x, y)) {
    return undefined;
  }
  const found = xy.series.flatMap((probed, series) => {
    const samples = probed.points ?? (spec.option.series[series]?.data as Sample[]);
    return hidden.has(probed.name) ? [] : nearest(probed, series, samples, plane, x, xy.signals ? undefined : y);
  });
  if (xy.signals) {
    return readSignals(xy, found, y);
  }
  // Of two points equally near, the later series is drawn on top.
  const closest = found.reverse().sort((a, b) => a.distance - b.distance)[0];
  const cell = xy.heatmap && readHeatmap(xy, xy.heatmap, plane, x, y);
  const onPoint = closest && (cell ? closest.distance <= REACH_OVER_HEATMAP_PIXELS : closest.distance <= REACH_PIXELS);
  const outlineOverCell = cell && closest?.probed.labels.length === 0;
  return onPoint && !outlineOverCell ? readPoint(xy, closest) : cell;
}

/** The nearest point of a series; without a y, the nearest along x. */
function nearest(
  probed: ProbedSeries,
  series: number,
  samples: Sample[],
  plane: Plane,
  x: number,
  y?: number,
): Found[] {
  const yScale = (probed.axis === 2 && plane.secondY) || plane.y;
  let best: Found | undefined;
  samples.forEach((sample, at) => {
    if (sample[0] === null || sample[1] === null) {
      return;
    }
    const [px, py] = [plane.x.pixel(sample[0]), yScale.pixel(sample[1])];
    const distance = Math.hypot(px - x, y === undefined ? 0 : py - y);
    if (!best || distance < best.distance) {
      best = { probed, series, at, sample, distance, x: px, y: py, colour: probed.colour };
    }
  });
  return best ? [best] : [];
}

function hitOf(found: Found, reading: Reading, spots: Spot[]): Hit {
  return { reading, spots, series: found.series, index: found.probed.indices?.[found.at] ?? found.at };
}

function readSignals({ axes }: XySpec, found: Found[], y: number): Hit | undefined {
  const lead = [...found].sort((a, b) => a.distance - b.distance)[0];
  if (!lead) {
    return undefined;
  }
  const level = found.filter((each) => Math.abs(each.x - lead.x) <= 4);
  const label = lead.probed.labels[lead.at];
  const heading = `${axes[0].name} ${formatValue(lead.sample[0], axes[0], 5)}${label ? `, ${label}` : ''}`;
  const rows = level.map(({ probed, sample }) => {
    const axis = axes[probed.axis] ?? axes[1];
    return { name: probed.name || axis.name, value: formatValue(sample[1], axis), colour: probed.colour };
  });
  const clicked = [...level].sort((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y))[0] ?? lead;
  return hitOf(clicked, { heading, rows }, level);
}

function readPoint({ axes }: XySpec, found: Found): Hit {
  const yAxis = axes[found.probed.axis] ?? axes[1];
  const rows = [
    { name: axes[0].name, value: formatValue(found.sample[0], axes[0]) },
    { name: yAxis.name, value: formatValue(found.sample[1], yAxis) },
  ];
  return hitOf(found, { heading: found.probed.labels[found.at] ?? found.probed.name, rows }, [found]);
}

function readHeatmap({ axes }: XySpec, heatmap: HeatmapSpec, plane: Plane, x: number, y: number): Hit | undefined {
  const at =
    heatmap.cells.length > 0
      ? cellAt(heatmap.cells, plane.x.value(x), plane.y.value(y))
      : dotNear(heatmap, plane, x, y);
  const node = heatmap.nodes[at];
  if (!node) {
    return undefined;
  }
  const [nodeX, nodeY, value, rgb, index] = node;
  const colour = cssColour(rgb);
  const rows = [
    { name: heatmap.quantity.name, value: formatValue(value, heatmap.quantity), colour },
    { name: axes[0].name, value: formatValue(nodeX, axes[0]) },
    { name: axes[1].name, value: formatValue(nodeY, axes[1]) },
  ];
  const spots = [{ x: plane.x.pixel(nodeX), y: plane.y.pixel(nodeY), colour }];
  return { reading: { heading: heatmap.labels[index] ?? '', rows }, series: -1, index, spots };
}

/** Searches backwards, as a grid that folds over itself shows its later cells. */
function cellAt(cells: number[][], x: number, y: number): number {
  for (let i = cells.length - 1; i >= 0; i--) {
    if (encloses(cells[i] ?? [], x, y)) {
      return i;
    }
  }
  return -1;
}

function encloses(corners: number[], x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
    const [ax, ay, bx, by] = [corners[i] ?? 0, corners[i + 1] ?? 0, corners[j] ?? 0, corners[j + 1] ?? 0];
    if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) {
      inside = !inside;
    }
  }
  return inside;
}

function dotNear({ nodes }: HeatmapSpec, plane: Plane, x: number, y: number): number {
  let best = -1;
  let reach = REACH_PIXELS;
  nodes.forEach((node, i) => {
    const distance = Math.hypot(plane.x.pixel(node[0]) - x, plane.y.pixel(node[1]) - y);
    if (distance <= reach) {
      [best, reach] = [i, distance];
    }
  });
  return best;
}
