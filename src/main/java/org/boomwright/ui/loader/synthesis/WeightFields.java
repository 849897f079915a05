package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.boomwright.input.Numbers;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;

/** A weight for each of the study's criteria. One that is left empty does not count. */
final class WeightFields extends Div {
    private static final double LARGEST_WEIGHT = 1_000;

    private final List<Measure> criteria;
    private final List<DecimalField> fields;

    WeightFields(List<Measure> criteria, Runnable changed) {
        this.criteria = criteria;
        fields = criteria.stream()
                .map(criterion -> new DecimalField(criterion.plainName() + " weight", "", 1)
                        .between(0, LARGEST_WEIGHT)
                        .onEdit(changed))
                .toList();
        add(
                Layouts.hint(
                        "Only the proportions count. The Decision page links here with the panel's weights filled in."),
                Layouts.fields(fields.toArray(DecimalField[]::new)));
    }

    void fill(MeasureValues weights) {
        type(criteria.stream()
                .map(criterion -> weights.has(criterion) ? Numbers.plain(weights.get(criterion)) : "")
                .toList());
    }

    /** As if the user had typed these, in the criteria's order. */
    void type(List<String> texts) {
        for (int index = 0; index < fields.size(); index++) {
            fields.get(index).setValue(index < texts.size() ? texts.get(index) : "");
        }
    }

    MeasureValues values() {
        return MeasureValues.of(
                criteria,
                criterion ->
                        fields.get(criteria.indexOf(criterion)).optionalNumber().orElse(Double.NaN));
    }
}
