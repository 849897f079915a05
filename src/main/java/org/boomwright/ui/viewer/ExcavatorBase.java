package org.boomwright.ui.viewer;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Undercarriage;
import org.boomwright.geometry.Vec2;

/** The undercarriage, slewing bearing and platform of an excavator. */
final class ExcavatorBase {
    static final int GROUND = 0;
    static final int PLATFORM = 1;

    private final Excavator machine;
    private final Undercarriage under;
    /** The height of the bearing, in which the bodywork is measured. */
    private final double h;

    ExcavatorBase(Excavator machine) {
        this.machine = machine;
        under = machine.undercarriage();
        h = under.bearingHeight();
    }

    /** The boom's foot and the base of its cylinders are in the platform's side view. */
    List<Body> bodies(Vec2 foot, Vec2 cylinderBase, double boomWidth) {
        double ring = 0.27 * under.gauge();
        Body frame = Body.fixedTo(GROUND)
                .covering()
                .box(
                        Paint.FRAME,
                        new Vec2(-1.15 * ring, 0.4 * h),
                        new Vec2(1.15 * ring, 0.78 * h),
                        0,
                        under.gauge() - under.shoeWidth(),
                        0.06 * h)
                .rod(Paint.FRAME, new Vec2(0, 0.7 * h), new Vec2(0, 0.92 * h), 0, 0.93 * ring);
        Body bearing =
                Body.fixedTo(GROUND).rod(Paint.glossy(0x1f7fc4), new Vec2(0, 0.91 * h), new Vec2(0, 1.03 * h), 0, ring);
        List<Body> bodies = new ArrayList<>(List.of(frame, bearing, platform(foot, cylinderBase, boomWidth)));
        if (under.tracked()) {
            addTracks(frame);
        } else {
            frame.box(
                    Paint.FRAME,
                    new Vec2(under.rearEdge() - 0.3 * h, 0.35 * h),
                    new Vec2(under.frontEdge() + 0.3 * h, 0.72 * h),
                    0,
                    0.45 * under.gauge(),
                    0.05 * h);
            for (double x : new double[] {under.frontEdge(), under.rearEdge()}) {
                bodies.add(Wheels.axle(GROUND, x, 0.44 * h, under.shoeWidth(), under.gauge() / 2));
            }
        }
        return bodies;
    }

    private void addTracks(Body frame) {
        double radius = 0.41 * h;
        double z = under.gauge() / 2;
        double shoe = under.shoeWidth();
        Vec2 front = new Vec2(under.frontEdge(), radius);
        Vec2 rear = new Vec2(under.rearEdge(), radius);
        frame.beams(Paint.FRAME, rear, front, 0.85 * radius, z, 0.62 * shoe);
        for (Vec2 wheel : List.of(front, rear)) {
            frame.pins(Paint.STEEL, wheel, 0.84 * radius, z, 0.4 * shoe)
                    .pins(Paint.YELLOW, wheel, 0.42 * radius, z, 0.8 * shoe);
        }
        for (int roller = 1; roller < 8; roller++) {
            Vec2 axis = Contours.between(rear, front, 0.1 + 0.1 * roller);
            frame.pins(Paint.STEEL, new Vec2(axis.x(), 0.38 * radius), 0.22 * radius, z, 0.7 * shoe);
        }
        double loop = 2 * under.length() + 2 * Math.PI * radius;
        int shoes = (int) Math.min(80, Math.round(loop / (0.45 * radius)));
        for (int i = 0; i < shoes; i++) {
            double at = loop * i / shoes;
            double length = 0.9 * loop / shoes;
            double middle = at + length / 2;
            frame.beams(Paint.RUBBER, onTrack(at, 0.89), onTrack(at + length, 0.89), 0.1 * radius, z, shoe)
                    .beams(Paint.FRAME, onTrack(middle, 0.9), onTrack(middle, 1), 0.09 * radius, z, shoe);
        }
    }

    /** The point at a distance around a track, at a share of the radius of its end wheels. */
    private Vec2 onTrack(double distance, double share) {
        double radius = 0.41 * h;
        double half = under.length() + Math.PI * radius;
        double along = distance % half;
        double turned = Math.max(0, along - under.length()) / radius;
        Vec2 point = new Vec2(Math.min(along, under.length()) - under.length() / 2, 0)
                .plus(Vec2.polar(share * radius, turned - Math.PI / 2));
        Vec2 centre = new Vec2((under.frontEdge() + under.rearEdge()) / 2, radius);
        return centre.plus(point.times(distance % (2 * half) < half ? 1 : -1));
    }

    private Body platform(Vec2 foot, Vec2 cylinderBase, double boomWidth) {
        double half = (under.gauge() + 0.3 * under.shoeWidth()) / 2;
        double tail = Math.min(-1.6 * h, 1.6 * machine.platform().centre().x());
        double nose = Math.max(cylinderBase.x(), foot.x()) + 0.25 * h;
        double deck = 1.2 * h;
        double roof = deck + h;
        double engineFront = Math.min(foot.x() - 0.75 * h, 0.3 * tail);
        double aisle = boomWidth / 2 + 0.28 * h;
        double wing = Math.max(0.3 * h, half - aisle);
        double cab = Math.min(1.25, Math.sqrt(h) * 0.92);
        List<Vec2> bracket = Contours.around(
                new Boss(foot, 0.17 * h),
                new Boss(cylinderBase, 0.12 * h),
                new Boss(new Vec2(foot.x() - 0.7 * h, deck), 0.1 * h));
        Vec2 stack = new Vec2(0.62 * tail, roof);
        double floor = 1.03 * h;
        double sill = deck - 0.02 * h;
        Vec2 weightTop = new Vec2(0.76 * tail, roof - 0.12 * h);
        Vec2 locker = new Vec2(nose - 0.45 * h, deck + 0.5 * h);
        Body platform = Body.fixedTo(PLATFORM)
                .covering()
                .box(Paint.FRAME, new Vec2(0.9 * tail, floor), new Vec2(nose - 0.4 * h, deck), 0, 2 * half, 0.03 * h)
                .box(Paint.YELLOW, new Vec2(0.8 * tail, sill), new Vec2(engineFront, roof), 0, 1.98 * half, 0.07 * h)
                .box(Paint.FRAME, new Vec2(tail, floor), weightTop, 0, 2.02 * half, 0.14 * h)
                .box(
                        Paint.YELLOW,
                        new Vec2(engineFront - 0.1 * h, sill),
                        locker,
                        half - wing / 2,
                        0.97 * wing,
                        0.07 * h)
                .plates(Paint.YELLOW, bracket, boomWidth / 2 + 0.04 * h, 0.06 * h)
                .pin(Paint.WORN_STEEL, foot, 0.06 * h, 0, boomWidth + 0.24 * h)
                .pin(Paint.WORN_STEEL, cylinderBase, 0.045 * h, 0, 2 * aisle)
                .rod(Paint.STEEL, stack, stack.plus(new Vec2(0, 0.4 * h)), 0.4 * half, 0.055 * h);
        for (int slat = 0; slat < 5; slat++) {
            double y = deck + (0.3 + 0.11 * slat) * h;
            platform.beam(
                    Paint.BLACK, new Vec2(0.7 * tail, y), new Vec2(engineFront - 0.2 * h, y), 0.06 * h, 0, 1.99 * half);
        }
        Vec2 cabCorner = new Vec2(nose - 1.3 * cab, Math.max(deck, roof - 0.9 * cab));
        Vec2 cabFront = cabCorner.plus(new Vec2(1.42 * cab, 0.01));
        platform.box(Paint.FRAME, new Vec2(cabCorner.x(), floor), cabFront, wing / 2 - half, 0.99 * wing, 0.03 * h);
        new Cab(cabCorner, cab, wing / 2 - half, wing).addTo(platform);
        return platform;
    }
}
