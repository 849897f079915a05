package org.boomwright.ui.review;

import com.vaadin.flow.component.textfield.TextArea;
import java.util.function.Consumer;
import org.boomwright.input.InputException;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.review.Phrasebook;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Problems;

/** Asks for a comment, a reason, a reply or a note. */
final class TextDialog {
    private final TextArea text;
    private final Language language;

    TextDialog(Language language, String label, String help, String start) {
        this.language = language;
        text = new TextArea(label);
        text.setMinRows(4);
        text.setMaxRows(12);
        text.setHelperText(help);
        text.setValue(start);
        text.getElement().setAttribute("dir", "auto");
    }

    void open(String title, String verb, Consumer<String> action) {
        Dialogs.form(
                        title,
                        verb,
                        language.text("review.cancel"),
                        problem -> describe(problem, language),
                        () -> action.accept(text.getValue()),
                        text)
                .setWidth("34rem");
    }

    static String describe(InputException problem, Language language) {
        return new Phrasebook(language).sentences(Problems.describe(problem) + ".");
    }
}
