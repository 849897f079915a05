package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.verdict.Words;
import org.boomwright.loader.Variant;
import org.boomwright.loader.synthesis.Diagnosis;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.Study;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.study.run.Run;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.Tone;

/** One run: how far it is and what it has found, for the study as it was when the run started. */
final class RunPanel extends Panel {
    private final SynthesisRuns syntheses;
    private final int number;
    private final Synthesis synthesis;
    private final Div state = Layouts.row();
    private final Button cancel;
    private final ProgressBar bar = new ProgressBar();
    private final Paragraph progress = Layouts.hint("");
    private final Div verdict = Layouts.stack();
    private final SearchCharts charts;
    private final FoundLinkage linkage;

    RunPanel(SynthesisRuns syntheses, Run run, Runnable cancelRun) {
        this(syntheses, run, syntheses.synthesis(run), cancelRun);
    }

    private RunPanel(SynthesisRuns syntheses, Run run, Synthesis synthesis, Runnable cancelRun) {
        super("Run " + run.number() + ": " + RunWords.search(synthesis.settings()));
        this.syntheses = syntheses;
        this.number = run.number();
        this.synthesis = synthesis;
        cancel = Buttons.plain("Cancel the run", cancelRun);
        linkage = new FoundLinkage(synthesis);
        charts = new SearchCharts(synthesis.settings(), linkage::choose);
        bar.getElement().setAttribute("aria-label", "Progress of run " + number);
        verdict.addClassName("run-verdict");
        withActions(state, cancel);
        add(bar, progress, verdict, charts, linkage);
    }

    int number() {
        return number;
    }

    void show(Study study, Run run, VariantSet variants) {
        state.removeAll();
        state.add(RunWords.badges(study, run));
        cancel.setVisible(run.isActive());
        bar.setVisible(run.isActive());
        charts.compareWith(run.isOutOfDate(study) ? List.of() : yardsticks(variants));
        verdict.removeAll();
        if (run.isOutOfDate(study)) {
            verdict.add(
                    new Notice(
                            Tone.WARNING,
                            "The study has been edited since this run started. These are its results for the study as it was; the other pages score its variants by the study as it is now."));
        }
        synthesis
                .settings()
                .referenceOutsideBox(synthesis.study())
                .ifPresent(warning -> verdict.add(new Notice(Tone.INFO, warning)));
        if (run.isActive()) {
            showProgress(run);
            return;
        }
        progress.setText(settingsInWords(synthesis.settings()));
        Optional<SynthesisResult> result = syntheses.result(run);
        showFindings(result);
        result.ifPresentOrElse(found -> showVerdict(study, run, found), () -> verdict.add(whyNoResult(run)));
    }

    void showProgress(Run run) {
        SynthesisResult preview = syntheses.preview(run);
        bar.setValue(Math.min(1, run.progress()));
        bar.setIndeterminate(run.status() == Run.Status.QUEUED);
        progress.setText(
                run.status() == Run.Status.QUEUED
                        ? "Waiting for its turn. You can close this tab: the run goes on."
                        : Words.count(preview.evaluations()) + " of "
                                + Words.count(synthesis.settings().evaluations())
                                + " candidates tried" + (preview.designs().isEmpty() ? ", none feasible yet" : "")
                                + ". You can close this tab: the run goes on.");
        showFindings(Optional.of(preview));
        linkage.showLeader(preview.designs());
    }

    private void showFindings(Optional<SynthesisResult> result) {
        Optional<SynthesisResult> found =
                result.filter(known -> !known.designs().isEmpty());
        charts.setVisible(found.isPresent());
        linkage.setVisible(found.isPresent());
        found.ifPresent(charts::show);
    }

    private void showVerdict(Study study, Run run, SynthesisResult result) {
        if (result.designs().isEmpty()) {
            verdict.add(new DiagnosisView(study, Diagnosis.of(synthesis.study(), synthesis.settings(), result)));
            return;
        }
        linkage.showResult(study, run, result.designs());
        int count = result.designs().size();
        String found = Words.count(count) + (count == 1 ? " variant" : " variants");
        String reference = synthesis.settings().reference().map(Variant::id).orElse("");
        Notice notice = result.nearestOnly()
                ? new Notice(
                        Tone.WARNING,
                        "No linkage was found that is better than " + reference
                                + " on all six criteria. The nearest are kept: " + found + ".")
                : new Notice(
                        Tone.GOOD,
                        found + " found, meeting every constraint"
                                + (reference.isEmpty()
                                        ? "."
                                        : " and better than " + reference + " on all six criteria."));
        Div row = Layouts.row(notice, StudyLinks.button(study, "variants?run=" + number, "Open the variants"));
        row.addClassName("run-outcome");
        verdict.add(row);
    }

    private static Notice whyNoResult(Run run) {
        return run.status() == Run.Status.FAILED
                ? new Notice(Tone.ERROR, run.failure())
                : new Notice(Tone.INFO, "This run was cancelled, and kept nothing. Press Synthesise to start another.");
    }

    private static String settingsInWords(SynthesisSettings settings) {
        return Words.count(settings.evaluations()) + " evaluations, seed " + settings.seed()
                + (settings.parts() > 1 ? ", in " + settings.parts() + " parts" : "")
                + (settings.locks().isEmpty() ? "" : ", with locked pins")
                + (settings.caps().isEmpty() ? "" : ", with caps")
                + ". The criteria are model values.";
    }

    /** The variant to improve, or else all that come from no run. */
    private List<StudyVariant> yardsticks(VariantSet variants) {
        Optional<Variant> reference = synthesis.settings().reference();
        if (reference.isPresent()) {
            return variants
                    .find(reference.get().id())
                    .filter(known -> known.variant().equals(reference.get()))
                    .stream()
                    .toList();
        }
        return variants.all().stream()
                .filter(variant -> variant.run().isEmpty())
                .toList();
    }
}
