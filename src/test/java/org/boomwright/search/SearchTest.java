package org.boomwright.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final int OBJECTIVES = 6;
    private static final int DIMENSIONS = 14;
    private static final Spacing ONE_PERCENT =
            new Spacing(IntStream.range(0, DIMENSIONS).toArray(), 0.01);

    private static final Front EVEN = new Front(new double[] {1, 1, 1, 1, 1, 1}, new double[OBJECTIVES]);

    private record Problem(int dimensions, Function<double[], Candidate<Double>> function)
            implements SearchProblem<Double> {
        @Override
        public Candidate<Double> evaluate(double[] position) {
            return function.apply(position);
        }
    }

    /** DTLZ2, whose front is the unit sphere. The design is the distance from it: 0.75 for a random point. */
    private static Candidate<Double> dtlz2(double[] x) {
        double distance = Arrays.stream(x, OBJECTIVES - 1, x.length)
                .map(value -> (value - 0.5) * (value - 0.5))
                .sum();
        double[] objectives = new double[OBJECTIVES];
        double radius = 1 + distance;
        for (int i = 0; i < OBJECTIVES - 1; i++) {
            objectives[i] = radius * Math.sin(x[i] * Math.PI / 2);
            radius *= Math.cos(x[i] * Math.PI / 2);
        }
        objectives[OBJECTIVES - 1] = radius;
        return new Candidate<>(x, objectives, 0, distance);
    }

    private static List<Candidate<Double>> front(int evaluations, long seed, int threads) {
        try (Workers workers = new Workers(threads)) {
            List<Candidate<Double>> population = new Search<>(
                            new Problem(DIMENSIONS, SearchTest::dtlz2), EVEN, workers, (fresh, all) -> {})
                    .run(new Search.Plan(evaluations, seed, 100, 100, List.of()));
            return EVEN.best(population, ONE_PERCENT, 100, workers);
        }
    }

    private static List<Candidate<Double>> minimise(Problem problem, Search.Plan plan, double spacing) {
        Spacing niches = new Spacing(IntStream.range(0, problem.dimensions()).toArray(), spacing);
        try (Workers workers = new Workers(1)) {
            return new Search<>(problem, new Niches(niches), workers, (fresh, all) -> {})
                    .run(plan).stream().sorted().toList();
        }
    }

    @Test
    void convergesOnSixObjectivesAndSpreadsOverTheFront() {
        List<Candidate<Double>> front = front(20_000, 1, 1);

        assertThat(front).hasSize(100);
        assertThat(front.stream().mapToDouble(Candidate::design).average().orElseThrow())
                .as("distance from the front; the selectors of Jenetics stay above 0.2 on this budget")
                .isLessThan(0.05);
        for (int objective = 0; objective < OBJECTIVES; objective++) {
            int index = objective;
            var values = front.stream().mapToDouble(c -> c.objectives()[index]).summaryStatistics();
            assertThat(values.getMin()).isLessThan(0.05);
            assertThat(values.getMax()).isGreaterThan(0.9);
        }
    }

    @Test
    void aSeedGivesTheSameResultOnAnyNumberOfThreads() {
        List<double[]> serial =
                front(2_000, 7, 1).stream().map(Candidate::position).toList();

        assertThat(front(2_000, 7, 5)).map(Candidate::position).containsExactlyElementsOf(serial);
        assertThat(front(2_000, 8, 1)).map(Candidate::position).doesNotContainAnyElementsOf(serial);
    }

    @Test
    void spendsExactlyItsBudget() {
        for (int budget : new int[] {1, 57, 1_003}) {
            AtomicInteger calls = new AtomicInteger();
            Problem counted =
                    new Problem(3, x -> new Candidate<>(x, new double[] {x[0]}, 0, (double) calls.incrementAndGet()));

            minimise(counted, new Search.Plan(budget, 1, 10, 50, List.of()), 0);

            assertThat(calls).hasValue(budget);
        }
    }

    @Test
    void followsAGradedViolationIntoATinyFeasibleRegionAndToItsEdge() {
        // Feasible within 0.05 of the centre: a random point of ten coordinates has a chance below 1e-12.
        Problem ball = new Problem(10, x -> {
            double radius =
                    Math.sqrt(Arrays.stream(x).map(v -> (v - 0.5) * (v - 0.5)).sum());
            return new Candidate<>(x, new double[] {x[0]}, Math.max(0, radius - 0.05), radius);
        });

        Candidate<Double> best = minimise(ball, new Search.Plan(30_000, 3, 100, 100, List.of()), 0)
                .get(0);

        assertThat(best.feasible()).isTrue();
        assertThat(best.objectives()[0]).isCloseTo(0.45, within(2e-3));
    }

    @Test
    void nichesKeepBothOfTwoUnequalMinima() {
        Problem twoWells = new Problem(
                1,
                x -> new Candidate<>(
                        x, new double[] {Math.min(Math.abs(x[0] - 0.2), 0.01 + Math.abs(x[0] - 0.8))}, 0, x[0]));

        List<Candidate<Double>> found = new Spacing(new int[] {0}, 0.2)
                .thin(minimise(twoWells, new Search.Plan(3_000, 1, 20, 20, List.of()), 0.2), 2);

        assertThat(found.get(0).design()).isCloseTo(0.2, within(0.01));
        assertThat(found.get(1).design()).isCloseTo(0.8, within(0.01));
    }

    @Test
    void neverLosesAStartThatNothingBeats() {
        double[] needle = {0.123, 0.456};
        Problem haystack =
                new Problem(2, x -> new Candidate<>(x, new double[] {Arrays.equals(x, needle) ? 0 : 1}, 0, 0.0));

        assertThat(minimise(haystack, new Search.Plan(500, 1, 10, 10, List.of(needle)), 0.01)
                        .get(0)
                        .position())
                .containsExactly(needle);
    }

    @Test
    void anObserverEndsTheSearchByThrowing() {
        AtomicInteger generations = new AtomicInteger();
        try (Workers workers = new Workers(2)) {
            Search<Double> search =
                    new Search<>(new Problem(DIMENSIONS, SearchTest::dtlz2), EVEN, workers, (fresh, all) -> {
                        if (generations.incrementAndGet() == 3) {
                            throw new CancellationException();
                        }
                    });

            assertThatThrownBy(() -> search.run(new Search.Plan(1_000_000, 1, 20, 20, List.of())))
                    .isInstanceOf(CancellationException.class);
            assertThat(generations).hasValue(3);
        }
    }
}
