package org.boomwright.ui.panel;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.InputFile;
import org.boomwright.files.decision.AnswersTable;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.decision.PaperForm;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.table.Xlsx;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Panels;
import org.boomwright.panel.Roster;
import org.boomwright.study.Study;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.panel.interview.Illustrations;

/** The ways in for answers that were not given through a link. */
final class PaperCard extends Panel {
    private static final int LARGEST_MEGABYTES = 10;

    private final Panels panels;
    private final Study study;
    private final Illustrations illustrations;
    private final Div outcome = Layouts.stack();

    PaperCard(Panels panels, Study study, Illustrations illustrations, Consumer<Guest> enterAnswers) {
        super("Answers on paper");
        this.panels = panels;
        this.study = study;
        this.illustrations = illustrations;
        add(
                Layouts.hint("They count like any others, and are marked as from paper. Enter them question by"
                        + " question, or import a filled-in table or an experts file in JSON."),
                Layouts.row(
                        ViewOnly.locked(Buttons.plain(VaadinIcon.PENCIL, "Enter answers", () -> askName(enterAnswers))),
                        new Download("Form to print", study.name() + " questionnaires.pdf", this::form),
                        new Download("Blank table", study.name() + " questionnaires.xlsx", this::blankTable)),
                ViewOnly.locked(FileUpload.withPreview("Import answers", LARGEST_MEGABYTES, this::read, this::store)),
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
                roster.settings().questionnaires(),
                criterion -> illustrations.picture(study, criterion) instanceof DrawingView view
                        ? view.drawing()
                        : Drawing.empty()));
    }

    private byte[] blankTable() {
        Roster roster = panels.roster(study);
        return Xlsx.bytes(
                AnswersTable.blank(roster.criteria(), roster.settings().questionnaires()));
    }

    private ExpertsFile read(InputFile file, Consumer<String> notes) {
        outcome.removeAll();
        ExpertsFile read = file.name().toLowerCase(Locale.ROOT).endsWith(".json")
                ? ExpertsFile.read(file)
                : AnswersTable.read(file, panels.roster(study).criteria());
        if (read.experts().isEmpty()) {
            throw new InputException(file.name(), "holds no answers");
        }
        read.notes().forEach(notes);
        return read;
    }

    private void store(String name, ExpertsFile read) {
        List<ExpertAnswers> experts = read.experts();
        panels.add(study, Expert.Origin.PAPER, experts);
        Roster roster = panels.roster(study);
        outcome.add(
                new Notice(Tone.GOOD, "Imported the answers of " + Phrases.counted(experts.size(), "expert") + "."));
        if (experts.stream()
                .anyMatch(expert -> !roster.settings().asked(expert.answers()).equals(expert.answers()))) {
            outcome.add(
                    new Notice(Tone.WARNING, "Some are to a questionnaire that is switched off, and do not count."));
        }
    }
}
