package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.loader.VariantPicker;
import org.boomwright.ui.widgets.Widgets;

/** A tick for each pin that the search may not move, with the values at which it stays. */
final class LockFields extends Div {
    private final List<String> shortList;
    private final Runnable changed;
    private final Div source = new Div();
    private final Div pins = Widgets.div("lock-fields");
    private final Map<Dimension, DecimalField> fields = new LinkedHashMap<>();
    private final List<Runnable> proposals = new ArrayList<>();
    private Optional<String> sourceId = Optional.empty();
    private LoaderStudy study;
    private Optional<Geometry> proposed = Optional.empty();

    LockFields(VariantSet variants, List<String> shortList, Runnable changed) {
        this.shortList = shortList;
        this.changed = changed;
        study = variants.study();
        addClassName("lock-fields");
        add(
                Layouts.hint(
                        "A locked pin stays where it is, as on a frame that already exists. Its values start from the variant"
                                + " chosen here, and bind every type that has them. An emptied field is free again."),
                source,
                pins);
        offer(variants);
    }

    void offer(VariantSet variants) {
        study = variants.study();
        VariantPicker picker = new VariantPicker(
                variants, 1, sourceId.or(() -> variants.baseline().map(StudyVariant::id)), shortList);
        picker.onChange(id -> sourceId = Optional.of(id), chosen -> {
            proposed = geometry(chosen);
            proposals.forEach(Runnable::run);
            changed.run();
        });
        proposed = geometry(picker.chosen());
        Widgets.fill(source, picker);
        source.setVisible(!variants.all().isEmpty());
    }

    /** Offers the pins of these types, and keeps what was typed for those that stay. */
    void showTypes(List<LinkageType> types) {
        Map<String, String> typed = new HashMap<>();
        fields.forEach((dimension, field) -> typed.put(dimension.key(), field.getValue()));
        build(types, dimension -> typed.getOrDefault(dimension.key(), ""));
    }

    void fill(SynthesisSettings settings) {
        build(
                settings.types(),
                dimension -> Optional.ofNullable(settings.lockedDimensions().get(dimension.key()))
                        .map(si -> Numbers.plain(dimension.toUnit(si)))
                        .orElse(""));
    }

    void addTo(SynthesisSettings.Builder settings) {
        fields.forEach((dimension, field) -> field.optionalNumber()
                .ifPresent(value -> settings.lock(dimension, dimension.checked(dimension.plainName(), value))));
    }

    private void build(List<LinkageType> types, Function<Dimension, String> text) {
        pins.removeAll();
        fields.clear();
        proposals.clear();
        Set<String> offered = new HashSet<>();
        for (LinkageType type : types) {
            type.dimensions().stream()
                    .filter(dimension -> offered.add(dimension.key()))
                    .collect(Collectors.groupingBy(Dimension::pin, LinkedHashMap::new, Collectors.toList()))
                    .forEach((pin, dimensions) -> addPin(type, pin, dimensions, text));
        }
    }

    private void addPin(LinkageType type, String symbol, List<Dimension> dimensions, Function<Dimension, String> text) {
        Map<Dimension, DecimalField> own = new LinkedHashMap<>();
        for (Dimension dimension : dimensions) {
            DecimalField field = new DecimalField(dimension.plainName() + " " + dimension.symbol(), dimension.unit())
                    .onEdit(changed);
            field.setValue(text.apply(dimension));
            own.put(dimension, field);
        }
        fields.putAll(own);
        Div group = Layouts.fields(own.values().toArray(DecimalField[]::new));
        Joint pin = type.joints().stream()
                .filter(joint -> joint.symbol().equals(symbol))
                .findFirst()
                .orElseThrow();
        Checkbox tick = new Checkbox(
                pin.plainName() + " (" + symbol + ")", own.values().stream().anyMatch(field -> !field.isEmpty()));
        Runnable propose = () -> own.forEach((dimension, field) ->
                field.setValue(tick.getValue() ? Numbers.plain(dimension.toUnit(proposal(type, dimension))) : ""));
        tick.addValueChangeListener(change -> {
            group.setVisible(change.getValue());
            propose.run();
            changed.run();
        });
        group.setVisible(tick.getValue());
        proposals.add(propose);
        pins.add(tick, group);
    }

    /** The middle of the box, where the chosen variant has no such dimension. */
    private double proposal(LinkageType type, Dimension dimension) {
        return proposed.filter(
                        geometry -> geometry.type().dimension(dimension.key()).isPresent())
                .map(geometry -> geometry.get(dimension))
                .orElseGet(() ->
                        Objects.requireNonNull(study.box(type).get(dimension)).at(0.5));
    }

    private static Optional<Geometry> geometry(List<StudyVariant> chosen) {
        return chosen.stream()
                .findFirst()
                .map(variant -> variant.design().linkage().geometry());
    }
}
