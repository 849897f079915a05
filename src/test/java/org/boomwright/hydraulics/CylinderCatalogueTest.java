package org.boomwright.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.boomwright.files.loader.CatalogueTable;
import org.junit.jupiter.api.Test;

class CylinderCatalogueTest {
    private final CylinderCatalogue catalogue = CatalogueTable.builtIn();

    @Test
    void estimatesOfLeftOutBoresComeCloseToTheListedCylinders() {
        for (Cylinder listed : catalogue.cylinders()) {
            if (listed.bore() >= 0.1 && listed.bore() <= 0.2) {
                CylinderCatalogue without = new CylinderCatalogue(catalogue.cylinders().stream()
                        .filter(other -> other.bore() != listed.bore())
                        .toList());
                Cylinder estimate = without.findOrEstimate(listed.bore(), listed.rod());

                assertThat(without.lists(estimate)).isFalse();
                assertThat(estimate.deadLength()).isCloseTo(listed.deadLength(), withinPercentage(6));
                assertThat(estimate.mass(0.6)).isCloseTo(listed.mass(0.6), withinPercentage(12));
            }
        }
    }

    @Test
    void scalesBySimilarityBeyondTheLargestBore() {
        Cylinder doubled = catalogue.findOrEstimate(0.64, 0.44);

        assertThat(doubled.deadLength()).isCloseTo(2 * 1.425, within(1e-9));
        assertThat(doubled.baseMass()).isCloseTo(8 * 1125, within(1e-6));
        assertThat(doubled.massPerStroke()).isCloseTo(4 * 604, within(1e-6));
    }
}
