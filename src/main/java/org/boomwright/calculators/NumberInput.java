package org.boomwright.calculators;

import java.math.BigDecimal;
import org.boomwright.input.Numbers;

/**
 * A number with a unit and a range.
 *
 * @param slider whether it is meant to be tried by hand, so that a form adds a slider over its range
 */
public record NumberInput(Quantity quantity, Range range, Double example, String note, boolean slider)
        implements Input<Double> {
    private static final int MOST_ZEROS = 4;

    public static NumberInput of(Quantity quantity, Range range, double example) {
        return new NumberInput(quantity, range, range.checked(quantity.key(), example), "", false);
    }

    public NumberInput noting(String text) {
        return new NumberInput(quantity, range, example, text, slider);
    }

    public NumberInput withSlider() {
        return new NumberInput(quantity, range, example, note, true);
    }

    @Override
    public String key() {
        return quantity.key();
    }

    @Override
    public String title() {
        return quantity.title();
    }

    @Override
    public String accepts() {
        return range.equals(Range.ANY) ? range.describe() : quantity.unit().after(range.describe());
    }

    @Override
    public Double checked(Double value) {
        return range.checked(key(), value);
    }

    @Override
    public Double parse(String text) {
        return Numbers.parse(key(), text, this::checked, usual());
    }

    double usual() {
        return example == 0 ? Double.NaN : example;
    }

    @Override
    public String format(Double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        // Nobody can count the zeros of 60000000.
        if (exact.scale() < -MOST_ZEROS && Math.abs(value) >= 1e6) {
            return exact.toString().replace("E+", "e");
        }
        return Numbers.unambiguous(exact.toPlainString(), this::checked, usual());
    }
}
