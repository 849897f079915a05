package org.boomwright.decision.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.DecisionMatrix.Row;
import org.boomwright.decision.findings.Reversal;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.junit.jupiter.api.Test;

class ListDependenceTest {
    private static final List<Criterion> CRITERIA = List.of(
            new Criterion("K1", "Force", "", Criterion.Goal.MAX, "", null),
            new Criterion("K2", "Reach", "", Criterion.Goal.MAX, "", null));

    /** Alone, A leads B by 0.90 to 0.85. Once C has doubled the best force, B leads by 0.675 to 0.65. */
    @Test
    void aThirdVariantThatSetsTheScaleIsNamed() {
        List<Row> rows = List.of(row("A", 10, 8), row("B", 7, 10), row("C", 20, 1));

        Decision decision = decide(rows, RankingMethod.SUM, Map.of("C", "reach"));

        assertThat(decision.reversal()).contains(new Reversal("B", "A", List.of("C")));
        assertThat(new Warnings(decision).onRanking())
                .anyMatch(warning -> warning.contains("without C (breaks a requirement), A would be ahead of B"));
        assertThat(decision.firmness().orElseThrow().interval(0)).contains("Gives way to A above");
        assertThat(decide(rows.subList(0, 2), RankingMethod.SUM, Map.of()).reversal())
                .isEmpty();
    }

    @Test
    void nearTwinsCannotHideEachOther() {
        List<Row> rows = List.of(row("A", 10, 8), row("B", 7, 10), row("C", 20, 1), row("D", 19.9, 1.1));

        assertThat(decide(rows, RankingMethod.SUM, Map.of()).reversal()).contains(new Reversal("B", "A", List.of()));
    }

    @Test
    void everyReversalIsRealAndNoneByOneVariantIsMissed() {
        Random random = new Random(1);
        int found = 0;
        for (int trial = 0; trial < 150; trial++) {
            RankingMethod method = RankingMethod.values()[trial % 3];
            List<Row> rows = IntStream.range(0, 6)
                    .mapToObj(k -> row("V" + k, 1 + 9 * random.nextDouble(), 1 + 9 * random.nextDouble()))
                    .toList();
            Decision decision = decide(rows, method, Map.of());
            String winner = decision.ranking().first().id();
            Optional<Reversal> reversal = decision.reversal();
            if (reversal.isPresent()) {
                found++;
                Reversal claim = reversal.get();
                Predicate<String> kept = claim.without().isEmpty()
                        ? List.of(winner, claim.successor())::contains
                        : id -> !claim.without().contains(id);
                assertThat(winners(rows, kept, method))
                        .contains(claim.successor())
                        .doesNotContain(winner);
            } else {
                for (Row dropped : rows) {
                    assertThat(winners(rows, id -> id.equals(winner) || !id.equals(dropped.id()), method))
                            .contains(winner);
                }
            }
        }
        assertThat(found).isBetween(5, 100);
    }

    @Test
    void aRivalThatBreaksARequirementIsMarked() {
        Decision decision = decide(List.of(row("A", 10, 8), row("B", 7, 10)), RankingMethod.SUM, Map.of("B", "reach"));

        assertThat(decision.firmness().orElseThrow().interval(1)).startsWith("Gives way to B (breaks a requirement)");
        assertThat(decision.firmness().orElseThrow().statement()).contains("B (breaks a requirement) takes over");
        assertThat(new Summary(decision).reason()).endsWith("B breaks a requirement.");
    }

    private static List<String> winners(List<Row> rows, Predicate<String> kept, RankingMethod method) {
        return decide(rows.stream().filter(row -> kept.test(row.id())).toList(), method, Map.of())
                .ranking()
                .winners()
                .stream()
                .map(Ranking.Place::id)
                .toList();
    }

    private static Decision decide(List<Row> rows, RankingMethod method, Map<String, String> broken) {
        return Decision.of(new DecisionInputs(
                new DecisionMatrix(CRITERIA, rows),
                List.of(),
                DecisionSettings.DEFAULT.with(RankingSettings.DEFAULT.with(method)),
                broken));
    }

    private static Row row(String id, double... values) {
        return new Row(id, values);
    }
}
