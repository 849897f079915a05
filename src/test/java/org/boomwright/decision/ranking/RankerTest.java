package org.boomwright.decision.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.decision.DecisionSamples.CRITERIA;
import static org.boomwright.decision.DecisionSamples.costs;
import static org.boomwright.decision.DecisionSamples.randomCosts;
import static org.boomwright.decision.DecisionSamples.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankerTest {
    private static final Weights EVEN = Weights.equal(2);

    @Test
    void refusesAnEmptyMatrix() {
        assertThatThrownBy(() -> ranker(new DecisionMatrix(CRITERIA, List.of()), RankingMethod.SUM))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none to rank");
    }

    @Test
    void namesAValueThatIsMissingOrNotFinite() {
        for (double[] broken : List.of(row(1), row(1, Double.NaN), row(1, Double.POSITIVE_INFINITY))) {
            assertThatThrownBy(() -> ranker(costs(row(1, 2), broken), RankingMethod.VIKOR))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("variant v1, B: has no finite value");
        }
    }

    @ParameterizedTest
    @EnumSource(RankingMethod.class)
    void oneVariantAndIdenticalVariantsGetTheBestScore(RankingMethod method) {
        for (DecisionMatrix matrix : List.of(costs(row(3, 4)), costs(row(3, 0), row(3, 0)))) {
            Ranker ranker = ranker(matrix, method);

            assertThat(ranker.rank(EVEN).places())
                    .extracting(Ranking.Place::rank, Ranking.Place::score)
                    .containsOnly(tuple(1, method == RankingMethod.VIKOR ? 0.0 : 1.0));
            assertThat(ranker.influence(EVEN)).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Normalisation.class)
    void aConstantColumnHasNoInfluence(Normalisation normalisation) {
        Ranker ranker = new Ranker(
                costs(row(0, 2), row(0, 1)),
                RankingSettings.DEFAULT.with(RankingMethod.TOPSIS).with(normalisation));

        assertThat(ranker.influence(EVEN).orElseThrow().toArray()).containsExactly(0, 1);
        assertThat(ranker.rank(EVEN).places()).extracting(Ranking.Place::score).containsExactly(1.0, 0.0);
    }

    @Test
    void aConstantColumnKeepsItsWeight() {
        assertThat(ranker(costs(row(7, 2), row(7, 1)), RankingMethod.SUM)
                        .rank(EVEN)
                        .places())
                .extracting(Ranking.Place::score)
                .containsExactly(1.0, 0.75);
    }

    @Test
    void aConstantVikorTermIsZero() {
        // S is 0.5 for all three, so only R separates them.
        Ranking ranking = ranker(costs(row(1, 3), row(2, 2), row(3, 1)), RankingMethod.VIKOR)
                .rank(EVEN);

        assertThat(ranking.byRow().stream().mapToDouble(Ranking.Place::score).toArray())
                .containsExactly(row(0.5, 0, 0.5), within(1e-12));
        assertThat(ranking.compromise()).containsExactly("v1");
    }

    @Test
    void vikorProposesTwoWhenItsClearLeaderIsBestInNeitherMeasure() {
        // v0 has the least S, v1 the least R, and v2 is a close second in both.
        DecisionMatrix matrix = costs(
                row(0, 0, 1, 0),
                row(0.3, 0.3, 0.3, 0.3),
                row(0.31, 0.31, 0.2, 0.2),
                row(0.5, 0, 0, 1),
                row(1, 0.5, 0, 0),
                row(0, 1, 0, 0.5));
        List<DecisionMatrix.Row> rows = new ArrayList<>(matrix.rows());
        IntStream.range(0, 10).forEach(i -> rows.add(new DecisionMatrix.Row("w" + i, row(0.5, 0, 0, 1))));

        Ranking ranking = ranker(new DecisionMatrix(matrix.criteria(), rows), RankingMethod.VIKOR)
                .rank(Weights.equal(4));

        assertThat(ranking.places().get(1).score() - ranking.first().score()).isGreaterThan(1.0 / 15);
        assertThat(ranking.compromise()).containsExactly("v2", "v1");
    }

    @Test
    void onlyTheRatioRuleRefusesValuesThatAreNotPositive() {
        DecisionMatrix matrix = costs(row(1, 2), row(2, -3));
        DecisionMatrix byOffset = new DecisionMatrix(
                List.of(matrix.criteria().get(0), new Criterion("B", "B", "", Criterion.Goal.MIN, "", 4.0)),
                matrix.rows());

        assertThatThrownBy(() -> ranker(matrix, RankingMethod.SUM))
                .hasMessageStartingWith("variant v1, B: is -3")
                .hasMessageContaining("offset rule");
        assertThat(ranker(matrix, RankingMethod.VIKOR)
                        .rank(Weights.of(1, 2))
                        .first()
                        .id())
                .isEqualTo("v1");
        assertThat(ranker(byOffset, RankingMethod.SUM).rank(EVEN).byRow())
                .extracting(Ranking.Place::score)
                .containsExactly(0.5, 0.75);
    }

    @Test
    void tiesShareARankAndAreListedById() {
        Ranking ranking = ranker(costs(row(4, 4), row(2 + 1e-10, 2), row(2, 2), row(1, 1)), RankingMethod.SUM)
                .rank(EVEN);

        assertThat(ranking.places())
                .extracting(Ranking.Place::id, Ranking.Place::rank)
                .containsExactly(tuple("v3", 1), tuple("v1", 2), tuple("v2", 2), tuple("v0", 4));
    }

    @Test
    void intervalsFollowTheFirstOfJointWinners() {
        WeightIntervals.Interval interval = ranker(costs(row(1, 2), row(2, 1)), RankingMethod.SUM)
                .weightIntervals(EVEN)
                .intervals()
                .get(0);

        assertThat(interval.low().weight()).isCloseTo(0.5, within(1e-6));
        assertThat(interval.low().successor()).isEqualTo("v1");
        assertThat(interval.high()).isEqualTo(new WeightIntervals.Limit(1, null));
    }

    @Test
    void theOthersShareAlikeWhenOneCriterionHadAllTheWeight() {
        assertThat(Weights.of(1, 0, 0).with(0, 0.5).toArray()).containsExactly(0.5, 0.25, 0.25);
    }

    @ParameterizedTest
    @EnumSource(Normalisation.class)
    void survivesExtremeMagnitudes(Normalisation normalisation) {
        RankingSettings settings =
                RankingSettings.DEFAULT.with(RankingMethod.TOPSIS).with(normalisation);

        assertThat(new Ranker(costs(row(1e308, 2e-300), row(1e307, 1e-300)), settings)
                        .rank(EVEN)
                        .places())
                .extracting(Ranking.Place::id, Ranking.Place::score)
                .containsExactly(tuple("v1", 1.0), tuple("v0", 0.0));
    }

    @Property(tries = 60, seed = "3")
    void dominanceDecidesAndRowOrderDoesNot(
            @ForAll long seed,
            @ForAll RankingMethod method,
            @ForAll Normalisation normalisation,
            @ForAll @IntRange(min = 2, max = 10) int criteria) {
        Random random = new Random(seed);
        DecisionMatrix matrix = randomCosts(random, 12, criteria);
        List<DecisionMatrix.Row> rows = new ArrayList<>(matrix.rows());
        rows.add(new DecisionMatrix.Row(
                "worse",
                Arrays.stream(rows.get(0).values()).map(value -> value + 0.01).toArray()));
        Weights weights = Weights.of(random.doubles(criteria, 0.01, 1).toArray());
        RankingSettings settings = RankingSettings.DEFAULT.with(method).with(normalisation);

        Ranking ranking = new Ranker(new DecisionMatrix(matrix.criteria(), rows), settings).rank(weights);
        Collections.shuffle(rows, random);
        Ranking shuffled = new Ranker(new DecisionMatrix(matrix.criteria(), rows), settings).rank(weights);

        assertThat(ranking.places()).extracting(Ranking.Place::id).containsSubsequence("v0", "worse");
        assertThat(ranking.places())
                .allSatisfy(place -> assertThat(place.score()).isBetween(0.0, 1 + 1e-12));
        assertThat(shuffled.places().stream().map(Ranking.Place::id))
                .isEqualTo(ranking.places().stream().map(Ranking.Place::id).toList());
    }

    @Property(tries = 15, seed = "4")
    void theWinnerChangesExactlyAtEachLimit(@ForAll long seed, @ForAll RankingMethod method) {
        Random random = new Random(seed);
        Ranker ranker = ranker(randomCosts(random, 15, 4), method);
        Weights weights = Weights.of(random.doubles(4, 0.1, 1).toArray());
        String winner = ranker.rank(weights).first().id();

        List<WeightIntervals.Interval> intervals =
                ranker.weightIntervals(weights).intervals();

        for (int j = 0; j < 4; j++) {
            for (WeightIntervals.Limit limit :
                    List.of(intervals.get(j).low(), intervals.get(j).high())) {
                assertThat(ranker.rank(weights.with(j, limit.weight())).winners())
                        .extracting(Ranking.Place::id)
                        .contains(winner);
                if (limit.successor() != null) {
                    double beyond = limit.weight() + Math.copySign(2e-6, limit.weight() - weights.get(j));
                    assertThat(ranker.rank(weights.with(j, beyond)).first().id())
                            .isEqualTo(limit.successor());
                }
            }
        }
    }

    @Test
    void acceptabilityIsRepeatableAndCoversEveryRank() {
        Ranker ranker = ranker(randomCosts(new Random(5), 8, 3), RankingMethod.TOPSIS);

        RankAcceptability found = ranker.acceptability(Weights.equal(3), RankAcceptability.Draw.ANY_WEIGHTS);

        assertThat(found).isEqualTo(ranker.acceptability(Weights.equal(3), RankAcceptability.Draw.ANY_WEIGHTS));
        assertThat(found.variants())
                .hasSize(8)
                .allSatisfy(variant -> assertThat(variant.byRank().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .isCloseTo(1, within(1e-9)));
    }

    @Test
    void acceptabilityMatchesAShareKnownInClosedForm() {
        // v0 scores (1 + w)/2 and v1 scores 1 − 3w/4, so v0 wins when the uniformly drawn w exceeds 0.4.
        Ranker ranker = ranker(costs(row(1, 2), row(4, 1)), RankingMethod.SUM);

        assertThat(ranker.acceptability(EVEN, RankAcceptability.Draw.ANY_WEIGHTS)
                        .firstRankShare("v0"))
                .isCloseTo(0.6, within(0.02));
    }

    private static Ranker ranker(DecisionMatrix matrix, RankingMethod method) {
        return new Ranker(matrix, RankingSettings.DEFAULT.with(method));
    }
}
