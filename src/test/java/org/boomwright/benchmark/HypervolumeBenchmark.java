package org.boomwright.benchmark;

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
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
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
 * returns, but each rival by every feasible design that it ever evaluated. Arguments: evaluations, seeds.
 */
public final class HypervolumeBenchmark {
    private static final double[] IDEAL = {0, 40, 800, 8, 1_000, 0.002};

    /** The worst of the 26 published variants on each criterion, and about a tenth more. */
    private static final Hypervolume NEAR =
            new Hypervolume(IDEAL, new double[] {4.3, 21.6, 2_250, 14.2, 2_550, 0.0117});

    /** Holds nearly the whole front, with its linkages that spill the load or weigh three times as much. */
    private static final Hypervolume WIDE = new Hypervolume(IDEAL, new double[] {45, 10, 4_500, 25, 5_000, 0.02});

    private HypervolumeBenchmark() {}

    public static void main(String[] arguments) {
        int evaluations = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30_000;
        int seeds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10;
        Map<String, IntFunction<List<Scores>>> searches = new LinkedHashMap<>();
        searches.put("Boomwright", seed -> own(evaluations, seed));
        searches.put("NSGA-III", seed -> rival(NSGAIII::new, evaluations, seed));
        searches.put("NSGA-II", seed -> rival(NSGAII::new, evaluations, seed));
        searches.put("Random", seed -> random(evaluations, seed));
        System.out.printf("Hypervolume over %d seeds at %d evaluations: median (least-most)%n", seeds, evaluations);
        searches.forEach((name, search) -> {
            List<double[]> volumes = IntStream.rangeClosed(1, seeds)
                    .mapToObj(search)
                    .map(found -> new double[] {NEAR.of(found), WIDE.of(found)})
                    .toList();
            System.out.printf("%-10s  near box %s  wide box %s%n", name, summary(volumes, 0), summary(volumes, 1));
        });
    }

    private static List<Scores> own(int evaluations, int seed) {
        SynthesisSettings settings = SynthesisSettings.of(SynthesisMode.PARETO)
                .evaluations(evaluations)
                .seed(seed)
                .build();
        return new Synthesis(LoaderExample.study(), settings)
                .run(Runtime.getRuntime().availableProcessors(), SynthesisMonitor.NONE).designs().stream()
                        .map(ScoredDesign::scores)
                        .toList();
    }

    /** With the framework's default population and operators. */
    private static List<Scores> rival(Function<Problem, Algorithm> algorithm, int evaluations, int seed) {
        List<Scores> found = new ArrayList<>();
        PRNG.setSeed(seed);
        algorithm
                .apply(new Adapter(new ParetoProblem(LoaderExample.study(), found::add)))
                .run(evaluations);
        return found;
    }

    private static List<Scores> random(int evaluations, int seed) {
        List<Scores> found = new ArrayList<>();
        ParetoProblem problem = new ParetoProblem(LoaderExample.study(), found::add);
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
