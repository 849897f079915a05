package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.boomwright.geometry.Interval;
import org.boomwright.input.Numbers;

/** A slider that shows degrees and speaks radians. It moves in whole steps, and still reaches both ends exactly. */
final class AngleSlider extends Div {
    private static final int MOVE_MILLIS = 40;

    private final RangeInput input = new RangeInput(ValueChangeMode.TIMEOUT);
    private final Span reading = new Span();
    private final int decimals;
    private Interval range = new Interval(0, 0);

    AngleSlider(String name, double stepDegrees) {
        decimals = stepDegrees < 5 ? 1 : 0;
        addClassName("angle-slider");
        input.setId("slider-" + UUID.randomUUID());
        input.setStep(stepDegrees);
        input.setValueChangeTimeout(MOVE_MILLIS);
        NativeLabel label = new NativeLabel(name);
        label.setFor(input);
        add(label, reading, input);
        input.addValueChangeListener(change -> show(angle()));
    }

    void set(Interval reach, double angle) {
        range = reach;
        input.setMin(Math.floor(Math.toDegrees(reach.min()) + 1e-9));
        input.setMax(Math.ceil(Math.toDegrees(reach.max()) - 1e-9));
        input.setValue(Math.toDegrees(reach.clamp(angle)));
        show(reach.clamp(angle));
    }

    /** Hears the slider while it is dragged. */
    void onMove(DoubleConsumer listener) {
        input.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                listener.accept(angle());
            }
        });
    }

    /** Hears when it is let go, for work that is too heavy to do on the way. */
    void onRelease(Runnable listener) {
        input.getElement().addEventListener("change", event -> listener.run()).debounce(6 * MOVE_MILLIS);
    }

    double angle() {
        Double degrees = input.getValue();
        return degrees == null || degrees.isNaN() ? range.min() : range.clamp(Math.toRadians(degrees));
    }

    private void show(double angle) {
        reading.setText(Numbers.fixed(Math.toDegrees(angle), decimals).replace('-', '−') + "°");
    }
}
