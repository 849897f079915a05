package org.boomwright.ui.loader.viewer;

import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.boomwright.geometry.Interval;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Slider;

/** A slider that shows degrees and speaks radians. It moves in whole steps, and still reaches both ends exactly. */
final class AngleSlider extends Slider {
    private static final int MOVE_MILLIS = 40;

    private final double stepDegrees;
    private Interval range = new Interval(0, 0);
    private double angle;

    AngleSlider(String name, double stepDegrees) {
        super("slider-" + UUID.randomUUID(), name, MOVE_MILLIS);
        this.stepDegrees = stepDegrees;
        addClassName("angle-slider");
        onDrag(degrees -> show(Math.toRadians(degrees)));
    }

    void set(Interval reach, double wanted) {
        range = reach;
        setScale(
                Math.floor(Math.toDegrees(reach.min()) + 1e-9),
                Math.ceil(Math.toDegrees(reach.max()) - 1e-9),
                stepDegrees);
        show(wanted);
        setPosition(Math.toDegrees(angle));
    }

    /** Hears the slider while it is dragged. */
    void onMove(DoubleConsumer listener) {
        onDrag(degrees -> listener.accept(range.clamp(Math.toRadians(degrees))));
    }

    double angle() {
        return angle;
    }

    private void show(double wanted) {
        angle = range.clamp(wanted);
        setReading(Numbers.fixed(Math.toDegrees(angle), stepDegrees < 5 ? 1 : 0).replace('-', '−') + "°");
    }
}
