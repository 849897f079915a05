package org.boomwright.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Test
    void aHistogramGivesPercentagesOfTheFiniteValues() {
        Series bins = Series.histogram("Direction", new double[] {0, 9.9, 10, 30, 45, Double.NaN}, 0, 30, 3);

        assertThat(IntStream.range(0, 3).mapToDouble(bins::x).toArray()).containsExactly(5, 15, 25);
        assertThat(IntStream.range(0, 3).mapToDouble(bins::y).toArray()).containsExactly(40, 20, 20);
    }

    @Test
    void doesNotChangeWithTheArrayItWasMadeFrom() {
        double[] values = {1, 2};
        Series line = Series.line("Force", values, values);
        values[0] = 9;

        assertThat(line.y(0)).isEqualTo(1);
    }
}
