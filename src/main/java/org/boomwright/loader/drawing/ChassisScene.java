package org.boomwright.loader.drawing;

import static org.boomwright.loader.drawing.Captions.metres;

import java.util.List;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;

/** The whole machine with its main dimensions, from the side and from above. */
record ChassisScene(LoaderStudy study, LoaderDrawing loader) {

    Drawing side(Feature feature) {
        Machine machine = study.machine();
        double radius = machine.wheelRadius();
        Vec2 pivot = machine.boomPivot();
        Vec2 front = new Vec2(machine.frontAxleX(), radius);
        Vec2 rear = new Vec2(machine.rearAxleX(), radius);
        double top = Math.max(4.7 * radius, pivot.y() + radius);
        DrawingBuilder drawing = Drawing.builder("The loader from the side, with its main dimensions")
                .add(loader.chassis())
                .add(loader.manipulatorAt(study.keyPoses().ground(), 0, 0))
                .line(Style.CONSTRUCTION, Vec2.ZERO, new Vec2(0, top))
                .horizontalDimension(new Vec2(0, top), pivot, top, metres(pivot.x()))
                .id(Feature.PIVOT_X.name())
                .verticalDimension(Vec2.ZERO, pivot, farEnd() + 0.5 * radius, metres(pivot.y()))
                .id(Feature.PIVOT_HEIGHT.name())
                .horizontalDimension(Vec2.ZERO, front, -0.7 * radius, metres(front.x()))
                .id(Feature.FRONT_AXLE.name())
                .horizontalDimension(Vec2.ZERO, rear, -0.7 * radius, metres(rear.x()))
                .id(Feature.REAR_AXLE.name())
                .verticalDimension(new Vec2(rear.x(), 0), rear, rear.x() - 2.8 * radius, metres(radius))
                .id(Feature.WHEEL_RADIUS.name())
                .text(new Vec2(0, -1.15 * radius), "x = 0 at the articulation joint");
        drawing.group(extra -> detail(extra, feature, List.of(front, rear))).id(feature.name());
        return drawing.build()
                .highlighted(List.of(feature.name(), feature == Feature.WHEELS ? "wheels" : feature.name()));
    }

    private void detail(DrawingBuilder drawing, Feature feature, List<Vec2> axles) {
        Machine machine = study.machine();
        double radius = machine.wheelRadius();
        switch (feature) {
            case REAR_FRAME ->
                Captions.centreOfMass(drawing, machine.rearFrame(), Vec2.ZERO, new Vec2(1, 0), radius / 7);
            case FRONT_FRAME ->
                Captions.centreOfMass(drawing, machine.frontFrame(), Vec2.ZERO, new Vec2(1, 0), radius / 7);
            case TYRE_SPRINGS -> axles.forEach(axle -> drawing.spring(axle, new Vec2(axle.x(), 0), radius / 2, 3));
            case ADHESION ->
                axles.forEach(axle -> drawing.arrow(
                        Style.FORCE, new Vec2(axle.x() - 1.4 * radius, 0), new Vec2(axle.x(), 0), "Traction"));
            default -> {}
        }
    }

    Drawing plan(Feature feature) {
        Machine machine = study.machine();
        double radius = machine.wheelRadius();
        double outer = machine.widthOverTyres() / 2;
        double inner = outer - machine.tyreWidth();
        double frame = Math.max(0.1 * outer, 0.9 * inner);
        double bucket = machine.bucket().width() / 2;
        double back = farEnd() - 0.85 * machine.bucket().length();
        double rearEnd = new Bodywork(machine).rearEnd();
        DrawingBuilder drawing = Drawing.builder("The loader from above, with its widths")
                .polygon(
                        Style.FRAME,
                        new Vec2(rearEnd, -frame),
                        new Vec2(-frame / 2, -frame),
                        Vec2.ZERO,
                        new Vec2(-frame / 2, frame),
                        new Vec2(rearEnd, frame))
                .bar(
                        Style.FRAME,
                        frame / 3,
                        Vec2.ZERO,
                        new Vec2(machine.frontAxleX(), -0.8 * frame),
                        new Vec2(machine.frontAxleX(), 0.8 * frame));
        for (int side : List.of(-1, 1)) {
            for (double axle : List.of(machine.rearAxleX(), machine.frontAxleX())) {
                drawing.rectangle(
                        Style.TYRE, new Vec2(axle - radius, side * inner), new Vec2(axle + radius, side * outer));
            }
            double arm = side * 0.7 * frame;
            drawing.bar(Style.BODY, frame / 5, new Vec2(machine.boomPivot().x(), arm), new Vec2(back, arm));
        }
        Vec2 rearTyre = new Vec2(machine.rearAxleX() - radius, outer);
        Vec2 frontTyre = new Vec2(machine.frontAxleX() - radius, outer);
        return drawing.rectangle(Style.TOOL, new Vec2(back, -bucket), new Vec2(farEnd(), bucket))
                .pin(Vec2.ZERO)
                .verticalDimension(rearTyre, new Vec2(rearTyre.x(), -outer), rearEnd - radius / 2, metres(2 * outer))
                .id(Feature.WIDTH_OVER_TYRES.name())
                .verticalDimension(
                        frontTyre,
                        new Vec2(frontTyre.x(), inner),
                        frontTyre.x() - radius / 3,
                        metres(machine.tyreWidth()))
                .id(Feature.TYRE_WIDTH.name())
                .verticalDimension(
                        new Vec2(farEnd(), bucket), new Vec2(farEnd(), -bucket), farEnd() + radius, metres(2 * bucket))
                .id(Feature.BUCKET_WIDTH.name())
                .build()
                .highlighted(List.of(feature.name()));
    }

    private double farEnd() {
        double ground = study.keyPoses().ground();
        return new Bodywork(study.machine()).cuttingEdge(ground, 0).x();
    }
}
