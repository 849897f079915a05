package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boomwright.decision.Weights;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.FuzzyWeights;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;

/** One expert's weights as bars, the heaviest first. */
final class OwnWeights extends Panel {
    private static final double TIE = 1e-9;

    OwnWeights(Interview interview, ExpertWeights expert) {
        super("");
        Language language = interview.language();
        List<String> criteria = interview.answers().criteria();
        List<String> order = heaviestFirst(criteria, expert.weights());
        double heaviest = expert.weights().get(criteria.indexOf(order.get(0)));
        OrderedList bars = Html.styled("own-weights", new OrderedList());
        for (String id : order) {
            double weight = expert.weights().get(criteria.indexOf(id));
            bars.add(new ListItem(
                    new Span(interview.name(id)),
                    Html.text("figure", language.percent(weight, 1)),
                    Html.bar(weight / heaviest)));
        }
        add(bars, Layouts.hint(interview.text("weights.meaning")));
        if (expert.byMethod().size() > 1) {
            List<Questionnaire> parts = interview.sitting().settings().questionnaires();
            List<String> headers = new ArrayList<>(List.of(interview.text("weights.criterion")));
            expert.byMethod()
                    .keySet()
                    .forEach(part -> headers.add(interview.text("weights.part", parts.indexOf(part) + 1)));
            SimpleTable table = new SimpleTable(interview.text("weights.byPart"), headers);
            for (String id : order) {
                List<String> cells = new ArrayList<>(List.of(interview.name(id)));
                for (FuzzyWeights method : expert.byMethod().values()) {
                    cells.add(language.percent(method.crisp().get(criteria.indexOf(id)), 1));
                }
                table.addRow(cells);
            }
            add(new Details(interview.text("weights.byPart"), table));
        }
    }

    static List<String> heaviestFirst(List<String> criteria, Weights weights) {
        return criteria.stream()
                .sorted(Comparator.comparingLong(id -> -Math.round(weights.get(criteria.indexOf(id)) / TIE)))
                .toList();
    }
}
