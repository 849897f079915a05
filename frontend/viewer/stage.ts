import { Box3, Scene, Vector3, WebGLRenderer } from 'three';
import { CameraRig } from './camera';
import { release } from './dispose';
import type { GrainStream } from './grain-stream';
import { Grains } from './grains';
import type { Look } from './look';
import { Machine } from './machine';
import type { Frame, Model } from './model';
import { Surroundings } from './surroundings';

const FRAMES_KEPT_IN_SIGHT = 40;
const BEST_PANE_ASPECT = 1.35;
/** The room around the pins in the close view, as a share of their spread. */
const CLOSE_MARGIN = 0.09;

/** The WebGL picture: one pane for each machine or one for all, seen through the same camera. */
export class Stage {
  readonly rig: CameraRig;
  /** Whether the browser draws without a graphics card. */
  readonly software: boolean;
  private readonly scene = new Scene();
  private readonly surroundings: Surroundings;
  private machines: Machine[] = [];
  private grains?: Grains;
  private sights: Vector3[] = [];
  /** The pins of every frame, from the middle of that frame's pins. */
  private closeSights: Vector3[] = [];
  private readonly extent = new Box3();
  private size = { width: 1, height: 1 };

  /** Gives nothing when the browser has no WebGL. */
  static open(canvas: HTMLCanvasElement, look: Look, changed: () => void): Stage | undefined {
    const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
    return context ? new Stage(new WebGLRenderer({ canvas, context }), look, changed) : undefined;
  }

  private constructor(
    private readonly renderer: WebGLRenderer,
    private look: Look,
    changed: () => void,
  ) {
    const context = renderer.getContext();
    const query = context.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER;
    this.software = /swiftshader|llvmpipe|software|basic render/i.test(String(context.getParameter(query)));
    this.surroundings = new Surroundings(this.software ? 1024 : 2048);
    renderer.setClearColor(0, 0);
    renderer.shadowMap.enabled = true;
    renderer.domElement.addEventListener('webglcontextrestored', changed);
    this.rig = new CameraRig(renderer.domElement, changed);
    this.scene.add(this.surroundings);
  }

  /** The arrangement whose panes show the machines largest. */
  get columns(): number {
    const count = this.paneCount;
    const fit = (columns: number) =>
      Math.min(this.size.width / columns / BEST_PANE_ASPECT, this.size.height / Math.ceil(count / columns));
    return Array.from({ length: count }, (_, i) => i + 1).reduce((best, next) => (fit(next) > fit(best) ? next : best));
  }

  private get paneCount(): number {
    return this.look.overlay ? 1 : Math.max(1, this.machines.length);
  }

  private get pane(): { width: number; height: number } {
    const rows = Math.ceil(this.paneCount / this.columns);
    return { width: this.size.width / this.columns, height: this.size.height / rows };
  }

  setModels(models: Model[]): void {
    const old = this.machines;
    this.machines = models.map((model) => new Machine(model));
    for (const machine of old) {
      release(machine.removeFromParent());
    }
    for (const machine of this.machines) {
      this.scene.add(machine);
    }
    this.rig.setAspect(this.pane.width / this.pane.height);
  }

  /** Takes effect on the camera with the next motion. */
  setGrains(stream?: GrainStream): void {
    if (stream !== this.grains?.stream) {
      if (this.grains) {
        release(this.grains.removeFromParent());
      }
      this.grains = stream && new Grains(stream);
      if (this.grains) {
        this.scene.add(this.grains);
      }
    }
  }

  /** Once the grains' frames have ended, `last` is the machine's frame at that end. */
  poseGrains(time: number, now?: Frame, last?: Frame): void {
    this.grains?.show(time, this.look.bySpeed, now && last && this.machines[0]?.rideBetween(last, now));
  }

  setLook(look: Look): void {
    const zoomed = look.linkage !== this.look.linkage;
    this.look = look;
    this.rig.setAspect(this.pane.width / this.pane.height);
    if (zoomed) {
      this.aim();
      this.rig.setView(this.rig.view);
    }
  }

  setMotion(frames: Frame[][]): void {
    this.sights = this.grains?.sights ?? [];
    this.closeSights = [];
    this.extent.makeEmpty();
    this.machines.forEach((machine, i) => {
      machine.setTrace(frames[i] ?? []);
    });
    this.bringIntoSight(frames);
  }

  /** Widens the view if a frame leaves it, and never narrows it, so that the picture is calm while a slider moves. */
  bringIntoSight(frames: Frame[][]): void {
    const count = frames[0]?.length ?? 0;
    const step = Math.ceil(count / FRAMES_KEPT_IN_SIGHT);
    const moments = Array.from({ length: count }, (_, at) => frames.map((own) => own[at])).filter(
      (_, at) => at % step === 0,
    );
    const outside = moments
      .flatMap((moment) => this.pointsIn(moment, (machine, frame) => machine.cornersIn(frame)))
      .filter((corner) => !this.extent.containsPoint(corner));
    const close = new Box3().setFromPoints(this.closeSights);
    const closeOutside = moments
      .flatMap((moment) => this.closeView(moment).sights)
      .filter((pin) => !close.containsPoint(pin));
    if (outside.length + closeOutside.length > 0) {
      this.sights = this.sights.concat(outside);
      this.closeSights = this.closeSights.concat(closeOutside);
      this.surroundings.surround(this.extent.setFromPoints(this.sights));
      this.aim();
    }
  }

  private aim(): void {
    this.rig.keepInSight(this.look.linkage ? this.closeSights : this.sights, this.look.linkage || !!this.grains);
  }

  private pointsIn(moment: (Frame | undefined)[], points: (machine: Machine, frame: Frame) => Vector3[]): Vector3[] {
    return this.machines.flatMap((machine, i) => (moment[i] ? points(machine, moment[i]) : []));
  }

  /** The camera travels with the boom, as a view that held the whole lift would hardly be closer. */
  private closeView(moment: (Frame | undefined)[]): { middle: Vector3; sights: Vector3[] } {
    const pins = this.pointsIn(moment, (machine, frame) => machine.pinsIn(frame));
    const box = new Box3().setFromPoints(pins);
    const middle = box.getCenter(new Vector3());
    const margin = CLOSE_MARGIN * box.getSize(new Vector3()).length();
    const sights = pins.flatMap((pin) =>
      [-margin, margin].map((by) =>
        pin
          .clone()
          .sub(middle)
          .add(new Vector3(by, by, 0)),
      ),
    );
    return { middle, sights };
  }

  resize(width: number, height: number): void {
    this.size = { width: Math.max(1, width), height: Math.max(1, height) };
    this.renderer.setDrawingBufferSize(this.size.width, this.size.height, Math.min(2, devicePixelRatio));
    this.rig.setAspect(this.pane.width / this.pane.height);
  }

  draw(frames: (Frame | undefined)[], dark: boolean): void {
    const { renderer, columns, pane, look } = this;
    this.surroundings.setLook(this.rig.view, dark);
    this.rig.follow(look.linkage ? this.closeView(frames).middle : new Vector3());
    this.machines.forEach((machine, i) => {
      const frame = frames[i];
      if (frame) {
        machine.pose(frame);
        machine.setLook(look, i === 0 || !look.overlay, frame.clashes ?? []);
      }
    });
    renderer.setScissorTest(false);
    renderer.clear();
    renderer.setScissorTest(true);
    for (let at = 0; at < this.paneCount; at++) {
      this.machines.forEach((machine, i) => {
        machine.visible = frames[i] !== undefined && (look.overlay || i === at);
      });
      const [x, y] = [(at % columns) * pane.width, this.size.height - (Math.floor(at / columns) + 1) * pane.height];
      renderer.setViewport(x, y, pane.width, pane.height);
      renderer.setScissor(x, y, pane.width, pane.height);
      renderer.render(this.scene, this.rig.camera);
    }
  }

  /** Browsers allow few contexts at once, and collect abandoned ones late. */
  close(): void {
    this.rig.dispose();
    release(this.scene);
    this.surroundings.freeShadowMap();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}
