package org.boomwright.benchmark;

import java.util.Locale;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisMonitor;
import org.boomwright.loader.synthesis.SynthesisSettings;

/** Wall-clock times of mode pareto on the example. It needs two otherwise idle cores. */
public final class SearchSpeedBenchmark {
    private static final int DEFAULT = SynthesisSettings.defaultEvaluations(SynthesisMode.PARETO);
    private static final int SMALL = 50_000;

    private SearchSpeedBenchmark() {}

    public static void main(String[] arguments) {
        seconds(10 * SMALL, 2); // Lets the compiler warm up.
        double two = seconds(DEFAULT, 2);
        double one = seconds(DEFAULT, 1);
        print(
                "Default budget of %d: %.1f s on one thread, %.1f s on two, %.2f times as fast",
                DEFAULT, one, two, one / two);
        double small = seconds(SMALL, 2);
        double large = seconds(10 * SMALL, 2);
        print(
                "%d evaluations %.1f s, ten times as many %.1f s, %.1f times as long, in a heap of %d MB",
                SMALL, small, large, large / small, Runtime.getRuntime().maxMemory() >> 20);
    }

    private static double seconds(int evaluations, int threads) {
        SynthesisSettings settings = SynthesisSettings.of(SynthesisMode.PARETO)
                .evaluations(evaluations)
                .build();
        long start = System.nanoTime();
        new Synthesis(LoaderExample.study(), settings).run(threads, SynthesisMonitor.NONE);
        return (System.nanoTime() - start) / 1e9;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
