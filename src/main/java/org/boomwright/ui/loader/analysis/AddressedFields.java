package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.select.Select;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.boomwright.geometry.Interval;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.DecimalField;

/** Makes fields whose values are kept in the page's address, so that a reload or a bookmark shows the same results. */
final class AddressedFields {
    private final Function<String, Optional<String>> query;
    private final BiConsumer<String, String> remember;
    private final Runnable changed;

    AddressedFields(Function<String, Optional<String>> query, BiConsumer<String, String> remember, Runnable changed) {
        this.query = query;
        this.remember = remember;
        this.changed = changed;
    }

    /** A field with its last valid value, which stays in force while the field shows a mistake. */
    static final class Entry {
        final DecimalField field;
        private double value;
        private DoubleConsumer accept = number -> {};

        private Entry(DecimalField field, double value) {
            this.field = field;
            this.value = value;
        }

        double value() {
            return value;
        }

        /** As if the user had typed it. */
        void set(double number) {
            field.setNumber(number);
            accept.accept(number);
        }

        double radians() {
            return Math.toRadians(value);
        }
    }

    /** The first constant is the default. */
    <E extends Enum<E>> Select<E> choice(String key, String label, E[] options, Function<E, String> name) {
        Function<E, String> word = option -> option.name().toLowerCase(Locale.ROOT);
        Select<E> select = new Select<>();
        select.setLabel(label);
        select.setItems(options);
        select.setItemLabelGenerator(name::apply);
        select.setValue(Arrays.stream(options)
                .filter(option -> query.apply(key).equals(Optional.of(word.apply(option))))
                .findFirst()
                .orElse(options[0]));
        select.addValueChangeListener(change -> {
            remember.accept(key, word.apply(change.getValue()));
            changed.run();
        });
        return select;
    }

    Entry number(String key, String label, String unit, double usual, double lowest, double highest) {
        Interval allowed = new Interval(lowest, highest);
        double value = query.apply(key)
                .flatMap(AddressedFields::parsed)
                .filter(allowed::contains)
                .orElse(allowed.clamp(usual));
        Entry entry = new Entry(new DecimalField(label, unit, value).between(lowest, highest), value);
        entry.accept = number -> {
            entry.value = number;
            remember.accept(key, Numbers.plain(number));
            changed.run();
        };
        entry.field.onNumber(entry.accept);
        return entry;
    }

    private static Optional<Double> parsed(String text) {
        try {
            return Optional.of(Numbers.parse("Address", text));
        } catch (InputException mangled) {
            return Optional.empty();
        }
    }
}
