package org.boomwright.ui.excavator;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.boomwright.excavator.Actuator;
import org.boomwright.input.Numbers;

/** A labelled slider that reports while it is dragged. */
final class Slider extends Div {
    private static final int STEPS = 200;
    private static final int DRAG_MILLIS = 120;

    private final RangeInput input = new RangeInput(ValueChangeMode.TIMEOUT);
    private final Span reading = new Span();

    /** The listener gets the position as a share of the way, from 0 to 1. */
    Slider(String label, DoubleConsumer listener) {
        addClassName("excavator-slider");
        input.setValueChangeTimeout(DRAG_MILLIS);
        input.setMin(0);
        input.setMax(STEPS);
        input.setStep(1.0);
        input.setId("slider-" + label.toLowerCase(Locale.ROOT).replace(' ', '-'));
        input.addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null && Double.isFinite(change.getValue())) {
                listener.accept(clamped(change.getValue() / STEPS));
            }
        });
        NativeLabel name = new NativeLabel(label);
        name.setFor(input);
        add(name, reading, input);
    }

    static Div group(Slider... sliders) {
        Div group = new Div(sliders);
        group.addClassName("sliders");
        return group;
    }

    void show(double share, String text) {
        input.setValue(Math.rint(clamped(share) * STEPS));
        input.getElement().setAttribute("aria-valuetext", text);
        reading.setText(text);
    }

    void show(Actuator cylinder, double length) {
        show(
                (length - cylinder.minLength()) / (cylinder.maxLength() - cylinder.minLength()),
                Numbers.fixed(length, 3) + " m");
    }

    private static double clamped(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
