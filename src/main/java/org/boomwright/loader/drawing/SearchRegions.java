package org.boomwright.loader.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * Where each pin can lie as its two dimensions run through their ranges, with the bucket's floor flat. A lever's
 * outer pins depend on the others, so their regions are those around one pose.
 */
record SearchRegions(LoaderStudy study, LinkageType type, double boomAngle, Optional<Pose> pose) {
    private static final int STEPS_PER_SIDE = 8;

    static String id(String pin) {
        return "region-" + pin;
    }

    void addTo(DrawingBuilder drawing) {
        Vec2 pivot = study.machine().boomPivot();
        Vec2 hinge = new Bodywork(study.machine()).hinge(boomAngle);
        BiFunction<Double, Double, Optional<Vec2>> onBoom =
                (x, y) -> Optional.of(pivot.plus(new Vec2(x, y).rotated(boomAngle)));
        add(drawing, Joint.BOOM_MOUNT, Geometry.Polar.BOOM_MOUNT, pivot);
        add(drawing, type.framePin(), Geometry.Polar.FRAME_PIN, pivot);
        add(drawing, Joint.BOOM_EYE, Geometry.BOOM_EYE_X, Geometry.BOOM_EYE_Y, onBoom);
        add(drawing, type.bucketPin(), Geometry.Polar.BUCKET_PIN, hinge);
        for (Lever lever : type.levers()) {
            add(drawing, lever.pivot(), lever.pivotX().key(), lever.pivotY().key(), onBoom);
            pose.ifPresent(known -> addArms(drawing, lever, known));
        }
        drawing.label(pivot, Joint.BOOM_PIVOT.symbol())
                .label(hinge, type.hinge().symbol());
    }

    private void addArms(DrawingBuilder drawing, Lever lever, Pose known) {
        Vec2 pivot = known.pin(lever.pivot());
        Joint pin = lever.driving().pin();
        double driving = known.pin(pin).minus(pivot).angle();
        double inLine = lever.reverses() ? driving + Math.PI : driving;
        Lever.Arm driven = lever.driven();
        add(drawing, driven.pin(), driven.length().key(), lever.bend().key(), around(pivot, inLine));
        Bar next = type.bars().get(lever.body());
        Vec2 end = known.pin(next.front());
        String arm = lever.driving().length().key();
        if (next.isCylinder()) {
            // A cylinder takes any length, so only the arm places this pin.
            add(drawing, pin, arm, arm, (length, unused) -> Optional.of(pivot.plus(Vec2.polar(length, driving))));
        } else {
            add(
                    drawing,
                    pin,
                    arm,
                    next.length().orElseThrow().key(),
                    (length, link) -> lever.driving().side() == Lever.Side.BELOW
                            ? Circles.meetRight(pivot, length, end, link)
                            : Circles.meetRight(end, link, pivot, length));
        }
    }

    private void add(DrawingBuilder drawing, Joint pin, Geometry.Polar polar, Vec2 centre) {
        add(drawing, pin, polar.radius(), polar.direction(), around(centre, 0));
    }

    private Interval range(String key) {
        return Objects.requireNonNull(study.box(type).get(type.dimension(key).orElseThrow()));
    }

    private static BiFunction<Double, Double, Optional<Vec2>> around(Vec2 centre, double zero) {
        return (radius, angle) -> Optional.of(centre.plus(Vec2.polar(radius, zero + angle)));
    }

    /** Walks round the rectangle of the two ranges. */
    private void add(
            DrawingBuilder drawing,
            Joint pin,
            String first,
            String second,
            BiFunction<Double, Double, Optional<Vec2>> place) {
        Interval u = range(first);
        Interval v = range(second);
        List<Vec2> edge = new ArrayList<>();
        for (int step = 0; step < 4 * STEPS_PER_SIDE; step++) {
            place.apply(u.at(share(step)), v.at(share(step + 3 * STEPS_PER_SIDE)))
                    .ifPresent(edge::add);
        }

        drawing.polygon(Style.ZONE, edge).id(id(pin.symbol()));
        pose.map(known -> known.pin(pin))
                .or(() -> place.apply(u.at(0.5), v.at(0.5)))
                .ifPresent(at -> drawing.pin(at, pin.symbol()).id(id(pin.symbol())));
    }

    /** Rises, stays, falls and rests, over one side of the rectangle each. */
    private static double share(int step) {
        double side = (double) (step % (4 * STEPS_PER_SIDE)) / STEPS_PER_SIDE;
        return Math.max(0, Math.min(1, Math.min(side, 3 - side)));
    }
}
