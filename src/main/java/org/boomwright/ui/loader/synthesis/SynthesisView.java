package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boomwright.input.InputException;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.editing.CancelDialog;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.loader.study.UncheckedNotice;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * Starts searches and shows them as they go. {@code ?run=3} shows a run with its settings; the parameters of {@link
 * SettingsForm#LINK_PARAMETERS} fill in the form for a new one.
 */
@Route(value = "studies/:study/synthesis", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 20, label = "Synthesis", icon = VaadinIcon.COGS)
@StyleSheet("context://styles/synthesis.css")
@SuppressWarnings("NullAway.Init")
public class SynthesisView extends StudyPage {
    private static final String RUN = "run";

    private final SynthesisRuns syntheses;
    private final Runs runs;
    private final LoaderVariants variants;
    private final ShortList shortList;
    private final SizedStudies revisions;
    private final UncheckedNotice unchecked = new UncheckedNotice(this::revise);

    private final Div current = Layouts.stack();
    private SettingsForm form;
    private RunHistory history;
    private @Nullable RunPanel watched;

    SynthesisView(
            SynthesisRuns syntheses, Runs runs, LoaderVariants variants, ShortList shortList, SizedStudies revisions) {
        this.revisions = revisions;
        this.syntheses = syntheses;
        this.runs = runs;
        this.variants = variants;
        this.shortList = shortList;
    }

    @Override
    protected void show(Study study) {
        reset(
                "Synthesis",
                "Searches the box of pin positions and the cylinder catalogue for linkages that pass the study's checks.");
        addActions(ViewOnly.locked(Buttons.primary("Synthesise", this::start)));
        form = new SettingsForm(
                variants.of(study),
                shortList.ids(study.id()),
                syntheses.mostEvaluations(),
                settings -> syntheses.keepDraft(study, settings));
        Optional<Run> named = named(syntheses.list(study));
        named.ifPresentOrElse(run -> form.fill(syntheses.settings(study, run)), () -> fillAsLeft(study));
        history = new RunHistory(syntheses, runs, variants, this::open);
        watched = null;
        add(unchecked, Layouts.sidebar(new Panel("Settings", form), Layouts.stack(current, history)));
        refresh();
        onChange(this::refresh, StudyTopic.RUNS, StudyTopic.STUDY);
        onChange(this::refreshProgress, StudyTopic.RUN_PROGRESS);
    }

    /** A link's parameters change only what they name. */
    private void fillAsLeft(Study study) {
        try {
            syntheses.draft(study).ifPresent(form::fill);
        } catch (InputException damaged) {
            Problems.report(damaged.within("The remembered settings"));
        }
        chosenVariants().ifPresent(form::suggestReference);
        form.fill(this::query);
    }

    private void start() {
        storedStudy().ifPresent(study -> {
            SynthesisSettings settings = form.settings(variants.of(study));
            watch(syntheses.start(study, settings));
            syntheses.keepDraft(study, settings);
        });
        current.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
    }

    private void open(Run run) {
        form.fill(syntheses.settings(study(), run));
        watch(run);
    }

    private void watch(Run run) {
        SettingsForm.LINK_PARAMETERS.stream()
                .filter(name -> query(name).isPresent())
                .forEach(name -> remember(name, ""));
        remember(RUN, String.valueOf(run.number()));
        refresh();
    }

    private Optional<Run> named(List<Run> all) {
        return all.stream()
                .filter(run -> query(RUN).equals(Optional.of(String.valueOf(run.number()))))
                .findFirst();
    }

    private void refresh() {
        storedStudy().ifPresent(study -> {
            if (!LoaderStudies.model(study)
                    .measures()
                    .equals(LoaderStudies.model(study()).measures())) {
                rebuild();
                return;
            }
            unchecked.show(LoaderStudies.model(study));
            List<Run> all = syntheses.list(study);
            Optional<Run> shown = named(all).or(() -> all.stream().findFirst());
            shown.ifPresentOrElse(run -> showRun(study, run), this::showNoRun);
            history.show(study, all, shown);
            if (shown.isEmpty() || !shown.get().isActive()) {
                form.offer(variants.of(study));
            }
        });
    }

    private void refreshProgress() {
        RunPanel panel = watched;
        if (panel != null) {
            runs.find(study().id(), panel.number()).filter(Run::isActive).ifPresent(panel::showProgress);
        }
    }

    private void showRun(Study study, Run run) {
        RunPanel panel = watched;
        if (panel == null || panel.number() != run.number()) {
            panel = new RunPanel(syntheses, run, () -> CancelDialog.open(runs, run), this::revise);
            watched = panel;
            Widgets.fill(current, panel);
        }
        panel.show(study, run, variants.of(study));
    }

    private void revise(UnaryOperator<LoaderStudy> change) {
        storedStudy().ifPresent(study -> revisions.revise(study, change));
        refresh();
    }

    private void showNoRun() {
        watched = null;
        Widgets.fill(
                current,
                new Panel(
                        "",
                        new EmptyState(
                                VaadinIcon.COGS,
                                "No search yet",
                                "Press Synthesise and watch the variants appear. The search goes on if you close this tab.")));
    }
}
