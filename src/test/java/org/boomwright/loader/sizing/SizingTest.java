package org.boomwright.loader.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.FleetTable;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.sizing.Fleet.Figure;
import org.junit.jupiter.api.Test;

class SizingTest {
    private final Sizing sizing = FleetTable.sizing();

    /** Computed apart from the product, with Python's statistics.linear_regression on the logarithms. */
    @Test
    void trendsAreLeastSquaresPowerLaws() {
        assertThat(sizing.fleet().members()).hasSize(42);
        assertThat(sizing.fleet().trend(Figure.BREAKOUT_FORCE).exponent()).isCloseTo(0.8975, within(1e-4));
        assertThat(sizing.fleet().trend(Figure.BREAKOUT_FORCE).at(30_000)).isCloseTo(236052, within(10.0));
        assertThat(sizing.fleet().trend(Figure.BUCKET_VOLUME).at(30_000)).isCloseTo(4.804, within(1e-3));
    }

    @Test
    void theExamplesOwnBriefGivesItsMachineAndRequirementsCloseToItsOwn() {
        LoaderStudy example = sizing.reference();

        LoaderStudy proposed =
                sizing.propose("15 t", new Brief(15_000, 2.7, 1650)).study();

        assertThat(proposed.searchBox()).isEqualTo(example.searchBox());
        assertThat(proposed.keyPoses().top()).isCloseTo(example.keyPoses().top(), within(1e-9));
        assertThat(proposed.machine().bucket()).isEqualTo(example.machine().bucket());
        assertThat(proposed.requirements().breakoutForce()).isCloseTo(125e3, withinPercentage(5));
        assertThat(proposed.requirements().liftTime()).isCloseTo(6, withinPercentage(5));
    }

    @Test
    void anyAcceptedBriefGivesAValidStudyOfThatMassWithTheSameKeyPoses() {
        SplittableRandom random = new SplittableRandom(11);
        LoaderStudy example = sizing.reference();
        for (int trial = 0; trial < 200; trial++) {
            double mass = 2000 * Math.pow(105, random.nextDouble());
            double volume = sizing.fleet().trend(Figure.BUCKET_VOLUME).at(mass) * random.nextDouble(0.4, 3);

            LoaderStudy proposed = sizing.propose("New", new Brief(mass, volume, random.nextDouble(50, 5000)))
                    .study();

            LoaderStudy stored = StudyFile.read(Json.of(StudyFile.write(proposed)));
            assertThat(Sizing.massWithoutCylinders(stored.machine()) / mass)
                    .isCloseTo(Sizing.massWithoutCylinders(example.machine()) / 15_000, withinPercentage(0.5));
            assertThat(stored.machine().bucket().volume()).isCloseTo(volume, withinPercentage(1e-6));
            assertThat(stored.keyPoses().lowest()).isCloseTo(example.keyPoses().lowest(), within(0.003));
            assertThat(stored.keyPoses().top()).isCloseTo(example.keyPoses().top(), within(0.003));
        }
    }

    @Test
    void oddBriefsAreRefusedOrCautioned() {
        assertThatThrownBy(() -> new Brief(30e6, 5, 1650))
                .hasMessageStartingWith("Operating mass: must be between 2 and 210");
        assertThatThrownBy(() -> sizing.propose("New", new Brief(5000, 12, 1650)))
                .hasMessageStartingWith("Bucket volume: must be between");
        assertThat(sizing.propose("New", new Brief(15_000, 4, 2400)).cautions())
                .singleElement()
                .asString()
                .contains("may tip");
        assertThat(sizing.propose("New", new Brief(3000, 0.5, 1650)).cautions())
                .singleElement()
                .asString()
                .contains("extrapolated");
        assertThat(sizing.propose("New", new Brief(200_000, 25, 1650)).cautions())
                .singleElement()
                .asString()
                .contains("largest cylinders");
    }
}
