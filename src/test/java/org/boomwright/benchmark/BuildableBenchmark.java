package org.boomwright.benchmark;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.checks.DenseGrid;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisMonitor;
import org.boomwright.loader.synthesis.SynthesisSettings;

/**
 * What mode pareto finds for the example with packaging, in the wide box, and whether it holds on the dense grid; then
 * the other types in one run. Argument: seeds.
 */
public final class BuildableBenchmark {
    private static final LoaderStudy STUDY = Loaders.packaged();

    private BuildableBenchmark() {}

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
        for (int seed = 1; seed <= seeds; seed++) {
            List<ScoredDesign> found =
                    search(SynthesisSettings.of(SynthesisMode.PARETO, STUDY).seed(seed));
            List<String> unbeaten = SearchQualityBenchmark.unbeaten(
                    found.stream().map(ScoredDesign::scores).toList());
            System.out.printf(
                    "Seed %d: %s; %d of 26 beaten, all but %s%n", seed, summary(found), 26 - unbeaten.size(), unbeaten);
        }
        List<ScoredDesign> all =
                search(SynthesisSettings.of(SynthesisMode.PARETO, STUDY).types(List.of(LinkageType.values())));
        for (LinkageType type : LinkageType.values()) {
            System.out.println(type.key() + ": "
                    + summary(all.stream()
                            .filter(found -> found.design().linkage().type() == type)
                            .toList()));
        }
    }

    private static List<ScoredDesign> search(SynthesisSettings.Builder settings) {
        return new Synthesis(STUDY, settings.build())
                .run(Runtime.getRuntime().availableProcessors(), SynthesisMonitor.NONE)
                .designs();
    }

    private static String summary(List<ScoredDesign> found) {
        double least = found.parallelStream()
                .mapToDouble(scored -> Collections.min(
                        DenseGrid.margins(Loader.of(STUDY, scored.design()).orElseThrow())
                                .values()))
                .min()
                .orElse(Double.NaN);
        return String.format(
                Locale.ROOT, "%d variants, least margin on the dense grid %.1f mm", found.size(), least * 1e3);
    }
}
