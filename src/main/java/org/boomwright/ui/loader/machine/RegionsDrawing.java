package org.boomwright.ui.loader.machine;

import java.util.List;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.PinRegions;

/** The region in which each pin of a type is sought, over a skeleton of its sample linkage. */
final class RegionsDrawing {
    private RegionsDrawing() {}

    static String id(Joint pin) {
        return "region-" + pin.symbol();
    }

    static Drawing of(LoaderStudy study, LinkageType type) {
        Machine machine = study.machine();
        double ground = study.keyPoses().ground();
        Vec2 hinge = machine.boomPivot().plus(Vec2.polar(machine.boom().length(), ground));
        DrawingBuilder drawing = Drawing.builder("The region in which each pin is sought")
                .ground(0, 0, hinge.x() + machine.bucket().length())
                .circle(Style.GHOST, new Vec2(machine.frontAxleX(), machine.wheelRadius()), machine.wheelRadius())
                .bar(Style.FRAME, study.structure().boomSectionHeight() / 2, machine.boomPivot(), hinge)
                .polygon(
                        Style.FRAME,
                        study.envelopes().bucketOutline().stream()
                                .map(hinge::plus)
                                .toList());
        PinRegions regions = new PinRegions(study, type);
        List<Joint> pins = PinRegions.pins(type);
        pins.forEach(pin -> drawing.polygon(Style.ZONE, regions.region(pin)).id(id(pin)));
        regions.sample(ground, 0).ifPresent(pose -> {
            skeleton(drawing, pose);
            pins.forEach(pin -> drawing.pin(pose.pin(pin), pin.symbol()).id(id(pin)));
        });
        return drawing.pin(machine.boomPivot(), "O3").pin(hinge, "O4").build();
    }

    private static void skeleton(DrawingBuilder drawing, ChainPose pose) {
        LinkageType type = pose.type();
        drawing.line(Style.OUTLINE, pose.pin(Joint.BOOM_MOUNT), pose.boomEye())
                .line(Style.OUTLINE, pose.hinge(), pose.pin(type.bucketPin()));
        type.bars().forEach(bar -> drawing.line(Style.OUTLINE, pose.pin(bar.rear()), pose.pin(bar.front())));
        type.levers()
                .forEach(lever -> drawing.line(
                        Style.TRACE,
                        pose.pin(lever.driven().pin()),
                        pose.pin(lever.pivot()),
                        pose.pin(lever.driving().pin())));
    }
}
