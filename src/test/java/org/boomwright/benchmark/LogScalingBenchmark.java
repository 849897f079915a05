package org.boomwright.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.LogTable;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Loader;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Pile;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.log.DirectionLimits;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.loader.analysis.log.LogAnalysis;

/** Reads and analyses a simulated log of one hour at 50 Hz, and one of ten hours. Run it with -Xmx512m. */
public final class LogScalingBenchmark {
    private static final int HOUR = 50 * 3600;
    private static final int ROUNDS = 3;

    private LogScalingBenchmark() {}

    public static void main(String[] args) throws IOException {
        Loader loader = Loader.of(
                        LoaderExample.study(), LoaderExample.variant("V.001").design())
                .orElseThrow();
        FieldLog cycle = FieldLog.simulated(new WorkCycle(
                loader, Digging.STRAIGHT, Pile.gravel(loader.study().machine()), 1));
        // The long log goes first, or a cold compiler would slow the short one and flatter the ratio.
        double longer = seconds(loader, cycle, 10 * HOUR);
        double shorter = seconds(loader, cycle, HOUR);
        System.out.printf(
                Locale.ROOT,
                "One hour: %.2f s. Ten hours: %.2f s, or %.1f times as long. Heap limit: %d MB.%n",
                shorter,
                longer,
                longer / shorter,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    /** The best of a few rounds, so that the first can warm the compiler up. */
    private static double seconds(Loader loader, FieldLog cycle, int samples) throws IOException {
        Path path = Files.createTempFile("simulated-log", ".csv");
        try {
            write(path, cycle, samples);
            long best = Long.MAX_VALUE;
            for (int round = 0; round < ROUNDS; round++) {
                long start = System.nanoTime();
                LogTable file = new LogTable(InputFile.at(path));
                LogAnalysis analysis =
                        new LogAnalysis(loader, file.read(file.proposedSources(), 50, warning -> {}), 10e3);
                if (DirectionLimits.from(analysis.directions(), 0.2).isEmpty()) {
                    throw new IllegalStateException("The log shows no digging");
                }
                best = Math.min(best, System.nanoTime() - start);
            }
            return best / 1e9;
        } finally {
            Files.delete(path);
        }
    }

    private static void write(Path path, FieldLog cycle, int samples) throws IOException {
        OutputTable table = LogTable.table(cycle);
        List<String> readings = IntStream.range(0, table.size())
                .mapToObj(row -> table.row(row).stream()
                        .skip(1)
                        .map(value -> Numbers.fixed((Double) value, 3))
                        .collect(Collectors.joining(",")))
                .toList();
        try (Writer out = Files.newBufferedWriter(path)) {
            out.write(String.join(",", table.headers()) + "\n");
            for (int sample = 0; sample < samples; sample++) {
                out.write(sample / 50.0 + "," + readings.get(sample % readings.size()) + "\n");
            }
        }
    }
}
