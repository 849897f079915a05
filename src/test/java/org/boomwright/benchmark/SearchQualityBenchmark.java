package org.boomwright.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisMonitor;
import org.boomwright.loader.synthesis.SynthesisSettings;

/** What the modes find for the example. Arguments: seeds, then any of pareto, two-step and improve. */
public final class SearchQualityBenchmark {
    /** A fifth of the default. */
    private static final int IMPROVE_EVALUATIONS = 20_000;

    private SearchQualityBenchmark() {}

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
        List<String> modes = Arrays.stream(arguments).skip(1).toList();
        for (SynthesisMode mode : List.of(SynthesisMode.PARETO, SynthesisMode.TWO_STEP, SynthesisMode.IMPROVE)) {
            for (int seed = 1; seed <= seeds && (modes.isEmpty() || modes.contains(mode.key())); seed++) {
                SynthesisSettings.Builder settings = SynthesisSettings.of(mode).seed(seed);
                String figures = mode == SynthesisMode.IMPROVE ? improve(settings) : fromTheBox(settings);
                System.out.println(mode.key() + ", seed " + seed + ": " + figures);
            }
        }
    }

    private static String fromTheBox(SynthesisSettings.Builder settings) {
        List<Scores> found = run(settings);
        List<String> unbeaten = unbeaten(found);
        return String.format(
                Locale.ROOT,
                "%d variants, best K1 %.4f deg, %d of 26 published variants beaten on all six%s",
                found.size(),
                least(found, LoaderCriterion.LEVELLING),
                LoaderExample.variants().size() - unbeaten.size(),
                unbeaten.isEmpty() || unbeaten.size() > 10 ? "" : "; not " + String.join(" ", unbeaten));
    }

    /** The published variants that none of these is better than on every criterion. */
    static List<String> unbeaten(List<Scores> found) {
        return LoaderExample.variants().stream()
                .filter(published -> better(found, scores(published)).isEmpty())
                .map(Variant::id)
                .toList();
    }

    private static String improve(SynthesisSettings.Builder settings) {
        Variant winner = LoaderExample.variant("V.271");
        Scores before = scores(winner);
        List<Scores> better = better(run(settings.reference(winner).evaluations(IMPROVE_EVALUATIONS)), before);
        return better.isEmpty()
                ? "V.271 not beaten"
                : String.format(
                        Locale.ROOT,
                        "%d variants beat V.271 on all six, by up to %.1f %% in friction and %.1f %% in mass",
                        better.size(),
                        100 * (1 - least(better, LoaderCriterion.FRICTION) / before.friction()),
                        100 * (1 - least(better, LoaderCriterion.MASS) / before.mass()));
    }

    private static List<Scores> run(SynthesisSettings.Builder settings) {
        return new Synthesis(LoaderExample.study(), settings.build())
                .run(Runtime.getRuntime().availableProcessors(), SynthesisMonitor.NONE).designs().stream()
                        .map(ScoredDesign::scores)
                        .toList();
    }

    private static List<Scores> better(List<Scores> found, Scores rival) {
        return found.stream()
                .filter(scores -> Arrays.stream(LoaderCriterion.values())
                        .allMatch(criterion -> criterion.maximised()
                                ? scores.get(criterion) > rival.get(criterion)
                                : scores.get(criterion) < rival.get(criterion)))
                .toList();
    }

    private static double least(List<Scores> found, LoaderCriterion criterion) {
        return found.stream().mapToDouble(scores -> scores.get(criterion)).min().orElseThrow();
    }

    private static Scores scores(Variant variant) {
        return Evaluation.of(LoaderExample.study(), variant.design()).scores().orElseThrow();
    }
}
