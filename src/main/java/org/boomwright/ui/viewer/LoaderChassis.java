package org.boomwright.ui.viewer;

import java.util.List;
import org.boomwright.drawing.contours.CabOutline;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.shapes.ChassisShapes;
import org.boomwright.loader.shapes.Envelope;
import org.boomwright.loader.shapes.LinkageShapes;
import org.boomwright.loader.study.StudyValue;

/** The two frames of a wheel loader with their bodywork, sized by its wheels and axles. */
final class LoaderChassis {
    static final int FRONT = 0;
    static final int REAR = 1;

    private final Machine machine;
    private final ChassisShapes shapes;
    private final Geometry geometry;
    private final LoaderStudy study;
    /** The wheel radius, in which the bodywork is measured. */
    private final double r;
    /** Half the room between the tyres. */
    private final double inner;

    private final double wheelZ;

    LoaderChassis(LinkageShapes design) {
        machine = design.study().machine();
        shapes = design.chassis();
        geometry = design.design().linkage().geometry();
        study = design.study();
        r = machine.wheelRadius();
        inner = innerHalfWidth(machine);
        wheelZ = inner + machine.tyreWidth() / 2;
    }

    static double innerHalfWidth(Machine machine) {
        return Math.max(0.3 * machine.wheelRadius(), machine.widthOverTyres() / 2 - machine.tyreWidth());
    }

    /** Any pose will do: it only tells where the frame's pins are. */
    List<Body> bodies(Pose pose, Lanes lanes) {
        Vec2 axle = shapes.frontAxle();
        return List.of(
                front(pose, lanes),
                fenders().bodywork(),
                rear().bodywork(),
                Wheels.wheels(FRONT, axle.x(), r, machine.tyreWidth(), wheelZ)
                        .named(Clearance.TYRE)
                        .bodywork(),
                Wheels.axle(REAR, machine.rearAxleX(), r, machine.tyreWidth(), wheelZ)
                        .bodywork(),
                Body.fixedTo(FRONT)
                        .named(Clearance.AXLE)
                        .halfCovering()
                        .pin(Paint.FRAME, axle, study.get(StudyValue.AXLE_RADIUS), 0, 2 * wheelZ),
                Body.fixedTo(FRONT)
                        .named(Envelope.DIFFERENTIAL)
                        .halfCovering()
                        .pin(Paint.FRAME, axle, study.get(StudyValue.DIFFERENTIAL_RADIUS), 0, 2 * lanes.centre()));
    }

    private Body front(Pose pose, Lanes lanes) {
        double gap = 0.2 * inner;
        double core = lanes.arm() - gap;
        Vec2 framePin = pose.pin(pose.type().framePin());
        double bracketZ = lanes.lugs(pose.type().bars().get(0));
        Body front = Body.fixedTo(FRONT)
                .covering()
                .plates(Paint.YELLOW, shapes.tower(geometry), lanes.arm() + gap, 0.05 * r)
                .plates(Paint.YELLOW, shapes.tower(geometry), core, 0.05 * r)
                .plate(Paint.FRAME, shapes.keel(), 0, 2 * (lanes.arm() + gap))
                .plates(Paint.YELLOW, shapes.bracket(geometry), bracketZ, 0.05 * r)
                .pin(Paint.YELLOW, pose.o23(), 0.13 * r, 0, 2 * core)
                .pin(Paint.WORN_STEEL, framePin, 0.05 * r, 0, 2 * bracketZ + 0.12 * r)
                .pins(Paint.WORN_STEEL, pose.o3(), 0.08 * r, lanes.arm(), 2 * gap + 0.12 * r)
                .pins(Paint.WORN_STEEL, pose.o23(), 0.07 * r, lanes.arm(), 2 * gap + 0.12 * r)
                .rod(Paint.WORN_STEEL, new Vec2(0, 0.7 * r), new Vec2(0, 1.75 * r), 0, 0.09 * r);
        for (double height : new double[] {0.85 * r, 1.5 * r}) {
            front.box(
                    Paint.YELLOW,
                    new Vec2(-0.16 * r, height),
                    new Vec2(0.6 * r, height + 0.1 * r),
                    0,
                    0.55 * r,
                    0.04 * r);
        }
        return front;
    }

    /** The front ones, with their lamps. */
    private Body fenders() {
        Vec2 lamp = shapes.frontAxle().plus(Vec2.polar(1.17 * r, 2.05));
        return Body.fixedTo(FRONT)
                .covering()
                .plates(Paint.BLACK, shapes.frontFender(), wheelZ, 1.02 * machine.tyreWidth())
                .rods(Paint.BLACK, lamp, at(lamp, 0, 0.4), wheelZ, 0.025 * r)
                .boxes(Paint.BLACK, at(lamp, -0.08, 0.35), at(lamp, 0.08, 0.55), wheelZ, 0.34 * r, 0.03 * r)
                .boxes(Paint.LAMP, at(lamp, 0.04, 0.38), at(lamp, 0.095, 0.52), wheelZ, 0.28 * r, 0.02 * r);
    }

    private Body rear() {
        CabOutline cab = shapes.cab();
        double cabFront = cab.corner().x() + CabOutline.LENGTH * cab.size();
        double deck = shapes.deck();
        double outer = machine.widthOverTyres() / 2;
        Body rear = Body.fixedTo(REAR)
                .covering()
                .plate(Paint.FRAME, shapes.rearFrame(), 0, 1.8 * inner)
                .plate(Paint.FRAME, shapes.hitch(), 0, 0.5 * r)
                .box(
                        Paint.BLACK,
                        cab.corner(),
                        new Vec2(cabFront - 0.25 * r, deck - 0.08 * r),
                        0,
                        1.9 * outer,
                        0.02 * r)
                .plates(Paint.BLACK, shapes.rearFender(), wheelZ, 1.02 * machine.tyreWidth());
        new Cab(cab.corner(), cab.size(), 0, Math.min(1.45 * cab.size(), 1.4 * outer)).addTo(rear);
        addEngine(rear, outer);
        addLadders(rear, Math.min(cabFront - 0.3 * r, -0.1 * r), deck, 0.93 * outer);
        return rear;
    }

    private void addEngine(Body rear, double outer) {
        double width = 1.28 * outer;
        Vec2 stack = shapes.exhaust().get(0);
        rear.plate(Paint.YELLOW, shapes.hood(), 0, width)
                .plate(Paint.FRAME, shapes.counterweight(), 0, 1.48 * outer)
                .boxes(Paint.RED, shapes.behind(2.635, 1.55), shapes.behind(2.5, 1.7), 0.55 * outer, 0.28 * r, 0.02 * r)
                .rod(Paint.BLACK, stack, at(stack, 0, 0.35), 0.25 * width, 0.15 * r)
                .rod(Paint.STEEL, stack, shapes.exhaust().get(1), 0.25 * width, 0.075 * r)
                .rod(Paint.BLACK, shapes.behind(0.2, 3.05), shapes.behind(0.2, 3.5), -0.25 * width, 0.13 * r);
        for (List<Vec2> slat : shapes.louvres()) {
            Vec2 end = slat.get(1);
            rear.beam(Paint.BLACK, slat.get(0), end, 0.07 * r, 0, width + 0.02 * r)
                    .beam(Paint.BLACK, at(end, -0.25, 0), at(end, -0.43, 0), 0.08 * r, 0, 0.8 * width);
        }
    }

    /** So many wheel radii ahead of a point and above it. */
    private Vec2 at(Vec2 from, double x, double y) {
        return from.plus(new Vec2(x * r, y * r));
    }

    private void addLadders(Body rear, double front, double deck, double z) {
        double back = front - 0.55 * r;
        for (double x : new double[] {front, back}) {
            rear.rods(Paint.BLACK, new Vec2(x, 0.65 * r), new Vec2(x, deck + (x < front ? 1.1 * r : 0)), z, 0.025 * r);
        }
        for (int step = 0; step < 4; step++) {
            double height = (0.68 + 0.38 * step) * r;
            rear.beams(Paint.STEEL, new Vec2(back, height), new Vec2(front, height), 0.04 * r, z - 0.06 * r, 0.2 * r);
        }
    }
}
