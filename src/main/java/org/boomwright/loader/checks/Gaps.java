package org.boomwright.loader.checks;

import static org.boomwright.loader.study.StudyValue.AXLE_RADIUS;
import static org.boomwright.loader.study.StudyValue.CROSS_TUBE_RADIUS;
import static org.boomwright.loader.study.StudyValue.DIFFERENTIAL_RADIUS;
import static org.boomwright.loader.study.StudyValue.GAP;
import static org.boomwright.loader.study.StudyValue.GROUND_CLEARANCE;
import static org.boomwright.loader.study.StudyValue.MAX_HEIGHT_AT_CARRY;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Packaging;

/** Which parts of one design must keep apart, constraint by constraint. Parts meet only where they share a lane. */
final class Gaps {
    private final LoaderStudy study;
    private final Packaging outlines;
    private final Machine machine;
    private final LinkageType type;
    private final Vec2 axle;
    private final Part boomArm;
    private final List<Part> moving;
    private final List<Part> centre;
    private final Distances.Polygon bucket;

    /** Turns the bucket's axis onto its floor. */
    private final Vec2 toFloor;

    Gaps(LoaderStudy study, Design design) {
        this.study = study;
        outlines = study.envelopes();
        machine = study.machine();
        type = design.linkage().type();
        axle = new Vec2(machine.frontAxleX(), machine.wheelRadius());
        List<Part> parts = Part.of(study, design);
        boomArm = parts.get(0);
        moving = parts.subList(1, parts.size());
        centre = parts.subList(2, parts.size());
        bucket = new Distances.Polygon(outlines.bucketOutline());
        toFloor = Vec2.unit(machine.bucket().floorAngle());
    }

    /** For the constraints that hold over the whole working range, but for the cross tube's. */
    List<Gap> of(Constraint constraint) {
        List<Gap> gaps = new ArrayList<>();
        switch (constraint) {
            case CLEAR_AXLE -> {
                gaps.add(axle(boomArm));
                moving.forEach(part -> gaps.add(axle(part)));
            }
            case CLEAR_TYRE -> gaps.add(tyre());
            case CLEAR_BUCKET ->
                moving.forEach(part -> gaps.add(polygon(part, Clearance.BUCKET, bucket, Packaging.Mount.BUCKET)));
            case CLEAR_LINKS ->
                centre.forEach(first -> centre.stream()
                        .filter(second -> canMeet(first, second))
                        .forEach(second -> gaps.add(links(first, second))));
            case CLEAR_GROUND -> moving.forEach(part -> gaps.add(ground(part)));
            case CLEAR_KEEP_OUT ->
                outlines.keepOut().forEach(zone -> {
                    Distances.Polygon outline = new Distances.Polygon(zone.outline());
                    moving.stream()
                            .filter(part -> zone.lanes().contains(part.lane()))
                            .forEach(part -> gaps.add(polygon(part, zone.name(), outline, zone.on())));
                });
            default -> throw new IllegalArgumentException(constraint + " is no clearance over the working range");
        }
        return gaps;
    }

    /** These hold at carry alone. */
    List<Gap> height() {
        return centre.stream()
                .map(part -> new Gap(
                        part.name(),
                        Clearance.HEIGHT_LIMIT,
                        (pose, enough) -> study.get(MAX_HEIGHT_AT_CARRY)
                                - part.radius()
                                - Math.max(
                                        pose.pin(part.from()).y(),
                                        pose.pin(part.to()).y())))
                .toList();
    }

    /** For a tube at a place in boom coordinates. */
    List<Gap> crossTube(Vec2 place) {
        double reach = study.get(CROSS_TUBE_RADIUS) + study.get(GAP);
        List<Gap> gaps = new ArrayList<>(centre.size() + 1);
        for (Part part : centre) {
            gaps.add(new Gap(
                    Clearance.CROSS_TUBE,
                    part.name(),
                    (pose, enough) ->
                            Distances.toSegment(onBoom(pose, place), pose.pin(part.from()), pose.pin(part.to()))
                                    - part.radius()
                                    - reach));
        }
        gaps.add(new Gap(
                Clearance.CROSS_TUBE,
                Clearance.AXLE,
                (pose, enough) -> onBoom(pose, place).distanceTo(axle) - study.get(DIFFERENTIAL_RADIUS) - reach));
        return gaps;
    }

    private Gap axle(Part part) {
        double radius = part.lane() == Packaging.Lane.CENTRE ? study.get(DIFFERENTIAL_RADIUS) : study.get(AXLE_RADIUS);
        double reach = radius + part.radius() + study.get(GAP);
        return new Gap(
                part.name(),
                Clearance.AXLE,
                (pose, enough) -> Distances.toSegment(axle, pose.pin(part.from()), pose.pin(part.to())) - reach);
    }

    private Gap tyre() {
        double reach = machine.wheelRadius() + study.get(GAP);
        return new Gap(Clearance.BUCKET, Clearance.TYRE, (pose, enough) -> {
            Vec2 hub = local(pose, Packaging.Mount.BUCKET, axle);
            return bucket.distance(hub, hub, enough + reach) - reach;
        });
    }

    private Gap polygon(Part part, String name, Distances.Polygon outline, Packaging.Mount on) {
        double reach = part.radius() + study.get(GAP);
        return new Gap(
                part.name(),
                name,
                (pose, enough) -> outline.distance(
                                local(pose, on, pose.pin(part.from())),
                                local(pose, on, pose.pin(part.to())),
                                enough + reach)
                        - reach);
    }

    private Gap links(Part first, Part second) {
        double reach = first.radius() + second.radius() + study.get(GAP);
        return new Gap(
                first.name(),
                second.name(),
                (pose, enough) -> Distances.between(
                                pose.pin(first.from()),
                                pose.pin(first.to()),
                                pose.pin(second.from()),
                                pose.pin(second.to()))
                        - reach);
    }

    private Gap ground(Part part) {
        double reach = part.radius() + study.get(GROUND_CLEARANCE);
        return new Gap(
                part.name(),
                Clearance.GROUND,
                (pose, enough) ->
                        Math.min(pose.pin(part.from()).y(), pose.pin(part.to()).y()) - reach);
    }

    /** Neighbours in the chain share a pin, and two bars on the same side of one lever lie side by side. */
    private boolean canMeet(Part first, Part second) {
        int apart = second.station() - first.station();
        boolean aroundOneLever = apart == 2 && first.kind() != Part.Kind.LEVER;
        return aroundOneLever ? type.levers().get(first.from().index()).reverses() : apart >= 2;
    }

    private static Vec2 onBoom(ChainPose pose, Vec2 place) {
        return pose.pivot(0).plus(place.rotatedBy(pose.boomAxis()));
    }

    private Vec2 local(ChainPose pose, Packaging.Mount on, Vec2 point) {
        if (on == Packaging.Mount.FRAME) {
            return point;
        }
        boolean boom = on == Packaging.Mount.BOOM;
        Vec2 axis = boom ? pose.boomAxis() : pose.bucketAxis().rotatedBy(toFloor);
        return point.minus(pose.pivot(boom ? 0 : pose.barCount())).rotatedBy(new Vec2(axis.x(), -axis.y()));
    }
}
