package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import java.time.Instant;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.Sitting;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** What the expert is asked for, how long it takes, and what the criteria mean. */
record Welcome() implements Step {
    private static final double SECONDS_A_QUESTION = 15;
    private static final double SECONDS_A_CRITERION = 20;

    @Override
    public String key() {
        return "start";
    }

    @Override
    public String heading(Interview interview) {
        return interview.text("welcome.heading", interview.sitting().expert().name());
    }

    @Override
    public Component body(Interview interview) {
        Sitting sitting = interview.sitting();
        int criteria = sitting.criteria().size();
        OrderedList parts = Html.styled("parts", new OrderedList());
        int questions = 0;
        for (Questionnaire part : sitting.settings().questionnaires()) {
            int count = part.questions(criteria);
            questions += count;
            parts.add(new ListItem(interview.text("welcome.part", interview.task(part), count)));
        }
        long minutes = (long) Math.ceil((questions * SECONDS_A_QUESTION + criteria * SECONDS_A_CRITERION) / 60);
        Div welcome = Widgets.div("panel", new Paragraph(interview.text("welcome.purpose", minutes)), parts);
        if (!sitting.settings().note().isEmpty()) {
            welcome.add(Widgets.div(
                    "designer-note",
                    Layouts.hint(interview.text("welcome.note")),
                    new Paragraph(sitting.settings().note())));
        }
        Instant closesAt = sitting.expert().guest().closesAt();
        String saving = closesAt == null
                ? interview.text("welcome.saving")
                : interview.text("welcome.saving.until", interview.language().moment(closesAt));
        welcome.add(Layouts.hint(saving), Layouts.hint(interview.text("welcome.privacy")));
        return Layouts.stack(welcome, Html.onward(interview.text("welcome.onward"), interview::next));
    }
}
