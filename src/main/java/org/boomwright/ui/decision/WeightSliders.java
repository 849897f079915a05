package org.boomwright.ui.decision;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.verdict.Words;
import org.boomwright.ui.kit.Slider;

/** One slider per criterion. Moving one rescales the others, so that the weights always sum to 100 %. */
final class WeightSliders extends Div {
    private static final int DRAG_MILLIS = 150;

    private final List<Slider> sliders = new ArrayList<>();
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
            sliders.get(j).setReading(Words.percent(weights.get(j)));
            // The browser is ahead of the server on the slider that is being dragged.
            if (j != moving) {
                sliders.get(j).setPosition(100 * weights.get(j));
            }
        }
    }

    private void addSlider(Criterion criterion) {
        int index = sliders.size();
        Slider slider = new Slider("weight-" + index, criterion.label(), DRAG_MILLIS);
        slider.setDescription(criterion.description());
        slider.setScale(0, 100, 1);
        slider.onDrag(percent -> move(index, percent / 100));
        sliders.add(slider);
        add(slider);
    }

    private void move(int index, double share) {
        if (index != moving) {
            moving = index;
            beforeMove = shown;
        }
        shown = beforeMove.with(index, share);
        listener.accept(shown);
    }
}
