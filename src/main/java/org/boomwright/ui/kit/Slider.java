package org.boomwright.ui.kit;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.DoubleConsumer;

/** A slider under its name and its reading, which reports while it is dragged. */
@StyleSheet("context://styles/slider.css")
public class Slider extends Div {
    private final RangeInput input = new RangeInput(ValueChangeMode.TIMEOUT);
    private final NativeLabel label;
    private final Span reading = new Span();

    /**
     * Makes one.
     *
     * @param id unique on the page
     * @param dragMillis the least time between two reports of a drag
     */
    public Slider(String id, String name, int dragMillis) {
        addClassName("slider");
        input.setId(id);
        input.setValueChangeTimeout(dragMillis);
        label = new NativeLabel(name);
        label.setFor(input);
        add(label, reading, input);
    }

    /** Shown when the pointer rests on the name. */
    public final void setDescription(String description) {
        label.setTitle(description);
    }

    public final void setScale(double min, double max, double step) {
        input.setMin(min);
        input.setMax(max);
        input.setStep(step);
    }

    public final void setPosition(double position) {
        input.setValue(position);
    }

    /** The position in words with its unit, for the eye and for screen readers. */
    public final void setReading(String text) {
        reading.setText(text);
        input.getElement().setAttribute("aria-valuetext", text);
    }

    /** Hears the user's moves only, as positions within the scale. */
    public final void onDrag(DoubleConsumer listener) {
        input.addValueChangeListener(change -> {
            Double position = change.getValue();
            if (change.isFromClient() && position != null && Double.isFinite(position)) {
                listener.accept(Math.max(input.getMin(), Math.min(input.getMax(), position)));
            }
        });
    }

    /** Hears when it is let go, for work that is too heavy to do on the way. */
    public final void onRelease(Runnable listener) {
        input.getElement()
                .addEventListener("change", event -> listener.run())
                .debounce(6 * input.getValueChangeTimeout());
    }
}
