package org.boomwright.ui.viewer;

import static org.boomwright.ui.viewer.LoaderChassis.FRONT;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.checks.Part;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.shapes.BoomShapes;
import org.boomwright.loader.shapes.LinkageShapes;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.plot.Palette;

/** A wheel loader of any linkage type: its {@link LinkageShapes}, each given a thickness and a place across the machine. */
final class LoaderModel {
    private final LinkageShapes shapes;
    private final Machine machine;
    private final LinkageType type;
    private final Pose pose;
    private final List<Part> parts;
    private final Lanes lanes;
    private final double plate;
    private final double pinRadius;

    LoaderModel(Loader loader, LinkageShapes shapes) {
        this.shapes = shapes;
        machine = loader.study().machine();
        pose = loader.range().carriedLift().get(0);
        type = pose.type();
        parts = Part.of(loader.study(), loader.design());
        lanes = Lanes.of(machine, type, shapes.cylinder(Drive.BUCKET, pose).radius());
        plate = lanes.plate();
        pinRadius = 0.8 * plate;
    }

    /** The levers and links take a colour of the palette, by which the variant is known in the plots. */
    Model model(String name, int colour, boolean forks, List<Body> scenery) {
        Paint accent = Paint.glossy(Palette.rgb(colour));
        ToolModel tool = new ToolModel(shapes.tool(), machine.bucket(), lanes, () -> body(type.hinge(), Joint.EDGE));
        List<Body> bodies = new ArrayList<>(new LoaderChassis(shapes).bodies(pose, lanes));
        bodies.addAll(boom());
        bodies.addAll(forks ? tool.forks() : tool.bucket());
        type.levers().forEach(lever -> bodies.add(lever(lever, accent)));
        type.bars().stream().filter(bar -> !bar.isCylinder()).forEach(link -> bodies.add(link(link, accent)));
        bodies.addAll(cylinders(Drive.BOOM, Part.Kind.BOOM_CYLINDER, lanes.arm()));
        double outermost =
                (machine.bucketCylinders() - 1) * ram(Drive.BUCKET).shape().radius();
        bodies.addAll(cylinders(Drive.BUCKET, Part.Kind.BUCKET_CYLINDER, outermost));
        shapes.study().packaging().ifPresent(sizes -> sizes.keepOut().forEach(zone -> bodies.add(zone(zone, tool))));
        bodies.addAll(scenery);
        double chassis = machine.frontFrame().mass() + machine.rearFrame().mass();
        double forceScale = machine.boom().length() / (chassis * Gravity.G) / 2;
        return new Model(name, Palette.css(colour), bodies, new Model.Tip(FRONT, index(Joint.EDGE)), forceScale);
    }

    /** The arms, the cross tube and what each carries. */
    private List<Body> boom() {
        BoomShapes boom = shapes.boom();
        Vec2 eye = boom.geometry().boomEye();
        double across = 2 * lanes.arm() + 1.7 * plate;
        Body arms = onBoom().named(part(Part.Kind.BOOM_ARM).name())
                .halfCovering()
                .plates(Paint.YELLOW, boom.arm(), lanes.arm(), 1.7 * plate);
        Boss tube = boom.tube();
        Body crossTube = onBoom().named(Clearance.CROSS_TUBE)
                .halfCovering()
                .pin(Paint.YELLOW, tube.at(), tube.radius(), 0, across + plate / 4);
        Body lugs = onBoom().halfCovering().plates(Paint.YELLOW, boom.tubeWeb(), lanes.arm(), 1.5 * plate);
        double fork = ram(Drive.BOOM).shape().bore() / 2 + 0.35 * plate;
        for (double z : ram(Drive.BOOM).places(lanes.arm())) {
            lugs.plate(Paint.YELLOW, boom.eyeLug(), z - fork, 0.7 * plate)
                    .plate(Paint.YELLOW, boom.eyeLug(), z + fork, 0.7 * plate)
                    .pin(Paint.WORN_STEEL, eye, pinRadius, z, 2 * fork + 1.5 * plate);
        }
        for (Lever lever : type.levers()) {
            double z = boom.standsOnTube(lever) ? lanes.outside() : lanes.arm();
            lugs.plates(Paint.YELLOW, boom.leverLug(lever), z, plate)
                    .pin(Paint.WORN_STEEL, boom.geometry().pivot(lever), 1.2 * pinRadius, 0, 2 * z + 2.4 * plate);
        }
        return List.of(arms, crossTube, lugs);
    }

    private Body lever(Lever lever, Paint paint) {
        Body body = body(lever.pivot(), lever.driving().pin())
                .named(lever.plainName())
                .drive()
                .plates(paint, shapes.lever(lever), lanes.lever(), plate)
                .pin(paint, Vec2.ZERO, 0.9 * shapes.study().get(StudyValue.LEVER_RADIUS), 0, 2 * lanes.lever());
        addPin(body, shapes.drivenPin(lever), lever.driven().pin());
        addPin(body, shapes.drivingPin(lever), lever.driving().pin());
        return body;
    }

    private void addPin(Body lever, Vec2 at, Joint joint) {
        double z = lanes.isOutside(type.bars().get(joint.index())) ? lanes.outside() : lanes.lever();
        lever.pin(Paint.WORN_STEEL, at, pinRadius, 0, 2 * z + 1.6 * plate);
    }

    private Body link(Bar link, Paint paint) {
        Body body = body(link.rear(), link.front()).named(link.plainName()).drive();
        return lanes.isOutside(link)
                ? body.plates(paint, shapes.link(link), lanes.outside(), 0.9 * plate)
                : body.plate(paint, shapes.link(link), 0, 2 * plate);
    }

    private List<Body> cylinders(Drive drive, Part.Kind kind, double z) {
        Part part = part(kind);
        return ram(drive).bodies(FRONT, index(part.from()), index(part.to()), z, Paint.BLACK).stream()
                .map(body -> body.named(part.name()).drive())
                .toList();
    }

    /** A slab in each of its lanes. */
    private Body zone(Packaging.KeepOut zone, ToolModel tool) {
        Body body = switch (zone.on()) {
            case FRAME -> Body.fixedTo(FRONT);
            case BOOM -> onBoom();
            case BUCKET -> body(type.hinge(), Joint.EDGE);
        };
        List<Vec2> outline = zone.on() == Packaging.Mount.BUCKET ? tool.turned(zone.outline()) : zone.outline();
        double tyres = LoaderChassis.innerHalfWidth(machine);
        double armsWidth = Math.max(plate, tyres - lanes.centre());
        for (Packaging.Lane lane : zone.lanes()) {
            switch (lane) {
                case CENTRE -> body.plate(Paint.KEEP_OUT, outline, 0, 2 * lanes.centre());
                case ARMS -> body.plates(Paint.KEEP_OUT, outline, lanes.centre() + armsWidth / 2, armsWidth);
                case WHEELS ->
                    body.plates(Paint.KEEP_OUT, outline, tyres + machine.tyreWidth() / 2, machine.tyreWidth());
            }
        }
        return body.named(zone.name()).zone();
    }

    private Ram ram(Drive drive) {
        return new Ram(shapes.cylinder(drive, pose), machine.cylinders(drive));
    }

    private Part part(Part.Kind kind) {
        return parts.stream().filter(part -> part.kind() == kind).findFirst().orElseThrow();
    }

    private Body onBoom() {
        return body(Joint.BOOM_PIVOT, type.hinge());
    }

    private Body body(Joint origin, Joint toward) {
        return Body.link(FRONT, index(origin), index(toward));
    }

    /** Frames list the pins in the type's order. */
    private int index(Joint joint) {
        return type.points().indexOf(joint);
    }
}
