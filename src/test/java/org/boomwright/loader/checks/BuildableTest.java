package org.boomwright.loader.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pose;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.forces.DesignLoads;
import org.boomwright.loader.measures.Forks;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.StudyValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BuildableTest {
    private static final LoaderStudy PACKAGED = Loaders.packaged();
    private static final Design PRODUCTION = LoaderExample.variant("V.001").design();

    private static double margin(LoaderStudy study, Design design, Constraint constraint) {
        return Evaluation.unscored(study, design)
                .check(constraint)
                .orElseThrow()
                .marginInUnit();
    }

    private static LoaderStudy withZone(Packaging.Mount on, Packaging.Lane lane, Vec2 low, Vec2 high) {
        Packaging sizes = PACKAGED.envelopes();
        List<Vec2> outline = List.of(low, new Vec2(high.x(), low.y()), high, new Vec2(low.x(), high.y()));
        return PACKAGED.withPackaging(new Packaging(
                sizes.bucketOutline(), List.of(new Packaging.KeepOut("Lamp", on, Set.of(lane), outline))));
    }

    @Test
    void thePublishedVariantsHaveTheReferenceClearancesLoadsAndMass() throws IOException {
        OutputTable table = EvaluationTable.withLoads(PACKAGED, LoaderExample.variants());
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/loader/buildable-check.csv"));
        String[] columns = lines.get(0).split(",", -1);

        assertThat(lines).hasSize(table.size() + 1);
        for (int row = 0; row < table.size(); row++) {
            String[] expected = lines.get(row + 1).split(",", -1);
            for (int column = 1; column < columns.length; column++) {
                double value = Double.parseDouble(expected[column]);
                assertThat((Double) table.row(row).get(table.headers().indexOf(columns[column])))
                        .as(expected[0] + " " + columns[column])
                        .isCloseTo(value, within(columns[column].endsWith("_mm") ? 3 : 0.02 * value));
            }
            assertThat(table.row(row)
                            .get(table.headers().indexOf("broken"))
                            .toString()
                            .contains("clear"))
                    .isEqualTo(expected[0].equals("V.117"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theQuickMethodFindsWhatTheDenseGridFinds(LinkageType type) {
        for (Loader loader :
                Loaders.random(LoaderExample.checkedStudy(), type, 3, Integer.getInteger("linkages", 30))) {
            Clearances quick = new Clearances(loader, Resolution.FULL);
            DenseGrid.margins(loader).forEach((constraint, dense) -> {
                Clearance found = quick.least(constraint).orElseThrow();
                // How deep a clash goes matters less than that it is one.
                if (dense < -0.05) {
                    assertThat(found.clashes()).isTrue();
                } else if (!found.obstacle().equals(Clearance.LUG_REACH)) {
                    assertThat(found.margin())
                            .as(constraint + " of " + loader.design())
                            .isCloseTo(dense, within(0.003));
                }
            });
        }
    }

    @Test
    void aBucketInsideTheTyreIsAClashWithItsPartsAndPose() {
        LoaderStudy study = PACKAGED.with(StudyValue.FRONT_AXLE_X, 2.3);

        Evaluation evaluation = Evaluation.of(study, Loaders.WINNER);
        Clearances clearances = evaluation.clearances().orElseThrow();
        Clearance tyre = clearances.least(Constraint.CLEAR_TYRE).orElseThrow();

        assertThat(evaluation.broken()).extracting(Check::constraint).contains(Constraint.CLEAR_TYRE);
        assertThat(evaluation.check(Constraint.CLEAR_TYRE).orElseThrow().advice())
                .startsWith("Bucket and front tyre are too near.");
        assertThat(clearances.clashesIn(tyre.pose())).contains(tyre);
        assertThat(clearances.clashesIn(evaluation.workingRange().orElseThrow().pose(0.7, 0)))
                .isEmpty();
    }

    @Test
    void aZoneMovesWithItsMountAndBindsOnlyItsLanes() {
        Vec2 pivot = PRODUCTION.linkage().rockerPivot();
        Vec2 corner = new Vec2(0.05, 0.05);
        Vec2 arm = Vec2.polar(
                PRODUCTION.linkage().bucketArm(), PRODUCTION.linkage().bucketArmAngle());

        // An axis inside a zone is at no distance, which leaves the part's radius and the gap.
        assertThat(margin(
                        withZone(Packaging.Mount.BOOM, Packaging.Lane.CENTRE, pivot.minus(corner), pivot.plus(corner)),
                        PRODUCTION,
                        Constraint.CLEAR_KEEP_OUT))
                .isCloseTo(-110, within(1e-6));
        assertThat(margin(
                        withZone(Packaging.Mount.BOOM, Packaging.Lane.ARMS, pivot.minus(corner), pivot.plus(corner)),
                        PRODUCTION,
                        Constraint.CLEAR_KEEP_OUT))
                .isPositive();
        assertThat(margin(
                        withZone(
                                Packaging.Mount.BUCKET,
                                Packaging.Lane.CENTRE,
                                arm.minus(corner.times(0.1)),
                                arm.plus(corner.times(0.1))),
                        PRODUCTION,
                        Constraint.CLEAR_KEEP_OUT))
                .isCloseTo(-80, within(1e-6));
    }

    @Test
    void aParallelLinkageHasNoLinksThatCouldMeet() {
        Evaluation parallel = Evaluation.of(
                PACKAGED,
                Loaders.ofEachType().get(LinkageType.PARALLEL.ordinal()).design());

        assertThat(parallel.check(Constraint.CLEAR_LINKS)).isEmpty();
        assertThat(parallel.check(Constraint.CLEAR_AXLE)).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"V.001, 1225, 12.83, 1475", "V.271, 1065, 11.34, 1421"})
    void theCappedDigHasTheReferenceCriteria(String id, double friction, double time, double mass) {
        Scores scores = Evaluation.of(
                        Loaders.STUDY.switched(StudyValue.CAP_FORCE, true),
                        LoaderExample.variant(id).design())
                .scores()
                .orElseThrow();

        assertThat(scores.friction()).isCloseTo(friction, withinPercentage(1));
        assertThat(scores.cycleTime()).isCloseTo(time, withinPercentage(1));
        assertThat(scores.mass()).isCloseTo(mass, withinPercentage(1));
    }

    @Test
    void operatingRequirementsBindOnlyWhereTheyAreGiven() {
        LoaderStudy study = Loaders.STUDY.edited(all -> all.putAll(Map.of(
                StudyValue.MAX_SPILL, Math.toRadians(8),
                StudyValue.RETURN_TO_DIG_MIN, Math.toRadians(-20),
                StudyValue.RETURN_TO_DIG_MAX, 0.0,
                StudyValue.LIFT_TIME_TOLERANCE, 0.5,
                StudyValue.DUMP_TIME_TOLERANCE, 0.0,
                StudyValue.LIFT_CAPACITY, 20_000.0)));

        assertThat(Evaluation.of(Loaders.STUDY, PRODUCTION).checks())
                .extracting(Check::constraint)
                .isEqualTo(Coverage.of(Loaders.STUDY).checked());
        assertThat(Coverage.of(Loaders.STUDY).notChecked()).contains("lift time", "clearances");
        assertThat(Evaluation.of(study, PRODUCTION).checks())
                .extracting(Check::constraint)
                .isEqualTo(Coverage.of(study).checked());
        // The reference has V.001 at 10° of spill, −30° on return and 8.2 s to lift.
        assertThat(margin(study, PRODUCTION, Constraint.SPILL)).isCloseTo(8 - 10, within(0.5));
        assertThat(margin(study, PRODUCTION, Constraint.RETURN_TO_DIG)).isCloseTo(-10, within(0.5));
        assertThat(margin(study, PRODUCTION, Constraint.LIFT_TIME)).isCloseTo(6.5 - 8.2, within(0.05));
        assertThat(margin(study, PRODUCTION, Constraint.DUMP_TIME)).isPositive();
        assertThat(margin(study, PRODUCTION, Constraint.LIFT_CAPACITY)).isNegative();
    }

    @Test
    void aRegenerativeDumpLeavesThePumpOnlyTheRodsVolume() {
        Design parallel =
                Loaders.ofEachType().get(LinkageType.PARALLEL.ordinal()).design();
        ToDoubleBiFunction<Design, Boolean> dumpTime = (design, regenerative) -> new Scoring(
                        Loader.of(Loaders.STUDY.switched(StudyValue.REGENERATIVE_DUMP, regenerative), design)
                                .orElseThrow(),
                        Resolution.FULL)
                .get(Measure.DUMP_TIME);

        // The load drives the dump, so the pump gives its full flow either way. The cylinder is a 160/100.
        assertThat(dumpTime.applyAsDouble(parallel, true) / dumpTime.applyAsDouble(parallel, false))
                .isCloseTo(100.0 * 100 / 160 / 160, within(1e-3));
        assertThat(dumpTime.applyAsDouble(PRODUCTION, true)).isEqualTo(dumpTime.applyAsDouble(PRODUCTION, false));
    }

    @Test
    void aDumpedBucketLoadsTheLinkFarMore() {
        Loader loader = Loaders.example("V.001");
        Joint link = LinkageType.Z_BAR.bucketPin();
        DesignLoads.JointLoad load = DesignLoads.of(loader).at(link).orElseThrow();

        // 653 kN on bushes 1.1 diameters long at 40 MPa need 121.8 mm.
        assertThat(load.diameter()).isCloseTo(0.125, within(1e-9));
        assertThat(loader.forces(
                                load.worst().pose(),
                                load.worst().payload(),
                                load.worst().edgeForce())
                        .at(link))
                .isEqualTo(load.force());
        assertThat(DesignLoads.overWholeRange(loader).at(link).orElseThrow().force())
                .isCloseTo(2_600e3, withinPercentage(2));
    }

    @Test
    void anOverloadAndAnOverpressedPinAreCautions() {
        Loader overloaded = Loader.of(Loaders.STUDY.with(StudyValue.MATERIAL_DENSITY, 2400), PRODUCTION)
                .orElseThrow();
        Loader softPins = Loader.of(Loaders.STUDY.with(StudyValue.PIN_BEARING, 200e6), PRODUCTION)
                .orElseThrow();

        assertThat(Caution.of(overloaded)).extracting(Caution::key).containsExactly("ratedLoad", "pinBearing");
        assertThat(Caution.of(overloaded).get(0).sentence()).contains("6480 kg");
        assertThat(Caution.of(softPins)).isEmpty();
    }

    @Test
    void theMakersRatingOfTheEyesSettlesThePinCautionAndChangesNoScore() {
        LoaderStudy rated = Loaders.STUDY.with(StudyValue.EYE_BEARING, 200e6);

        assertThat(Caution.of(rated, PRODUCTION)).isEmpty();
        Caution pressed =
                Caution.of(rated.with(StudyValue.EYE_BEARING, 45e6), PRODUCTION).get(0);
        assertThat(pressed.sentence()).contains("allowed 45 MPa").doesNotContain("Machine page");
        assertThat(pressed.forDesigner()).contains("“Eye bearing rating” on the Machine page");
        assertThat(Evaluation.of(rated, PRODUCTION).scores())
                .isEqualTo(Evaluation.of(Loaders.STUDY, PRODUCTION).scores());
    }

    @Test
    void aZoneThatNoMovingPartCanMeetDoesNotCountAsChecked() {
        LoaderStudy study = withZone(Packaging.Mount.FRAME, Packaging.Lane.WHEELS, Vec2.ZERO, new Vec2(3, 3));

        assertThat(Coverage.of(study).notChecked()).contains("keep-out zones");
    }

    @Test
    void aForkRatingIsItsShareOfTheLoadThatBalancesTheSteeredMachine() {
        Loader loader = Loaders.example("V.001");
        Machine machine = Loaders.STUDY.machine();
        Pose level = loader.range().pose(0, 0);
        double heel = level.o4().x() + Loaders.STUDY.get(StudyValue.FORK_HEEL) - machine.frontAxleX();
        double restoring = -Loaders.STUDY.get(StudyValue.FORK_MASS) * heel;
        for (Masses.Lump lump : loader.masses().all(level, 0)) {
            double x = lump.at().x() * (lump.carrier() == Masses.Carrier.REAR_FRAME ? Math.cos(Math.toRadians(40)) : 1);
            restoring += lump.mass() == machine.bucket().body().mass() ? 0 : lump.mass() * (machine.frontAxleX() - x);
        }

        assertThat(Forks.rating(loader, Forks.Rating.FIRM).byTipping())
                .isCloseTo(0.8 * restoring / (heel + 0.5), withinPercentage(0.2));
    }

    @Test
    void aFaceThatHoldsTheBestVariantsCanBeMovedOut() {
        List<Design> onFace = Loaders.random(5, 20).stream()
                .map(loader -> loader.design().with(loader.design().linkage().with(Parameter.BOOM_EYE_X, 1.75)))
                .toList();

        List<BoxPressure> pressed = BoxPressure.of(Loaders.STUDY, onFace);

        assertThat(pressed).extracting(BoxPressure::inWords).containsExactly("a3x at its most");
        assertThat(pressed.get(0)
                        .widened(Loaders.STUDY)
                        .searchBox()
                        .range(Parameter.BOOM_EYE_X)
                        .max())
                .isCloseTo(2.025, within(2e-3));
    }
}
