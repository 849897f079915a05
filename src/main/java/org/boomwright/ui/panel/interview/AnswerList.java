package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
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
                    .orElseGet(() -> Html.text("open", interview.text("answer.open", question.subject(interview)))));
            if (changeable) {
                String verb = answer.isPresent() ? "answer.change" : "answer.give";
                Button change = Buttons.plain(interview.text(verb), () -> interview.visit(question));
                change.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
                change.setAriaLabel(interview.text(verb + ".label", question.subject(interview)));
                row.add(change);
            }
            add(row);
        }
    }

    /** The questions that bear on one criterion, folded away. */
    static Details about(Interview interview, String criterion) {
        List<Question> questions = interview.itinerary().questions().stream()
                .filter(question -> question.isAbout(criterion))
                .toList();
        return new Details(
                interview.text("answer.about", interview.name(criterion)), new AnswerList(interview, questions, true));
    }
}
