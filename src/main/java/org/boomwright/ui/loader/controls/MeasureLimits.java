package org.boomwright.ui.loader.controls;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.boomwright.input.InputException;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;

/** The worst acceptable value of each criterion, and of any figures of the data sheet that the user adds. */
public final class MeasureLimits extends Div {
    private final Map<Measure, DecimalField> fields = new EnumMap<>(Measure.class);
    private final Div grid = Layouts.fields();
    private final Runnable changed;

    /** The listener hears only what the user types. */
    public MeasureLimits(String hint, Runnable changed) {
        this.changed = changed;
        Measure.CRITERIA.forEach(this::field);
        Select<Measure> more = new Select<>();
        more.setLabel("Add cost or a figure of the data sheet");
        more.setWidth("min(20rem, 100%)");
        more.setItems(Measure.CHOOSABLE.stream()
                .filter(measure -> !Measure.CRITERIA.contains(measure))
                .toList());
        more.setItemLabelGenerator(Measure::plainName);
        more.addValueChangeListener(change -> more.getOptionalValue().ifPresent(figure -> {
            more.clear();
            field(figure).focus();
        }));
        add(Layouts.hint(hint), grid, more);
    }

    public void fill(MeasureValues limits) {
        fields.values().forEach(DecimalField::clear);
        limits.forEach((measure, limit) -> field(measure).setNumber(limit));
    }

    /** Throws an {@code InputException} for the first field at fault. */
    public MeasureValues values() {
        return MeasureValues.of(List.copyOf(fields.keySet()), this::limit);
    }

    /** Passes over a field at fault, which shows its fault itself. */
    public MeasureValues validValues() {
        return MeasureValues.of(List.copyOf(fields.keySet()), measure -> {
            try {
                return limit(measure);
            } catch (InputException shownAtTheField) {
                return Double.NaN;
            }
        });
    }

    private double limit(Measure measure) {
        return field(measure).optionalNumber().orElse(Double.NaN);
    }

    private DecimalField field(Measure wanted) {
        return fields.computeIfAbsent(wanted, measure -> {
            DecimalField field = new DecimalField(
                    measure.plainName() + (measure.maximised() ? ", at least" : ", at most"), measure.unit());
            if (Measure.CRITERIA.contains(measure)) {
                field.positive();
            }
            field.setTitle(measure.explanation());
            grid.add(field.onEdit(changed));
            return field;
        });
    }
}
