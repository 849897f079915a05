package org.boomwright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,5|1.5", "1.5|1.5", "' -0,25 '|-0.25", "−3|-3", ",5|0.5", "2e3|2000"})
    void readsBothDecimalMarks(String typed, double expected) {
        assertThat(Numbers.parse("Length", typed)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1,000.5", "1 000", "NaN", "Infinity", "1e999", "0x10", "1d", "1,500"})
    void refusesAnythingElseByName(String typed) {
        assertThatThrownBy(() -> Numbers.parse("Length", typed))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Length: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        9,520   | 7510 | 1e6 |
        1.560   | 1510 | 1e6 |
        150,000 | 1200 | 1e6 |
        1.560   | NaN  | 1e6 |
        1.560   | NaN  | 360 | 1.56
        2,707   | 2.5  | 1e6 | 2.707
        1.5600  | 1510 | 1e6 | 1.56
        0,125   | 1510 | 1e6 | 0.125
        """)
    void threeDigitsAfterAMarkAreDecimalsOnlyWhereThousandsMakeNoSense(
            String typed, double usual, double most, Double expected) {
        DoubleSupplier parse =
                () -> Numbers.parse("Mass", typed, number -> Require.between("Mass", number, 0, most), usual);
        if (expected == null) {
            assertThatThrownBy(parse::getAsDouble).hasMessageContaining("could mean");
        } else {
            assertThat(parse.getAsDouble()).isEqualTo(expected);
        }
    }

    @Test
    void neverPrintsNotANumberOrMinusZero() {
        assertThat(Numbers.fixed(Double.NaN, 2)).isEqualTo(Numbers.NONE);
        assertThat(Numbers.plain(Double.POSITIVE_INFINITY)).isEqualTo(Numbers.NONE);
        assertThat(Numbers.fixed(-0.001, 2)).isEqualTo("0.00");
        assertThat(Numbers.plain(0.1 + 0.2)).isEqualTo("0.3");
    }
}
