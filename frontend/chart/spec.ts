/** What the server sends for one chart; the Java class ChartSpec is the other side. */

export interface Quantity {
  name: string;
  unit: string;
  log: boolean;
  categories: string[];
}

export interface LegendEntry {
  name: string;
  colour: string;
  shape: 'line' | 'dashed' | 'dot' | 'box';
  toggles?: boolean;
}

export interface ColourBar {
  name: string;
  low: string;
  high: string;
  stops: string[];
}

export type Sample = [x: number | null, y: number | null];

export interface ProbedSeries {
  name: string;
  colour: string;
  axis: 1 | 2;
  labels: string[];
  /** Present when the points to read are not the points drawn. */
  points?: Sample[];
  /** Present when the series was thinned: where each point stood in the whole. */
  indices?: number[];
}

export type HeatmapNode = [x: number, y: number, value: number, rgb: number, index: number];

export interface HeatmapSpec {
  quantity: Quantity;
  nodes: HeatmapNode[];
  /** The corners of each node's cell as x, y, x, y and so on; empty for scattered points. */
  cells: number[][];
  labels: string[];
}

export type Bounds = [left: number, right: number, bottom: number, top: number];

export interface XySpec {
  axes: [x: Quantity, y: Quantity, secondY?: Quantity];
  series: ProbedSeries[];
  /** Every series is a function of x, so one hover reads them all. */
  signals: boolean;
  zoomed: boolean;
  equalScale?: Bounds;
  heatmap?: HeatmapSpec;
}

export type Brush = [axis: number, from: number, to: number];

export interface Spec {
  title: string;
  description: string;
  note?: string;
  legend: LegendEntry[];
  colourBar?: ColourBar;
  option: { series: { data: unknown[] }[]; [key: string]: unknown };
  xy?: XySpec;
  parallel?: { axes: Quantity[]; brushes: Brush[] };
}
