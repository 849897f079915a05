package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.geometry.Interval;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.measures.Scatter;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Plot;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** How the criteria and margins respond to holes bored out of place. */
final class TolerancePanel extends Panel {
    private final LoaderStudy study;
    private final DecimalField radius = new DecimalField("Tolerance of each hole", "± mm", 1).between(0.001, 20);
    private final Div results = Layouts.stack();
    private @Nullable Design design;

    TolerancePanel(LoaderStudy study) {
        super("Manufacturing tolerances");
        this.study = study;
        results.setId("tolerances");
        radius.onNumber(unused -> analyse());
        add(
                Layouts.hint(
                        "Each hole may lie this far from its place in any direction, and each link be as much too long or short. The cylinders' end stops are taken to be set on assembly."),
                Layouts.row(radius, Buttons.plain("Analyse", this::analyse)),
                results);
    }

    /** The analysis takes some 500 evaluations, so it waits for a click rather than follow each keystroke. */
    void show(Design changed) {
        design = changed;
        results.removeAll();
    }

    private void analyse() {
        Optional<Scatter> tolerances = Scatter.of(study, Objects.requireNonNull(design), radius.number() / 1000);
        results.removeAll();
        tolerances.ifPresentOrElse(
                this::present,
                () -> results.add(
                        new Notice(Tone.WARNING, "This linkage cannot be scored, so there is nothing to vary.")));
    }

    private void present(Scatter tolerances) {
        String jammed = tolerances.jammedShare() > 0
                ? " " + Numbers.fixed(100 * tolerances.jammedShare(), 1) + " % jam, and are left out below."
                : "";
        results.add(new Notice(
                tolerances.feasibleShare() == 1 ? Tone.INFO : Tone.WARNING,
                Numbers.fixed(100 * tolerances.feasibleShare(), 1) + " % of " + Scatter.SIMULATED_MACHINES
                        + " simulated machines pass the study's checks." + jammed));
        SimpleTable table = new SimpleTable(
                "Responses to tolerances",
                List.of("Result", "Nominal", "95 % of machines", "Worst case", "Main cause"));
        Map<String, Scatter.Spread> responses = new LinkedHashMap<>();
        tolerances.criteria().forEach((criterion, response) -> {
            String name = criterion.plainName() + ", " + criterion.unit();
            responses.put(name, response);
            addRow(table, name, criterion.decimals(), response, false);
        });
        tolerances.margins().forEach((constraint, response) -> {
            String name = constraint.plainName() + " margin, " + constraint.unit();
            responses.put(name, response);
            addRow(table, name, VariantColumns.decimals(constraint), response, true);
        });
        results.add(table);

        var result = Widgets.select(
                "Hole by hole",
                responses.entrySet(),
                Map.Entry::getKey,
                responses.entrySet().iterator().next());
        Chart chart = new Chart(byHole(result.getValue()));
        result.addValueChangeListener(change -> chart.setPlot(byHole(change.getValue())));
        results.add(result, chart);
    }

    private static void addRow(
            SimpleTable table, String name, int decimals, Scatter.Spread response, boolean isMargin) {
        String worst = range(response.worstCase(), decimals);
        table.addRow(List.of(
                name,
                Numbers.fixed(response.nominal(), decimals),
                range(response.likely(), decimals),
                isMargin && response.worstCase().min() < 0 ? new Badge(Tone.ERROR, worst) : worst,
                hole(response.mostSensitive())));
    }

    /** A hole by its symbol, to keep the column narrow. */
    private static Span hole(String name) {
        Span symbol = new Span(name.replaceFirst("^(O\\d+) .*", "$1"));
        symbol.setTitle(name);
        return symbol;
    }

    private static String range(Interval values, int decimals) {
        return Numbers.fixed(values.min(), decimals) + "\u00a0…\u00a0" + Numbers.fixed(values.max(), decimals);
    }

    private static Plot byHole(Map.Entry<String, Scatter.Spread> result) {
        Map<String, Interval> changes = result.getValue().changes();
        return Plot.bars(
                        "Change with one hole out of place",
                        List.copyOf(changes.keySet()),
                        Axis.of(result.getKey(), ""))
                .with(
                        "Largest fall",
                        changes.values().stream().mapToDouble(Interval::min).toArray())
                .with(
                        "Largest rise",
                        changes.values().stream().mapToDouble(Interval::max).toArray())
                .asStacked()
                .asHorizontal();
    }
}
