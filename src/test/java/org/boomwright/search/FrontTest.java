package org.boomwright.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FrontTest {
    private static final Spacing SPACING = new Spacing(new int[] {0}, 0.02);

    private static final Front EVEN = new Front(new double[] {1, 1}, new double[2]);

    private final Workers workers = new Workers(2);

    @AfterEach
    void stopWorkers() {
        workers.close();
    }

    private static Candidate<String> at(String name, double position, double... objectives) {
        return new Candidate<>(new double[] {position}, objectives, 0, name);
    }

    @Test
    void dropsDominatedPointsAndNearDuplicates() {
        List<Candidate<String>> all = List.of(
                at("left", 0.1, 0, 10),
                at("beside left", 0.11, 1, 8),
                at("knee", 0.5, 3, 3),
                at("dominated", 0.7, 4, 3),
                at("right", 0.9, 10, 0));

        assertThat(EVEN.best(all, SPACING, 10, workers))
                .map(Candidate::design)
                .containsExactlyInAnyOrder("left", "knee", "right");
    }

    @Test
    void aLimitKeepsTheEndsAndThenTheKnee() {
        List<Candidate<String>> all = List.of(
                at("left", 0.1, 0, 10),
                at("lagging", 0.3, 1.9, 9),
                at("knee", 0.5, 2, 2),
                at("also lagging", 0.7, 9, 1.9),
                at("right", 0.9, 10, 0));

        assertThat(EVEN.best(all, SPACING, 3, workers))
                .map(Candidate::design)
                .containsExactlyInAnyOrder("left", "knee", "right");
    }

    @Test
    void aFocusMovesPointsTowardsTheGoodCompromises() {
        // Along this front the sum of the objectives falls from 4 at one end to 1 at the other.
        List<Candidate<String>> line = new ArrayList<>();
        new SplittableRandom(1).doubles(400).forEach(x -> line.add(at("at " + x, 0, x, 4 - 4 * x)));

        assertThat(new Front(new double[] {1, 4}, new double[2]).choose(line, 40, workers))
                .filteredOn(kept -> kept.objectives()[0] > 0.5)
                .hasSizeBetween(15, 25);
        assertThat(new Front(new double[] {1, 4}, new double[] {1, 1}).choose(line, 40, workers))
                .filteredOn(kept -> kept.objectives()[0] > 0.5)
                .hasSizeGreaterThan(28);
    }

    @Test
    void copesWithNothingAndWithEqualPoints() {
        assertThat(EVEN.best(List.<Candidate<String>>of(), SPACING, 3, workers)).isEmpty();
        assertThat(EVEN.best(List.of(at("a", 0.1, 1, 1), at("b", 0.1, 1, 1)), SPACING, 3, workers))
                .hasSize(1);
    }

    @Test
    void onOneObjectiveSurvivalIsTruncation() {
        SplittableRandom random = new SplittableRandom(5);
        List<Candidate<String>> all = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            all.add(at("point " + i, 0, random.nextDouble()));
        }

        assertThat(new Front(new double[] {1}, new double[1]).choose(all, 30, workers))
                .containsExactlyInAnyOrderElementsOf(
                        all.stream().sorted(Comparator.naturalOrder()).limit(30).toList());
    }
}
