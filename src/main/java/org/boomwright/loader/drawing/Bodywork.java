package org.boomwright.loader.drawing;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;

/** The outlines of chassis, boom and bucket, in proportion to the few dimensions that a study gives. */
record Bodywork(Machine machine) {
    /** A bucket's side plate has about this share of the rectangle around it, and holds this share of the heap. */
    private static final double PLATE_SHARE = 0.55;

    private static final double STRUCK_SHARE = 0.83;

    /** A length for details, so that they grow with the machine. */
    double detail() {
        return machine.boom().length() / 27;
    }

    double rearEnd() {
        return machine.rearAxleX() - 2.45 * machine.wheelRadius();
    }

    void chassis(DrawingBuilder drawing, List<Vec2> mounts) {
        drawing.group(this::rearFrame).id("rearFrame");
        frontFrame(drawing, mounts);
        drawing.wheel(new Vec2(machine.rearAxleX(), machine.wheelRadius()), machine.wheelRadius())
                .id("wheels");
        drawing.wheel(frontAxle(), machine.wheelRadius()).id("wheels");
    }

    void frontFrame(DrawingBuilder drawing, List<Vec2> mounts) {
        double radius = machine.wheelRadius();
        List<Vec2> corners = new ArrayList<>(mounts);
        corners.add(machine.boomPivot());
        corners.add(new Vec2(0.25 * radius, 0.9 * radius));
        corners.add(new Vec2(0.25 * radius, 1.5 * radius));
        corners.add(frontAxle());
        drawing.bar(Style.FRAME, 3 * detail(), corners.toArray(Vec2[]::new)).id("frontFrame");
    }

    private Vec2 frontAxle() {
        return new Vec2(machine.frontAxleX(), machine.wheelRadius());
    }

    private void rearFrame(DrawingBuilder drawing) {
        Vec2 axle = new Vec2(machine.rearAxleX(), 0);
        double r = machine.wheelRadius();
        double cabFront = Math.min(0.25 * r, machine.boomPivot().x() - 0.6 * r);
        Vec2 cab = new Vec2(cabFront, 0);
        drawing.polygon(Style.FRAME, outline(axle, r, -0.55, 2.9, -0.55, 3.75, -0.4, 3.75, -0.4, 2.9))
                .polygon(Style.FRAME, outline(axle, r, -2.3, 1.5, -2.25, 2.55, -1.9, 2.85, 0.5, 3.05, 0.5, 1.5));
        for (double height = 2; height < 2.5; height += 0.16) {
            drawing.line(Style.FRAME, outline(axle, r, -2, height, -1.2, height));
        }
        List<Vec2> sill = new ArrayList<>(outline(axle, r, -2.45, 1.7, -2.45, 1.15, -1.9, 0.8, -0.6, 0.65));
        sill.addAll(outline(Vec2.ZERO, r, -0.05, 0.65, 0.15, 0.95, 0.15, 1.45, -0.05, 1.7));
        drawing.polygon(Style.FRAME, sill)
                .polygon(Style.FRAME, outline(cab, r, -2.05, 1.7, -2.05, 4.2, -0.3, 4.2, 0, 2.75, -0.2, 1.7))
                .polygon(Style.GLASS, outline(cab, r, -1.92, 3, -1.92, 4.08, -1.38, 4.08, -1.38, 2.85))
                .polygon(
                        Style.GLASS,
                        outline(cab, r, -1.26, 2.8, -1.26, 4.08, -0.41, 4.08, -0.13, 2.75, -0.2, 2.35, -0.9, 2.35))
                .polygon(Style.FRAME, outline(cab, r, -2.15, 4.2, -2.08, 4.36, -0.3, 4.36, -0.1, 4.2));
    }

    /** The cylinder's eye and the rocker's pivot are in boom coordinates. */
    void boom(DrawingBuilder drawing, double angle, Vec2 eye, Vec2 rockerPivot) {
        Vec2 pivot = machine.boomPivot();
        Vec2 axis = Vec2.unit(angle);
        Vec2 foot = pivot.plus(axis.times(Math.max(0, Math.min(machine.boom().length(), rockerPivot.x()))));
        Vec2 spread = axis.times(1.3 * detail());
        Vec2 knee = pivot.plus(new Vec2(0.55 * machine.boom().length(), 1.3 * detail()).rotatedBy(axis));
        drawing.group(parts -> parts.bar(
                                Style.BODY,
                                1.7 * detail(),
                                pivot.plus(rockerPivot.rotatedBy(axis)),
                                foot.plus(spread),
                                foot.minus(spread))
                        .bar(Style.BODY, 2 * detail(), pivot, knee, pivot.plus(eye.rotatedBy(axis)), hinge(angle)))
                .id("boom");
    }

    Vec2 hinge(double boomAngle) {
        return machine.boomPivot().plus(Vec2.polar(machine.boom().length(), boomAngle));
    }

    Vec2 cuttingEdge(Vec2 hinge, double floorAngle) {
        return hinge.plus(Vec2.polar(
                machine.bucket().length(), floorAngle - machine.bucket().floorAngle()));
    }

    /** The load is a share of a heaped bucket. */
    void bucket(DrawingBuilder drawing, Vec2 hinge, double floorAngle, Vec2 linkPin, double load) {
        List<Vec2> lugs = onBucket(hinge, floorAngle, 0.26, 0.2, 0.24, 0.66);
        if (load > 0) {
            double heap = 0.2 * Math.min(1, load);
            drawing.polygon(
                            Style.LOAD,
                            onBucket(
                                    hinge,
                                    floorAngle,
                                    0.98,
                                    0.02,
                                    0.84 + heap,
                                    0.36 + heap * 0.6,
                                    0.75 + heap,
                                    0.55 + heap * 0.7,
                                    0.6,
                                    0.92,
                                    0.5,
                                    0.4))
                    .id("load");
        }
        drawing.group(parts -> parts.bar(Style.TOOL, 1.5 * detail(), hinge, linkPin, lugs.get(0), lugs.get(1))
                        .polygon(
                                Style.TOOL,
                                onBucket(
                                        hinge,
                                        floorAngle,
                                        1,
                                        0,
                                        0.42,
                                        0,
                                        0.3,
                                        0.03,
                                        0.21,
                                        0.1,
                                        0.15,
                                        0.21,
                                        0.125,
                                        0.35,
                                        0.135,
                                        0.5,
                                        0.18,
                                        0.64,
                                        0.26,
                                        0.76,
                                        0.37,
                                        0.86,
                                        0.6,
                                        1,
                                        0.62,
                                        0.97,
                                        0.6,
                                        0.9,
                                        0.9,
                                        0.08)))
                .id("bucket");
    }

    /** From shares of the floor's length, counted from below the hinge, and of the bucket's height above its floor. */
    private List<Vec2> onBucket(Vec2 hinge, double floorAngle, double... shares) {
        Machine.Bucket bucket = machine.bucket();
        double length = bucket.length();
        double height = STRUCK_SHARE * bucket.volume() / bucket.width() / (PLATE_SHARE * length);
        double drawnHeight = Math.max(0.55 * length, Math.min(1.3 * length, height));
        Vec2 edge = Vec2.polar(length, -bucket.floorAngle());
        return outline(Vec2.ZERO, 1, shares).stream()
                .map(share -> new Vec2(share.x() * edge.x(), edge.y() + share.y() * drawnHeight))
                .map(point -> hinge.plus(point.rotated(floorAngle)))
                .toList();
    }

    private static List<Vec2> outline(Vec2 origin, double unit, double... xy) {
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(origin.plus(new Vec2(xy[i], xy[i + 1]).times(unit)));
        }
        return points;
    }
}
