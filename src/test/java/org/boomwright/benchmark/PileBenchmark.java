package org.boomwright.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boomwright.grains.BucketLoad;
import org.boomwright.grains.BucketPose;
import org.boomwright.grains.Dig;
import org.boomwright.grains.DigResult;
import org.boomwright.grains.Effort;
import org.boomwright.grains.GrainPile;
import org.boomwright.grains.Piles;
import org.boomwright.grains.ReferenceDigs;

/**
 * The pile of grains: {@code results} against LAMMPS's, {@code speed} beside LAMMPS and on two threads, and {@code size}
 * with ten times the grains. Without arguments, all three. Times are by the clock, so the machine must be idle.
 */
public final class PileBenchmark {
    private static final double WHOLE = ReferenceDigs.CASE.path().duration();
    private static final int ROUNDS = 3;

    private PileBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (String part : args.length > 0 ? List.of(args) : List.of("speed", "size", "results")) {
            switch (part) {
                case "speed" -> speed();
                case "size" -> size();
                case "results" -> results();
                default -> throw new IllegalArgumentException("Name speed, size or results, not " + part);
            }
        }
    }

    private static void speed() throws IOException, InterruptedException {
        GrainPile pile = ReferenceDigs.pile(1);
        Runnable dig = () -> ReferenceDigs.dig(pile, 1, WHOLE);
        double cold = seconds(dig);
        LammpsDig peer = new LammpsDig(ReferenceDigs.CASE, pile);
        double lammps = peer.run();
        DigResult result = ReferenceDigs.dig(pile, 2, WHOLE);
        double[][] times = new double[3][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            times[0][round] = seconds(dig);
            times[1][round] = seconds(() -> ReferenceDigs.dig(pile, 2, WHOLE));
            times[2][round] = seconds(() -> {
                CompletableFuture<Void> other = CompletableFuture.runAsync(dig, task -> new Thread(task).start());
                dig.run();
                other.join();
            });
        }
        double one = median(times[0]);
        double two = median(times[1]);
        double pair = median(times[2]);
        double perGrainStep = 1e6 / result.grainSteps();
        print("Filled mass: LAMMPS %.0f kg, Boomwright %.0f kg", peer.filledMass(), result.filledMass());
        print("LAMMPS                 %5.2f s, %.3f us a grain-step", lammps, lammps * perGrainStep);
        print("One thread, first dig  %5.2f s, %.3f us, %.1f times as fast", cold, cold * perGrainStep, lammps / cold);
        print("One thread, later digs %5.2f s, %.3f us, %.1f times as fast", one, one * perGrainStep, lammps / one);
        print("Two threads            %5.2f s, %.3f us, %.1f times as fast", two, two * perGrainStep, lammps / two);
        print("Two threads gain %.2f, two independent digs %.2f: %.0f %%", one / two, 2 * one / pair, 50 * pair / two);
    }

    /** The same dig in a slab ten times as wide, up to its peak force. The two take turns, as a machine's speed drifts. */
    private static void size() {
        GrainPile small = ReferenceDigs.pile(1);
        GrainPile large = ReferenceDigs.pile(1, 10);
        ReferenceDigs.dig(large, 1, 0.2);
        double few = 0;
        double many = 0;
        try (Dig narrow = ReferenceDigs.open(small, Effort.on(1));
                Dig wide = ReferenceDigs.open(large, Effort.on(1))) {
            while (narrow.time() < 2.5) {
                BucketPose next = ReferenceDigs.CASE.path().after(narrow.time() + Dig.INTERVAL);
                few += seconds(() -> narrow.advance(next));
                many += seconds(() -> wide.advance(next));
            }
        }
        print(
                "%d grains %.2f s, %d grains %.2f s: %.1f times, in a heap of %d MB",
                small.count(),
                few,
                large.count(),
                many,
                many / few,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    private static void results() {
        int threads = Runtime.getRuntime().availableProcessors();
        List<DigResult> digs = IntStream.rangeClosed(1, 3)
                .mapToObj(number -> ReferenceDigs.dig(ReferenceDigs.pile(number), threads, WHOLE))
                .toList();
        figure(digs, "work_kJ", dig -> dig.work() / 1e3);
        figure(digs, "peakFx_kN", dig -> dig.peak().fx() / 1e3);
        figure(digs, "peakFy_kN", dig -> dig.peak().fy() / 1e3);
        figure(digs, "peakM_kNm", dig -> dig.peak().moment() / 1e3);
        figure(digs, "filledMass_kg", DigResult::filledMass);
        history(digs, "Fx_kN", BucketLoad::fx);
        history(digs, "Fy_kN", BucketLoad::fy);
        history(digs, "M_kNm", BucketLoad::moment);
        double[] angles = LongStream.rangeClosed(1, 3)
                .mapToDouble(
                        seed -> Math.toDegrees(Piles.angleOfRepose(ReferenceDigs.MATERIAL, seed, Effort.on(threads))))
                .toArray();
        print("Angle of repose %.1f, %.1f, %.1f: mean %.1f degrees", angles[0], angles[1], angles[2], mean(angles));
    }

    private static void figure(List<DigResult> digs, String name, ToDoubleFunction<DigResult> figure) {
        double ours = mean(digs.stream().mapToDouble(figure).toArray());
        double theirs = mean(ReferenceDigs.table("lammps-figures.csv", name).numbers(name));
        print("%-14s %7.1f, LAMMPS %7.1f: %+.1f %%", name, ours, theirs, 100 * (ours / theirs - 1));
    }

    private static void history(List<DigResult> digs, String name, ToDoubleFunction<BucketLoad> part) {
        double[] gaps = ReferenceDigs.table("lammps-history.csv", name).numbers(name);
        double peak = Arrays.stream(gaps).map(Math::abs).max().orElseThrow();
        for (DigResult dig : digs) {
            List<BucketLoad> history = dig.history();
            Arrays.setAll(gaps, i -> gaps[i] - part.applyAsDouble(history.get(i)) / 1e3 / digs.size());
        }
        double gap = Math.sqrt(mean(Arrays.stream(gaps).map(each -> each * each).toArray()));
        print("%-14s root-mean-square gap of the mean history: %.1f %% of its peak", name, 100 * gap / peak);
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
