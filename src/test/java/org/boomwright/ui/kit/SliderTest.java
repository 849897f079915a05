package org.boomwright.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.internal.nodefeature.ElementPropertyMap;
import com.vaadin.flow.internal.nodefeature.PropertyChangeDeniedException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SliderTest {
    @Test
    void reportsOnlyTheUsersMovesAndKeepsThemOnTheScale() throws PropertyChangeDeniedException {
        Slider slider = new Slider("boom", "Boom angle", 40);
        List<Double> heard = new ArrayList<>();
        slider.setScale(-40, 200, 1);
        slider.onDrag(heard::add);

        slider.setPosition(10);
        for (String position : List.of("150", "-25", "999", "-999")) {
            drag(slider, position);
        }

        assertThat(heard).containsExactly(150.0, -25.0, 200.0, -40.0);
    }

    private static void drag(Slider slider, String position) throws PropertyChangeDeniedException {
        slider.getChildren()
                .filter(RangeInput.class::isInstance)
                .findAny()
                .orElseThrow()
                .getElement()
                .getNode()
                .getFeature(ElementPropertyMap.class)
                .deferredUpdateFromClient("value", position)
                .run();
    }
}
