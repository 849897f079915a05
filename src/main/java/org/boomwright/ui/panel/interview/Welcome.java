package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import java.time.Instant;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.Sitting;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Times;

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
        return "Welcome, " + interview.sitting().expert().name();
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
            parts.add(new ListItem(part.task() + " (" + count + (count == 1 ? " question)" : "\u00a0questions)")));
        }
        long minutes = (long) Math.ceil((questions * SECONDS_A_QUESTION + criteria * SECONDS_A_CRITERION) / 60);
        Div welcome = Html.box(
                "panel",
                new Paragraph("No design is best at everything, so we ask you what matters most. There are no wrong"
                        + " answers. It takes about " + minutes + (minutes == 1 ? " minute:" : " minutes:")),
                parts);
        if (!sitting.settings().note().isEmpty()) {
            welcome.add(Html.box(
                    "designer-note",
                    Layouts.hint("From the designer"),
                    new Paragraph(sitting.settings().note())));
        }
        Instant closesAt = sitting.expert().guest().closesAt();
        welcome.add(Layouts.hint("Each answer is saved at once. You can stop, come back by the same link, and change"
                + " your answers until " + (closesAt == null ? "the panel closes" : Times.format(closesAt))
                + ". The designer sees your answers; other experts do not."));
        return Layouts.stack(welcome, Html.styled("onward", Buttons.primary("Meet the criteria", interview::next)));
    }
}
