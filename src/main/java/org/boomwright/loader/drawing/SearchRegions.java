package org.boomwright.loader.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Circles;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;

/**
 * Where each pin can lie as its two parameters run through their ranges, with the bucket's floor flat. The rocker's
 * outer pins depend on the others, so their regions are those around one pose.
 */
record SearchRegions(LoaderStudy study, double boomAngle, Optional<Pose> pose) {
    private static final int STEPS_PER_SIDE = 8;

    static String id(Pin pin) {
        return "region-" + pin.symbol();
    }

    void addTo(DrawingBuilder drawing) {
        Vec2 pivot = study.machine().boomPivot();
        Vec2 hinge = new Bodywork(study.machine()).hinge(boomAngle);
        BiFunction<Double, Double, Optional<Vec2>> onBoom =
                (x, y) -> Optional.of(pivot.plus(new Vec2(x, y).rotated(boomAngle)));
        add(drawing, Parameter.BOOM_MOUNT_RADIUS, Parameter.BOOM_MOUNT_ANGLE, around(pivot, 0));
        add(drawing, Parameter.BUCKET_MOUNT_RADIUS, Parameter.BUCKET_MOUNT_ANGLE, around(pivot, 0));
        add(drawing, Parameter.BOOM_EYE_X, Parameter.BOOM_EYE_Y, onBoom);
        add(drawing, Parameter.ROCKER_PIVOT_X, Parameter.ROCKER_PIVOT_Y, onBoom);
        add(drawing, Parameter.BUCKET_ARM, Parameter.BUCKET_ARM_ANGLE, around(hinge, 0));
        pose.ifPresent(known -> {
            double straightOn = known.o5().minus(known.o56()).angle();
            add(drawing, Parameter.ROCKER_CYLINDER_ARM, Parameter.ROCKER_BEND, around(known.o5(), straightOn));
            add(
                    drawing,
                    Parameter.ROCKER_LINK_ARM,
                    Parameter.LINK_LENGTH,
                    (arm, link) -> Circles.meetRight(known.o5(), arm, known.o46(), link));
        });
        drawing.label(pivot, Pin.O3.symbol()).label(hinge, Pin.O4.symbol());
    }

    private static BiFunction<Double, Double, Optional<Vec2>> around(Vec2 centre, double zero) {
        return (radius, angle) -> Optional.of(centre.plus(Vec2.polar(radius, zero + angle)));
    }

    /** Walks round the rectangle of the two ranges. */
    private void add(
            DrawingBuilder drawing,
            Parameter first,
            Parameter second,
            BiFunction<Double, Double, Optional<Vec2>> place) {
        Interval u = study.searchBox().range(first);
        Interval v = study.searchBox().range(second);
        List<Vec2> edge = new ArrayList<>();
        for (int step = 0; step < 4 * STEPS_PER_SIDE; step++) {
            place.apply(u.at(share(step)), v.at(share(step + 3 * STEPS_PER_SIDE)))
                    .ifPresent(edge::add);
        }
        Pin pin = first.pin();
        drawing.polygon(Style.ZONE, edge).id(id(pin));
        pose.map(known -> known.pin(pin))
                .or(() -> place.apply(u.at(0.5), v.at(0.5)))
                .ifPresent(at -> drawing.pin(at, pin.symbol()).id(id(pin)));
    }

    /** Rises, stays, falls and rests, over one side of the rectangle each. */
    private static double share(int step) {
        double side = (double) (step % (4 * STEPS_PER_SIDE)) / STEPS_PER_SIDE;
        return Math.max(0, Math.min(1, Math.min(side, 3 - side)));
    }
}
