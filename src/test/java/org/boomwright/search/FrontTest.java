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

        assertThat(Front.of(all, SPACING, 10, workers))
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

        assertThat(Front.of(all, SPACING, 3, workers))
                .map(Candidate::design)
                .containsExactlyInAnyOrder("left", "knee", "right");
    }

    @Test
    void copesWithNothingAndWithEqualPoints() {
        assertThat(Front.of(List.<Candidate<String>>of(), SPACING, 3, workers)).isEmpty();
        assertThat(Front.of(List.of(at("a", 0.1, 1, 1), at("b", 0.1, 1, 1)), SPACING, 3, workers))
                .hasSize(1);
    }

    @Test
    void onOneObjectiveSurvivalIsTruncation() {
        SplittableRandom random = new SplittableRandom(5);
        List<Candidate<String>> all = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            all.add(at("point " + i, 0, random.nextDouble()));
        }

        assertThat(Front.mostValuable(all, 30, workers))
                .containsExactlyInAnyOrderElementsOf(
                        all.stream().sorted(Comparator.naturalOrder()).limit(30).toList());
    }
}
