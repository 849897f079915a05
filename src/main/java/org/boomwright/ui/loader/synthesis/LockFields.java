package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.loader.VariantPicker;

/** A tick for each pin that the search may not move, with the values at which it stays. */
final class LockFields extends Div {
    private final List<String> shortList;
    private final Div source = new Div();
    private final Map<Pin, Checkbox> ticks = new EnumMap<>(Pin.class);
    private final Map<Parameter, DecimalField> fields = new EnumMap<>(Parameter.class);
    private Optional<String> sourceId = Optional.empty();
    private Linkage proposed;

    LockFields(VariantSet variants, List<String> shortList) {
        this.shortList = shortList;
        proposed = middleOfTheBox(variants);
        addClassName("lock-fields");
        add(
                Layouts.hint(
                        "A locked pin stays where it is, as on a frame that already exists. Its values start from the variant chosen here; an emptied field is free again."));
        add(source);
        Arrays.stream(Parameter.values()).map(Parameter::pin).distinct().forEach(this::addPin);
        offer(variants);
    }

    void offer(VariantSet variants) {
        VariantPicker picker = new VariantPicker(variants, 1, sourceId, shortList);
        picker.onChange(id -> sourceId = Optional.of(id), chosen -> {
            proposed = chosen.get(0).design().linkage();
            ticks.keySet().forEach(this::propose);
        });
        proposed = picker.chosen().stream()
                .findFirst()
                .map(variant -> variant.design().linkage())
                .orElseGet(() -> middleOfTheBox(variants));
        source.removeAll();
        source.add(picker);
        source.setVisible(!variants.all().isEmpty());
    }

    void fill(Map<Parameter, Double> locks) {
        ticks.forEach((pin, tick) -> tick.setValue(locks.keySet().stream().anyMatch(locked -> locked.pin() == pin)));
        fields.forEach((parameter, field) -> {
            Double si = locks.get(parameter);
            if (si == null) {
                field.clear();
            } else {
                field.setNumber(parameter.toUnit(si));
            }
        });
    }

    /** In SI units. */
    Map<Parameter, Double> values() {
        Map<Parameter, Double> locks = new EnumMap<>(Parameter.class);
        fields.forEach((parameter, field) -> field.optionalNumber()
                .ifPresent(value -> locks.put(parameter, parameter.checked(parameter.plainName(), value))));
        return locks;
    }

    private void addPin(Pin pin) {
        Div group = Layouts.fields();
        for (Parameter parameter : Parameter.values()) {
            if (parameter.pin() == pin) {
                DecimalField field =
                        new DecimalField(parameter.plainName() + " " + parameter.symbol(), parameter.unit());
                fields.put(parameter, field);
                group.add(field);
            }
        }
        group.setVisible(false);
        Checkbox tick = new Checkbox(pin.plainName() + " (" + pin.symbol() + ")", change -> {
            group.setVisible(change.getValue());
            propose(pin);
        });
        ticks.put(pin, tick);
        add(tick, group);
    }

    private void propose(Pin pin) {
        boolean locked = ticks.containsKey(pin) && ticks.get(pin).getValue();
        fields.forEach((parameter, field) -> {
            if (parameter.pin() == pin && locked) {
                field.setNumber(parameter.toUnit(proposed.get(parameter)));
            } else if (parameter.pin() == pin) {
                field.clear();
            }
        });
    }

    private static Linkage middleOfTheBox(VariantSet variants) {
        return variants.study().searchBox().linkageAt(parameter -> 0.5);
    }
}
