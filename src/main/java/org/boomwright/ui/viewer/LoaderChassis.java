package org.boomwright.ui.viewer;

import java.util.List;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;

/** The two frames of a wheel loader with their bodywork, sized by its wheels and axles. */
final class LoaderChassis {
    static final int FRONT = 0;
    static final int REAR = 1;

    private final Machine machine;
    /** The wheel radius, in which the bodywork is measured. */
    private final double r;
    /** Half the room between the tyres. */
    private final double inner;

    private final double wheelZ;

    LoaderChassis(Machine machine) {
        this.machine = machine;
        r = machine.wheelRadius();
        inner = innerHalfWidth(machine);
        wheelZ = inner + machine.tyreWidth() / 2;
    }

    static double innerHalfWidth(Machine machine) {
        return Math.max(0.3 * machine.wheelRadius(), machine.widthOverTyres() / 2 - machine.tyreWidth());
    }

    /** Any pose will do: it only tells where the frame's pins are. */
    List<Body> bodies(Pose pose, double armZ) {
        return List.of(
                front(pose, armZ),
                rear(),
                Wheels.axle(FRONT, machine.frontAxleX(), r, machine.tyreWidth(), wheelZ),
                Wheels.axle(REAR, machine.rearAxleX(), r, machine.tyreWidth(), wheelZ));
    }

    private Body front(Pose pose, double armZ) {
        Vec2 axle = new Vec2(machine.frontAxleX(), r);
        Vec2 heel = new Vec2(0.5 * r, r);
        List<Vec2> tower = Contours.around(
                new Boss(pose.o3(), 0.2 * r),
                new Boss(pose.o23(), 0.18 * r),
                new Boss(heel, 0.25 * r),
                new Boss(axle, 0.26 * r));
        double gap = 0.2 * inner;
        double core = armZ - gap;
        Body front = Body.fixedTo(FRONT)
                .covering()
                .plates(Paint.YELLOW, tower, armZ + gap, 0.05 * r)
                .plates(Paint.YELLOW, tower, core, 0.05 * r)
                .plate(
                        Paint.FRAME,
                        Contours.around(new Boss(heel, 0.22 * r), new Boss(axle, 0.3 * r)),
                        0,
                        2 * (armZ + gap))
                .plates(
                        Paint.YELLOW,
                        Contours.around(new Boss(pose.o24(), 0.14 * r), new Boss(pose.o23(), 0.16 * r)),
                        0.16 * r,
                        0.05 * r)
                .pin(Paint.YELLOW, pose.o23(), 0.15 * r, 0, 2 * core)
                .pin(Paint.WORN_STEEL, pose.o24(), 0.05 * r, 0, 2 * core)
                .pins(Paint.WORN_STEEL, pose.o3(), 0.08 * r, armZ, 2 * gap + 0.12 * r)
                .pins(Paint.WORN_STEEL, pose.o23(), 0.07 * r, armZ, 2 * gap + 0.12 * r)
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
        Vec2 lamp = axle.plus(Vec2.polar(1.17 * r, 2.05));
        return front.plates(Paint.BLACK, fender(axle, 1.35, 2.95), wheelZ, 1.02 * machine.tyreWidth())
                .rods(Paint.BLACK, lamp, lamp.plus(new Vec2(0, 0.4 * r)), wheelZ, 0.025 * r)
                .boxes(
                        Paint.BLACK,
                        lamp.plus(new Vec2(-0.08 * r, 0.35 * r)),
                        lamp.plus(new Vec2(0.08 * r, 0.55 * r)),
                        wheelZ,
                        0.34 * r,
                        0.03 * r)
                .boxes(
                        Paint.LAMP,
                        lamp.plus(new Vec2(0.04 * r, 0.38 * r)),
                        lamp.plus(new Vec2(0.095 * r, 0.52 * r)),
                        wheelZ,
                        0.28 * r,
                        0.02 * r);
    }

    private Body rear() {
        double cabSize = Math.pow(r / 0.74, 0.75);
        double cabFront = Math.min(0.35 * r, machine.boomPivot().x() - 0.6 * r);
        double cabRear = cabFront - 1.5 * cabSize;
        double deck = 2.22 * r;
        double outer = machine.widthOverTyres() / 2;
        Body rear = Body.fixedTo(REAR)
                .covering()
                .box(Paint.FRAME, behind(2, 0.8), new Vec2(-0.3 * r, deck), 0, 1.8 * inner, 0.06 * r)
                .box(Paint.FRAME, new Vec2(-0.5 * r, 0.97 * r), new Vec2(0.15 * r, 1.48 * r), 0, 0.5 * r, 0.05 * r)
                .box(
                        Paint.BLACK,
                        new Vec2(cabRear, deck - 0.08 * r),
                        new Vec2(cabFront - 0.25 * r, deck),
                        0,
                        1.9 * outer,
                        0.02 * r)
                .plates(
                        Paint.BLACK,
                        fender(new Vec2(machine.rearAxleX(), r), 0.35, 2.6),
                        wheelZ,
                        1.02 * machine.tyreWidth());
        new Cab(new Vec2(cabRear, deck), cabSize, 0, Math.min(1.45 * cabSize, 1.4 * outer)).addTo(rear);
        addEngine(rear, cabRear, outer);
        addLadders(rear, Math.min(cabFront - 0.3 * r, -0.1 * r), deck, 0.93 * outer);
        return rear;
    }

    private void addEngine(Body rear, double cabRear, double outer) {
        double width = 1.28 * outer;
        double front = Math.max(cabRear - 0.03 * r, machine.rearAxleX() - r);
        List<Vec2> hood = Contours.smoothed(
                0.22,
                new Vec2(front, 2 * r),
                new Vec2(front, 3.2 * r),
                behind(2.3, 3.02),
                behind(2.5, 1.85),
                behind(1.2, 1.85));
        List<Vec2> weight = Contours.smoothed(
                0.2, behind(1.25, 1.85), behind(2.62, 1.85), behind(2.62, 1.2), behind(2, 0.85), behind(1.25, 0.85));
        Vec2 stack = behind(0.55, 3.05);
        rear.plate(Paint.YELLOW, hood, 0, width)
                .plate(Paint.FRAME, weight, 0, 1.48 * outer)
                .boxes(Paint.RED, behind(2.635, 1.55), behind(2.5, 1.7), 0.55 * outer, 0.28 * r, 0.02 * r)
                .rod(Paint.BLACK, stack, stack.plus(new Vec2(0, 0.35 * r)), 0.25 * width, 0.15 * r)
                .rod(Paint.STEEL, stack, stack.plus(new Vec2(0, 0.95 * r)), 0.25 * width, 0.075 * r)
                .rod(Paint.BLACK, behind(0.2, 3.05), behind(0.2, 3.5), -0.25 * width, 0.13 * r);
        for (int slat = 0; slat < 6; slat++) {
            double height = 2.12 + 0.125 * slat;
            double lean = 0.02 * slat;
            rear.beam(Paint.BLACK, behind(1.15, height), behind(2.05 - lean, height), 0.07 * r, 0, width + 0.02 * r)
                    .beam(Paint.BLACK, behind(2.3, height), behind(2.48 - lean, height), 0.08 * r, 0, 0.8 * width);
        }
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

    private List<Vec2> fender(Vec2 axle, double from, double to) {
        return Contours.sheet(Contours.arc(axle, 1.17 * r, from, to), 0.045 * r);
    }

    /** A point behind the rear axle and above the ground, in wheel radii. */
    private Vec2 behind(double distance, double height) {
        return new Vec2(machine.rearAxleX() - distance * r, height * r);
    }
}
