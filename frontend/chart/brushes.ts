import type { ECharts } from './echarts';
import type { Brush } from './spec';

/** Puts the user's ranges back on the axes of a parallel plot, which new options wipe. */
export function restoreBrushes(chart: ECharts, brushes: Brush[]): void {
  if (brushes.length === 0) {
    return;
  }
  for (const axis of new Set(brushes.map((brush) => brush[0]))) {
    const intervals = brushes.filter((brush) => brush[0] === axis).map(([, from, to]) => [from, to]);
    chart.dispatchAction({ type: 'axisAreaSelect', parallelAxisIndex: axis, intervals }, { silent: true });
  }
  // An axis draws such ranges only at its next update, and then in an opaque grey that no option changes.
  chart.setOption({});
  for (const shape of chart.getZr().storage.getDisplayList(true)) {
    if (shape.name === 'main' && shape.draggable) {
      shape.setStyle({ fill: 'rgba(31, 127, 196, 0.3)', stroke: 'none' });
    }
  }
}
