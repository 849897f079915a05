import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { iconButton, icons } from '../common/controls';
import type { Labels } from './labels';
import type { Motion } from './model';
import type { Playback } from './playback';

const SPEEDS = [1, 2, 4, 0.25, 0.5];

export interface TransportActions {
  toggle(): void;
  seek(time: number): void;
  setSpeed(speed: number): void;
}

/** Play, scrub and speed, with the stages of the motion under the slider. */
export function transportTemplate(
  { stages }: Motion,
  playback: Playback,
  labels: Labels,
  actions: TransportActions,
): TemplateResult {
  const { start, end, time, speed, playing } = playback;
  const current = stages.filter((stage) => stage.start <= time).at(-1);
  const names = stages.map((stage, i) => {
    const length = (stages[i + 1]?.start ?? end) - stage.start;
    return html`<span class=${stage === current ? 'current' : ''} style="flex: ${length} 1 0" title=${stage.name}
      >${stage.name}</span>`;
  });
  const clock = `${time.toLocaleString(labels.locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 })} s`;
  const factor = `${speed.toLocaleString(labels.locale)}×`;
  const steps = 400;
  const timeOf = (event: Event) => start + ((end - start) * (event.target as HTMLInputElement).valueAsNumber) / steps;
  const nextSpeed = SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length] ?? 1;
  return html`<div class="bar transport">
    <span class="play">${iconButton(playing ? labels.pause : labels.play, playing ? icons.pause : icons.play, actions.toggle)}</span>
    <div class="track">
      <input type="range" aria-label=${labels.time} min="0" max=${steps}
        aria-valuetext=${current ? `${clock}, ${current.name}` : clock}
        .value=${live(String(Math.round((steps * (time - start)) / (end - start))))}
        @input=${(event: Event) => actions.seek(timeOf(event))}>
      ${names.length > 0 ? html`<div class="stages" aria-hidden="true">${names}</div>` : nothing}
    </div>
    <span class="time">${clock}</span>
    <button type="button" class="speed" aria-label="${labels.speed} ${factor}" title=${labels.playbackSpeed}
      @click=${() => actions.setSpeed(nextSpeed)}>${factor}</button>
  </div>`;
}
