package org.boomwright.ui.excavator;

import com.vaadin.flow.component.html.Div;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.boomwright.excavator.Actuator;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Slider;
import org.boomwright.ui.widgets.Widgets;

/** A slider that speaks in shares of its way, such as a cylinder's stroke. */
final class ShareSlider extends Slider {
    private static final int STEPS = 200;
    private static final int DRAG_MILLIS = 120;

    /** The listener gets the position as a share of the way, from 0 to 1. */
    ShareSlider(String label, DoubleConsumer listener) {
        super("slider-" + label.toLowerCase(Locale.ROOT).replace(' ', '-'), label, DRAG_MILLIS);
        addClassName("excavator-slider");
        setScale(0, STEPS, 1);
        onDrag(position -> listener.accept(position / STEPS));
    }

    static Div group(ShareSlider... sliders) {
        return Widgets.div("sliders", sliders);
    }

    void show(double share, String text) {
        setPosition(Math.rint(Math.max(0, Math.min(1, share)) * STEPS));
        setReading(text);
    }

    void show(Actuator cylinder, double length) {
        show(
                (length - cylinder.minLength()) / (cylinder.maxLength() - cylinder.minLength()),
                Numbers.fixed(length, 3) + " m");
    }
}
