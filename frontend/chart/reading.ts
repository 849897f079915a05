import { html, nothing, render, type TemplateResult } from 'lit';
import { formatValue } from './format';
import type { Spec } from './spec';

/** The values under the pointer. */
export interface Reading {
  heading: string;
  rows: { name: string; value: string; colour?: string }[];
}

/** Names reach the page as text nodes only, so markup in them does nothing. */
export function readingTemplate({ heading, rows }: Reading): TemplateResult {
  return html`<div class="reading">
    ${heading ? html`<strong>${heading}</strong>` : nothing}
    ${rows.map(
      ({ name, value, colour }) =>
        html`<span>${colour ? html`<i class="dot" style="--colour: ${colour}"></i>` : nothing}${name}</span>
          <b>${value}</b>`,
    )}
  </div>`;
}

interface Hovered {
  seriesName: string;
  color: string;
  data?: { heading?: string; hint?: string; value?: (number | null)[] };
}

/** The tooltip of bars, polar plots and parallel coordinates, where ECharts finds what is hovered. */
export function tooltipOf(spec: Spec, hovered: Hovered | Hovered[]): HTMLElement {
  const items = [hovered].flat();
  const first = items[0]?.data;
  const rows = spec.parallel
    ? spec.parallel.axes.map((axis, i) => ({ name: axis.name, value: formatValue(first?.value?.[i], axis) }))
    : items.flatMap(({ seriesName, color, data }) =>
        data?.hint ? [{ name: seriesName, value: data.hint, colour: color }] : [],
      );
  const holder = document.createElement('div');
  render(readingTemplate({ heading: first?.heading ?? '', rows }), holder);
  return holder;
}
