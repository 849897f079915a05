import { Box3, MOUSE, OrthographicCamera, PerspectiveCamera, TOUCH, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

export type View = 'orbit' | 'side' | 'top';

const DIRECTIONS: Record<View, Vector3> = {
  orbit: new Vector3(0.52, 0.3, 1).normalize(),
  side: new Vector3(0, 0, 1),
  top: new Vector3(0, 1, 0.0001).normalize(),
};
/** So that the bucket does not hide the linkage, nor a pile the bucket. */
const FROM_BEHIND = new Vector3(-0.3, 0.27, 1).normalize();
const KEY_TURN = Math.PI / 24;
const KEY_ZOOM = 0.85;
const MARGIN = 1.06;

/** The cameras and their mouse, touch and keyboard controls. Side and top views are true to scale. */
export class CameraRig {
  private readonly perspective = new PerspectiveCamera(26);
  private readonly flat = new OrthographicCamera();
  private readonly controls: OrbitControls;
  private sights: Vector3[] = [];
  /** The point from which the sights count. */
  private readonly origin = new Vector3();
  private aspect = 1;
  private movedByUser = false;
  private behind = false;
  view: View = 'orbit';

  constructor(canvas: HTMLCanvasElement, changed: () => void) {
    // The wheel scrolls the page until the user has clicked into the picture.
    const guardWheel = (event: WheelEvent) => {
      if (!event.ctrlKey && !canvas.matches(':focus')) {
        event.stopImmediatePropagation();
      }
    };
    canvas.addEventListener('wheel', guardWheel, { passive: true });
    canvas.addEventListener('keydown', (event) => this.press(event));
    this.controls = new OrbitControls(this.perspective, canvas);
    this.controls.maxPolarAngle = Math.PI / 2 + 0.05;
    this.controls.addEventListener('change', changed);
    this.controls.addEventListener('start', () => {
      this.movedByUser = true;
    });
    canvas.style.touchAction = 'pan-y';
  }

  get camera(): PerspectiveCamera | OrthographicCamera {
    return this.view === 'orbit' ? this.perspective : this.flat;
  }

  setView(view: View): void {
    this.view = view;
    this.movedByUser = false;
    const orbit = view === 'orbit';
    this.controls.object = this.camera;
    this.controls.enableRotate = orbit;
    this.controls.mouseButtons.LEFT = orbit ? MOUSE.ROTATE : MOUSE.PAN;
    this.controls.touches.ONE = orbit ? TOUCH.ROTATE : TOUCH.PAN;
    this.fit();
  }

  setAspect(aspect: number): void {
    this.aspect = aspect;
    this.fit();
  }

  keepInSight(points: Vector3[], behind: boolean): void {
    this.behind = behind;
    this.sights = points;
    this.fit();
  }

  /** Goes along with a point, whatever the user has done to the view. */
  follow(origin: Vector3): void {
    const shift = origin.clone().sub(this.origin);
    this.origin.copy(origin);
    this.camera.position.add(shift);
    this.controls.target.add(shift);
  }

  dispose(): void {
    this.controls.dispose();
  }

  private fit(): void {
    if (!this.movedByUser && this.sights.length > 0) {
      this.aim();
    }
    this.perspective.aspect = this.aspect;
    this.flat.right = this.flat.top * this.aspect;
    this.flat.left = -this.flat.right;
    this.camera.updateProjectionMatrix();
  }

  private aim(): void {
    const back = this.behind && this.view === 'orbit' ? FROM_BEHIND : DIRECTIONS[this.view];
    const right = new Vector3(0, 1, 0).cross(back).normalize();
    const up = back.clone().cross(right);
    const seen = this.sights.map((point) => new Vector3(point.dot(right), point.dot(up), point.dot(back)));
    const box = new Box3().setFromPoints(seen);
    const [centre, size] = [box.getCenter(new Vector3()), box.getSize(new Vector3()).length()];
    const { x: width, y: height } = box.getSize(new Vector3());
    const halfHeight = (MARGIN * Math.max(height, width / this.aspect)) / 2;
    let distance = size;
    if (this.view === 'orbit') {
      const slope = Math.tan((this.perspective.fov * Math.PI) / 360) / MARGIN;
      const [across, upward] = [wedge(seen, 'x', slope * this.aspect), wedge(seen, 'y', slope)];
      centre.set(across.middle, upward.middle, centre.z);
      distance = Math.max(across.apex, upward.apex) - centre.z;
    }
    Object.assign(this.perspective, { near: size / 30, far: size * 30 });
    Object.assign(this.flat, { top: halfHeight, bottom: -halfHeight, zoom: 1, near: -size * 5, far: size * 30 });
    Object.assign(this.controls, { minDistance: size / 8, maxDistance: size * 12, minZoom: 0.3, maxZoom: 20 });
    this.controls.target.copy(this.origin).addScaledVector(right, centre.x).addScaledVector(up, centre.y);
    this.controls.target.addScaledVector(back, centre.z);
    this.camera.position.copy(this.controls.target).addScaledVector(back, distance);
    this.controls.update();
  }

  private press(event: KeyboardEvent): void {
    const { controls } = this;
    const nudge = (across: number, up: number) => {
      if (this.view === 'orbit') {
        controls.rotateLeft(-across * KEY_TURN);
        controls.rotateUp(up * KEY_TURN);
      } else {
        controls.pan(-across * 30, up * 30);
      }
    };
    const actions: Record<string, () => void> = {
      ArrowLeft: () => nudge(-1, 0),
      ArrowRight: () => nudge(1, 0),
      ArrowUp: () => nudge(0, 1),
      ArrowDown: () => nudge(0, -1),
      '+': () => controls.dollyIn(KEY_ZOOM),
      '-': () => controls.dollyOut(KEY_ZOOM),
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (action) {
      event.preventDefault();
      this.movedByUser = true;
      action();
    }
  }
}

/** The nearest place from which a wedge of some slope holds all points, given in the camera's axes. */
function wedge(points: Vector3[], axis: 'x' | 'y', slope: number): { middle: number; apex: number } {
  const high = points.reduce((most, point) => Math.max(most, point[axis] + slope * point.z), -Infinity);
  const low = points.reduce((least, point) => Math.min(least, point[axis] - slope * point.z), Infinity);
  return { middle: (high + low) / 2, apex: (high - low) / (2 * slope) };
}
