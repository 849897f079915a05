package org.boomwright.ui.editing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.boomwright.ui.kit.Buttons;

/** Asks before a run is cancelled. */
public final class CancelDialog {
    private CancelDialog() {}

    /** Offers to keep what the run has found, so it is only for a type of run that can. */
    public static void open(Runs runs, Run run) {

        Dialog dialog = new Dialog("Cancel run " + run.number() + "?");
        dialog.setWidth("32rem");
        dialog.add(
                new Paragraph(
                        "It cannot be taken up again. What it has found so far can stay in the study, checked as fully as the results of a finished run."));
        Button discard = Buttons.plain("Discard it", () -> {
            runs.cancel(run);
            dialog.close();
        });
        discard.addThemeVariants(ButtonVariant.LUMO_ERROR);
        dialog.getFooter()
                .add(Buttons.plain("Let it run", dialog::close), discard, Buttons.primary("Stop and keep", () -> {
                    runs.stopAndKeep(run);
                    dialog.close();
                }));
        dialog.open();
    }
}
