import type { Theme } from '../common/theme';
import { formatNumber } from './format';
import { heatmapSeries } from './heatmap';
import { tooltipOf } from './reading';
import type { Bounds, Spec } from './spec';

type Json = Record<string, unknown>;

export interface Size {
  width: number;
  height: number;
}

/** Completes the server's options with what only the browser knows: theme, size and functions. */
export function optionOf(spec: Spec, theme: Theme, size: Size, hidden: ReadonlySet<string>): Json {
  const option = resolve(spec.option, '', placeholders(spec, theme, size)) as Json;
  if (spec.xy?.equalScale) {
    fitTrueScale(option, spec.xy.equalScale, size);
  }
  if (spec.xy?.heatmap) {
    (option.series as unknown[]).push(heatmapSeries(spec.xy, spec.xy.heatmap));
  }
  if (option.tooltip) {
    option.tooltip = {
      ...(option.tooltip as Json),
      confine: true,
      padding: 0,
      borderWidth: 0,
      backgroundColor: 'transparent',
      extraCssText: 'box-shadow: none; white-space: normal; width: max-content; max-width: 100%; z-index: 2',
      formatter: (hovered: Parameters<typeof tooltipOf>[1]) => tooltipOf(spec, hovered),
    };
  }
  const selected = Object.fromEntries([...hidden].map((name) => [name, false]));
  return { ...option, animation: false, textStyle: { fontFamily: theme.font }, legend: { show: false, selected } };
}

function placeholders(spec: Spec, theme: Theme, size: Size): Map<string, unknown> {
  const categories = spec.parallel?.axes.length ?? spec.option.series[0]?.data.length ?? 1;
  const categoryWidth = (size.width - (spec.parallel ? 20 : 70)) / categories - 4;
  return new Map<string, unknown>([
    ['$text', theme.text],
    ['$secondary', theme.secondary],
    ['$rule', theme.rule],
    ['$faint', theme.faint],
    ['$surface', theme.surface],
    ['$number', (value: number) => formatNumber(value, 7)],
    ['$categoryWidth', spec.parallel ? Math.min(100, categoryWidth + 4) : categoryWidth],
  ]);
}

/** Only these keys hold placeholders, so a series that a user named "$text" keeps its name. */
const PLACEHOLDER_KEY = /color$|^formatter$|width$/i;

function resolve(value: unknown, key: string, known: Map<string, unknown>): unknown {
  if (typeof value === 'string') {
    return PLACEHOLDER_KEY.test(key) ? (known.get(value) ?? value) : value;
  }
  if (Array.isArray(value)) {
    const isPlainData = key === 'data' && value.length > 500;
    return isPlainData ? value : value.map((item) => resolve(item, key, known));
  }
  if (value === null || typeof value !== 'object') {
    return value;
  }
  if ('$names' in value) {
    return (position: number) => (value.$names as string[])[position] ?? '';
  }
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, resolve(item, name, known)]));
}

/** Widens one axis until a unit is equally long on both. */
function fitTrueScale(option: Json, [left, right, bottom, top]: Bounds, size: Size): void {
  const grid = option.grid as { left: number; right: number; top: number; bottom: number };
  const width = Math.max(1, size.width - grid.left - grid.right);
  const height = Math.max(1, size.height - grid.top - grid.bottom);
  const perPixel = Math.max((right - left) / width, (top - bottom) / height);
  const around = (from: number, to: number, pixels: number) => ({
    min: (from + to - perPixel * pixels) / 2,
    max: (from + to + perPixel * pixels) / 2,
    splitNumber: Math.max(2, Math.round(pixels / 64)),
  });
  Object.assign(option.xAxis as Json, around(left, right, width));
  Object.assign((option.yAxis as Json[])[0] ?? {}, around(bottom, top, height));
}
