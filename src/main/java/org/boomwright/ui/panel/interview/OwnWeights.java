package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.Weights;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;

/** One expert's weights as bars, the heaviest first. */
final class OwnWeights extends Panel {
    private static final double TIE = 1e-9;

    OwnWeights(Interview interview, ExpertWeights expert) {
        super("");
        Weights weights = expert.weights();
        List<String> names =
                interview.answers().criteria().stream().map(interview::name).toList();
        List<Integer> heaviestFirst = IntStream.range(0, weights.size())
                .boxed()
                .sorted(Comparator.comparingLong(criterion -> -Math.round(weights.get(criterion) / TIE)))
                .toList();
        OrderedList bars = Html.styled("own-weights", new OrderedList());
        for (int criterion : heaviestFirst) {
            bars.add(new ListItem(
                    new Span(names.get(criterion)),
                    Html.text("figure", percent(weights.get(criterion))),
                    Html.bar(weights.get(criterion) / weights.get(heaviestFirst.get(0)))));
        }
        add(bars, Layouts.hint("A weight is the share of the decision that these answers give to a criterion."));
        if (expert.byMethod().size() > 1) {
            SimpleTable table = new SimpleTable(
                    "Weights by questionnaire",
                    Stream.concat(
                                    Stream.of("Criterion"),
                                    expert.byMethod().keySet().stream().map(Questionnaire::task))
                            .toList());
            for (int criterion : heaviestFirst) {
                table.addRow(Stream.concat(
                                Stream.of(names.get(criterion)),
                                expert.byMethod().values().stream()
                                        .map(method -> percent(method.crisp().get(criterion))))
                        .toList());
            }
            add(new Details("Weights from each questionnaire", table));
        }
    }

    private static String percent(double weight) {
        return Numbers.fixed(100 * weight, 1) + "\u00a0%";
    }
}
