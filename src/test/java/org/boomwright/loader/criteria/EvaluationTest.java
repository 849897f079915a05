package org.boomwright.loader.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.boomwright.benchmark.ForceGrid;
import org.boomwright.geometry.Interval;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.DriveChecks;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
    @ParameterizedTest
    @CsvSource({
        "requirements.minTransmissionAngle_deg, 11, transmissionAngle",
        "requirements.lowerTime_s, 1.9, boomRodSpeed",
        "requirements.dumpTime_s, 1.2, bucketRodSpeed",
        "requirements.bucklingSafety, 3.1, boomBuckling",
        "requirements.bucklingSafety, 9, boomBuckling bucketBuckling",
        "requirements.breakoutForce_kN, 136, breakout",
        "site.materialDensity_kg_m3, 5000, boomLift",
        "site.materialDensity_kg_m3, 20000, boomLift bucketLift"
    })
    void aHarderRequirementBreaksItsOwnConstraint(String path, String value, String broken) {
        Evaluation evaluation = Evaluation.of(Loaders.study(path, value), Loaders.WINNER);

        assertThat(evaluation.broken())
                .extracting(check -> check.constraint().key())
                .containsExactly(broken.split(" ", -1));
        assertThat(evaluation.violation()).isStrictlyBetween(0.0, 1.0);
        assertThat(evaluation.scores()).isPresent();
    }

    @Test
    void marginsMatchAHandCalculation() {
        Evaluation winner = Evaluation.of(Loaders.STUDY, Loaders.WINNER);
        ToDoubleFunction<Constraint> margin =
                constraint -> winner.check(constraint).orElseThrow().marginInUnit();

        // A 110/80 cylinder from 1401.5 to 2201.5 mm, with λ = 110.1, and a 140/100 one to 1720.2 mm, with λ = 68.8.
        assertThat(margin.applyAsDouble(Constraint.BOOM_DEAD_LENGTH)).isCloseTo(1401.5 - 800 - 580, within(0.2));
        assertThat(margin.applyAsDouble(Constraint.BOOM_STROKE)).isCloseTo(1075 - 800, within(0.2));
        assertThat(margin.applyAsDouble(Constraint.BOOM_ROD_SPEED)).isCloseTo(0.5 - 1.25 * 0.8 / 3.5, within(1e-4));
        assertThat(margin.applyAsDouble(Constraint.BOOM_BUCKLING))
                .isCloseTo(171.06 * 5.0265 / 2.5 - 285.10, within(0.2));
        assertThat(margin.applyAsDouble(Constraint.BUCKET_BUCKLING))
                .isCloseTo(292.34 * 7.854 / 2.5 - 461.81, within(0.2));
    }

    @Test
    void screeningNeverRefusesAFeasiblePair() {
        DriveChecks drives = new DriveChecks(Loaders.example("V.271").range());
        List<Cylinder> cylinders = Loaders.STUDY.catalogue().cylinders();
        int feasible = 0;
        for (Cylinder boom : cylinders) {
            for (Cylinder bucket : cylinders) {
                if (Check.allHold(drives.all(boom, bucket))) {
                    feasible++;
                    assertThat(drives.screen(Drive.BOOM, boom)).allMatch(Check::holds);
                    assertThat(drives.screen(Drive.BUCKET, bucket)).allMatch(Check::holds);
                }
            }
        }
        assertThat(feasible).isPositive();
    }

    @Test
    void anyLinkageGivesNumbersOrAReason() {
        SplittableRandom random = new SplittableRandom(8);
        List<Cylinder> cylinders = Loaders.STUDY.catalogue().cylinders();
        Set<Integer> stages = new HashSet<>();
        Loaders.randomLinkages(9).limit(6000).forEach(boxed -> {
            Parameter wild = Parameter.values()[random.nextInt(14)];
            double[] extremes = {1e-6, 100, random.nextDouble(3), boxed.get(wild)};
            Design design = new Design(
                    boxed.with(wild, extremes[random.nextInt(4)]),
                    cylinders.get(random.nextInt(35)),
                    cylinders.get(random.nextInt(35)));
            Evaluation evaluation = Evaluation.of(Loaders.STUDY, design);

            stages.add((int) evaluation.violation());
            assertThat(evaluation.checks())
                    .allMatch(check ->
                            Double.isFinite(check.margin()) && !check.advice().isEmpty());
            evaluation
                    .scores()
                    .ifPresent(scores -> assertThat(LoaderCriterion.values())
                            .allMatch(
                                    criterion -> Double.isFinite(scores.get(criterion)) && scores.get(criterion) >= 0));
        });
        assertThat(stages).containsOnly(0, 1, 2);
    }

    @Test
    void threeCylindersActLikeOneOfThreeTimesTheArea() {
        Cylinder small = Loaders.WINNER.bucketCylinder();
        Cylinder large = new Cylinder(
                small.bore() * Math.sqrt(3),
                small.rod() * Math.sqrt(3),
                small.deadLength(),
                3 * small.baseMass(),
                3 * small.massPerStroke(),
                small.pinDiameter(),
                small.maxStroke());
        Scores three = Evaluation.of(Loaders.study("machine.bucketCylinders", "3"), Loaders.WINNER)
                .scores()
                .orElseThrow();
        Scores one = Evaluation.of(
                        Loaders.study("hydraulics.bucketLineVolume_l", "4.5"),
                        new Design(Loaders.WINNER.linkage(), Loaders.WINNER.boomCylinder(), large))
                .scores()
                .orElseThrow();

        for (LoaderCriterion criterion : EnumSet.complementOf(EnumSet.of(LoaderCriterion.MASS))) {
            assertThat(three.get(criterion)).isCloseTo(one.get(criterion), withinPercentage(1e-6));
        }
        double fourMorePins = 4 * 7850 * Math.PI / 2 * Math.pow(small.pinDiameter(), 3);
        assertThat(three.mass() - one.mass()).isCloseTo(fourMorePins, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "criteria.force.directionFloor | 0.2",
                "criteria.force.directionFloor | 0",
                "criteria.force.directionFloor | 1",
                "criteria.force.directionLimits_deg | [-20, 10, 130, 200]",
                "criteria.force.directionLimits_deg | [0, 250, 250, 360]",
                "criteria.force.bucketZone_deg | [-60, -50]",
                "criteria.force.boomZoneEnd_deg | -70",
                "site.adhesion | 0.2",
                "hydraulics.workingPressure_MPa | 12"
            })
    void theClosedFormOfTheDiggingForceMatchesAGrid(String path, String value) {
        Loader loader = Loader.of(Loaders.study(path, value), Loaders.WINNER).orElseThrow();
        DiggingForce grid = ForceGrid.sum(loader, 100, 60, 360);
        DiggingForce closed = DiggingForce.of(loader);

        assertThat(closed.directed()).isCloseTo(grid.directed(), withinPercentage(0.2));
        assertThat(closed.plain()).isCloseTo(grid.plain(), withinPercentage(0.2));
    }

    @Test
    void theClosedFormHoldsWhereThePayloadAloneTipsTheMachine() {
        Loader loader = Loader.of(Loaders.study("site.materialDensity_kg_m3", "4500"), Loaders.WINNER)
                .orElseThrow();

        // The force drops steeply where tipping sets in, which the rule over poses resolves less finely.
        assertThat(DiggingForce.of(loader).directed())
                .isCloseTo(ForceGrid.sum(loader, 100, 60, 360).directed(), withinPercentage(1));
    }

    @Test
    void toleranceResponsesGrowWithTheToleranceAndPointAtTheRightPin() {
        Tolerances tight = Tolerances.of(Loaders.STUDY, Loaders.WINNER, 0.0005).orElseThrow();
        Tolerances loose = Tolerances.of(Loaders.STUDY, Loaders.WINNER, 0.01).orElseThrow();
        Tolerances.Response stroke = Objects.requireNonNull(tight.margins().get(Constraint.BOOM_STROKE));
        Tolerances.Response looseStroke = Objects.requireNonNull(loose.margins().get(Constraint.BOOM_STROKE));

        assertThat(stroke.mostSensitive()).isEqualTo(Tolerances.Source.O23);
        assertThat(stroke.changes()).containsEntry(Tolerances.Source.LINK, new Interval(0, 0));
        assertThat(looseStroke.worstCase().width() / stroke.worstCase().width()).isCloseTo(20, within(0.2));
        assertThat(stroke.likely().width())
                .isStrictlyBetween(0.0, stroke.worstCase().width());
        assertThat(tight.feasibleShare()).isEqualTo(1);
        assertThat(loose.feasibleShare()).isStrictlyBetween(0.0, 1.0);
    }
}
