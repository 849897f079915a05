package org.boomwright.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.synthesis.ParetoProblem;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisMonitor;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.search.Candidate;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.NSGAIII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

/**
 * Mode pareto against MOEA Framework and random search, at equal evaluations. Mode pareto is judged by the variants it
 * returns, but each rival by every feasible design that it ever evaluated. Arguments: evaluations, seeds, and a study file
 * in place of the example.
 */
public final class HypervolumeBenchmark {
    private static final int[] BUDGET_DIVISORS = {2, 4, 8, 16};

    private HypervolumeBenchmark() {}

    public static void main(String[] arguments) {
        int evaluations = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30_000;
        int seeds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10;
        LoaderStudy study = arguments.length > 2
                ? StudyFile.read(InputFile.at(Path.of(arguments[2])), System.err::println)
                : LoaderExample.study();
        Function<IntFunction<List<Scores>>, List<List<Scores>>> bySeed =
                search -> IntStream.rangeClosed(1, seeds).mapToObj(search).toList();
        Map<String, List<List<Scores>>> found = new LinkedHashMap<>();
        found.put("NSGA-III", bySeed.apply(seed -> rival(study, NSGAIII::new, evaluations, seed)));
        found.put("NSGA-II", bySeed.apply(seed -> rival(study, NSGAII::new, evaluations, seed)));
        List<Scores> ofRivals = found.values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
        found.put("Random", bySeed.apply(seed -> random(study, evaluations, seed)));
        found.put("Boomwright", bySeed.apply(seed -> own(study, evaluations, seed)));
        for (int divisor : BUDGET_DIVISORS) {
            found.put("  with 1/" + divisor, bySeed.apply(seed -> own(study, evaluations / divisor, seed)));
        }
        // The rivals' designs alone set the far corners, so the boxes cannot be drawn round mode pareto's taste.
        double[] ideal = corner(
                found.values().stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .toList(),
                0);
        Hypervolume near = new Hypervolume(ideal, corner(ofRivals, 0.5));
        Hypervolume wide = new Hypervolume(ideal, corner(ofRivals, 0.99));
        System.out.printf("Hypervolume over %d seeds at %d evaluations: median (least-most)%n", seeds, evaluations);
        found.forEach((name, runs) -> {
            List<double[]> volumes = runs.parallelStream()
                    .map(run -> new double[] {near.of(run), wide.of(run)})
                    .toList();
            System.out.printf("%-12s  near box %s  wide box %s%n", name, summary(volumes, 0), summary(volumes, 1));
        });
    }

    /** On each criterion, the value that a share of the designs is better than. */
    private static double[] corner(List<Scores> designs, double share) {
        return Measure.BASIC.stream()
                .mapToDouble(measure -> {
                    double[] sorted = designs.stream()
                            .mapToDouble(scores -> scores.get(measure))
                            .sorted()
                            .toArray();
                    return sorted[(int) ((measure.maximised() ? 1 - share : share) * (sorted.length - 1))];
                })
                .toArray();
    }

    private static List<Scores> own(LoaderStudy study, int evaluations, int seed) {
        SynthesisSettings settings = SynthesisSettings.of(SynthesisMode.PARETO)
                .evaluations(evaluations)
                .seed(seed)
                .build();
        return new Synthesis(study, settings)
                .run(Runtime.getRuntime().availableProcessors(), SynthesisMonitor.NONE).designs().stream()
                        .map(ScoredDesign::scores)
                        .toList();
    }

    /** With the framework's default population and operators. */
    private static List<Scores> rival(
            LoaderStudy study, Function<Problem, Algorithm> algorithm, int evaluations, int seed) {
        List<Scores> found = new ArrayList<>();
        PRNG.setSeed(seed);
        algorithm.apply(new Adapter(new ParetoProblem(study, found::add))).run(evaluations);
        return found;
    }

    private static List<Scores> random(LoaderStudy study, int evaluations, int seed) {
        List<Scores> found = new ArrayList<>();
        ParetoProblem problem = new ParetoProblem(study, found::add);
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < evaluations; i++) {
            problem.evaluate(random.doubles(problem.dimensions()).toArray());
        }
        return found;
    }

    private static String summary(List<double[]> volumes, int box) {
        double[] sorted =
                volumes.stream().mapToDouble(both -> both[box]).sorted().toArray();
        double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        return String.format(Locale.ROOT, "%.3f (%.3f-%.3f)", median, sorted[0], sorted[sorted.length - 1]);
    }

    private static final class Adapter extends AbstractProblem {
        private final ParetoProblem problem;

        Adapter(ParetoProblem problem) {
            super(problem.dimensions(), LoaderCriterion.values().length, 1);
            this.problem = problem;
        }

        @Override
        public void evaluate(Solution solution) {
            Candidate<?> candidate = problem.evaluate(RealVariable.getReal(solution));
            // An infeasible design has no objectives. Its violation stands in, which is worse than any real value.
            double[] unscored = new double[numberOfObjectives];
            Arrays.fill(unscored, 10 + candidate.violation());
            solution.setObjectiveValues(candidate.feasible() ? candidate.objectives() : unscored);
            solution.setConstraintValue(0, candidate.violation());
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
            for (int i = 0; i < numberOfVariables; i++) {
                solution.setVariable(i, new RealVariable(0, 1));
            }
            solution.setConstraint(0, Equal.to(0));
            return solution;
        }
    }
}
