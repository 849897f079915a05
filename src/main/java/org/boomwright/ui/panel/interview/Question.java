package org.boomwright.ui.panel.interview;

import java.util.Locale;
import java.util.Optional;
import org.boomwright.decision.weights.Questionnaire;

/** A step that takes one answer. */
interface Question extends Step {
    Questionnaire questionnaire();

    /** Its place in its questionnaire, from 1. */
    int number();

    /** What it is about, for a list of open questions. */
    String subject(Interview interview);

    boolean isAbout(String criterion);

    /** The answer as a sentence; empty while there is none. */
    Optional<String> answer(Interview interview);

    @Override
    default String key() {
        return questionnaire().name().toLowerCase(Locale.ROOT) + "-" + number();
    }
}
