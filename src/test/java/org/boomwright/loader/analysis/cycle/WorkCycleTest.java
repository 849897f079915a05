package org.boomwright.loader.analysis.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WorkCycleTest {
    private static final Loader LOADER = Loaders.example("V.001");
    private static final Machine MACHINE = Loaders.STUDY.machine();
    private static final Pile PILE = Pile.gravel(MACHINE);

    private static double peak(WorkCycle cycle, ToDoubleFunction<CycleSample> value) {
        return cycle.samples().stream().mapToDouble(value).map(Math::abs).max().orElseThrow();
    }

    private static double inertiaShare(WorkCycle cycle, Drive drive) {
        return peak(cycle, sample -> sample.moment(drive) - sample.staticMoment(drive))
                / peak(cycle, sample -> sample.staticMoment(drive));
    }

    @ParameterizedTest
    @EnumSource(Digging.class)
    void inASlowCycleTheDynamicMomentsAreTheStaticOnes(Digging digging) {
        WorkCycle brisk = new WorkCycle(LOADER, digging, PILE, 1);
        WorkCycle slow = new WorkCycle(LOADER, digging, PILE, 100);

        for (Drive drive : Drive.values()) {
            assertThat(inertiaShare(brisk, drive)).isGreaterThan(0.005);
            assertThat(inertiaShare(slow, drive)).isLessThan(1e-4);
        }
        for (CycleSample sample : slow.samples()) {
            assertThat(sample.staticForces())
                    .isEqualTo(LOADER.forces(sample.pose(), sample.payload(), sample.resistance()));
        }
    }

    /** Energies come from differences of positions on the site, not from the speeds that the dynamics use. */
    @ParameterizedTest
    @CsvSource({"STRAIGHT, 1", "STEPPED, 1", "ARC, 1", "STRAIGHT, 0.4"})
    void atEveryTimeTheDrivesWorkIsTheGainInEnergyPlusTheWorkOnThePile(Digging digging, double slowdown) {
        WorkCycle cycle = new WorkCycle(LOADER, digging, PILE, slowdown);

        assertThat(new SiteMotion(LOADER, cycle.samples()).worstEnergyMiss()).isLessThan(0.002);
    }

    @Test
    void theStraightCycleIsThePublishedOne() {
        WorkCycle cycle = new WorkCycle(LOADER, Digging.STRAIGHT, PILE, 1);
        List<CycleSample> samples = cycle.samples();
        CycleSample dug = samples.get(300);
        CycleSample hardest = Collections.max(samples, Comparator.comparingDouble(sample -> sample.moment(Drive.BOOM)));

        assertThat(cycle.stages()).extracting(stage -> stage.time().max()).containsExactly(6.0, 12.5, 19.0, 22.0);
        assertThat(new double[] {
                    dug.travel(), samples.get(625).travel(), samples.get(1100).travel()
                })
                .containsExactly(new double[] {3.05, -1.6, 3.05}, within(1e-9));
        assertThat(Math.toDegrees(samples.get(0).pose().bucketAngle())).isCloseTo(23.28, within(0.1));
        assertThat(Math.toDegrees(dug.pose().bucketAngle())).isCloseTo(70.79, within(0.1));
        assertThat(Math.toDegrees(samples.get(825).articulation())).isCloseTo(-40, within(1e-9));
        assertThat(dug.payload()).isCloseTo(2.7 * 1650, within(1e-6));
        assertThat(samples.get(1100).payload()).isCloseTo(0, within(1e-6));
        assertThat(hardest.time()).isLessThan(6);
        assertThat(samples.get(1020).power(Drive.BUCKET)).isNegative();
    }

    @Test
    void aHardPileIsCappedAtThePossibleForce() {
        Pile rock = new Pile(PILE.slope(), Math.toRadians(50), Math.toRadians(35), 1e5, 0.1);
        WorkCycle cycle = new WorkCycle(LOADER, Digging.STEPPED, rock, 1);

        assertThat(cycle.samples().stream().filter(CycleSample::beyondLimits))
                .isNotEmpty()
                .allSatisfy(sample -> assertThat(sample.resistance().length())
                        .isCloseTo(
                                LOADER.hodograph(sample.pose(), sample.payload())
                                        .along(sample.resistance().normalised())
                                        .force(),
                                withinPercentage(1e-6)));
    }

    @Test
    void theWedgeGivesRankinesPassivePressureOnASmoothUprightBlade() {
        Pile level = new Pile(0, Math.toRadians(30), 0, 5000, 0.01);
        Vec2 force = level.onFloor(18_000, 0.8, -Math.PI / 2, 2);

        assertThat(-force.x())
                .isCloseTo(18_000 * 0.8 * 0.8 / 2 * 3 + 2 * 5000 * 0.8 * Math.sqrt(3), withinPercentage(0.1));
        assertThat(force.y()).isCloseTo(0, within(1e-6));
    }

    @Test
    void anImportedHistoryIsInterpolatedAndItsMomentLoadsTheBucket() {
        double[] time = {1, 3};
        CycleSample plain = new WorkCycle(
                        LOADER,
                        Digging.STRAIGHT,
                        new ForceHistory(time, new double[] {0, -8e4}, new double[2], new double[2]),
                        1)
                .samples()
                .get(100);
        WorkCycle twisted = new WorkCycle(
                LOADER,
                Digging.STRAIGHT,
                new ForceHistory(time, new double[] {0, -8e4}, new double[2], new double[] {-1e4, -1e4}),
                1);

        assertThat(plain.resistance().x()).isCloseTo(-4e4, within(1e-6));
        assertThat(twisted.samples().get(100).moment(Drive.BUCKET) - plain.moment(Drive.BUCKET))
                .isCloseTo(1e4, within(1e-3));
        assertThat(twisted.samples().get(200).resistance().length()).isZero();
    }

    @Test
    void everyWorkingLinkageGetsThroughEveryCycle() {
        List<Loader> loaders = Loaders.random(10, 12);
        for (int index = 0; index < loaders.size(); index++) {
            WorkCycle cycle = new WorkCycle(loaders.get(index), Digging.values()[index % 3], PILE, 1);

            assertThat(cycle.integral(sample -> sample.chassisPower() + sample.friction()) + cycle.suppliedEnergy())
                    .isFinite()
                    .isPositive();
        }
    }
}
