package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import java.util.Optional;
import org.boomwright.ui.kit.Buttons;

/** Questions with their answers as sentences, and those that are still open. */
final class AnswerList extends UnorderedList {
    AnswerList(Interview interview, List<Question> questions, boolean changeable) {
        addClassName("answer-list");
        for (Question question : questions) {
            Optional<String> answer = question.answer(interview);
            ListItem row = new ListItem(answer.map(Span::new)
                    .orElseGet(() -> Html.text("open", question.subject(interview) + ": not answered")));
            if (changeable) {
                String verb = answer.isPresent() ? "Change" : "Answer";
                Button change = Buttons.plain(verb, () -> interview.visit(question));
                change.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
                change.setAriaLabel(verb + ": " + question.subject(interview));
                row.add(change);
            }
            add(row);
        }
    }
}
