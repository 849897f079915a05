package org.boomwright.loader.analysis.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Pump;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Operation;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.analysis.pace.Course;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.GrainLoads;
import org.boomwright.loader.analysis.pace.Pace;
import org.boomwright.loader.analysis.pace.Stall;
import org.boomwright.loader.criteria.CycleLoads;
import org.boomwright.loader.study.StudyValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PacingTest {
    private static final LoaderStudy STUDY = LoaderExample.checkedStudy();
    private static final Pile GRAVEL = Pile.gravel(STUDY.machine());
    private static final double ROUNDING = 1 + 1e-6;

    private static Loader production(LoaderStudy study) {
        return Loader.of(study, LoaderExample.variant("V.001").design()).orElseThrow();
    }

    private static WorkCycle paced(LoaderStudy study, Pile pile) {
        return WorkCycle.of(production(study), Digging.STRAIGHT, Pace.MACHINE, pile);
    }

    /** In grains that press with one force throughout. */
    private static WorkCycle steadily(LoaderStudy study, Vec2 force, double mass) {
        return WorkCycle.inGrains(production(study), Digging.STRAIGHT, Pace.PUBLISHED, way -> new GrainLoads() {
            @Override
            public Optional<EdgeLoad> advance(Vec2 edge, double floorAngle, double done) {
                return Optional.of(new EdgeLoad(force, 0));
            }

            @Override
            public double filledMass() {
                return mass;
            }
        });
    }

    private static Pile bonded(double cohesion) {
        return new Pile(
                GRAVEL.slope(), GRAVEL.internalFriction(), GRAVEL.wallFriction(), cohesion, GRAVEL.edgeThickness());
    }

    /** Every type with every technique, each with another pump, ground and pile. */
    static Stream<WorkCycle> cycles() {
        SplittableRandom random = new SplittableRandom(5);
        return Loaders.ofEachType().stream()
                .flatMap(variant -> Stream.of(Digging.values()).map(digging -> {
                    LoaderStudy study = STUDY.with(StudyValue.PUMP_POWER, random.nextDouble(20e3, 70e3))
                            .with(StudyValue.ADHESION, random.nextDouble(0.2, 0.9));
                    Loader loader = Loader.of(study, variant.design()).orElseThrow();
                    return WorkCycle.of(loader, digging, Pace.MACHINE, bonded(Math.pow(10, random.nextDouble(2, 4.5))));
                }));
    }

    @ParameterizedTest
    @MethodSource("cycles")
    void flowPowerPressureAndTractionStayWithinTheirLimits(WorkCycle cycle) {
        Loader loader = cycle.loader();
        Pump pump = loader.study().hydraulics().pump();
        double power = pump.power() * pump.volumetricEfficiency() * pump.mechanicalEfficiency();
        double mass = new DataSheet(loader).operatingMass();
        double[] worst = new double[5];
        for (CycleSample sample : cycle.samples()) {
            double flow = 0;
            double driving = 0;
            for (Drive drive : Drive.values()) {
                double pressure =
                        loader.pistonPressure(drive, sample.forces()) + loader.rodPressure(drive, sample.forces());
                flow += Math.abs(cycle.flow(sample, drive));
                driving = Math.max(driving, sample.power(drive) > 1 ? pressure : 0);
                worst[0] = Math.max(
                        worst[0], pressure / loader.study().hydraulics().holdingPressure());
            }
            double grip = loader.study().site().adhesion() * Gravity.G * (mass + sample.payload());
            worst[1] = Math.max(worst[1], driving / loader.study().hydraulics().workingPressure());
            worst[2] = Math.max(worst[2], flow * pump.regulationStart() / power);
            worst[3] = Math.max(worst[3], flow * driving / power);
            worst[4] = Math.max(worst[4], Math.abs(sample.traction()) / grip);
        }

        assertThat(worst)
                .as("holding and working pressure, flow, power, traction")
                .satisfies(shares -> assertThat(Arrays.stream(shares)).allMatch(share -> share <= ROUNDING));
        assertThat(Arrays.stream(worst).max().orElseThrow())
                .as("some limit sets the pace")
                .isGreaterThan(0.999);
    }

    @ParameterizedTest
    @EnumSource(Digging.class)
    void energyBalancesOnSlipperyGround(Digging digging) {
        WorkCycle cycle = WorkCycle.of(production(STUDY.with(StudyValue.ADHESION, 0.2)), digging, Pace.MACHINE, GRAVEL);

        assertThat(cycle.course().slip()).isGreaterThan(0.01);
        assertThat(cycle.course().stall()).isEmpty();
        assertThat(new SiteMotion(cycle.loader(), cycle.samples()).worstEnergyMiss())
                .isLessThan(0.01);
    }

    /** K4 integrates the oil over the stroke, without inertia and from digging depth. */
    @Test
    void theLiftTakesWhatThePumpNeeds() {
        for (double power : new double[] {25e3, 49e3}) {
            WorkCycle cycle = paced(STUDY.with(StudyValue.PUMP_POWER, power), GRAVEL);

            assertThat(cycle.course().liftTime())
                    .isCloseTo(new CycleLoads(cycle.loader()).time(Operation.LIFT), withinPercentage(8));
        }
    }

    @Test
    void thePublishedTimingOverdrawsThePublishedPump() {
        WorkCycle published = WorkCycle.of(production(Loaders.STUDY), Digging.STRAIGHT, Pace.of(Loaders.STUDY), GRAVEL);

        assertThat(published.samples().stream()
                        .mapToDouble(published::oilDemand)
                        .max()
                        .orElseThrow())
                .isCloseTo(2.24, within(0.01));
        assertThat(Pace.of(STUDY)).isEqualTo(Pace.MACHINE);
        assertThat(paced(Loaders.STUDY, GRAVEL).duration()).isGreaterThan(published.duration() + 2);
    }

    @Test
    void aStallNamesItsCauseAndStage() {
        List<Course> stalled = Stream.of(
                        paced(STUDY.with(StudyValue.WORKING_PRESSURE, 12e6), GRAVEL),
                        steadily(STUDY.with(StudyValue.REAR_FRAME_MASS, 1800), Vec2.ZERO, STUDY.payload()),
                        steadily(STUDY.with(StudyValue.ADHESION, 0.2), new Vec2(-29e3, 0), 0),
                        paced(STUDY.with(StudyValue.PUMP_POWER, 2e3), GRAVEL))
                .map(WorkCycle::course)
                .toList();

        assertThat(stalled)
                .extracting(course -> course.stall().map(Stall::cause).orElse("none"))
                .containsExactly("Boom cylinder, pushing", "Tips over the front axle", "Tyres slip", "Pump too weak");
        assertThat(stalled).allSatisfy(course -> {
            assertThat(course.output()).isZero();
            assertThat(course.stages().get(course.stages().size() - 1).name())
                    .isEqualTo(course.stall().orElseThrow().stage());
        });
    }

    /** The loads stand for a bucket that holds two tonnes at its edge from the first moment. */
    @Test
    void theWeightOfGrainsCountsOnce() {
        WorkCycle cycle = steadily(STUDY, new Vec2(0, -2000 * Gravity.G), 2000);

        assertThat(cycle.duration()).isCloseTo(22, within(0.05));
        assertThat(IntStream.range(1, 940).mapToObj(cycle.samples()::get))
                .allSatisfy(sample -> assertThat(
                                sample.payload() - sample.resistance().y() / Gravity.G)
                        .isCloseTo(2000, within(1e-6)));
        assertThat(cycle.samples().get(420).payload()).isZero();
        assertThat(cycle.samples().get(430).payload()).isEqualTo(2000);
    }
}
