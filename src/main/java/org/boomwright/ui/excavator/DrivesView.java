package org.boomwright.ui.excavator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.excavator.drive.Condition;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.figures.DrivePlots;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.excavator.DriveRuns;
import org.boomwright.study.excavator.Drives;
import org.boomwright.study.excavator.ExcavatorKind;
import org.boomwright.study.excavator.Excavators;
import org.boomwright.study.run.Run;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** The drive task, the drives that meet it, and their comparison. */
@Route(value = "studies/:study/drives", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = ExcavatorKind.KEY, order = 30, label = "Drives", icon = VaadinIcon.COGS)
public class DrivesView extends ExcavatorPage {
    private static final String OUT_OF_DATE =
            "Out of date: the task, the machine or a catalogue has changed since these drives were found. Synthesise again.";

    private final Excavators excavators;
    private final DriveRuns runs;
    private final ShortList shortList;
    private Runnable runsChanged = () -> {};

    DrivesView(Excavators excavators, DriveRuns runs, ShortList shortList) {
        this.excavators = excavators;
        this.runs = runs;
        this.shortList = shortList;
    }

    @Override
    protected void show(Study study) {
        reset(
                "Drives",
                "Every pump, motor and gearbox of the catalogues that together deliver the slewing torque and speed.");
        addActions(StudyLinks.button(study, "experts", "Next: experts"));
        addTabs(List.of(
                new Section("", "Synthesis", this::synthesis),
                new Section("compare", "Compare", this::comparison),
                new Section("elasticity", "Elasticity", () -> unaffectedByRuns(new ElasticityPanel(this))),
                new Section("market", "Production machines", () -> unaffectedByRuns(new MarketPanel(model())))));
        onChange(() -> runsChanged.run(), StudyTopic.RUNS);
    }

    private Component unaffectedByRuns(Component tab) {
        runsChanged = () -> {};
        return tab;
    }

    private Component synthesis() {
        Div state = Layouts.stack();
        Div results = Layouts.stack();
        Component none =
                new EmptyState(VaadinIcon.COGS, "No drives yet", "Check the task above, then press Synthesise.");
        runsChanged = () -> {
            showNotices(state);
            Widgets.fill(results, shown().map(this::results).orElse(none));
        };
        StudyForm form = form(document(), () -> showNotices(state));
        Button start = ViewOnly.locked(Buttons.primary("Synthesise", () -> {
            if (form.isSaved()) {
                runs.start(study());
                remember("run", "");
                showNotices(state);
            }
        }));
        runsChanged.run();
        return Layouts.stack(new TaskForm(form, document(), start), state, results);
    }

    /** The run that the address names, or else the latest. */
    private Optional<Drives> shown() {
        return runs.list(study()).stream()
                .filter(run -> String.valueOf(run.number()).equals(query("run").orElse("")))
                .findAny()
                .flatMap(runs::result)
                .or(() -> runs.latest(study()));
    }

    private void showNotices(Div state) {
        state.removeAll();
        List<String> cautions = excavators.taskCautions(study());
        if (!cautions.isEmpty()) {
            state.add(Controls.warnings(cautions));
        }
        Run newest = runs.list(study()).stream().findFirst().orElse(null);
        if (newest != null && newest.isActive()) {
            String doing = newest.status() == Run.Status.QUEUED ? " is waiting for its turn." : " is searching.";
            Button cancel = ViewOnly.locked(Buttons.plain("Cancel", () -> askToCancel(newest)));
            state.add(Layouts.row(new Notice(Tone.INFO, "Run " + newest.number() + doing), cancel));
        } else if (newest != null && newest.status() == Run.Status.FAILED) {
            state.add(new Notice(Tone.ERROR, "Run " + newest.number() + " failed. " + newest.failure()));
        } else if (shown().filter(result -> result.isOutOfDate(model())).isPresent()) {
            state.add(new Notice(Tone.WARNING, OUT_OF_DATE));
        }
        state.setVisible(state.getComponentCount() > 0);
    }

    private void askToCancel(Run run) {
        String question = "Cancel run " + run.number() + "?";
        Dialogs.confirm(question, "It cannot be taken up again, and keeps nothing.", "Stop it", () -> runs.cancel(run));
    }

    private Component results(Drives drives) {
        DriveResult result = drives.result();
        List<String> warnings = new ArrayList<>(result.warnings());
        warnings.addAll(drives.inputs().catalogue().warnings());
        Details removed = Controls.folded("Why the other candidates failed", removed(result));
        removed.setOpened(result.sets().isEmpty());
        Panel summary = new Panel(
                        "Run " + drives.number(),
                        Controls.statement(result.statement()),
                        Controls.warnings(warnings),
                        removed)
                .withActions(runActions(drives));
        if (result.sets().isEmpty()) {
            return summary;
        }
        summary.add(Layouts.hint(DriveResult.NOT_CHECKED));
        boolean latest = runs.latest(study()).map(Drives::number).orElse(0) == drives.number();
        return Layouts.stack(
                summary,
                new DriveGrids(drives, id -> latest ? star(id) : new Span()),
                new Panel(
                        "Plots",
                        Layouts.columns(
                                new Chart(DrivePlots.window(result)),
                                new Chart(DrivePlots.motorsAgainstRatios(result)))));
    }

    private Component[] runActions(Drives drives) {
        List<Run> finished = runs.list(study()).stream()
                .filter(run -> run.status() == Run.Status.FINISHED)
                .toList();
        Run current = finished.stream()
                .filter(run -> run.number() == drives.number())
                .findAny()
                .orElseThrow();
        Select<Run> history = Controls.select(
                "",
                finished,
                run -> "Run " + run.number() + (run.equals(finished.get(0)) ? " (goes to the decision)" : ""),
                current,
                run -> {
                    remember("run", String.valueOf(run.number()));
                    runsChanged.run();
                });
        history.setAriaLabel("Run shown");
        history.setWidth("17rem");
        history.setVisible(finished.size() > 1);
        Runnable delete = () -> Dialogs.confirm(
                "Delete run " + current.number() + "?", "Its drives are lost.", "Delete", () -> runs.delete(current));
        return new Component[] {history, ViewOnly.locked(Buttons.icon(VaadinIcon.TRASH, "Delete this run", delete))};
    }

    private static SimpleTable removed(DriveResult result) {
        SimpleTable table =
                new SimpleTable("Candidates removed", List.of("Removed, in this order, because", "Candidates", "Left"));
        long left = result.candidates();
        for (Map.Entry<Condition, Long> entry : result.removed().entrySet()) {
            left -= entry.getValue();
            table.addRow(List.of(entry.getKey().label(), entry.getValue(), left));
        }
        return table;
    }

    private Button star(String id) {
        Button button = ViewOnly.locked(Buttons.icon(VaadinIcon.STAR_O, "Short-list " + id, () -> {}));
        Runnable show = () -> {
            boolean listed = shortList.ids(study().id()).contains(id);
            button.setIcon((listed ? VaadinIcon.STAR : VaadinIcon.STAR_O).create());
            button.getElement().setAttribute("aria-pressed", String.valueOf(listed));
        };
        button.addThemeVariants(ButtonVariant.LUMO_SMALL);
        button.addClickListener(click -> {
            runs.toggleShortListed(study(), id);
            show.run();
        });
        show.run();
        return button;
    }

    /** The best two that differ in more than their pump, since those show a difference in every plot. */
    private static List<HardwareSet> bestOfEachKind(Drives drives) {
        Map<String, HardwareSet> best = new LinkedHashMap<>();
        drives.bestFirst().forEach(set -> best.putIfAbsent(set.hardware().motorAndGears(), set));
        return best.values().stream().limit(2).toList();
    }

    private Component comparison() {
        runsChanged = this::rebuild;
        Optional<Drives> shown =
                shown().filter(drives -> !drives.result().sets().isEmpty());
        if (shown.isEmpty()) {
            return new EmptyState(
                    VaadinIcon.SCALE,
                    "Nothing to compare yet",
                    "Synthesise drives first; then compare up to four of them here.");
        }
        Drives drives = shown.get();
        DriveComparison comparison = new DriveComparison(ids -> shown);
        StudyKindUi.Showcase motion = comparison.motion(true);
        StudyKindUi.Showcase plots = comparison.charts(false);
        MultiSelectComboBox<HardwareSet> picker = new MultiSelectComboBox<>("Drives to compare", drives.bestFirst());
        picker.setItemLabelGenerator(set -> set.id() + ": " + set.hardware().label());
        picker.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        picker.setHelperText("Pick up to " + DriveComparison.MOST + ".");
        picker.setWidthFull();
        picker.addValueChangeListener(change -> {
            List<String> ids = change.getValue().stream().map(HardwareSet::id).toList();
            if (change.isFromClient()) {
                remember("variants", String.join(",", ids));
            }
            motion.show().accept(ids);
            plots.show().accept(ids);
        });
        List<HardwareSet> named =
                drives.sets(List.of(query("variants").orElse("").split(",", -1)));
        List<HardwareSet> chosen = named.isEmpty() ? drives.sets(shortList.ids(study().id())) : named;
        picker.setValue(new LinkedHashSet<>(chosen.isEmpty() ? bestOfEachKind(drives) : chosen));
        return Layouts.stack(
                new Panel("", picker, motion.component()), new Panel("Stop and efficiency", plots.component()));
    }
}
