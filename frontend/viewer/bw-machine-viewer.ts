import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { onSeek, publish, type Readings, retire } from '../common/clock';
import { controlStyles, iconButton, icons } from '../common/controls';
import { onResize, saveImage } from '../common/dom';
import { onThemeChange, themeOf } from '../common/theme';
import type { View } from './camera';
import { GrainFeed, type GrainOffer } from './grain-feed';
import { FASTEST, SPEED_COLOURS } from './grains';
import { ENGLISH, type Labels } from './labels';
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
const VIEWS: View[] = ['orbit', 'side', 'top'];

function choice(label: string, pressed: boolean, action: () => void): unknown {
  return html`<button type="button" aria-pressed=${pressed} @click=${action}>${label}</button>`;
}

/** The browser side of the Java class MachineViewer. */
@customElement('bw-machine-viewer')
export class MachineViewerElement extends LitElement {
  static override styles = [controlStyles, viewerStyles];

  @property() modelsJson = '';
  @property() motionJson = '';
  @property() stillJson = '';
  @property() labelsJson = '';
  @property() grainsJson = '';
  @property({ attribute: 'grains-url' }) grainsUrl = '';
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
  private labels = ENGLISH;
  private feed?: GrainFeed;
  private offer?: GrainOffer;
  private growing = false;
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
    const overlay = length > 1 && !!this.chosen.overlay;
    return { ...usual, bySpeed: false, ...this.chosen, overlay, grains: !!this.feed };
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
    if (changed.has('labelsJson')) {
      this.labels = this.labelsJson ? JSON.parse(this.labelsJson) : ENGLISH;
    }
    const grains = changed.has('grainsJson');
    if (grains) {
      this.fetchGrains();
    }
    if (models || motion || still || grains) {
      this.load(!!models, !!(models || motion || grains));
    }
    if (models || grains || changed.has('chosen')) {
      this.stage?.setLook(this.look);
      this.redraw();
    }
  }

  private fetchGrains(): void {
    this.offer = this.grainsJson ? JSON.parse(this.grainsJson) : undefined;
    const { offer } = this;
    if (offer?.id !== this.feed?.id) {
      this.feed = offer && new GrainFeed(offer.id, () => this.load(false, true));
    }
    if (offer && !this.flat) {
      void this.feed?.catchUp(this.grainsUrl, offer.pieces);
    }
  }

  private load(newModels: boolean, newMotion: boolean): void {
    const { stage, motion, still, playback } = this;
    if (!stage) {
      return;
    }
    const described = `${this.label} in 3D. Arrow keys turn the view; plus and minus zoom.`;
    this.canvas?.setAttribute('aria-label', this.labels.picture || described);
    const first = playback.end === playback.start;
    if (newModels) {
      stage.setModels(this.models);
      playback.interval = stage.software ? SOFTWARE_PANE_MILLIS * this.models.length : 0;
    }
    if (newMotion) {
      const grains = this.feed?.stream?.frames.length ? this.feed.stream : undefined;
      stage.setGrains(grains);
      stage.setMotion(motion.frames);
      // What was growing goes on waiting at its end until the last piece has come.
      this.growing = !!this.offer?.growing || (this.growing && !!this.feed?.behind);
      const [start, end] = [motion.times[0] ?? 0, motion.times.at(-1) ?? 0];
      const known = this.growing ? Math.min(end, grains?.times.at(-1) ?? start) : end;
      playback.setRange(start, Math.max(start, known), this.growing);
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
    const frames = this.frames();
    const [model] = this.models;
    const { time } = this.playback;
    const end = this.feed?.stream?.times.at(-1) ?? time;
    const last =
      model && time > end ? frameAt(model, this.motion.frames[0] ?? [], momentAt(this.motion, end)) : undefined;
    this.stage?.poseGrains(time, frames[0], last);
    this.stage?.draw(frames, this.hasAttribute('dark'));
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
      return html`<p>${this.labels.flat}</p><slot></slot>`;
    }
    const moving = this.playback.end > this.playback.start;
    const transport = () =>
      transportTemplate(this.motion, this.playback, this.labels, {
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
        ${this.feed ? this.grainsTemplate() : nothing}
      </div>
      ${moving ? transport() : nothing}`;
  }

  /** Each machine's name, and in words what its picture shows in red. */
  private panesTemplate(): unknown {
    const frames = this.frames();
    const tags = this.models.map(({ name, colour }, i) => {
      const clashes = frames[i]?.clashes ?? [];
      return html`${name ? html`<span class="name" style="--colour: ${colour}">${name}</span>` : nothing}
        ${clashes.length > 0 ? html`<span class="clash">${this.labels.clash}: ${clashes.join(', ')}</span>` : nothing}`;
    });
    return this.look.overlay ? html`<div>${tags}</div>` : tags.map((tag) => html`<div>${tag}</div>`);
  }

  private grainsTemplate(): unknown {
    const { labels } = this;
    if (this.feed?.failed) {
      return html`<span class="grains clash" role="alert">${labels.grainsMissing}</span>`;
    }
    const { bySpeed } = this.look;
    const colouring = (label: string, speed: boolean) =>
      choice(label, speed === bySpeed, () => {
        this.chosen = { ...this.chosen, bySpeed: speed };
      });
    const scale = html`<span class="scale">0<i style="background: linear-gradient(to right, ${SPEED_COLOURS.join()})"></i>
      ${FASTEST.toLocaleString(labels.locale)} m/s</span>`;
    return html`<div class="grains bar" role="group" aria-label=${labels.grainColour}>
      ${bySpeed ? scale : nothing}<div class="views">${colouring(labels.layers, false)}${colouring(labels.speed, true)}</div>
    </div>`;
  }

  private toolbarTemplate(moving: boolean): unknown {
    const { labels } = this;
    const option = (key: keyof Look & keyof Labels) =>
      choice(labels[key], this.look[key], () => {
        this.chosen = { ...this.chosen, [key]: !this.look[key] };
      });
    const view = this.stage?.rig.view ?? 'orbit';
    return html`<div class="bar" part="toolbar">
      <div class="views" role="group" aria-label=${labels.view}>
        ${VIEWS.map((each) => choice(labels[each], each === view, () => this.setView(each)))}
      </div>
      <div class="views">
        ${this.has('bodywork') ? option('linkage') : nothing}
        ${this.models.length > 1 ? option('overlay') : nothing}
      </div>
      <div class="views last">
        ${moving ? option('trace') : nothing}${option('seeThrough')}
        ${this.has('zone') ? option('zones') : nothing}
        ${iconButton(labels.save, icons.save, () => this.save())}
        ${document.fullscreenEnabled ? iconButton(labels.fullScreen, icons.expand, () => this.toggleFullScreen()) : nothing}
      </div>
    </div>`;
  }
}
