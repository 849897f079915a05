package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.words.Phrases;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.checks.BoxPressure;
import org.boomwright.loader.checks.Caution;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.synthesis.Diagnosis;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.study.Study;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.study.run.Run;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.controls.ChecksBanner;
import org.boomwright.ui.widgets.Widgets;

/** One run: how far it is and what it has found, for the study as it was when the run started. */
final class RunPanel extends Panel {
    private final SynthesisRuns syntheses;
    private final int number;
    private final Synthesis synthesis;
    private final Consumer<UnaryOperator<LoaderStudy>> revise;
    private final Div state = Layouts.row();
    private final Button cancel;
    private final ProgressBar bar = new ProgressBar();
    private final Paragraph progress = Layouts.hint("");
    private final Div verdict = Layouts.stack();
    private final SearchCharts charts;
    private final FoundLinkage linkage;
    private final TimeLeft timeLeft = new TimeLeft();

    RunPanel(SynthesisRuns syntheses, Run run, Runnable cancelRun, Consumer<UnaryOperator<LoaderStudy>> revise) {
        this(syntheses, run, syntheses.synthesis(run), cancelRun, revise);
    }

    private RunPanel(
            SynthesisRuns syntheses,
            Run run,
            Synthesis synthesis,
            Runnable cancelRun,
            Consumer<UnaryOperator<LoaderStudy>> revise) {
        super("Run " + run.number() + ": " + RunWords.search(synthesis.settings()));
        this.syntheses = syntheses;
        this.number = run.number();
        this.synthesis = synthesis;
        this.revise = revise;
        cancel = ViewOnly.locked(Buttons.plain("Cancel the run", cancelRun));
        linkage = new FoundLinkage(synthesis);
        charts = new SearchCharts(synthesis, linkage::choose);
        bar.getElement().setAttribute("aria-label", "Progress of run " + number);
        verdict.addClassName("run-verdict");
        withActions(state, cancel);
        add(
                Layouts.hint(RunWords.settings(synthesis.settings()) + " The criteria are model values."),
                bar,
                progress,
                verdict,
                charts,
                linkage);
    }

    int number() {
        return number;
    }

    void show(Study study, Run run, VariantSet variants) {
        Widgets.fill(state, RunWords.badges(study, run));
        cancel.setVisible(run.isActive());
        bar.setVisible(run.isActive());
        progress.setVisible(run.isActive());
        linkage.compareWith(variants.baseline().filter(unused -> !run.isOutOfDate(study)));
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

        if (run.wasStoppedEarly()) {
            verdict.add(
                    new Notice(
                            Tone.INFO,
                            run.failure()
                                    + " These are the best of a sample of what it had found. A full run is likely to find better ones, and the same seed will not give these again."));
        }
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
                                + ". " + timeLeft.at(Instant.now(), run.progress())
                                + "You can close this tab: the run goes on.");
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
        List<Design> designs =
                result.designs().stream().map(ScoredDesign::design).toList();
        Div onward = Layouts.row(StudyLinks.button(study, "variants?run=" + number, "Open the variants"));
        verdict.add(banner(run, result), onward);
        List<LinkageType> types = synthesis.settings().types();
        if (types.size() > 1) {
            types.forEach(type -> onward.add(tally(type, designs)));
            onward.add(new Anchor(StudyLinks.path(study, "variants?compare=types"), "Compare the types"));
        }
        if (!run.isOutOfDate(study)) {
            verdict.add(new BoxNotice(
                    synthesis.study(),
                    BoxPressure.of(synthesis.study(), designs).stream()
                            .filter(face -> !synthesis
                                    .settings()
                                    .lockedDimensions()
                                    .containsKey(face.dimension().key()))
                            .toList(),
                    revise));
        }
    }

    private Component banner(Run run, SynthesisResult result) {
        int count = result.designs().size();
        String found = Phrases.counted(count, "variant");
        String reference = synthesis.settings().reference().map(Variant::id).orElse("");
        if (result.nearestOnly()) {
            return new Notice(
                    Tone.WARNING,
                    "No linkage was found that is better than " + reference + " on all criteria. The nearest are kept: "
                            + found + ".");
        }
        String best = SynthesisRuns.variantId(run, 0);
        ChecksBanner banner = new ChecksBanner(
                found + " found" + (reference.isEmpty() ? "" : ", better than " + reference + " on all criteria")
                        + ". Each passes the run's checks",
                synthesis.study(),
                Caution.of(synthesis.study(), result.designs().get(0).design()).stream()
                        .map(caution -> best + ": " + caution.forDesigner())
                        .toList());
        banner.add(Layouts.hint(
                "Pin pressures and rated load were looked at for " + best + " only; open another to see its own."));
        return banner;
    }

    private static Badge tally(LinkageType type, List<Design> designs) {
        long count = designs.stream()
                .filter(design -> design.linkage().type() == type)
                .count();
        return count > 0
                ? new Badge(Tone.NEUTRAL, type.plainName() + ": " + Words.count((int) count))
                : new Badge(Tone.WARNING, type.plainName() + ": none; try more evaluations");
    }

    private static Notice whyNoResult(Run run) {
        return run.status() == Run.Status.FAILED
                ? new Notice(Tone.ERROR, run.failure())
                : new Notice(Tone.INFO, "This run was cancelled, and kept nothing. Press Synthesise to start another.");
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
