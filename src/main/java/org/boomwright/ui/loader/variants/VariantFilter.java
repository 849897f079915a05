package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.concepts.Concept;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.loader.controls.MeasureLimits;
import org.boomwright.ui.widgets.Widgets;

/** The fields that narrow the grid down. */
final class VariantFilter extends Div {
    private static final String ALL = "All";

    private final TextField name = new TextField("Name");
    private final Choice type = new Choice("Type");
    private final Choice concept = new Choice("Concept");
    private final Choice source = new Choice("Source");
    private final Checkbox feasibleOnly = new Checkbox("Feasible only");
    private final Checkbox starredOnly = new Checkbox("Starred only");
    private final MeasureLimits limits;

    VariantFilter(Runnable changed, Consumer<String> nameChanged, Component beside) {
        Widgets.onEdit(name, nameChanged);
        name.setPrefixComponent(VaadinIcon.SEARCH.create());
        name.setClearButtonVisible(true);
        name.setValueChangeMode(ValueChangeMode.LAZY);
        limits = new MeasureLimits("Variants that are worse than a limit are hidden.", changed);
        Stream.<HasValue<?, ?>>of(name, type.select, concept.select, source.select, feasibleOnly, starredOnly)
                .forEach(field -> Widgets.onEdit(field, value -> changed.run()));
        Div row = Layouts.row(name, type.select, concept.select, source.select, beside, feasibleOnly, starredOnly);
        row.addClassName("variant-filter");
        add(row, new Details("Limits on criteria and figures", limits));
    }

    void offer(VariantSet set) {
        type.offer(set.all().stream()
                .map(StudyVariant::type)
                .distinct()
                .sorted()
                .map(LinkageType::plainName)
                .toList());
        concept.offer(set.concepts().all().stream().map(VariantFilter::label).toList());
        source.offer(
                set.all().stream().map(StudyVariant::source).distinct().sorted().toList());
    }

    void chooseName(String text) {
        name.setValue(text);
    }

    void chooseSource(String chosen) {
        source.choose(chosen);
    }

    void clear() {
        Stream.<HasValue<?, ?>>of(name, feasibleOnly, starredOnly).forEach(HasValue::clear);
        limits.fill(MeasureValues.NONE);
        List.of(type, concept, source).forEach(choice -> choice.choose(ALL));
    }

    /** The best first. */
    List<StudyVariant> passing(VariantSet set, Set<String> starred) {
        String text = name.getValue().strip().toLowerCase(Locale.ROOT);
        Optional<Set<String>> members = set.concepts().all().stream()
                .filter(offered -> label(offered).equals(concept.select.getValue()))
                .findFirst()
                .map(chosen -> chosen.members().stream().map(Ranking.Place::id).collect(Collectors.toSet()));
        List<StudyVariant> named = set.all().stream()
                .filter(variant -> variant.id().toLowerCase(Locale.ROOT).contains(text)
                        && type.allows(variant.type().plainName())
                        && source.allows(variant.source())
                        && members.map(ids -> ids.contains(variant.id())).orElse(true)
                        && (!feasibleOnly.getValue() || variant.feasible())
                        && (!starredOnly.getValue() || starred.contains(variant.id())))
                .toList();
        MeasureValues worst = limits.validValues();
        List<Measure> limited = worst.measures();
        // A figure of the data sheet is worked out when it is first asked for.
        return named.parallelStream()
                .filter(variant -> limited.stream()
                        .noneMatch(measure ->
                                measure.misses(variant.value(measure).orElse(Double.NaN), worst.get(measure))))
                .toList();
    }

    private static String label(Concept concept) {
        return concept.best().id() + ": " + concept.name();
    }

    /** All, or one of some names. It is hidden while there is no choice. */
    private static final class Choice {
        private final Select<String> select = new Select<>();
        private List<String> offered = List.of();

        Choice(String label) {
            select.setLabel(label);
        }

        void offer(List<String> names) {
            select.setVisible(names.size() > 1);
            if (!names.equals(offered)) {
                String chosen = select.getOptionalValue().orElse(ALL);
                offered = names;
                select.setItems(Stream.concat(Stream.of(ALL), names.stream()).toList());
                choose(chosen);
            }
        }

        void choose(String chosen) {
            select.setValue(offered.contains(chosen) ? chosen : ALL);
        }

        boolean allows(String value) {
            String chosen = select.getOptionalValue().orElse(ALL);
            return chosen.equals(ALL) || chosen.equals(value);
        }
    }
}
