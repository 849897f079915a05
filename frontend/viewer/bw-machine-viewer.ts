import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { onSeek, publish, type Readings, retire } from '../common/clock';
import { controlStyles, iconButton, icons } from '../common/controls';
import { onResize, saveImage } from '../common/dom';
import { onThemeChange, themeOf } from '../common/theme';
import type { View } from './camera';
import type { Look } from './look';
import type { Body, Frame, Model, Motion, Still } from './model';
import { Playback } from './playback';
import { Stage } from './stage';
import { viewerStyles } from './styles';
import { frameAt, momentAt, valueAt } from './timeline';
import { transportTemplate } from './transport';

const NO_MOTION: Motion = { times: [], frames: [], readings: {}, stages: [] };
/** Without a graphics card, every frame takes processor time from the rest of the machine. */
const SOFTWARE_PANE_MILLIS = 160;
/** From this many panes on, whole machines are too small to tell apart. */
const CROWD = 3;
const VIEWS: [View, string][] = [
  ['orbit', '3D'],
  ['side', 'Side'],
  ['top', 'Top'],
];

/** The browser side of the Java class MachineViewer. */
@customElement('bw-machine-viewer')
export class MachineViewerElement extends LitElement {
  static override styles = [controlStyles, viewerStyles];

  @property() modelsJson = '';
  @property() motionJson = '';
  @property() stillJson = '';
  @property() clock = '';
  @property() label = 'Machine';
  @property({ type: Boolean }) autoplay = false;
  /** Set when the browser has no WebGL: the server then supplies a drawing. */
  @property({ type: Boolean, reflect: true }) flat = false;
  /** The switches that the user has set. */
  @state() private chosen: Partial<Look> = {};
  @query('.holder') private holder!: HTMLElement;

  $server?: { webGlMissing(): void };
  private models: Model[] = [];
  private motion = NO_MOTION;
  private still?: Still;
  private stage?: Stage;
  private canvas?: HTMLCanvasElement;
  private connection?: AbortController;
  private drawRequest = 0;
  private inSight = true;
  private readonly playback = new Playback(() => this.advance());

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    await this.updateComplete;
    if (this.isConnected && !this.stage && !this.flat) {
      this.connection = new AbortController();
      this.open(this.connection.signal);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Vaadin moves elements while it builds a page, and a move should not cost the context or stop the motion.
    setTimeout(() => this.isConnected || this.close());
  }

  private get look(): Look {
    const { length } = this.models;
    const usual = { trace: true, seeThrough: false, zones: false, linkage: length >= CROWD && this.has('bodywork') };
    return { ...usual, ...this.chosen, overlay: length > 1 && !!this.chosen.overlay };
  }

  private has(role: Body['role']): boolean {
    return this.models.some(({ bodies }) => bodies.some((body) => body.role === role));
  }

  /** Pauses at a time of the motion. */
  seek(time: number): void {
    this.still = undefined;
    this.playback.seek(time);
  }

  play(): void {
    this.still = undefined;
    this.playback.play();
  }

  /** Each visit takes a new canvas, as a context that was given up cannot be had again. */
  private open(signal: AbortSignal): void {
    const canvas = Object.assign(document.createElement('canvas'), { tabIndex: 0, role: 'img' });
    this.stage = Stage.open(canvas, this.look, () => this.redraw());
    if (!this.stage) {
      this.flat = true;
      this.$server?.webGlMissing();
      return;
    }
    this.canvas = this.holder.appendChild(canvas);
    canvas.addEventListener('keydown', (event) => {
      if (event.key === ' ') {
        event.preventDefault();
        this.togglePlay();
      }
    });
    this.stage.resize(this.holder.clientWidth, this.holder.clientHeight);
    this.load(true, true);
    onResize(this.holder, () => this.resized(), signal);
    onThemeChange(() => this.resized(), signal);
    onSeek(({ clock, time }) => clock === this.clock && this.seek(time), signal);
    const watcher = new IntersectionObserver((entries) => {
      this.inSight = entries.at(-1)?.isIntersecting ?? true;
      this.redraw();
    });
    watcher.observe(this.holder);
    signal.addEventListener('abort', () => watcher.disconnect());
  }

  private close(): void {
    this.connection?.abort();
    this.stage?.close();
    this.canvas?.remove();
    this.stage = undefined;
    // Without a range, the next visit counts as a first one and plays by itself.
    this.playback.setRange(0, 0);
    retire(this.clock);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const [models, motion, still] = ['modelsJson', 'motionJson', 'stillJson'].map((name) => changed.has(name));
    if (models) {
      this.models = this.modelsJson ? JSON.parse(this.modelsJson) : [];
    }
    if (motion) {
      this.motion = this.motionJson ? JSON.parse(this.motionJson) : NO_MOTION;
    }
    if (still) {
      this.still = this.stillJson ? JSON.parse(this.stillJson) : undefined;
    }
    if (models || motion || still) {
      this.load(!!models, !!(models || motion));
    }
    if (models || changed.has('chosen')) {
      this.stage?.setLook(this.look);
      this.redraw();
    }
  }

  private load(newModels: boolean, newMotion: boolean): void {
    const { stage, motion, still, playback } = this;
    if (!stage) {
      return;
    }
    this.canvas?.setAttribute('aria-label', `${this.label} in 3D. Arrow keys turn the view; plus and minus zoom.`);
    const first = playback.end === playback.start;
    if (newModels) {
      stage.setModels(this.models);
      playback.interval = stage.software ? SOFTWARE_PANE_MILLIS * this.models.length : 0;
    }
    if (newMotion) {
      stage.setMotion(motion.frames);
      playback.setRange(motion.times[0] ?? 0, motion.times.at(-1) ?? 0);
    }
    if (still) {
      stage.bringIntoSight(still.frames.map((frame) => [frame]));
      playback.pause();
    } else if (first && this.autoplay && !matchMedia('(prefers-reduced-motion: reduce)').matches) {
      playback.play();
    }
    this.advance();
  }

  private resized(): void {
    this.toggleAttribute('dark', themeOf(this).dark);
    this.stage?.resize(this.holder.clientWidth, this.holder.clientHeight);
    this.requestUpdate();
    this.redraw();
  }

  /** Tells charts and the server where the motion stands. */
  private advance(): void {
    if (!this.stage) {
      return;
    }
    publish(this.clock, this.still?.readings ?? this.readings());
    if (!this.still && this.motion.times.length > 0) {
      this.dispatchEvent(new CustomEvent('playhead', { detail: this.playback.time }));
    }
    this.requestUpdate();
    this.redraw();
  }

  private readings(): Readings {
    const { time } = this.playback;
    const moment = momentAt(this.motion, time);
    const others = Object.entries(this.motion.readings).map(([name, values]) => [name, valueAt(values, moment)]);
    return this.motion.times.length > 0 ? { ...Object.fromEntries(others), time } : {};
  }

  /** The frame of each machine that the picture shows now. */
  frames(): (Frame | undefined)[] {
    const moment = momentAt(this.motion, this.playback.time);
    return this.still?.frames ?? this.models.map((model, i) => frameAt(model, this.motion.frames[i] ?? [], moment));
  }

  private redraw(): void {
    this.drawRequest ||= requestAnimationFrame(() => {
      this.drawRequest = 0;
      if (this.inSight) {
        this.draw();
      }
    });
  }

  private draw(): void {
    this.stage?.draw(this.frames(), this.hasAttribute('dark'));
  }

  private togglePlay(): void {
    if (this.playback.playing) {
      this.playback.pause();
    } else {
      this.play();
    }
  }

  private setView(view: View): void {
    this.stage?.rig.setView(view);
    this.requestUpdate();
    this.redraw();
  }

  private save(): void {
    if (this.canvas) {
      // The drawing buffer is valid only until the browser next composes the page.
      this.draw();
      saveImage(this.canvas, this.label);
    }
  }

  private toggleFullScreen(): void {
    void (this.matches(':fullscreen') ? document.exitFullscreen() : this.requestFullscreen());
  }

  protected override render(): unknown {
    if (this.flat) {
      return html`<p>This browser cannot show 3D (WebGL), so here is the side view.</p><slot></slot>`;
    }
    const moving = this.playback.end > this.playback.start;
    const transport = () =>
      transportTemplate(this.motion, this.playback, {
        toggle: () => this.togglePlay(),
        seek: (time) => this.seek(time),
        setSpeed: (speed) => {
          this.playback.speed = speed;
          this.requestUpdate();
        },
      });
    return html`
      ${this.toolbarTemplate(moving)}
      <div class="picture">
        <div class="holder"></div>
        <div class="panes" style="grid-template-columns: repeat(${this.stage?.columns ?? 1}, 1fr)">${this.panesTemplate()}</div>
      </div>
      ${moving ? transport() : nothing}`;
  }

  /** Each machine's name, and in words what its picture shows in red. */
  private panesTemplate(): unknown {
    const frames = this.frames();
    const tags = this.models.map(({ name, colour }, i) => {
      const clashes = frames[i]?.clashes ?? [];
      return html`${name ? html`<span class="name" style="--colour: ${colour}">${name}</span>` : nothing}
        ${clashes.length > 0 ? html`<span class="clash">Clash: ${clashes.join(', ')}</span>` : nothing}`;
    });
    return this.look.overlay ? html`<div>${tags}</div>` : tags.map((tag) => html`<div>${tag}</div>`);
  }

  private toolbarTemplate(moving: boolean): unknown {
    const choice = (label: string, pressed: boolean, action: () => void) =>
      html`<button type="button" aria-pressed=${pressed} @click=${action}>${label}</button>`;
    const option = (label: string, key: keyof Look) =>
      choice(label, this.look[key], () => {
        this.chosen = { ...this.chosen, [key]: !this.look[key] };
      });
    const view = this.stage?.rig.view ?? 'orbit';
    return html`<div class="bar">
      <div class="views" role="group" aria-label="View">
        ${VIEWS.map(([each, label]) => choice(label, each === view, () => this.setView(each)))}
      </div>
      <div class="views">
        ${this.has('bodywork') ? option('Linkage', 'linkage') : nothing}
        ${this.models.length > 1 ? option('Overlay', 'overlay') : nothing}
      </div>
      <div class="views last">
        ${moving ? option('Tip trace', 'trace') : nothing}${option('See through', 'seeThrough')}
        ${this.has('zone') ? option('Keep-out', 'zones') : nothing}
        ${iconButton('Save as image', icons.save, () => this.save())}
        ${document.fullscreenEnabled ? iconButton('Full screen', icons.expand, () => this.toggleFullScreen()) : nothing}
      </div>
    </div>`;
  }
}
