package org.boomwright.ui.panel;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.files.InputFile;
import org.boomwright.files.decision.AnswersTable;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.decision.PaperForm;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.table.Xlsx;
import org.boomwright.input.InputException;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Panels;
import org.boomwright.panel.Roster;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;

/** The ways in for answers that were not given through a link. */
final class PaperCard extends Panel {
    private static final int LARGEST_MEGABYTES = 10;
    private static final int NOTES_SHOWN = 5;

    private final Panels panels;
    private final Study study;
    private final Div outcome = Layouts.stack();

    PaperCard(Panels panels, Study study, Consumer<Guest> enterAnswers) {
        super("Answers on paper");
        this.panels = panels;
        this.study = study;
        add(
                Layouts.hint("They count like any others, and are marked as from paper. Enter them question by"
                        + " question, or import a filled-in table or an experts file in JSON."),
                Layouts.row(
                        Buttons.plain(VaadinIcon.PENCIL, "Enter answers", () -> askName(enterAnswers)),
                        new Download("Form to print", study.name() + " questionnaires.pdf", this::form),
                        new Download("Blank table", study.name() + " questionnaires.xlsx", this::blankTable)),
                new FileUpload(
                        "Import answers", LARGEST_MEGABYTES, (name, bytes) -> importFile(InputFile.of(name, bytes))),
                outcome);
    }

    private void askName(Consumer<Guest> enterAnswers) {
        TextField name = new TextField("Name of the expert");
        Dialogs.form(
                "Enter answers from paper",
                "Start",
                () -> enterAnswers.accept(panels.startPaper(study, name.getValue())),
                name);
    }

    private byte[] form() {
        Roster roster = panels.roster(study);
        return Pdf.bytes(PaperForm.of(
                study.name(),
                roster.settings().note(),
                roster.criteria(),
                roster.settings().questionnaires()));
    }

    private byte[] blankTable() {
        Roster roster = panels.roster(study);
        return Xlsx.bytes(
                AnswersTable.blank(roster.criteria(), roster.settings().questionnaires()));
    }

    private void importFile(InputFile file) {
        outcome.removeAll();
        Roster roster = panels.roster(study);
        ExpertsFile read = file.name().toLowerCase(Locale.ROOT).endsWith(".json")
                ? ExpertsFile.read(file)
                : AnswersTable.read(file, roster.criteria());
        List<ExpertAnswers> experts = read.experts();
        if (experts.isEmpty()) {
            throw new InputException(file.name(), "holds no answers");
        }
        panels.add(study, Expert.Origin.PAPER, experts);
        outcome.add(new Notice(
                Tone.GOOD,
                "Imported the answers of " + experts.size() + (experts.size() == 1 ? " expert." : " experts.")));
        if (experts.stream()
                .anyMatch(expert -> !roster.settings().asked(expert.answers()).equals(expert.answers()))) {
            outcome.add(
                    new Notice(Tone.WARNING, "Some are to a questionnaire that is switched off, and do not count."));
        }
        read.notes().stream().limit(NOTES_SHOWN).forEach(note -> outcome.add(new Notice(Tone.WARNING, note)));
    }
}
