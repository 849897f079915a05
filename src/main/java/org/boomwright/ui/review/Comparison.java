package org.boomwright.ui.review;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Set;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.kit.StudyKindUi;

/** A showcase of the short list, with a choice of the variants in it. */
final class Comparison extends Div {
    private static final int SIDE_BY_SIDE = 4;

    Comparison(StudyKindUi.Showcase showcase, List<String> offered, Language language) {
        CheckboxGroup<String> chosen = new CheckboxGroup<>(language.text("review.compare.choose", SIDE_BY_SIDE));
        chosen.setItems(offered);
        chosen.setVisible(offered.size() > 2);
        chosen.addValueChangeListener(change -> {
            if (change.getValue().isEmpty() || change.getValue().size() > SIDE_BY_SIDE) {
                chosen.setValue(change.getOldValue());
            } else {
                showcase.show()
                        .accept(offered.stream()
                                .filter(change.getValue()::contains)
                                .toList());
            }
        });
        chosen.setValue(Set.copyOf(offered.subList(0, Math.min(SIDE_BY_SIDE, offered.size()))));
        addClassName("stack");
        add(chosen, showcase.component());
    }
}
