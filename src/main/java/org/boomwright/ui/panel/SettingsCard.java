package org.boomwright.ui.panel;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;
import org.boomwright.panel.PanelSettings;
import org.boomwright.panel.Roster;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;

/** What the experts are asked. Every change is saved at once. */
final class SettingsCard extends Panel {
    private final Map<Questionnaire, Checkbox> choices = new EnumMap<>(Questionnaire.class);
    private final TextArea note = new TextArea("Note to the experts");
    private final Consumer<UnaryOperator<PanelSettings>> save;
    private final LastShown shownNote = new LastShown();

    SettingsCard(Consumer<UnaryOperator<PanelSettings>> save) {
        super("Questionnaires");
        this.save = save;
        Div list = Layouts.stack();
        list.getStyle().set("gap", "0");
        for (Questionnaire part : Questionnaire.values()) {
            Checkbox choice = new Checkbox(part.task());
            Widgets.onEdit(choice, value -> choose(part, choice));
            choices.put(part, choice);
            list.add(choice);
        }
        note.setMaxLength(PanelSettings.LONGEST_NOTE);
        note.setMinRows(3);
        note.setPlaceholder("What the machine is for, and where it will work");
        note.setHelperText("Shown before the first question.");
        Widgets.onEdit(note, text -> {
            save.accept(settings -> settings.withNote(text));
            Problems.done("Saved");
        });
        add(
                list,
                Layouts.hint("One is enough; several steady each other. Answers to one that you switch off are kept,"
                        + " but do not count."),
                note);
    }

    void show(Roster roster) {
        choices.forEach((part, choice) -> {
            int questions = part.questions(roster.criteria().size());
            choice.setValue(roster.settings().questionnaires().contains(part));
            choice.setHelperText(part.method() + ", " + Phrases.counted(questions, "question"));
        });
        // An answer that arrives must not wipe out a note that is being typed.
        if (shownNote.changesTo(roster.settings().note())) {
            note.setValue(roster.settings().note());
        }
    }

    private void choose(Questionnaire part, Checkbox choice) {
        boolean asked = choice.getValue();
        try {
            save.accept(settings -> {
                List<Questionnaire> chosen = Stream.of(Questionnaire.values())
                        .filter(other -> other == part
                                ? asked
                                : settings.questionnaires().contains(other))
                        .toList();
                return settings.withQuestionnaires(chosen);
            });
        } catch (InputException refusal) {
            choice.setValue(!asked);
            throw refusal;
        }
    }
}
