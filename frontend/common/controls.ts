import { css, html, type TemplateResult } from 'lit';

export const icons = {
  play: 'M8 5.5v13l10.5-6.5z',
  pause: 'M8.5 5.5v13M15.5 5.5v13',
  save: 'M12 4.5v10m-4-4 4 4 4-4M5 19h14',
  expand: 'M4.5 9.5v-5h5M19.5 9.5v-5h-5M4.5 14.5v5h5M19.5 14.5v5h-5',
};

export function iconButton(label: string, path: string, action: () => void): TemplateResult {
  return html`<button type="button" class="icon" aria-label=${label} title=${label} @click=${action}>
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>
  </button>`;
}

export const controlStyles = css`
  :host([hidden]), [hidden] { display: none !important; }
  * { box-sizing: border-box; }
  button {
    font: inherit;
    color: var(--lumo-body-text-color);
    background: none;
    border: 0;
    border-radius: var(--lumo-border-radius-m, 6px);
    padding: 0 0.6em;
    min-height: 1.75rem;
    cursor: pointer;
    white-space: nowrap;
  }
  button:hover { background: var(--lumo-contrast-10pct); }
  :focus-visible { outline: 2px solid var(--lumo-primary-color); outline-offset: 1px; }
  .icon { display: inline-grid; place-items: center; flex: none; width: 1.75rem; padding: 0; }
  .icon svg {
    width: 1.15rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
