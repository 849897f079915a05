package org.boomwright.ui.decision;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.verdict.Words;

/** One slider per criterion. Moving one rescales the others, so that the weights always sum to 100 %. */
final class WeightSliders extends Div {
    private static final int DRAG_MILLIS = 150;

    private final List<RangeInput> sliders = new ArrayList<>();
    private final List<Span> readings = new ArrayList<>();
    private final Consumer<Weights> listener;
    private Weights shown;

    /** The weights before the present slider first moved, so that a trip to 100 % and back loses no proportions. */
    private Weights beforeMove;

    private int moving = -1;

    WeightSliders(List<Criterion> criteria, Consumer<Weights> listener) {
        this.listener = listener;
        shown = Weights.equal(criteria.size());
        beforeMove = shown;
        addClassName("weight-sliders");
        criteria.forEach(this::addSlider);
    }

    void show(Weights weights) {
        if (!weights.equals(shown)) {
            moving = -1;
        }
        shown = weights;
        for (int j = 0; j < sliders.size(); j++) {
            readings.get(j).setText(Words.percent(weights.get(j)));
            sliders.get(j).getElement().setAttribute("aria-valuetext", Words.percent(weights.get(j)));
            // The browser is ahead of the server on the slider that is being dragged.
            if (j != moving) {
                sliders.get(j).setValue(100 * weights.get(j));
            }
        }
    }

    private void addSlider(Criterion criterion) {
        int index = sliders.size();
        RangeInput slider = new RangeInput(ValueChangeMode.TIMEOUT);
        slider.setValueChangeTimeout(DRAG_MILLIS);
        slider.setMin(0);
        slider.setMax(100);
        slider.setStep(1.0);
        slider.setId("weight-" + index);
        slider.addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                move(index, change.getValue() / 100);
            }
        });
        NativeLabel label = new NativeLabel(criterion.label());
        label.setFor(slider);
        label.setTitle(criterion.description());
        Span reading = new Span();
        sliders.add(slider);
        readings.add(reading);
        add(new Div(label, reading, slider));
    }

    private void move(int index, double share) {
        if (index != moving) {
            moving = index;
            beforeMove = shown;
        }
        shown = beforeMove.with(index, Math.max(0, Math.min(1, share)));
        listener.accept(shown);
    }
}
