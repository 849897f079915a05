package org.boomwright.loader.analysis.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.LogTable;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.Unit;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Pile;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LogAnalysisTest {
    private static final Loader LOADER = Loaders.example("V.001");
    private static final Pile PILE = Pile.gravel(Loaders.STUDY.machine());
    private static final WorkCycle CYCLE = new WorkCycle(LOADER, Digging.STRAIGHT, PILE, 1);
    private static final double LEAST_FORCE = 10e3;

    private static FieldLog readBack(FieldLog log) {
        LogTable file = new LogTable(InputFile.of("simulated.csv", Csv.bytes(LogTable.table(log))));
        return file.read(file.proposedSources(), 1, warning -> {});
    }

    /** As shares of the force that made each digging sample. */
    private static DoubleSummaryStatistics errors(WorkCycle cycle, FieldLog log) {
        LogAnalysis analysis = new LogAnalysis(LOADER, log, LEAST_FORCE);
        return IntStream.range(0, log.size())
                .filter(index -> analysis.reading(index) == Reading.DIGGING
                        && cycle.samples().get(index).resistance().length() > LEAST_FORCE)
                .mapToDouble(index -> {
                    Vec2 made = cycle.samples().get(index).resistance();
                    return made.distanceTo(new Vec2(analysis.forwardForces()[index], analysis.upwardForces()[index]))
                            / made.length();
                })
                .summaryStatistics();
    }

    private static FieldLog noisy(double pressureNoise, double angleNoise) {
        Random random = new Random(1);
        FieldLog log = FieldLog.simulated(CYCLE);
        for (Channel channel : EnumSet.range(Channel.BOOM_ANGLE, Channel.BUCKET_ROD)) {
            double noise = LogTable.usualUnit(channel) == Unit.DEGREE ? Math.toRadians(angleNoise) : pressureNoise;
            double[] values = log.values(channel);
            Arrays.setAll(values, index -> values[index] + noise * random.nextGaussian());
        }
        return log;
    }

    @ParameterizedTest
    @EnumSource(Digging.class)
    void aSimulatedLogReadBackFromItsFileGivesTheForceThatMadeIt(Digging digging) {
        WorkCycle cycle = new WorkCycle(LOADER, digging, PILE, 1);
        DoubleSummaryStatistics errors = errors(cycle, readBack(FieldLog.simulated(cycle)));

        assertThat(errors.getCount()).isGreaterThan(40);
        assertThat(errors.getMax()).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"10, 0.01", "1, 0.25"})
    void inertiaInThePressuresMattersOnlyWhenDiggingBriskly(double slowdown, double worstError) {
        WorkCycle cycle = new WorkCycle(LOADER, Digging.STRAIGHT, PILE, slowdown);
        FieldLog log = FieldLog.simulated(cycle);
        Arrays.setAll(
                log.values(Channel.BOOM_PISTON),
                index -> cycle.samples().get(index).forces().boomDrive() / LOADER.pushArea(Drive.BOOM));
        Arrays.setAll(
                log.values(Channel.BUCKET_PISTON),
                index -> cycle.samples().get(index).forces().bucketDrive() / LOADER.pushArea(Drive.BUCKET));
        Arrays.fill(log.values(Channel.BOOM_ROD), 0);
        Arrays.fill(log.values(Channel.BUCKET_ROD), 0);

        assertThat(errors(cycle, log).getMax()).isStrictlyBetween(0.0, worstError);
    }

    @Test
    void theErrorGrowsNoFasterThanTheNoise() {
        double slight = errors(CYCLE, noisy(0.05e6, 0.05)).getAverage();
        double heavy = errors(CYCLE, noisy(0.2e6, 0.2)).getAverage();

        assertThat(slight).isLessThan(0.02);
        assertThat(heavy / slight).isBetween(3.0, 5.0);
    }

    @Test
    void samplesThatCannotGiveAForceAreMarked() {
        FieldLog log = FieldLog.simulated(CYCLE);
        log.values(Channel.BOOM_ROD)[3] = Double.NaN;
        log.values(Channel.FLOOR_ANGLE)[4] = Math.PI;
        LogAnalysis analysis = new LogAnalysis(LOADER, log, LEAST_FORCE);

        assertThat(analysis.reading(3)).isEqualTo(Reading.INCOMPLETE);
        assertThat(analysis.reading(4)).isEqualTo(Reading.UNREACHABLE);
        assertThat(analysis.count(Reading.SINGULAR)).isPositive();
        for (int index = 5; index < log.size(); index++) {
            boolean inLine = Math.abs(CYCLE.samples().get(index).pose().bucketAngle()) < Math.toRadians(5);
            assertThat(analysis.reading(index) == Reading.SINGULAR).isEqualTo(inLine);
            assertThat(Double.isNaN(analysis.forwardForces()[index])).isEqualTo(inLine);
            assertThat(analysis.moments(Drive.BOOM)[index])
                    .isCloseTo(CYCLE.samples().get(index).staticMoment(Drive.BOOM), within(1e-3));
        }
    }

    @Test
    void directionLimitsEncloseTheBulkOfTheDirectionsEvenAcrossZero() {
        double[] directions = DoubleStream.concat(
                        IntStream.range(0, 90).mapToDouble(step -> (330.5 + step) % 360),
                        DoubleStream.generate(() -> 180).limit(10))
                .map(Math::toRadians)
                .toArray();
        List<Integer> limits = DirectionLimits.from(directions, 0.2).orElseThrow();

        assertThat(limits).containsExactly(139, 251, 330, 420);
        assertThat(Loaders.study("criteria.force.directionLimits_deg", limits.toString())
                        .criteria()
                        .force()
                        .directionLimits())
                .hasSize(4);
        assertThat(DirectionLimits.from(new double[] {1, Double.NaN}, 0.2)).isEmpty();
    }
}
