package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.boomwright.decision.findings.Contradiction;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** After the last questionnaire: criteria that are near the top in one and near the bottom in another. */
record PartsCheck() implements Check {
    @Override
    public String key() {
        return "parts-check";
    }

    @Override
    public String warning(Interview interview) {
        return interview.text("check.parts");
    }

    @Override
    public boolean isIdle(Interview interview) {
        return contradictions(interview).isEmpty();
    }

    @Override
    public Component findings(Interview interview) {
        Div findings = Layouts.stack(new Paragraph(interview.text("check.parts.why")));
        for (Contradiction found : contradictions(interview)) {
            String high = interview.task(found.highIn());
            String low = interview.task(found.lowIn());
            Paragraph places =
                    new Paragraph(interview.text("check.parts.places", found.highPlace(), high, found.lowPlace(), low));
            String id = found.criterion();
            findings.add(Widgets.div("panel", new H3(interview.name(id)), places, AnswerList.about(interview, id)));
        }
        return findings;
    }

    private static List<Contradiction> contradictions(Interview interview) {
        return interview.weights().map(ExpertWeights::contradictions).orElse(List.of());
    }
}
