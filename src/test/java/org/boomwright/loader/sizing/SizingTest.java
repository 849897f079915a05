package org.boomwright.loader.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.FleetTable;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.sizing.Fleet.Figure;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.loader.study.OptionalCheck;
import org.boomwright.loader.study.StudyValue;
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
    void aProposalChecksEverythingAndHasABoxForEachType() {
        LoaderStudy proposed =
                sizing.propose("15 t", new Brief(15_000, 2.7, 1650)).study();

        assertThat(OptionalCheck.missingIn(proposed)).isEmpty();
        assertThat(proposed.isOn(StudyValue.DESIGN_MASS)).isTrue();
        assertThat(proposed.searchBoxes()).hasSize(LinkageType.values().length - 1);
    }

    @Test
    void anyAcceptedBriefGivesAValidStudyOfThatMass() {
        SplittableRandom random = new SplittableRandom(11);
        for (int trial = 0; trial < 200; trial++) {
            double mass = 2000 * Math.pow(105, random.nextDouble());
            double volume = sizing.fleet().trend(Figure.BUCKET_VOLUME).at(mass) * random.nextDouble(0.4, 3);

            LoaderStudy proposed = sizing.propose("New", new Brief(mass, volume, random.nextDouble(50, 5000)))
                    .study();

            LoaderStudy stored = StudyFile.read(Json.of(StudyFile.write(proposed)));
            assertThat(Sizing.massWithoutCylinders(stored.machine()) / mass).isCloseTo(14_465 / 15e3, within(1e-3));
            assertThat(stored.machine().bucket().volume()).isCloseTo(volume, withinPercentage(1e-6));
            assertThat(Math.toDegrees(stored.keyPoses().top())).isBetween(47.95, 58.0);
        }
    }

    /** By hand: 4 m / 2 / sin 48°, and √2 · 1.09 m − 0.28 m. */
    @Test
    void theMassAloneGivesTheUsualProportions() {
        LoaderStudy study = Production.sized(Brochure.EMPTY.with(StudyValue.BROCHURE_MASS, 15_000));

        assertThat(study.machine().boom().length()).isCloseTo(2.6913, within(1e-4));
        assertThat(study.machine().bucket().breakoutArm() + 0.1).isCloseTo(1.2615, within(1e-4));
        assertThat(study.machine().boomPivot().y()).isEqualTo(2);
        assertThat(study.machine().bucket().body().mass()).isEqualTo(1350);
    }

    @Test
    void aShortReachLowersThePivotToKeepTheBoomOffTheAxle() {
        Brochure usual = Brochure.EMPTY.with(StudyValue.BROCHURE_MASS, 15_000);
        LoaderStudy study = Production.sized(usual.with(StudyValue.BROCHURE_REACH, 0.8));
        Vec2 toAxle = new Vec2(study.machine().frontAxleX(), study.machine().wheelRadius())
                .minus(study.machine().boomPivot());

        assertThat(study.machine().boomPivot().y()).isLessThan(1.95);
        assertThat(toAxle.cross(Vec2.unit(study.keyPoses().lowest()))).isGreaterThan(0.42);
    }

    /** Each figure is absent, or anywhere from a third to three times the usual. */
    @Test
    void anyBrochureIsMetOrRefusedByOneOfItsFigures() {
        SplittableRandom random = new SplittableRandom(12);
        int met = 0;
        for (int trial = 0; trial < 400; trial++) {
            Brochure given = Brochure.EMPTY.with(StudyValue.BROCHURE_MASS, 3000 * Math.pow(50, random.nextDouble()));
            for (BrochureSheet.Row row :
                    BrochureSheet.ofMachine(Production.sized(given)).rows()) {
                StudyValue figure = row.figure();
                double typed =
                        row.achieved().orElseGet(row.required()::orElseThrow) * Math.pow(3, random.nextDouble(-1, 1));
                if (random.nextInt(4) == 0 && isInRange(figure, typed)) {
                    given = given.orElse(figure, typed);
                }
            }
            try {
                LoaderStudy study = Production.sized(given);
                met++;
                assertThat(BrochureSheet.ofMachine(study).rows())
                        .as(given.toString())
                        .noneMatch(row -> row.missed() && row.figure() != StudyValue.BROCHURE_TIPPING_STRAIGHT);
            } catch (InputException e) {
                assertThat(e.getMessage()).as(given.toString()).startsWith("brochure.");
            }
        }
        assertThat(met).isGreaterThan(150);
    }

    private static boolean isInRange(StudyValue figure, double value) {
        try {
            figure.checked("", figure.unit().fromSi(value));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    @Test
    void oddBriefsAreRefusedOrCautioned() {
        assertThatThrownBy(() -> new Brief(30e6, 5, 1650))
                .hasMessageStartingWith("Operating mass: must be between 2 and 210");
        assertThatThrownBy(() -> sizing.propose("New", new Brief(5000, 12, 1650)))
                .hasMessageStartingWith("Bucket volume: must be between");
        assertThat(sizing.propose("New", new Brief(15_000, 4, 2400)).cautions())
                .asString()
                .contains("may tip");
        assertThat(sizing.propose("New", new Brief(3000, 0.5, 1650)).cautions())
                .asString()
                .contains("extrapolated");
        assertThat(sizing.propose("New", new Brief(200_000, 25, 1650)).cautions())
                .asString()
                .contains("largest cylinders");
    }
}
