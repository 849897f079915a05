package org.boomwright.loader.shapes;

import java.util.List;
import java.util.stream.Stream;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.drawing.contours.CabOutline;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/** Paints the shapes of a design from the side, back to front. */
public record SideView(LinkageShapes shapes) {

    public void chassis(DrawingBuilder drawing) {
        ChassisShapes chassis = shapes.chassis();
        double radius = chassis.machine().wheelRadius();
        CabOutline cab = chassis.cab();
        drawing.group(parts -> {
                    parts.bar(Style.FRAME, 0.15 * radius, chassis.exhaust().toArray(Vec2[]::new));
                    Stream.of(chassis.hitch(), chassis.rearFrame(), chassis.hood(), chassis.counterweight())
                            .forEach(outline -> parts.polygon(Style.FRAME, outline));
                    chassis.louvres().forEach(slat -> parts.line(Style.FRAME, slat));
                    parts.polygon(Style.GLASS, cab.glass());
                    Stream.of(cab.doorPost(), cab.panel(), cab.roof(), chassis.rearFender())
                            .forEach(outline -> parts.polygon(Style.FRAME, outline));
                })
                .id("rearFrame");
        frontFrame(drawing);
        drawing.wheel(chassis.rearAxle(), radius).id("wheels");
        drawing.wheel(chassis.frontAxle(), radius).id("wheels");
    }

    public void frontFrame(DrawingBuilder drawing) {
        Geometry geometry = shapes.geometry();
        drawing.group(parts -> parts.polygon(Style.FRAME, shapes.chassis().bracket(geometry))
                        .polygon(Style.FRAME, shapes.chassis().tower(geometry)))
                .id("frontFrame");
    }

    /** The arm alone, for an outline. */
    public DrawingBuilder arm(DrawingBuilder drawing, double boomAngle) {
        return drawing.polygon(Style.BODY, Contours.placed(shapes.boom().arm(), boomPivot(), boomAngle));
    }

    public void boom(DrawingBuilder drawing, double angle) {
        BoomShapes boom = shapes.boom();
        drawing.group(parts -> {
                    Stream.concat(
                                    type().levers().stream().map(boom::leverLug),
                                    Stream.of(boom.tubeWeb(), boom.eyeLug(), boom.arm()))
                            .forEach(
                                    outline -> parts.polygon(Style.BODY, Contours.placed(outline, boomPivot(), angle)));
                    Boss tube = boom.tube();
                    parts.circle(Style.BODY, boomPivot().plus(tube.at().rotated(angle)), tube.radius());
                })
                .id("boom");
    }

    /** The load is a share of a heaped bucket. */
    public void bucket(DrawingBuilder drawing, Vec2 hinge, double floorAngle, double load) {
        ToolShapes tool = shapes.tool();
        if (load > 0) {
            drawing.polygon(Style.LOAD, Contours.placed(tool.heap(load), hinge, floorAngle))
                    .id("load");
        }
        List<List<Vec2>> plates = List.of(tool.bucketLug(tool.drivenPin()), tool.bucketLug(Vec2.ZERO), tool.bucket());
        tool(drawing, hinge, floorAngle, plates);
    }

    public void forks(DrawingBuilder drawing, Vec2 hinge, double floorAngle) {
        ToolShapes tool = shapes.tool();
        List<Vec2> carriage = Contours.sheet(tool.carriage(), tool.tineThickness() / 2);
        tool(
                drawing,
                hinge,
                floorAngle,
                List.of(tool.carriageLug(tool.drivenPin()), tool.carriageLug(Vec2.ZERO), carriage, tool.tine()));
    }

    /** Cylinders, levers and links. */
    public void drives(DrawingBuilder drawing, Pose pose) {
        cylinder(drawing, Drive.BOOM, pose, Joint.BOOM_MOUNT, Joint.BOOM_EYE).id("boomCylinder");
        for (Lever lever : type().levers()) {
            Joint driving = lever.driving().pin();
            plate(drawing, shapes.lever(lever), pose, lever.pivot(), driving).id("rocker");
        }
        for (Bar bar : type().bars()) {
            if (bar.isCylinder()) {
                cylinder(drawing, Drive.BUCKET, pose, bar.rear(), bar.front()).id("bucketCylinder");
            } else {
                plate(drawing, shapes.link(bar), pose, bar.rear(), bar.front()).id("link");
            }
        }
    }

    private static void tool(DrawingBuilder drawing, Vec2 hinge, double floorAngle, List<List<Vec2>> outlines) {
        drawing.group(parts -> outlines.forEach(
                        outline -> parts.polygon(Style.TOOL, Contours.placed(outline, hinge, floorAngle))))
                .id("bucket");
    }

    private static DrawingBuilder plate(
            DrawingBuilder drawing, List<Vec2> outline, Pose pose, Joint origin, Joint toward) {
        Vec2 at = pose.pin(origin);
        return drawing.polygon(
                Style.LINK,
                Contours.placed(outline, at, pose.pin(toward).minus(at).angle()));
    }

    private DrawingBuilder cylinder(DrawingBuilder drawing, Drive drive, Pose pose, Joint base, Joint eye) {
        return cylinder(drawing, shapes.cylinder(drive, pose), pose.pin(base), pose.pin(eye));
    }

    /** From the barrel's eye to the rod's. */
    public static DrawingBuilder cylinder(DrawingBuilder drawing, CylinderShape shape, Vec2 from, Vec2 to) {
        Vec2 mouth = Contours.between(from, to, Math.min(1, shape.mouth() / from.distanceTo(to)));
        return drawing.group(parts -> parts.polygon(Style.ROD, strip(mouth, to, shape.rod() / 2))
                .circle(Style.ROD, to, shape.eyeRadius())
                .circle(Style.CYLINDER, from, shape.eyeRadius())
                .polygon(Style.CYLINDER, strip(from, mouth, shape.radius())));
    }

    private static List<Vec2> strip(Vec2 from, Vec2 to, double half) {
        Vec2 side = to.minus(from).normalised().perpendicular().times(half);
        return Contours.sheet(List.of(from.minus(side), to.minus(side)), 2 * half);
    }

    private Vec2 boomPivot() {
        return shapes.study().machine().boomPivot();
    }

    private LinkageType type() {
        return shapes.design().linkage().type();
    }
}
