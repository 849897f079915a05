package org.boomwright.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class HeatmapTest {
    private static final Axis PLAIN = Axis.of("Length", "m");
    private static final ColourScale FORCE = ColourScale.sequential("Force", "kN");

    @Test
    void cellsMeetMidwayAndEndAtTheOuterNodes() {
        Heatmap map = Heatmap.grid(
                FORCE, new double[] {0, 2, 6}, new double[] {10, 20}, new double[][] {{1, 2, 3}, {4, 5, 6}});

        assertThat(map.cell(0, PLAIN, PLAIN)).containsExactly(0, 10, 1, 10, 1, 15, 0, 15);
        assertThat(map.cell(4, PLAIN, PLAIN)).containsExactly(1, 15, 4, 15, 4, 20, 1, 20);
    }

    @Test
    void aCellOfCategoriesIsOneUnitWideEvenAlone() {
        Axis names = Axis.categories("Variant", List.of("A"));
        Heatmap map = Heatmap.grid(FORCE, new double[] {0}, new double[] {0}, new double[][] {{7}});

        assertThat(map.cell(0, names, names)).containsExactly(-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5);
        assertThat(map.high()).isGreaterThan(map.low());
    }

    @Test
    void aDivergingScaleIsNeutralAtZeroAndIgnoresGaps() {
        ColourScale scale = ColourScale.diverging("Difference", "kN");
        Heatmap map = Heatmap.scattered(scale, new double[3], new double[3], new double[] {-1, Double.NaN, 4});

        assertThat(List.of(map.low(), map.high())).containsExactly(-4.0, 4.0);
        assertThat(map.rgb(0)).isEqualTo(scale.stops().get(scale.stops().size() / 2));
        assertThat(map.isDrawn(1)).isFalse();
    }

    @Test
    void aSequentialScaleGetsLighterAllTheWaySoThatItNeedsNoColourVision() {
        Heatmap map = Heatmap.scattered(FORCE.range(0, 20), new double[1], new double[1], new double[1]);

        for (int value = 1; value <= 20; value++) {
            assertThat(luma(map.rgb(value))).isGreaterThan(luma(map.rgb(value - 1)));
        }
        assertThat(map.rgb(99)).isEqualTo(map.rgb(20));
    }

    @Test
    void aFewPeaksDoNotLeaveTheRestDark() {
        double[] values = {20, 25, 30, 35, 119};
        Heatmap map = Heatmap.scattered(FORCE.spanning(values), new double[5], new double[5], values);

        assertThat(map.rgb(30)).isEqualTo(FORCE.stops().get(4));
        assertThat(List.of(map.low(), map.high())).containsExactly(20.0, 120.0);
    }

    @Test
    void refusesARaggedGrid() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Heatmap.grid(FORCE, new double[2], new double[2], new double[][] {{1, 2}, {3}}))
                .withMessageContaining("2 columns");
    }

    private static double luma(int rgb) {
        return 0.2126 * (rgb >> 16) + 0.7152 * ((rgb >> 8) & 0xff) + 0.0722 * (rgb & 0xff);
    }
}
