import { html, nothing, type TemplateResult } from 'lit';
import type { Spec } from './spec';

/** The legend is HTML, so that it wraps on a phone and works by keyboard. */
export function legendTemplate(
  { legend, colourBar, note }: Spec,
  hidden: ReadonlySet<string>,
  toggle: (name: string) => void,
): TemplateResult {
  const scale =
    colourBar &&
    html`<span class="scale">
      <span>${colourBar.name}</span>${colourBar.low.replace('-', '−')}
      <i style="--colour: linear-gradient(to right, ${colourBar.stops.join()})"></i>${colourBar.high.replace('-', '−')}
    </span>`;
  const entries = legend.map(({ name, colour, shape, toggles }) => {
    const content = html`<i class=${shape} style="--colour: ${colour}"></i>${name}`;
    return toggles
      ? html`<button type="button" aria-pressed=${!hidden.has(name)} @click=${() => toggle(name)}>${content}</button>`
      : html`<span>${content}</span>`;
  });
  return html`<div class="legend">${scale ?? nothing}${entries}${note ? html`<span>${note}</span>` : nothing}</div>`;
}
