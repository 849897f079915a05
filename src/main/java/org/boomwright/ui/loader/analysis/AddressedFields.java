package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.boomwright.geometry.Interval;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.widgets.QueryValues;
import org.boomwright.ui.widgets.Widgets;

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
        Select<E> select =
                Widgets.select(label, List.of(options), name::apply, QueryValues.option(query.apply(key), options[0]));
        select.addValueChangeListener(change -> {
            remember.accept(key, QueryValues.word(change.getValue()));
            changed.run();
        });
        return select;
    }

    Entry number(String key, String label, String unit, double usual, double lowest, double highest) {
        Interval allowed = new Interval(lowest, highest);
        double value =
                QueryValues.number(query.apply(key)).filter(allowed::contains).orElse(allowed.clamp(usual));
        Entry entry = new Entry(new DecimalField(label, unit, value).between(lowest, highest), value);
        entry.accept = number -> {
            entry.value = number;
            remember.accept(key, Numbers.plain(number));
            changed.run();
        };
        entry.field.onNumber(entry.accept);
        return entry;
    }
}
