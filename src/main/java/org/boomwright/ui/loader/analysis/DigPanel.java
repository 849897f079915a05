package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.grains.Dig;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.loader.analysis.pace.Pace;
import org.boomwright.study.Study;
import org.boomwright.study.dig.Digs;
import org.boomwright.study.dig.Materials;
import org.boomwright.study.dig.StoredDig;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.viewer.LoaderViewer;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Starts digs through grains, follows them, and compares the techniques. */
final class DigPanel extends Div {
    private final Services services;
    private final Study study;
    private final Runnable changed;
    private final HeapFields heap;
    private final Details settings;
    private final Div buttons = ViewOnly.locked(Layouts.row());
    private final Div progress = Layouts.stack();
    private final Div table = Widgets.div("dig-table");
    private final Panel comparison = new Panel(
            "Techniques compared",
            table,
            Layouts.hint("The mean ± the standard deviation over three piles. " + Dig.UNCERTAINTY));
    private final List<RunProgress> lines = new ArrayList<>();
    private final Map<String, StoredDig> compared = new LinkedHashMap<>();
    private List<String> knownRuns = List.of();
    private @Nullable LiveDig live;

    @Component
    record Services(Digs digs, Materials materials, Runs runs) {}

    DigPanel(Services services, Study study, AddressedFields fields, Runnable changed) {
        this.services = services;
        this.study = study;
        this.changed = changed;
        heap = new HeapFields(fields, study, services.materials, changed);
        settings = new Details("", heap);
        addClassNames("stack", "analysis-more");
        add(settings, buttons, progress);
    }

    /** The techniques side by side, for the page to place. */
    Panel comparison() {
        return comparison;
    }

    /** By their headings. */
    Map<String, StoredDig> compared() {
        return new LinkedHashMap<>(compared);
    }

    double slope() {
        return heap.heap().slope();
    }

    /** Shows the state for these choices, and gives the dig to plot: the one that follows them, or else the newest. */
    Optional<StoredDig> show(Variant variant, Digging digging, Pace pace, Consumer<String> remark) {
        knownRuns = runStates();
        heap.update().ifPresent(remark);
        settings.setSummaryText(heap.summary());
        DigPlan plan = new DigPlan(variant, digging, pace, heap.heap());
        List<Digs.Entry> entries = services.digs.of(study, variant.id());
        showButtons(plan, entries);
        showProgress(entries);
        live = entries.stream()
                .filter(entry -> entry.run().isActive() && entry.plan().digging() == digging)
                .findFirst()
                .map(entry -> new LiveDig(services.digs, entry))
                .orElse(null);
        entries.stream()
                .filter(entry -> entry.run().status() == Run.Status.FAILED
                        && entry.plan().digging() == digging)
                .forEach(entry -> remark.accept("The dig failed. " + entry.run().failure()));
        showComparison(plan, entries);
        compared.forEach((heading, dig) -> {
            if (dig.piles().stream().anyMatch(DugPile::leaked)) {
                remark.accept(heading + ": " + Dig.LEAK + ".");
            }
        });
        Optional<Digs.Entry> shown = live == null ? best(plan, entries) : Optional.empty();
        shown.flatMap(entry -> flaw(entry, plan))
                .ifPresent(flaw -> remark.accept("The dig below is " + flaw + ". Dig again to bring it up to date."));
        return shown.flatMap(entry -> services.digs.result(entry.run()));
    }

    boolean isDigging() {
        return live != null;
    }

    /** Whether a run has come or ended since the panel was shown. */
    boolean isBehind() {
        return !knownRuns.equals(runStates());
    }

    void follow(LoaderViewer viewer) {
        lines.forEach(line -> line.update(services.runs));
        if (live != null) {
            live.update(viewer);
        }
    }

    private List<String> runStates() {
        return services.runs.list(study.id()).stream()
                .map(run -> run.id() + run.isActive())
                .toList();
    }

    private void showButtons(DigPlan plan, List<Digs.Entry> entries) {
        List<DigPlan> open = Arrays.stream(Digging.values())
                .map(plan::with)
                .filter(wanted -> entries.stream()
                        .noneMatch(entry -> entry.run().status() != Run.Status.FAILED
                                && flaw(entry, wanted).isEmpty()))
                .toList();
        Button dig = Buttons.primary("Dig through grains", () -> start(List.of(plan)));
        dig.setVisible(open.contains(plan));
        Button all = Buttons.plain("Compare all three techniques", () -> start(open));

        Widgets.fill(buttons, dig, all);
        buttons.setVisible(!open.isEmpty());
    }

    private void start(List<DigPlan> plans) {
        settings.setOpened(false);
        try {
            plans.forEach(plan -> services.digs.start(study, plan));
        } finally {
            changed.run();
        }
    }

    private void showProgress(List<Digs.Entry> entries) {
        lines.clear();
        entries.stream()
                .filter(entry -> entry.run().isActive())
                .sorted(Comparator.comparing(entry -> entry.run().number()))
                .forEach(entry -> lines.add(line(entry.plan().digging().plainName() + ", three piles", entry.run())));
        heap.measurement().filter(Run::isActive).ifPresent(run -> lines.add(line("Angle of repose", run)));
        Widgets.fill(progress, lines.toArray(RunProgress[]::new));
        progress.setVisible(!lines.isEmpty());
    }

    private RunProgress line(String title, Run run) {
        return new RunProgress(title, run, () -> {
            services.runs.cancel(run);
            changed.run();
        });
    }

    private void showComparison(DigPlan plan, List<Digs.Entry> entries) {
        compared.clear();
        for (Digging digging : Digging.values()) {
            DigPlan wanted = plan.with(digging);
            best(wanted, entries).ifPresent(entry -> {
                String note = flaw(entry, wanted).map(flaw -> " (" + flaw + ")").orElse("");
                services.digs.result(entry.run()).ifPresent(dig -> compared.put(digging.plainName() + note, dig));
            });
        }
        Widgets.fill(table, Cells.shown(DigTable.compared(compared)));
        comparison.setVisible(!compared.isEmpty());
    }

    private Optional<Digs.Entry> best(DigPlan plan, List<Digs.Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.isFinished() && entry.plan().digging() == plan.digging())
                .min(Comparator.comparing(entry -> flaw(entry, plan).isPresent()));
    }

    private Optional<String> flaw(Digs.Entry entry, DigPlan plan) {
        if (entry.isOutOfDate(plan.variant())) {
            return Optional.of("out of date");
        }
        return entry.follows(plan) ? Optional.empty() : Optional.of("of other settings");
    }
}
