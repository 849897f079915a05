package org.boomwright.ui.concepts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.concepts.Concept;
import org.boomwright.decision.concepts.Concepts;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.widgets.Widgets;

/** A row for each concept with its best variant's figures, and one for the baseline. Hidden without two concepts. */
@StyleSheet("context://styles/concepts.css")
public final class ConceptTable extends Panel {
    private final Function<String, Component> variantName;
    private final Div table = new Div();
    private final Paragraph legend = Layouts.hint("");

    /** The function makes what stands for a variant's id, such as a link to it. */
    public ConceptTable(Function<String, Component> variantName) {
        super("Concepts");
        this.variantName = variantName;
        addClassName("concepts");
        add(table, legend);
    }

    public void show(Concepts concepts) {
        setVisible(concepts.all().size() > 1);
        List<Criterion> criteria = concepts.criteria();
        List<String> headers = new ArrayList<>(List.of("Concept", "Best variant"));
        criteria.forEach(criterion -> headers.add(criterion.name() + Words.bracketedUnit(criterion)));
        SimpleTable rows = new SimpleTable("Concepts", headers);
        List<Column> columns = IntStream.range(0, criteria.size())
                .mapToObj(j -> Column.of(concepts, j))
                .toList();
        for (Concept concept : concepts.all()) {
            Ranking.Place best = concept.best();
            String type = concept.type().isEmpty() ? "" : concept.type() + " · ";
            List<Object> cells = new ArrayList<>();
            cells.add(name(
                    concept.name(), type + Phrases.counted(concept.members().size(), "variant")));
            cells.add(new Div(variantName.apply(best.id()), Layouts.hint("rank " + Words.count(best.rank()))));
            for (int j = 0; j < criteria.size(); j++) {
                Div cell = columns.get(j).cell(concepts.values(best)[j]);
                concepts.gain(best, j).ifPresent(gain -> cell.add(new GainLabel(gain, "")));
                cells.add(cell);
            }
            rows.addRow(cells);
        }
        concepts.baseline().ifPresent(baseline -> {
            List<Object> cells = new ArrayList<>(List.of(name("Baseline", ""), variantName.apply(baseline.id())));
            IntStream.range(0, criteria.size())
                    .forEach(j -> cells.add(columns.get(j).text(baseline.values()[j])));
            rows.addRow(cells).addClassName("baseline");
        });
        Widgets.fill(table, rows);
        legend.setText(Concepts.EXPLANATION + " Bold marks the best value."
                + concepts.baseline()
                        .map(baseline -> " Gains are against " + baseline.id() + ".")
                        .orElse(""));
    }

    private static Div name(String name, String detail) {
        return new Div(new Span(name), Layouts.hint(detail));
    }

    private record Column(int decimals, double best) {
        static Column of(Concepts concepts, int criterion) {
            double[] values = concepts.leaders().stream()
                    .mapToDouble(leader -> concepts.values(leader)[criterion])
                    .toArray();
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            boolean maximised = concepts.criteria().get(criterion).goal() == Criterion.Goal.MAX;
            return new Column(Words.decimalsFor(values), maximised ? range.getMax() : range.getMin());
        }

        String text(double value) {
            return Numbers.fixed(value, decimals);
        }

        Div cell(double value) {
            Span figure = new Span(text(value));
            figure.setClassName("best", text(value).equals(text(best)));
            return new Div(figure);
        }
    }
}
