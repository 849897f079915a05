package org.boomwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.Loaders;

/**
 * Whole commands of two jars, by the wall clock and with their start-up. They take turns, so that a busy moment hits
 * both. Arguments: an earlier release's jar, today's jar, rounds. It needs two otherwise idle cores.
 */
public final class ReleaseSpeedBenchmark {
    private static final String STUDY = "examples/loader/study-15t.json";

    private ReleaseSpeedBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String earlier = arguments[0];
        String today = arguments[1];
        int rounds = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 3;
        Path packaged = Files.writeString(
                Path.of("target", "packaged-15t.json"), Json.pretty(StudyFile.write(Loaders.packaged())));
        Map<String, List<String>> runs = new LinkedHashMap<>();
        runs.put("pareto, earlier release", List.of(earlier, STUDY, "pareto"));
        runs.put("pareto", List.of(today, STUDY, "pareto"));
        runs.put("pareto, with packaging in the wide box", List.of(today, packaged.toString(), "pareto"));
        runs.put("pareto, an eight-bar", List.of(today, STUDY, "pareto", "--types", "tp"));
        runs.put("two-step, earlier release", List.of(earlier, STUDY, "two-step"));
        runs.put("two-step", List.of(today, STUDY, "two-step"));
        Map<String, DescriptiveStatistics> times = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (var run : runs.entrySet()) {
                times.computeIfAbsent(run.getKey(), name -> new DescriptiveStatistics())
                        .addValue(seconds(run.getValue()));
            }
        }
        times.forEach((name, time) -> System.out.printf(
                Locale.ROOT,
                "%-40s %5.1f s (%.1f-%.1f), %.2f times as fast as the earlier release's%n",
                name,
                time.getPercentile(50),
                time.getMin(),
                time.getMax(),
                times.get(name.replaceFirst(",.*", "") + ", earlier release").getPercentile(50)
                        / time.getPercentile(50)));
    }

    private static double seconds(List<String> jarStudyAndMode) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("java", "-jar", jarStudyAndMode.get(0), "synthesize", jarStudyAndMode.get(1), "--mode"));
        command.addAll(jarStudyAndMode.subList(2, jarStudyAndMode.size()));
        long start = System.nanoTime();
        int exit = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (exit != 0) {
            throw new IllegalStateException(command + " ended with " + exit);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
