package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.html.Div;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;

/** A number for each criterion, any of which may be left empty. */
final class CriterionFields extends Div {
    private static final double LARGEST_WEIGHT = 1_000;

    private final Map<LoaderCriterion, DecimalField> fields = new EnumMap<>(LoaderCriterion.class);

    private CriterionFields(String hint, Function<LoaderCriterion, DecimalField> field) {
        Div grid = Layouts.fields();
        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            DecimalField created = field.apply(criterion);
            fields.put(criterion, created);
            grid.add(created);
        }
        add(Layouts.hint(hint), grid);
    }

    static CriterionFields weights() {
        return new CriterionFields(
                "Only the proportions count. The Decision page links here with the panel's weights filled in.",
                criterion -> new DecimalField(criterion.plainName() + " weight", "", 1).between(0, LARGEST_WEIGHT));
    }

    static CriterionFields caps() {
        return new CriterionFields(
                "Variants that are worse than a cap are not kept. Leave a field empty for no cap.",
                criterion -> new DecimalField(
                                criterion.plainName() + (criterion.maximised() ? ", at least" : ", at most"),
                                criterion.unit())
                        .positive());
    }

    void fill(Map<LoaderCriterion, Double> values) {
        fields.values().forEach(DecimalField::clear);
        fields.forEach((criterion, field) -> {
            Double value = values.get(criterion);
            if (value != null) {
                field.setNumber(value);
            }
        });
    }

    /** As if the user had typed these, in the criteria's order. */
    void type(List<String> texts) {
        fields.forEach((criterion, field) ->
                field.setValue(criterion.ordinal() < texts.size() ? texts.get(criterion.ordinal()) : ""));
    }

    Map<LoaderCriterion, Double> values() {
        Map<LoaderCriterion, Double> values = new EnumMap<>(LoaderCriterion.class);
        fields.forEach((criterion, field) -> field.optionalNumber().ifPresent(value -> values.put(criterion, value)));
        return values;
    }
}
