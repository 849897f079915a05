package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.input.words.Phrases;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** Explains the criteria: each with its picture, its meaning, and the range that the variants span. */
final class CriterionCards {
    private static final int DIGITS = 3;

    private final Language language;
    private final List<Criterion> criteria;
    private final Map<String, String> ranges = new HashMap<>();
    private final Function<Criterion, Component> pictures;

    CriterionCards(
            Language language,
            List<Criterion> criteria,
            DecisionMatrix variants,
            Function<Criterion, Component> pictures) {
        this.language = language;
        this.criteria = criteria;
        this.pictures = pictures;
        for (int column = 0; column < variants.criteria().size(); column++) {
            Criterion criterion = variants.criteria().get(column);
            ranges.put(criterion.id(), range(variants, column, language.criterionUnit(criterion)));
        }
    }

    String name(String id) {
        return language.criterionName(find(id));
    }

    /** Each with everything that there is to say. */
    Div full(List<String> ids) {
        return Widgets.div(
                "criteria", ids.stream().map(id -> card("criterion", id)).toArray(Component[]::new));
    }

    Div beside(String first, String second) {
        return Widgets.div("compared", brief(first), brief(second));
    }

    private Div card(String classes, String id, Component... more) {
        Criterion criterion = find(id);
        Div words = Widgets.div("criterion-words", new H3(name(id)), meaning(criterion), facts(criterion));
        words.add(more);
        return Widgets.div(classes, picture(criterion), words);
    }

    /** Beside a question. On a phone it has no room for the meaning, which is then one tap away. */
    Div brief(String id) {
        NativeButton more =
                Html.styled("criterion-more", new NativeButton(language.text("card.more"), click -> explain(id)));
        more.setAriaLabel(language.text("card.more.label", name(id)));
        return card("criterion brief", id, more);
    }

    void explain(String id) {
        Criterion criterion = find(id);
        Dialog dialog = Dialogs.show(name(id), picture(criterion), meaning(criterion), facts(criterion));
        dialog.setWidth("32rem");
        dialog.getFooter().removeAll();
        dialog.getFooter().add(Buttons.plain(language.text("guest.close"), dialog::close));
    }

    private Div picture(Criterion criterion) {
        Component picture = pictures.apply(criterion);
        if (picture instanceof DrawingView view) {
            view.setDrawing(Pictures.reworded(
                    view.drawing(),
                    words -> words.equals(criterion.name()) ? name(criterion.id()) : language.pictureWords(words)));
        }
        return Widgets.div("criterion-picture", picture);
    }

    private Paragraph meaning(Criterion criterion) {
        return Html.styled("criterion-meaning", new Paragraph(language.criterionMeaning(criterion)));
    }

    private Paragraph facts(Criterion criterion) {
        String goal = language.text("card." + criterion.goal());
        return Layouts.hint((goal + " " + ranges.getOrDefault(criterion.id(), "")).strip());
    }

    private Criterion find(String id) {
        return criteria.stream()
                .filter(criterion -> criterion.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private String range(DecisionMatrix variants, int column, String unit) {
        DoubleSummaryStatistics values = variants.rows().stream()
                .mapToDouble(row -> row.values()[column])
                .filter(Double::isFinite)
                .summaryStatistics();
        if (values.getCount() == 0) {
            return "";
        }
        String lowest = rounded(values.getMin());
        String highest = rounded(values.getMax());
        String suffix = Phrases.unbroken(unit);
        return lowest.equals(highest)
                ? language.text("card.alike", lowest + suffix)
                : language.text("card.span", lowest, highest + suffix);
    }

    private String rounded(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(DIGITS)).stripTrailingZeros();
        return language.number(rounded.doubleValue(), Math.max(0, rounded.scale()));
    }
}
