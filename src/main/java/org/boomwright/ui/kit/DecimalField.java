package org.boomwright.ui.kit;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.input.words.Phrases;
import org.boomwright.ui.widgets.Widgets;

/** A number with its unit. It takes 1,5 and 1.5 alike, asks what 1,500 means unless that is plain, and says at the field what is wrong with anything else. */
public final class DecimalField extends TextField {
    /** No machine has a thousand of these. */
    private static final Set<String> LARGE_UNITS = Set.of("m", "m³", "m/s", "°", "t");

    private final boolean inLargeUnit;
    private DoubleConsumer check = number -> {};
    /** The last number shown or accepted, which the field must accept again. */
    private double latest = Double.NaN;

    public DecimalField(String label, String unit) {
        super(label);
        inLargeUnit = LARGE_UNITS.contains(unit);
        addValueChangeListener(change -> {
            if (!change.isFromClient()) {
                latest = change.getValue().matches("-?\\d+(\\.\\d+)?")
                        ? Double.parseDouble(change.getValue())
                        : Double.NaN;
            }
        });
        addClassName("decimal-field");
        setManualValidation(true);
        setAutoselect(true);
        setAutocomplete(Autocomplete.OFF);
        if (!unit.isEmpty()) {
            setSuffixComponent(new Span(unit));
        }
    }

    public DecimalField(String label, String unit, double number) {
        this(label, unit);
        setNumber(number);
    }

    /** Both limits are allowed. */
    public DecimalField between(double lowest, double highest) {
        check = check.andThen(number -> Require.between(place(), number, lowest, highest));
        return this;
    }

    public DecimalField positive() {
        check = check.andThen(number -> Require.positive(place(), number));
        return this;
    }

    public DecimalField whole() {
        check = check.andThen(number -> {
            if (number != Math.rint(number)) {
                throw new InputException(place(), "must be a whole number");
            }
        });
        return this;
    }

    public void setNumber(double number) {
        setValue(Numbers.plain(number));
        setInvalid(false);
    }

    /** The number typed. If there is none, or it is out of range, this marks the field and throws. */
    public double number() {
        try {
            double usual = inLargeUnit ? 0 : latest == 0 ? Double.NaN : latest;
            double number = Numbers.parse(
                    place(),
                    getValue(),
                    typed -> {
                        check.accept(typed);
                        return typed;
                    },
                    usual);
            latest = number;
            setInvalid(false);
            return number;
        } catch (InputException e) {
            showProblem(e.problem());
            throw e;
        }
    }

    /** As {@link #number}, but the field may be left empty. */
    public OptionalDouble optionalNumber() {
        if (getValue().isBlank()) {
            setInvalid(false);
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(number());
    }

    /** Hears each valid number that the user enters. An {@code InputException} from the listener shows at the field. */
    public DecimalField onNumber(DoubleConsumer listener) {
        return onEdit(() -> {
            try {
                listener.accept(number());
            } catch (InputException e) {
                showProblem(e.place().equals(place()) ? e.problem() : Problems.describe(e));
            }
        });
    }

    /** Hears every change by the user, also to an empty field or a faulty one. */
    public DecimalField onEdit(Runnable listener) {
        Widgets.onEdit(this, text -> listener.run());
        return this;
    }

    public void showProblem(String problem) {
        setErrorMessage(Phrases.capitalised(problem));
        setInvalid(true);
    }

    private String place() {
        String label = getLabel();
        return label == null || label.isEmpty() ? getAriaLabel().orElse("Number") : label;
    }
}
