package org.boomwright.panel;

import java.util.List;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;

/**
 * What a study's experts are asked.
 *
 * @param note the designer's word to the experts, shown before the first question; may be empty
 * @param closed whether answers through links are refused
 */
public record PanelSettings(List<Questionnaire> questionnaires, String note, boolean closed) {
    public static final int LONGEST_NOTE = 2000;

    static final PanelSettings DEFAULT = new PanelSettings(List.of(Questionnaire.AHP), "", false);

    public PanelSettings {
        questionnaires = questionnaires.stream().distinct().sorted().toList();
        if (questionnaires.isEmpty()) {
            throw new InputException("Questionnaires", "choose at least one");
        }
        note = note.isBlank() ? "" : Require.text("Note to the experts", note, LONGEST_NOTE);
    }

    public PanelSettings withQuestionnaires(List<Questionnaire> chosen) {
        return new PanelSettings(chosen, note, closed);
    }

    public PanelSettings withNote(String changed) {
        return new PanelSettings(questionnaires, changed, closed);
    }

    public PanelSettings withClosed(boolean changed) {
        return new PanelSettings(questionnaires, note, changed);
    }

    /** The answers without those to questionnaires that are switched off. */
    public Answers asked(Answers answers) {
        return new Answers(
                answers.criteria(),
                questionnaires.contains(Questionnaire.AHP) ? answers.ahp() : List.of(),
                questionnaires.contains(Questionnaire.FUCOM) ? answers.fucom() : List.of(),
                questionnaires.contains(Questionnaire.PIPRECIA) ? answers.piprecia() : List.of());
    }
}
