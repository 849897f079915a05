package org.boomwright.ui.decision;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.ranking.Normalisation;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** Edits every setting of a decision but the typed weights. */
final class SettingsDialog {
    private static final double LARGEST_SEED = 1e9;

    private final DecisionSettings before;
    private final Select<RankingMethod> method;
    private final Select<Normalisation> normalisation;
    private final Select<WeightSettings.AhpRule> ahpRule;
    private final DecimalField vikorBalance;
    private final DecimalField seed;
    private final Checkbox keepOrder;
    private final Checkbox useTriples;
    private final Checkbox minimised;
    private final Map<String, DecimalField> spans = new LinkedHashMap<>();

    SettingsDialog(List<Criterion> criteria, DecisionSettings before) {
        this.before = before;
        RankingSettings ranking = before.ranking();
        WeightSettings weighting = before.weighting();
        method = select("Method that decides", ranking.method(), RankingMethod::title);
        normalisation = select(
                "Normalisation for TOPSIS", ranking.topsisNormalisation(), each -> each.title() + ": " + each.remark());
        vikorBalance = new DecimalField("VIKOR's v", "", ranking.vikorBalance()).between(0, 1);
        vikorBalance.setHelperText("1: total shortfall only; 0: worst shortfall only");
        seed = new DecimalField("Seed of the trials", "", (double) ranking.seed())
                .whole()
                .between(0, LARGEST_SEED);
        ahpRule = select(
                "F-AHP weights",
                weighting.ahpRule(),
                rule -> rule == WeightSettings.AhpRule.BUCKLEY
                        ? "Buckley"
                        : "Chang: can give a criterion no weight at all");
        keepOrder = new Checkbox("F-FUCOM keeps each expert's order", weighting.keepFucomOrder());
        useTriples = new Checkbox("Imported answers count with their printed numbers", weighting.useTriples());
        minimised =
                new Checkbox("Minimise " + String.join(", ", before.minimised()) + ", as the publication does", true);
        minimised.setVisible(!before.minimised().isEmpty());
        for (Criterion criterion : criteria) {
            DecimalField span = new DecimalField(criterion.label(), criterion.unit()).positive();
            span.setPlaceholder(criterion.offsetSpan() == null ? "by ratio" : Numbers.plain(criterion.offsetSpan()));
            Optional.ofNullable(before.offsetSpans().get(criterion.id())).ifPresent(span::setNumber);
            spans.put(criterion.id(), span);
        }
    }

    void open(Consumer<DecisionSettings> save) {
        Dialog dialog = Dialogs.form(
                "Decision settings",
                "Save",
                () -> save.accept(edited()),
                method,
                normalisation,
                Layouts.fields(vikorBalance, seed),
                minimised,
                new H3("From answers to weights"),
                ahpRule,
                keepOrder,
                useTriples,
                new H3("Utility spans"),
                Layouts.hint(
                        "A value is rated by its ratio to the best one. With a span it is rated by its offset from the best instead,"
                                + " falling to 0 over that span. Values at or below zero need a span."),
                Layouts.fields(spans.values().toArray(Component[]::new)));
        dialog.setWidth("38rem");
        dialog.addClassName("decision-settings");
        dialog.getFooter().addComponentAsFirst(Buttons.plain("Restore defaults", () -> {
            save.accept(DecisionSettings.DEFAULT.withTypedWeights(before.typedWeights()));
            dialog.close();
        }));
    }

    private DecisionSettings edited() {
        // A criterion that is switched off keeps its span.
        Map<String, Double> offsets = new HashMap<>(before.offsetSpans());
        offsets.keySet().removeAll(spans.keySet());
        spans.forEach((id, field) -> field.optionalNumber().ifPresent(span -> offsets.put(id, span)));
        return new DecisionSettings(
                new WeightSettings(ahpRule.getValue(), keepOrder.getValue(), useTriples.getValue()),
                new RankingSettings(
                        method.getValue(), normalisation.getValue(), vikorBalance.number(), (long) seed.number()),
                before.typedWeights(),
                offsets,
                minimised.getValue() ? before.minimised() : Set.of());
    }

    private static <E extends Enum<E>> Select<E> select(String label, E value, Function<E, String> wording) {
        return Widgets.select(label, List.of(value.getDeclaringClass().getEnumConstants()), wording::apply, value);
    }
}
