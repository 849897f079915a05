import { Box3, Scene, type Vector3, WebGLRenderer } from 'three';
import { CameraRig } from './camera';
import { release } from './dispose';
import { type Look, Machine } from './machine';
import type { Frame, Model } from './model';
import { Surroundings } from './surroundings';

const FRAMES_KEPT_IN_SIGHT = 40;
const BEST_PANE_ASPECT = 1.35;

/** The WebGL picture: one pane for each machine, all seen through the same camera. */
export class Stage {
  readonly rig: CameraRig;
  /** Whether the browser draws without a graphics card. */
  readonly software: boolean;
  private readonly scene = new Scene();
  private readonly surroundings: Surroundings;
  private machines: Machine[] = [];
  private sights: Vector3[] = [];
  private readonly extent = new Box3();
  private size = { width: 1, height: 1 };

  /** Gives nothing when the browser has no WebGL. */
  static open(canvas: HTMLCanvasElement, changed: () => void): Stage | undefined {
    const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
    return context ? new Stage(new WebGLRenderer({ canvas, context }), changed) : undefined;
  }

  private constructor(
    private readonly renderer: WebGLRenderer,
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
    const count = Math.max(1, this.machines.length);
    const fit = (columns: number) =>
      Math.min(this.size.width / columns / BEST_PANE_ASPECT, this.size.height / Math.ceil(count / columns));
    return Array.from({ length: count }, (_, i) => i + 1).reduce((best, next) => (fit(next) > fit(best) ? next : best));
  }

  private get pane(): { width: number; height: number } {
    const rows = Math.ceil(Math.max(1, this.machines.length) / this.columns);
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

  setMotion(frames: Frame[][]): void {
    this.sights = [];
    this.extent.makeEmpty();
    this.machines.forEach((machine, i) => {
      machine.setTrace(frames[i] ?? []);
    });
    this.bringIntoSight(frames);
  }

  /** Widens the view if a frame leaves it, and never narrows it, so that the picture is calm while a slider moves. */
  bringIntoSight(frames: Frame[][]): void {
    const corners = this.machines.flatMap((machine, i) => {
      const own = frames[i] ?? [];
      const step = Math.ceil(own.length / FRAMES_KEPT_IN_SIGHT);
      return own.flatMap((frame, at) => (at % step === 0 ? machine.cornersIn(frame) : []));
    });
    const outside = corners.filter((corner) => !this.extent.containsPoint(corner));
    if (outside.length > 0) {
      this.sights = this.sights.concat(outside);
      this.surroundings.surround(this.extent.setFromPoints(this.sights));
      this.rig.keepInSight(this.sights);
    }
  }

  resize(width: number, height: number): void {
    this.size = { width: Math.max(1, width), height: Math.max(1, height) };
    this.renderer.setDrawingBufferSize(this.size.width, this.size.height, Math.min(2, devicePixelRatio));
    this.rig.setAspect(this.pane.width / this.pane.height);
  }

  draw(frames: (Frame | undefined)[], look: Look, dark: boolean): void {
    const { renderer, columns, pane } = this;
    this.surroundings.setLook(this.rig.view, dark);
    renderer.setScissorTest(false);
    renderer.clear();
    renderer.setScissorTest(true);
    this.machines.forEach((machine, i) => {
      const frame = frames[i];
      if (frame) {
        for (const other of this.machines) {
          other.visible = other === machine;
        }
        machine.pose(frame);
        machine.setLook(look);
        const [x, y] = [(i % columns) * pane.width, this.size.height - (Math.floor(i / columns) + 1) * pane.height];
        renderer.setViewport(x, y, pane.width, pane.height);
        renderer.setScissor(x, y, pane.width, pane.height);
        renderer.render(this.scene, this.rig.camera);
      }
    });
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
