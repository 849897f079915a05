package org.boomwright.loader.drawing;

import static org.boomwright.loader.drawing.Captions.degrees;
import static org.boomwright.loader.drawing.Captions.metres;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Joint;

/** Boom, bucket and linkage from close by, with the bucket flat on the ground. */
final class ManipulatorScene {
    private final LoaderStudy study;
    private final Machine machine;
    private final LoaderDrawing loader;
    private final double step;
    private final double boomAngle;
    private final Vec2 pivot;
    private final Vec2 hinge;
    private final Vec2 edge;

    ManipulatorScene(LoaderStudy study, LoaderDrawing loader) {
        this.study = study;
        this.machine = study.machine();
        this.loader = loader;
        Bodywork bodywork = new Bodywork(machine);
        step = bodywork.detail();
        boomAngle = study.keyPoses().ground();
        pivot = machine.boomPivot();
        hinge = bodywork.hinge(boomAngle);
        edge = bodywork.cuttingEdge(boomAngle, 0);
    }

    Drawing draw(Feature feature) {
        DrawingBuilder drawing = Drawing.builder("Boom, bucket and linkage, with the bucket flat on the ground")
                .add(loader.front(edge.x()))
                .add(loader.manipulatorAt(boomAngle, 0, 0))
                .keepInView(edge.plus(new Vec2(6 * step, -5 * step)), pivot.plus(new Vec2(0, 5 * step)));
        drawing.group(extra -> detail(extra, feature)).id(feature.name());
        if (feature == Feature.FORCE_DIRECTIONS) {
            directions(drawing);
        }
        drawing.label(pivot, Joint.BOOM_PIVOT.symbol())
                .label(hinge, loader.type().hinge().symbol())
                .label(edge, Joint.EDGE.symbol());
        List<String> ids = new ArrayList<>(parts(feature));
        ids.add(feature.name());
        return drawing.build().highlighted(ids);
    }

    private List<String> parts(Feature feature) {
        return switch (feature) {
            case ROCKER -> List.of("rocker");
            case LINK -> List.of("link");
            case CYLINDERS -> List.of("boomCylinder", "bucketCylinder");
            case BOOM_CYLINDER -> List.of("boomCylinder");
            case BUCKET_CYLINDER -> List.of("bucketCylinder");
            case PINS -> loader.type().joints().stream().map(Joint::symbol).toList();
            default -> List.of();
        };
    }

    private void detail(DrawingBuilder drawing, Feature feature) {
        Machine.Bucket bucket = machine.bucket();
        CriteriaSettings.Force force = study.criteria().force();
        switch (feature) {
            case BOOM_LENGTH ->
                drawing.dimension(pivot, hinge, -5 * step, metres(machine.boom().length()));
            case BOOM_BODY ->
                Captions.centreOfMass(drawing, machine.boom().body(), pivot, Vec2.unit(boomAngle), step / 2);
            case BOOM_SECTION -> {
                double height = study.structure().boomSectionHeight();
                Vec2 middle = pivot.plus(hinge.minus(pivot).times(0.4));
                Vec2 half = Vec2.polar(height / 2, boomAngle).perpendicular();
                drawing.dimension(middle.minus(half), middle.plus(half), 0, metres(height));
            }
            case BUCKET_LENGTH -> drawing.dimension(hinge, edge, -3.5 * step, metres(bucket.length()));
            case FLOOR_ANGLE ->
                drawing.angle(
                        edge,
                        0.9 * bucket.length(),
                        Math.PI,
                        Math.PI - bucket.floorAngle(),
                        degrees(bucket.floorAngle()));
            case BUCKET_BODY ->
                Captions.centreOfMass(drawing, bucket.body(), hinge, Vec2.unit(-bucket.floorAngle()), step / 2);
            case BREAKOUT -> {
                Vec2 point = new Vec2(hinge.x() + bucket.breakoutArm(), edge.y());
                String text = Captions.figure(study.requirements().breakoutForce() / 1e3) + " kN";
                drawing.arrow(Style.FORCE, point, point.plus(new Vec2(0, 10 * step)), text);
            }
            case TRANSMISSION_ANGLE ->
                loader.pose(boomAngle, 0).ifPresent(known -> {
                    between(drawing, known.o33(), known.o3(), known.o23());
                    ChainPose chain = known.chain();
                    for (int bar = 0; bar < chain.barCount(); bar++) {
                        between(drawing, chain.front(bar), chain.pivot(bar + 1), chain.rear(bar));
                        if (bar > loader.type().cylinder().index()) {
                            between(drawing, chain.rear(bar), chain.pivot(bar), chain.front(bar));
                        }
                    }
                });
            case CYCLE_FORCE -> {
                double direction = study.criteria().cycle().forceDirection();
                drawing.angle(edge, 2 * step, -bucket.floorAngle(), direction - bucket.floorAngle(), degrees(direction))
                        .arrow(Style.FORCE, edge, edge.plus(Vec2.polar(5 * step, direction - bucket.floorAngle())), "");
            }
            case BOOM_ZONE -> {
                double end = Math.max(study.keyPoses().lowest(), force.boomZoneEnd());
                sector(drawing, pivot, machine.boom().length(), study.keyPoses().lowest(), end);
                drawing.label(
                        pivot.plus(Vec2.polar(machine.boom().length(), end)),
                        "Counts in full up to " + degrees(force.boomZoneEnd()));
            }
            case BUCKET_ZONE -> {
                Interval zone = force.bucketZone();
                double from = boomAngle + zone.min();
                double to = boomAngle + zone.max();
                sector(drawing, hinge, bucket.length(), from, to);
                drawing.angle(hinge, bucket.length(), boomAngle, from, degrees(zone.min()))
                        .label(hinge.plus(Vec2.polar(bucket.length(), to)), degrees(zone.max()));
            }
            default -> {}
        }
    }

    private void directions(DrawingBuilder drawing) {
        double zero = -machine.bucket().floorAngle();
        double radius = 5.5 * step;
        List<Double> limits = study.criteria().force().directionLimits();
        drawing.line(Style.CONSTRUCTION, hinge, edge.plus(Vec2.polar(1.3 * radius, zero)));
        sector(drawing, edge, radius / 2, zero + limits.get(0), zero + limits.get(1));
        sector(drawing, edge, radius, zero + limits.get(2), zero + limits.get(3));
        for (int i = 0; i < limits.size(); i++) {
            Vec2 tip = edge.plus(Vec2.polar(1.2 * radius, zero + limits.get(i)));
            drawing.arrow(Style.FORCE, edge, tip, "").id(Feature.FORCE_DIRECTIONS.name());
            Vec2 beyond = edge.plus(Vec2.polar(1.55 * radius, zero + limits.get(i)));
            drawing.text(beyond, "θw" + (i + 1)).id(Feature.FORCE_DIRECTIONS.name());
        }
    }

    private void between(DrawingBuilder drawing, Vec2 vertex, Vec2 lever, Vec2 strut) {
        double from = lever.minus(vertex).angle();
        double turn = Angles.signed(strut.minus(vertex).angle() - from);
        drawing.angle(vertex, 2.2 * step, from, from + turn, "");
    }

    private static void sector(DrawingBuilder drawing, Vec2 centre, double radius, double from, double to) {
        List<Vec2> corners = new ArrayList<>(Shape.arc(centre, radius, from, to));
        corners.add(centre);
        drawing.polygon(Style.ZONE, corners);
    }
}
