package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.boomwright.input.InputException;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;

/** The fields that narrow the grid down. */
final class VariantFilter extends Div {
    private static final String ANY_SOURCE = "All";

    private final TextField name = new TextField("Name");
    private final com.vaadin.flow.component.select.Select<String> source =
            new com.vaadin.flow.component.select.Select<>();
    private final Checkbox feasibleOnly = new Checkbox("Feasible only");
    private final Checkbox starredOnly = new Checkbox("Starred only");
    private final Map<LoaderCriterion, DecimalField> limits = new EnumMap<>(LoaderCriterion.class);
    private List<String> sources = List.of();

    VariantFilter(Runnable changed, Component beside) {
        name.setPrefixComponent(VaadinIcon.SEARCH.create());
        name.setClearButtonVisible(true);
        name.setValueChangeMode(ValueChangeMode.LAZY);
        source.setLabel("Source");
        Div limitFields = Layouts.fields();
        List<HasValue<?, ?>> fields = new ArrayList<>(List.of(name, source, feasibleOnly, starredOnly));
        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            DecimalField limit =
                    new DecimalField(criterion.plainName() + (criterion.maximised() ? " ≥" : " ≤"), criterion.unit());
            limit.setValueChangeMode(ValueChangeMode.LAZY);
            limits.put(criterion, limit);
            limitFields.add(limit);
            fields.add(limit);
        }
        fields.forEach(field -> field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                changed.run();
            }
        }));
        Div row = Layouts.row(name, source, beside, feasibleOnly, starredOnly);
        row.addClassName("variant-filter");
        add(row, new Details("Limits on the criteria", limitFields));
    }

    void offerSources(List<StudyVariant> variants) {
        List<String> found = Stream.concat(
                        Stream.of(ANY_SOURCE),
                        variants.stream().map(StudyVariant::source).distinct().sorted())
                .toList();
        if (!found.equals(sources)) {
            String chosen = source.getOptionalValue().orElse(ANY_SOURCE);
            sources = found;
            source.setItems(found);
            chooseSource(chosen);
        }
    }

    void chooseSource(String chosen) {
        source.setValue(sources.contains(chosen) ? chosen : ANY_SOURCE);
    }

    void clear() {
        Stream.<HasValue<?, ?>>of(name, feasibleOnly, starredOnly).forEach(HasValue::clear);
        limits.values().forEach(DecimalField::clear);
        chooseSource(ANY_SOURCE);
    }

    Predicate<StudyVariant> predicate(Set<String> starred) {
        String text = name.getValue().strip().toLowerCase(Locale.ROOT);
        String from = source.getValue();
        Predicate<StudyVariant> passes =
                variant -> variant.id().toLowerCase(Locale.ROOT).contains(text)
                        && (from.equals(ANY_SOURCE) || from.equals(variant.source()))
                        && (!feasibleOnly.getValue() || variant.feasible())
                        && (!starredOnly.getValue() || starred.contains(variant.id()));
        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            passes = passes.and(withinLimit(criterion, Objects.requireNonNull(limits.get(criterion))));
        }
        return passes;
    }

    private static Predicate<StudyVariant> withinLimit(LoaderCriterion criterion, DecimalField field) {
        try {
            OptionalDouble limit = field.optionalNumber();
            return variant -> limit.isEmpty()
                    || variant.scores()
                            .map(scores -> scores.get(criterion))
                            .filter(value ->
                                    criterion.maximised() ? value >= limit.getAsDouble() : value <= limit.getAsDouble())
                            .isPresent();
        } catch (InputException shownAtTheField) {
            return variant -> true;
        }
    }
}
