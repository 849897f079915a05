package org.boomwright.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CylinderTest {
    private static final Cylinder CYLINDER = new Cylinder(0.16, 0.1, 0.5, 80, 100, 0.07, 2);

    private static double stress(double slenderness, double yieldStrength) {
        return CYLINDER.bucklingLoad(slenderness * CYLINDER.rod() / 4, 210e9, yieldStrength) / CYLINDER.rodArea() / 1e6;
    }

    @Test
    void aSlenderRodBucklesByEulerAndAStoutOneByTetmajer() {
        assertThat(stress(100, 355e6)).isCloseTo(207.3, within(0.1));
        assertThat(stress(50, 355e6)).isCloseTo(304, within(0.1));
    }

    @Test
    void aSoftRodCarriesNoMoreThanItsYieldStrengthOrEulersStress() {
        assertThat(stress(50, 235e6)).isCloseTo(235, within(0.1));
        assertThat(stress(100, 235e6)).isCloseTo(207.3, within(0.1));
    }
}
