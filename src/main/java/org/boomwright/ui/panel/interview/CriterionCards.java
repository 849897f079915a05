package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;

/** Explains the criteria: each with its picture, its meaning, and the range that the variants span. */
final class CriterionCards {
    private static final int DIGITS = 3;

    private final List<Criterion> criteria;
    private final Map<String, String> ranges = new HashMap<>();
    private final Function<Criterion, Component> pictures;

    CriterionCards(List<Criterion> criteria, DecisionMatrix variants, Function<Criterion, Component> pictures) {
        this.criteria = criteria;
        this.pictures = pictures;
        for (int column = 0; column < variants.criteria().size(); column++) {
            Criterion criterion = variants.criteria().get(column);
            ranges.put(criterion.id(), range(variants, column, criterion.unit()));
        }
    }

    String name(String id) {
        return find(id).name();
    }

    /** With everything that there is to say. */
    Div full(String id) {
        Criterion criterion = find(id);
        return Html.box(
                "criterion",
                picture(criterion),
                Html.box("criterion-words", new H3(criterion.name()), meaning(criterion), facts(criterion)));
    }

    /** Beside a question. On a phone it has no room for the meaning, which is then one tap away. */
    Div brief(String id) {
        Criterion criterion = find(id);
        NativeButton more = Html.styled("criterion-more", new NativeButton("What is this?", click -> explain(id)));
        more.setAriaLabel("What is this? " + criterion.name());
        return Html.box(
                "criterion brief",
                picture(criterion),
                Html.box("criterion-words", new H3(criterion.name()), meaning(criterion), facts(criterion), more));
    }

    void explain(String id) {
        Criterion criterion = find(id);
        Dialogs.show(criterion.name(), picture(criterion), meaning(criterion), facts(criterion))
                .setWidth("32rem");
    }

    private Div picture(Criterion criterion) {
        return Html.box("criterion-picture", pictures.apply(criterion));
    }

    private static Paragraph meaning(Criterion criterion) {
        return Html.styled("criterion-meaning", new Paragraph(criterion.description()));
    }

    private Paragraph facts(Criterion criterion) {
        String goal = criterion.goal() == Criterion.Goal.MIN ? "Lower is better." : "Higher is better.";
        return Layouts.hint(goal + ranges.getOrDefault(criterion.id(), ""));
    }

    private Criterion find(String id) {
        return criteria.stream()
                .filter(criterion -> criterion.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static String range(DecisionMatrix variants, int column, String unit) {
        DoubleSummaryStatistics values = variants.rows().stream()
                .mapToDouble(row -> row.values()[column])
                .filter(Double::isFinite)
                .summaryStatistics();
        if (values.getCount() == 0) {
            return "";
        }
        String lowest = Numbers.significant(values.getMin(), DIGITS);
        String highest = Numbers.significant(values.getMax(), DIGITS);
        String suffix = unit.isEmpty() || unit.equals("°") ? unit : "\u00a0" + unit;
        return lowest.equals(highest)
                ? " Every design has about " + lowest + suffix + "."
                : " The designs span " + lowest + " to " + highest + suffix + ".";
    }
}
