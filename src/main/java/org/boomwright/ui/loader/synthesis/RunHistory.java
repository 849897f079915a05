package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.boomwright.decision.verdict.Words;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.widgets.Widgets;

/** The study's runs, the newest first, and which of them give their variants to the study. */
final class RunHistory extends Panel {
    private final SynthesisRuns syntheses;
    private final Runs runs;
    private final LoaderVariants variants;
    private final Consumer<Run> open;
    private final Div content = new Div();

    RunHistory(SynthesisRuns syntheses, Runs runs, LoaderVariants variants, Consumer<Run> open) {
        super("Runs");
        this.syntheses = syntheses;
        this.runs = runs;
        this.variants = variants;
        this.open = open;
        add(content);
    }

    void show(Study study, List<Run> all, Optional<Run> shown) {
        setVisible(!all.isEmpty());
        Set<Integer> leftOut = variants.leftOutRuns(study);
        SimpleTable table = new SimpleTable(
                        "Runs", List.of("Run", "Search", "Started", "State", "Variants in the study", ""))
                .ofText();
        table.addClassName("run-history");
        for (Run run : all) {
            SynthesisSettings settings = syntheses.settings(study, run);
            Button name = Widgets.inlineButton("Run " + run.number(), () -> open.accept(run));
            table.addRow(List.of(
                            name,
                            new Div(
                                    new Span(RunWords.search(settings)),
                                    Layouts.hint(RunWords.types(settings) + ". " + RunWords.caps(settings))),
                            Times.format(run.createdAt()),
                            RunWords.badges(study, run),
                            inclusion(study, run, !leftOut.contains(run.number())),
                            ViewOnly.locked(Buttons.icon(
                                    VaadinIcon.TRASH, "Delete run " + run.number(), () -> confirmDeletion(run)))))
                    .setClassName("shown", shown.equals(Optional.of(run)));
        }
        Widgets.fill(content, table);
    }

    private Component inclusion(Study study, Run run, boolean included) {
        int found = syntheses.result(run).map(result -> result.designs().size()).orElse(0);
        if (found == 0) {
            return new Span(run.isActive() ? "" : "None");
        }
        return ViewOnly.locked(new Checkbox(
                Words.count(found) + " of run " + run.number(),
                included,
                change -> variants.includeRun(study, run.number(), change.getValue())));
    }

    private void confirmDeletion(Run run) {
        Dialogs.confirm(
                "Delete run " + run.number() + "?",
                "Its variants leave the study for good. To keep them but rank without them, untick the run instead.",
                "Delete",
                () -> runs.delete(run));
    }
}
