package org.boomwright.loader.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.Chain;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * Where each pin of a type can lie as its dimensions run through their ranges, with the bucket flat on the ground. The
 * outer pins of a lever depend on the other pins, so their regions are those around the type's sample linkage.
 */
public record PinRegions(LoaderStudy study, LinkageType type) {
    private static final int STEPS_PER_SIDE = 12;

    /** The pins that dimensions place, in the order of those. */
    public static List<Joint> pins(LinkageType type) {
        return type.dimensions().stream()
                .flatMap(dimension ->
                        type.joints().stream().filter(joint -> joint.symbol().equals(dimension.pin())))
                .distinct()
                .toList();
    }

    public static List<Dimension> dimensions(LinkageType type, Joint pin) {
        return type.dimensions().stream()
                .filter(dimension -> dimension.pin().equals(pin.symbol()))
                .toList();
    }

    /** Empty if the sample does not assemble so on this machine. */
    public Optional<ChainPose> sample(double boomAngle, double floorAngle) {
        return pose(sample(), boomAngle, floorAngle);
    }

    /** Walks round the rectangle of the pin's first two ranges, and skips what does not assemble. */
    public List<Vec2> region(Joint pin) {
        Map<Dimension, Interval> box = study.box(type);
        List<Dimension> own = dimensions(type, pin);
        List<Vec2> edge = new ArrayList<>();
        for (int step = 0; step < 4 * STEPS_PER_SIDE; step++) {
            Geometry geometry = sample();
            for (int i = 0; i < Math.min(2, own.size()); i++) {
                Interval range = Objects.requireNonNull(box.get(own.get(i)));
                geometry = geometry.with(own.get(i).key(), range.at(share(step + 3 * i * STEPS_PER_SIDE)));
            }
            place(geometry, pin).ifPresent(edge::add);
        }
        return edge;
    }

    private Optional<Vec2> place(Geometry geometry, Joint pin) {
        double angle = study.keyPoses().ground();
        Vec2 pivot = study.machine().boomPivot();
        if (pin.equals(Joint.BOOM_MOUNT) || pin.equals(type.framePin())) {
            return Optional.of(pivot.plus(
                    geometry.get(pin.equals(Joint.BOOM_MOUNT) ? Geometry.Polar.BOOM_MOUNT : Geometry.Polar.FRAME_PIN)));
        }
        if (pin.equals(type.bucketPin())) {
            Vec2 hinge = pivot.plus(Vec2.polar(study.machine().boom().length(), angle));
            return Optional.of(hinge.plus(geometry.get(Geometry.Polar.BUCKET_PIN)));
        }
        Optional<Lever> lever =
                type.levers().stream().filter(each -> each.pivot().equals(pin)).findAny();
        if (lever.isPresent() || pin.equals(Joint.BOOM_EYE)) {
            return Optional.of(pivot.plus(
                    lever.map(geometry::pivot).orElse(geometry.boomEye()).rotated(angle)));
        }
        return pose(geometry, angle, 0).map(pose -> pose.pin(pin));
    }

    private Geometry sample() {
        return type.sample(study.machine().boom().length());
    }

    private Optional<ChainPose> pose(Geometry geometry, double boomAngle, double floorAngle) {
        Machine machine = study.machine();
        Chain chain = new Chain(
                geometry,
                machine.boomPivot(),
                machine.boom().length(),
                machine.bucket().length(),
                machine.bucket().floorAngle());
        return chain.boomAt(boomAngle).atFloorAngle(floorAngle) instanceof ChainPose pose
                ? Optional.of(pose)
                : Optional.empty();
    }

    /** Rises, stays, falls and rests, over one side of the rectangle each. */
    private static double share(int step) {
        double side = (double) (step % (4 * STEPS_PER_SIDE)) / STEPS_PER_SIDE;
        return Math.max(0, Math.min(1, Math.min(side, 3 - side)));
    }
}
