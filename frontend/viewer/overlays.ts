import { ConeGeometry, CylinderGeometry, Group, Mesh, MeshBasicMaterial, Vector3 } from 'three';
import { Line2 } from 'three/addons/lines/Line2.js';
import { LineGeometry } from 'three/addons/lines/LineGeometry.js';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';

const UP = new Vector3(0, 1, 0);

/** The path of the cutting edge. */
export function traceOf(points: Vector3[], colour: string): Line2 {
  const geometry = new LineGeometry().setPositions(points.flatMap((point) => point.toArray()));
  return new Line2(geometry, new LineMaterial({ color: colour, linewidth: 2.5 }));
}

/** A force, drawn over everything else so that the bucket does not hide it. */
export class ForceArrow extends Group {
  private readonly shaft: Mesh;
  private readonly head: Mesh;

  constructor(private readonly girth: number) {
    super();
    const material = new MeshBasicMaterial({ color: 0xe0452c, depthTest: false, transparent: true });
    this.shaft = new Mesh(new CylinderGeometry(1, 1, 1, 12).translate(0, 0.5, 0), material);
    this.head = new Mesh(new ConeGeometry(1, 1, 16).translate(0, -0.5, 0), material);
    this.shaft.renderOrder = 10;
    this.head.renderOrder = 10;
    this.add(this.shaft, this.head);
  }

  /** Where its tip is in the scene, if it is shown. */
  reach(): Vector3[] {
    return this.visible ? [this.head.getWorldPosition(new Vector3())] : [];
  }

  point(from: Vector3, arrow: Vector3): void {
    const length = arrow.length();
    this.visible = length > this.girth;
    if (this.visible) {
      const headLength = Math.min(length / 2, 8 * this.girth);
      this.position.copy(from);
      this.quaternion.setFromUnitVectors(UP, arrow.clone().normalize());
      this.shaft.scale.set(this.girth, length - headLength, this.girth);
      this.head.scale.set(3 * this.girth, headLength, 3 * this.girth);
      this.head.position.y = length;
    }
  }
}
