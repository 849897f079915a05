import { css } from 'lit';

export const viewerStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
    height: 30rem;
    overflow: clip;
    border: 1px solid var(--lumo-contrast-10pct);
    border-radius: var(--lumo-border-radius-l, 10px);
    background: var(--lumo-base-color);
    color: var(--lumo-body-text-color);
    font-size: var(--lumo-font-size-s, 0.875rem);
    line-height: 1.3;
    container-type: inline-size;
  }
  :host([flat]) { height: auto !important; padding: var(--lumo-space-s); }
  :host([flat]) p { margin: 0 0 var(--lumo-space-s); color: var(--lumo-secondary-text-color); }
  .picture { position: relative; flex: 1; min-height: 0; background: linear-gradient(#dfe8f2, #f6f7f8 70%, #eceae6); }
  :host([dark]) { color-scheme: dark; }
  :host([dark]) .picture { background: linear-gradient(#2a384c, #52627a 70%, #48566a); }
  .holder, .panes, canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
  canvas { cursor: grab; }
  canvas:active { cursor: grabbing; }
  canvas:focus-visible { outline-offset: -2px; }
  .panes { display: grid; grid-auto-rows: 1fr; pointer-events: none; }
  .panes div {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: 0.2rem;
    min-width: 0;
    min-height: 0;
    padding: 0.5rem;
    overflow: hidden;
    box-shadow: 1px 1px 0 var(--lumo-contrast-10pct);
  }
  .clash {
    padding: 0.15em 0.6em;
    border-radius: var(--lumo-border-radius-s, 4px);
    background: #c40f1b;
    color: #fff;
    font-size: var(--lumo-font-size-xs, 0.8rem);
  }
  .name {
    flex: none;
    max-width: 100%;
    overflow: hidden;
    padding: 0.15em 0.6em;
    border-left: 4px solid var(--colour);
    border-radius: var(--lumo-border-radius-s, 4px);
    background: var(--lumo-base-color);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem 0.5rem; padding: 0.3rem 0.5rem; }
  .bar button[aria-pressed='true'] {
    background: var(--lumo-primary-color-10pct);
    box-shadow: inset 0 -2px 0 var(--lumo-primary-color);
  }
  .grains { position: absolute; right: 0.5rem; bottom: 0.5rem; }
  .grains.bar { padding: 0.15rem; border-radius: var(--lumo-border-radius-m, 6px); background: var(--lumo-base-color); }
  .scale { display: flex; align-items: center; gap: 0.4em; padding-left: 0.5em; white-space: nowrap; }
  .scale i { width: 4.5em; height: 0.7em; border-radius: 2px; }
  .views { display: flex; gap: 2px; }
  .views.last { margin-left: auto; }
  /* Play stays within reach even when the picture runs off the screen. */
  .transport { position: sticky; bottom: 0; flex-wrap: nowrap; background: var(--lumo-base-color); }
  .play .icon {
    width: 2.1rem;
    height: 2.1rem;
    border-radius: 50%;
    background: var(--lumo-primary-color);
    color: var(--lumo-primary-contrast-color);
  }
  .play { display: flex; }
  .play svg { fill: currentColor; stroke-width: 2.6; }
  .track { flex: 1; min-width: 0; }
  input { display: block; width: 100%; height: 1.5rem; margin: 0; accent-color: var(--lumo-primary-color); }
  .stages { display: flex; margin: -0.2rem 8px 0; font-size: var(--lumo-font-size-xs, 0.8rem); }
  .stages span {
    min-width: 0;
    overflow: hidden;
    border-left: 1px solid var(--lumo-contrast-30pct);
    color: var(--lumo-secondary-text-color);
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .stages span:last-child { overflow: visible; }
  .stages .current { color: var(--lumo-body-text-color); font-weight: 600; }
  .time { min-width: 3.2em; font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
  .speed { min-width: 2.8em; }
  @container (max-width: 26rem) {
    .bar { gap: 0.1rem 0.2rem; font-size: var(--lumo-font-size-xs, 0.8rem); }
    .bar button:not(.icon) { padding: 0 0.4em; }
    .panes div { padding: 0.25rem; font-size: var(--lumo-font-size-xs, 0.8rem); }
  }
`;
