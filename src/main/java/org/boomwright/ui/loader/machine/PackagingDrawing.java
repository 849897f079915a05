package org.boomwright.ui.loader.machine;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.List;
import java.util.function.UnaryOperator;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.StudyValue;

/** The bodies that the clearances are measured between, at carry, with a Z-bar standing in for any linkage. */
final class PackagingDrawing {
    /** As shares of the boom's length: the stand-in's bores, and a usual place for the cross tube. */
    private static final double BORE = 0.05;

    private static final Vec2 CROSS_TUBE = new Vec2(0.43, 0.03);

    private final LoaderStudy study;
    private final Machine machine;
    private final Packaging sizes;
    private final double boomAngle;
    private final Vec2 hinge;

    PackagingDrawing(LoaderStudy study) {
        this.study = study;
        machine = study.machine();
        sizes = study.envelopes();
        boomAngle = study.keyPoses().carry();
        hinge = onBoom(new Vec2(machine.boom().length(), 0));
    }

    Drawing overview() {
        return scene().build();
    }

    Drawing showing(StudyValue size) {
        // The gap has no place of its own, so the parts around the tightest spot stand for it.
        List<StudyValue> shown = size == GAP ? List.of(AXLE_RADIUS, BARREL_OVER_BORE) : List.of(size);
        return scene().build().highlighted(shown.stream().map(StudyValue::name).toList());
    }

    Drawing zone(int index) {
        DrawingBuilder drawing = scene();
        if (index < sizes.keepOut().size()) {
            number(drawing, corners(sizes.keepOut().get(index)));
        }
        return drawing.build().highlighted(List.of("zone-" + index));
    }

    /** The bucket alone, with its floor flat. */
    Drawing bucket() {
        double axis = 0.3 * machine.bucket().length();
        DrawingBuilder drawing = Drawing.builder("The outline of the bucket")
                .polygon(Style.TOOL, sizes.bucketOutline())
                .arrow(Style.DIMENSION, Vec2.ZERO, new Vec2(axis, 0), "x")
                .arrow(Style.DIMENSION, Vec2.ZERO, new Vec2(0, axis), "y")
                .pin(Vec2.ZERO, "O4");
        number(drawing, sizes.bucketOutline());
        return drawing.build();
    }

    private DrawingBuilder scene() {
        Vec2 axle = new Vec2(machine.frontAxleX(), machine.wheelRadius());
        double front = hinge.x() + machine.bucket().length();
        double back = machine.boomPivot().x() - 0.3 * machine.boom().length();
        Vec2 tube = onBoom(CROSS_TUBE.times(machine.boom().length()));
        DrawingBuilder drawing = Drawing.builder("The parts as the clearance check sees them")
                .ground(0, back, front)
                .circle(Style.GHOST, axle, machine.wheelRadius())
                .circle(Style.FRAME, axle, study.get(DIFFERENTIAL_RADIUS))
                .id(DIFFERENTIAL_RADIUS.name())
                .circle(Style.TYRE, axle, study.get(AXLE_RADIUS))
                .id(AXLE_RADIUS.name())
                .bar(Style.BODY, study.structure().boomSectionHeight(), machine.boomPivot(), hinge)
                .polygon(
                        Style.TOOL,
                        sizes.bucketOutline().stream().map(this::onBucket).toList());
        for (int i = 0; i < sizes.keepOut().size(); i++) {
            List<Vec2> corners = corners(sizes.keepOut().get(i));
            Vec2 middle = corners.stream().reduce(Vec2.ZERO, Vec2::plus).times(1.0 / corners.size());
            drawing.polygon(Style.ZONE, corners)
                    .id("zone-" + i)
                    .text(middle, sizes.keepOut().get(i).name());
        }
        new Kinematics(
                        machine,
                        new Linkage(LinkageType.Z_BAR.sample(machine.boom().length())))
                .atFloorAngle(boomAngle, study.requirements().carryAngle())
                .pose()
                .ifPresent(pose -> linkage(drawing, pose.chain()));
        return drawing.circle(Style.FRAME, tube, study.get(CROSS_TUBE_RADIUS))
                .id(CROSS_TUBE_RADIUS.name())
                .circle(Style.CONSTRUCTION, tube, study.get(LUG_REACH))
                .id(LUG_REACH.name())
                .group(limit -> level(limit, study.get(MAX_HEIGHT_AT_CARRY), back, front))
                .id(MAX_HEIGHT_AT_CARRY.name())
                .group(limit -> level(limit, study.get(GROUND_CLEARANCE), back, front))
                .id(GROUND_CLEARANCE.name())
                .pin(machine.boomPivot(), "O3")
                .pin(hinge, "O4");
    }

    private void linkage(DrawingBuilder drawing, ChainPose pose) {
        double barrel = study.get(BARREL_OVER_BORE) * BORE * machine.boom().length();
        drawing.bar(Style.CYLINDER, barrel, pose.pin(Joint.BOOM_MOUNT), pose.boomEye())
                .id(BARREL_OVER_BORE.name());
        for (Bar bar : pose.type().bars()) {
            drawing.bar(
                            bar.isCylinder() ? Style.CYLINDER : Style.LINK,
                            bar.isCylinder() ? barrel : 2 * study.get(LINK_RADIUS),
                            pose.pin(bar.rear()),
                            pose.pin(bar.front()))
                    .id((bar.isCylinder() ? BARREL_OVER_BORE : LINK_RADIUS).name());
        }
        for (Lever lever : pose.type().levers()) {
            for (Lever.Arm arm : List.of(lever.driven(), lever.driving())) {
                drawing.bar(Style.LINK, 2 * study.get(LEVER_RADIUS), pose.pin(lever.pivot()), pose.pin(arm.pin()))
                        .id(LEVER_RADIUS.name());
            }
        }
        pose.type().joints().forEach(joint -> drawing.pin(pose.pin(joint)));
    }

    private static void level(DrawingBuilder drawing, double height, double from, double to) {
        drawing.line(Style.CONSTRUCTION, new Vec2(from, height), new Vec2(to, height))
                .label(new Vec2(to, height), Numbers.plain(height) + " m");
    }

    private static void number(DrawingBuilder drawing, List<Vec2> corners) {
        for (int i = 0; i < corners.size(); i++) {
            drawing.pin(corners.get(i), String.valueOf(i + 1));
        }
    }

    private List<Vec2> corners(Packaging.KeepOut zone) {
        UnaryOperator<Vec2> placed = switch (zone.on()) {
            case FRAME -> corner -> corner;
            case BOOM -> this::onBoom;
            case BUCKET -> this::onBucket;
        };
        return zone.outline().stream().map(placed).toList();
    }

    private Vec2 onBoom(Vec2 point) {
        return machine.boomPivot().plus(point.rotated(boomAngle));
    }

    private Vec2 onBucket(Vec2 point) {
        return hinge.plus(point.rotated(study.requirements().carryAngle()));
    }
}
