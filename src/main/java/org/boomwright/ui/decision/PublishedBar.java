package org.boomwright.ui.decision;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Map;
import java.util.Optional;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.outcome.PublishedValues;
import org.boomwright.study.Study;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** For a study made from the published example: the credit, and the switches between the publication and the product. */
final class PublishedBar extends Div {
    private final Study study;
    private final Decisions decisions;
    private final Paragraph credit = Layouts.hint("");
    private final Checkbox values = new Checkbox("Rank the published values");
    private final Checkbox settings = new Checkbox("Use the publication's settings");

    PublishedBar(Study study, Decisions decisions, Runnable afterChange) {
        this.study = study;
        this.decisions = decisions;
        addClassName("published-bar");
        values.setHelperText("Off: all variants, simulated");
        settings.setHelperText("Its known errors included");
        Widgets.onEdit(values, on -> {
            decisions.usePublishedValues(study, on);
            afterChange.run();
        });
        Widgets.onEdit(settings, on -> {
            DecisionSettings chosen = on ? DecisionSettings.PUBLICATION : DecisionSettings.DEFAULT;
            decisions.changeSettings(study, old -> chosen.withTypedWeights(old.typedWeights()));
            afterChange.run();
        });
        add(credit, ViewOnly.locked(Layouts.row(values, settings)));
    }

    void refresh() {
        Optional<PublishedValues> published = decisions.published(study);
        setVisible(published.isPresent());
        published.ifPresent(found -> {
            credit.setText("Published data: " + found.credit());
            values.setValue(found.used());
            settings.setValue(
                    decisions.settings(study).withTypedWeights(Map.of()).equals(DecisionSettings.PUBLICATION));
        });
    }
}
