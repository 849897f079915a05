import type { ECharts } from './echarts';
import type { Quantity } from './spec';

/** Between the values of one axis and pixels: far quicker than asking ECharts for each of 60,000 points. */
export class Scale {
  private readonly origin: number;
  private readonly slope: number;

  /** Takes the pixels at which the values 1 and 10 lie. */
  constructor(
    private readonly log: boolean,
    atOne: number,
    atTen: number,
  ) {
    this.slope = (atTen - atOne) / (log ? 1 : 9);
    this.origin = log ? atOne : atOne - this.slope;
  }

  pixel(value: number): number {
    return this.origin + this.slope * (this.log ? Math.log10(value) : value);
  }

  value(pixel: number): number {
    const linear = (pixel - this.origin) / this.slope;
    return this.log ? 10 ** linear : linear;
  }
}

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The plotting area on screen, with the scales of the x axis and each y axis. */
export interface Plane {
  area: Area;
  x: Scale;
  y: Scale;
  secondY: Scale | undefined;
}

interface HasGrid {
  getModel(): { getComponent(name: 'grid'): { coordinateSystem: { getRect(): Area } } };
}

export function planeOf(chart: ECharts, [x, y, secondY]: [Quantity, Quantity, Quantity?]): Plane {
  const scale = (axis: Quantity, finder: { xAxisIndex: number } | { yAxisIndex: number }) =>
    new Scale(axis.log, chart.convertToPixel(finder, 1), chart.convertToPixel(finder, 10));
  return {
    // ECharts has no public call for the area that is left after the labels.
    area: (chart as unknown as HasGrid).getModel().getComponent('grid').coordinateSystem.getRect(),
    x: scale(x, { xAxisIndex: 0 }),
    y: scale(y, { yAxisIndex: 0 }),
    secondY: secondY && scale(secondY, { yAxisIndex: 1 }),
  };
}

export function contains(area: Area, x: number, y: number): boolean {
  return x >= area.x - 1 && x <= area.x + area.width + 1 && y >= area.y - 1 && y <= area.y + area.height + 1;
}
