package org.boomwright.grains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;

class DigTest {
    private static final GrainPile PILE = ReferenceDigs.pile(1);
    private static final Bucket TROUGH =
            new Bucket(List.of(new Vec2(0, 0), new Vec2(-0.3, -0.3), new Vec2(-0.6, 0)), 2);

    /** One dig scatters more than the mean of three, which {@code PileBenchmark} compares; this one ends at its peak. */
    @Test
    void theLoadsOfTheReferenceDigFollowThoseOfLammps() {
        DigResult result = ReferenceDigs.dig(PILE, 2, 2.8);

        assertThat(result.peak().fx()).isCloseTo(79.1e3, withinPercentage(20));
        assertThat(result.peak().fy()).isCloseTo(76.5e3, withinPercentage(6));
        assertThat(result.peak().moment()).isCloseTo(38.3e3, withinPercentage(10));
        double[] lammps = ReferenceDigs.table("lammps-history.csv", "Fy_kN").numbers("Fy_kN");
        List<BucketLoad> history = result.history();
        double squaredGap = IntStream.range(0, 130)
                .mapToDouble(i -> Math.pow(history.get(i).fy() / 1e3 - lammps[i], 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(squaredGap)).isLessThan(0.05 * 76.5);
    }

    @Test
    void everyDigitIsTheSameOnAnyNumberOfThreads() {
        List<DigResult> results = new ArrayList<>();
        List<double[]> ends = new ArrayList<>();
        for (int threads : new int[] {1, 2, 5}) {
            try (Dig dig = ReferenceDigs.open(PILE.shifted(-0.45), Effort.on(threads))) {
                results.add(ReferenceDigs.follow(dig, 0.2));
                dig.onFrame(frame -> ends.add(frame.centres()));
            }
        }
        assertThat(results.get(0).work()).isPositive();
        assertThat(results).containsOnly(results.get(0));
        assertThat(ends).allSatisfy(end -> assertThat(end).isEqualTo(ends.get(0)));
    }

    @Test
    void aLiftedGrainWeighsOnTheBucketAndCostsItsPotentialEnergy() {
        GrainPile grain = GrainPile.of(Material.GRAVEL, 0.5, 9, new double[] {0.7, 0.7708, 0.1, 0.05}, String::valueOf);
        double mass = 4 * 2900 * 4 / 3.0 * Math.PI * Math.pow(0.05, 3);
        List<BucketPose> poses = List.of(
                new BucketPose(1, 1, 0), new BucketPose(1, 1, 0), new BucketPose(1, 1.1, 0), new BucketPose(1, 1.1, 0));
        List<Double> frameTimes = new ArrayList<>();
        try (Dig dig = new Dig(grain, TROUGH, poses.get(0), 2, Effort.on(1))) {
            dig.onFrame(frame -> frameTimes.add(frame.time()));
            DigResult result = dig.follow(new BucketPath(new double[] {0, 0.5, 1.5, 2}, poses));

            assertThat(result.filledMass()).isCloseTo(mass, within(1e-9));
            assertThat(dig.smoothed().fy()).isCloseTo(-mass * Gravity.G, withinPercentage(0.1));
            assertThat(dig.smoothed().moment()).isCloseTo(0.3 * mass * Gravity.G, withinPercentage(0.1));
            // Setting it moving at 0.1 m/s costs m·v² more, half of it lost in the jolt.
            assertThat(result.work()).isCloseTo(mass * (Gravity.G * 0.1 + 0.01), withinPercentage(0.2));
        }
        assertThat(frameTimes).hasSize(51).startsWith(0.0, 0.04);
    }

    @Test
    void aWideSlabWithCellsAcrossItBehavesAsItsRepeats() {
        BucketLoad narrow = ReferenceDigs.dig(PILE.shifted(-0.45), 1, 0.1).peak();
        BucketLoad wide = ReferenceDigs.dig(ReferenceDigs.pile(1, 2).shifted(-0.45), 1, 0.1)
                .peak();

        assertThat(narrow.fx()).isPositive().isCloseTo(wide.fx(), withinPercentage(1e-4));
    }

    @Test
    void aStoppedDigEndsAtOnce() {
        List<Double> shares = new ArrayList<>();
        try (Dig dig = ReferenceDigs.open(PILE, new Effort(2, () -> shares.size() == 2, shares::add))) {
            assertThatThrownBy(() -> ReferenceDigs.follow(dig, 7)).isInstanceOf(CancellationException.class);
        }
        assertThat(shares).containsExactly(0.02 / 7, 0.04 / 7);
    }

    @Test
    void anUnstableSimulationEndsInAnError() {
        Bounds bounds = Bounds.open(PILE);
        try (Simulation simulation = new Simulation(PILE, bounds, Shell.none(), 0.02, Effort.on(2))) {
            assertThatThrownBy(() -> IntStream.range(0, 100).forEach(step -> simulation.step()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("became unstable");
        }
    }

    @Test
    void anOutlineGetsARaisedFloorAndABevel() {
        List<Vec2> outline =
                List.of(Vec2.ZERO, new Vec2(-0.05, 0), new Vec2(-0.6, 0), new Vec2(-0.8, 0.5), new Vec2(-0.1, 1));

        assertThat(Bucket.ofOutline(outline, 1, 2).profile())
                .containsExactly(
                        Vec2.ZERO, new Vec2(-0.1, 0.025), new Vec2(-0.6, 0.025), outline.get(3), outline.get(4));
    }
}
