import { css } from 'lit';

export const chartStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
    height: 22rem;
    font-size: var(--lumo-font-size-xs, 0.8rem);
    line-height: 1.3;
    color: var(--lumo-body-text-color);
  }
  header { display: flex; align-items: center; gap: 0.25rem; }
  .title { flex: 1; font-size: var(--lumo-font-size-s, 0.875rem); font-weight: 600; overflow-wrap: anywhere; }
  header .icon { color: var(--lumo-secondary-text-color); }
  .reset { background: var(--lumo-contrast-10pct); }
  .legend { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0 0.75rem; }
  .legend > * { display: inline-flex; align-items: center; min-height: 1.5rem; max-width: 100%; padding: 0; }
  .legend button { white-space: normal; text-align: left; overflow-wrap: anywhere; }
  .legend [aria-pressed='false'] { text-decoration: line-through; }
  .legend [aria-pressed='false'] i { opacity: 0.25; }
  i { display: inline-block; flex: none; margin-right: 0.4em; background: var(--colour); }
  .line { width: 1.2em; height: 3px; border-radius: 2px; }
  .dashed { width: 1.2em; background: none; border-top: 3px dotted var(--colour); }
  .dot { width: 0.7em; height: 0.7em; border-radius: 50%; }
  .box { width: 0.85em; height: 0.85em; border-radius: 2px; }
  .scale { gap: 0.4em; white-space: nowrap; }
  .scale span:first-child { margin-right: 0.4em; white-space: normal; }
  .scale i { width: 7rem; height: 0.7em; margin: 0; border-radius: 2px; }
  .stage { position: relative; flex: 1; min-height: 0; user-select: none; }
  .stage.pointing .plot * { cursor: pointer !important; }
  .plot { position: absolute; inset: 0; overflow: hidden; }
  .cursor, .spot, .box-zoom, .tip { position: absolute; top: 0; left: 0; pointer-events: none; }
  .cursor { width: 2px; margin-left: -1px; background: var(--lumo-body-text-color); opacity: 0.7; }
  .spot {
    width: 10px;
    height: 10px;
    margin: -5px;
    border: 2px solid var(--lumo-base-color);
    border-radius: 50%;
    box-shadow: 0 0 0 1px var(--lumo-body-text-color);
  }
  .box-zoom { background: var(--lumo-primary-color-10pct); border: 1px solid var(--lumo-primary-color); }
  .tip { z-index: 2; width: max-content; max-width: 100%; }
  .reading {
    display: grid;
    grid-template-columns: auto auto;
    gap: 0.15em 1em;
    max-width: 22rem;
    padding: 0.5em 0.7em;
    border-radius: var(--lumo-border-radius-m, 6px);
    background: var(--lumo-base-color);
    box-shadow: 0 0 0 1px var(--lumo-contrast-20pct), var(--lumo-box-shadow-s);
    color: var(--lumo-body-text-color);
    font-size: var(--lumo-font-size-xs, 0.8rem);
    overflow-wrap: anywhere;
  }
  .reading strong { grid-column: 1 / -1; font-weight: 600; }
  .reading b { font-weight: 600; text-align: right; font-variant-numeric: tabular-nums; }
`;
