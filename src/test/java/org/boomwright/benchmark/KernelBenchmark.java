package org.boomwright.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.Loader;
import org.boomwright.loader.criteria.DiggingForce;
import org.boomwright.loader.criteria.Evaluation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The cost of scoring one variant, against the publication's grid. Each call takes the next of the 26 published variants. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class KernelBenchmark {
    private final List<Loader> loaders = LoaderExample.variants().stream()
            .map(variant -> Loader.of(LoaderExample.study(), variant.design()).orElseThrow())
            .toList();
    private int calls;

    @Benchmark
    public DiggingForce forceOnGrid() {
        return ForceGrid.published(next());
    }

    @Benchmark
    public DiggingForce forceInClosedForm() {
        return DiggingForce.of(next());
    }

    @Benchmark
    public Evaluation allCriteriaAndConstraints() {
        return Evaluation.of(LoaderExample.study(), next().design());
    }

    private Loader next() {
        return loaders.get(calls++ % loaders.size());
    }

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> times = new Runner(new OptionsBuilder()
                        .include(KernelBenchmark.class.getName())
                        .build())
                .run().stream()
                        .map(RunResult::getPrimaryResult)
                        .collect(Collectors.toMap(result -> result.getLabel(), result -> result.getScore()));
        double grid = Objects.requireNonNull(times.remove("forceOnGrid"));
        times.forEach((name, time) ->
                System.out.printf(Locale.ROOT, "%s: %.0f times as fast as the grid%n", name, grid / time));
        double worst = new KernelBenchmark()
                .loaders.stream()
                        .mapToDouble(loader -> Math.abs(DiggingForce.of(loader).directed()
                                        / ForceGrid.published(loader).directed()
                                - 1))
                        .max()
                        .orElseThrow();
        System.out.printf(Locale.ROOT, "Largest difference in K2 over the 26 variants: %.3f %%%n", 100 * worst);
    }
}
