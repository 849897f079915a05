package org.boomwright.decision.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.decision.DecisionSamples.MATRIX;
import static org.boomwright.decision.DecisionSamples.checks;
import static org.boomwright.decision.DecisionSamples.decide;
import static org.boomwright.decision.DecisionSamples.expert;
import static org.boomwright.decision.DecisionSamples.published;
import static org.boomwright.decision.DecisionSamples.publishedDecision;
import static org.boomwright.decision.DecisionSamples.publishedTeamWeights;

import java.util.Locale;
import java.util.Map;
import org.boomwright.decision.Weights;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.files.json.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceRankingTest {
    private static final RankingSettings TOPSIS = RankingSettings.DEFAULT.with(RankingMethod.TOPSIS);
    private static final Weights TEAM = publishedTeamWeights();

    @Test
    void reproducesTheEqualWeightTableExceptItsTwoMisprints() {
        Map<String, Double> corrected = Map.of("V.051", 0.7645, "V.108", 0.7131);

        assertThat(new Ranker(MATRIX, RankingSettings.DEFAULT)
                        .rank(Weights.equal(6))
                        .places())
                .hasSize(26)
                .allSatisfy(place -> {
                    JsonValue printed = published().get("equalWeights").get(place.id());
                    assertThat(place.score())
                            .isCloseTo(
                                    corrected.getOrDefault(
                                            place.id(), printed.get("score").number()),
                                    within(2e-4));
                    assertThat(place.rank()).isEqualTo(printed.get("rank").wholeNumber());
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"expert 1", "expert 2", "expert 4"})
    void reproducesEachExpertsTopsisTableFromTheAnswers(String name) {
        assertPrinted(
                decide(MATRIX, DecisionSettings.PUBLICATION, expert(name)),
                published().get("experts").get(name));
    }

    @Test
    void reproducesTheTeamsTopsisTableFromItsWeights() {
        assertPrinted(
                decide(MATRIX, DecisionSettings.PUBLICATION).whatIf(TEAM),
                published().get("team"));
    }

    @Test
    void everyMethodAgreesWithTheIndependentCalculation() {
        JsonValue check = checks().get("defaultSettings").get("panel");
        Weights weights = publishedDecision(DecisionSettings.DEFAULT).weights();
        RankingSettings vikor = RankingSettings.DEFAULT.with(RankingMethod.VIKOR);

        assertScores(RankingSettings.DEFAULT, weights, check.get("weightedSum"));
        for (Normalisation normalisation : Normalisation.values()) {
            assertScores(
                    TOPSIS.with(normalisation),
                    weights,
                    check.get("topsis_" + normalisation.name().toLowerCase(Locale.ROOT)));
        }
        assertScores(vikor, weights, check.get("vikorQ"));
        Ranker ranker = new Ranker(MATRIX, vikor);
        Scorer.Vikor scorer = (Scorer.Vikor) ranker.scorerFor(weights);
        scorer.merits(weights);
        assertThat(scorer.totalShortfall).containsExactly(check.get("vikorS").numbers(), within(2e-5));
        assertThat(scorer.worstShortfall).containsExactly(check.get("vikorR").numbers(), within(2e-5));
        assertThat(ranker.rank(weights).compromise())
                .isEqualTo(check.get("vikorCompromise").list(JsonValue::text));
    }

    @ParameterizedTest
    @EnumSource(Normalisation.class)
    void influenceDependsOnTheNormalisation(Normalisation normalisation) {
        JsonValue check = checks().get("publishedTeamWeights")
                .get("influence")
                .get(normalisation.name().toLowerCase(Locale.ROOT));

        assertThat(new Ranker(MATRIX, TOPSIS.with(normalisation))
                        .influence(TEAM)
                        .orElseThrow()
                        .toArray())
                .containsExactly(check.numbers(), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weightedSum", "topsis_vector"})
    void firmnessAgreesWithTheIndependentCalculation(String method) {
        JsonValue check = checks().get("publishedTeamWeights");
        RankingSettings settings =
                method.equals("weightedSum") ? RankingSettings.DEFAULT : TOPSIS.with(Normalisation.VECTOR);
        Ranker ranker = new Ranker(MATRIX, settings);

        assertScores(settings, TEAM, check.get(method));
        WeightIntervals found = ranker.weightIntervals(TEAM);
        assertThat(found.step()).isEqualTo(0.001);
        for (int j = 0; j < 6; j++) {
            JsonValue interval = check.get("stability").get(method).get("K" + (j + 1));
            assertLimit(found.intervals().get(j).low(), interval.get("low"));
            assertLimit(found.intervals().get(j).high(), interval.get("high"));
        }
        JsonValue shares = check.get("firstRankShare").get(method);
        assertShares(ranker.acceptability(TEAM, RankAcceptability.Draw.ANY_WEIGHTS), shares.get("anyWeights"));
        assertShares(ranker.acceptability(TEAM, RankAcceptability.Draw.NEAR_WEIGHTS), shares.get("nearWeights"));
    }

    private static void assertPrinted(Decision decision, JsonValue table) {
        assertThat(decision.ranking().places()).hasSize(26).allSatisfy(place -> {
            JsonValue printed = table.get("topsis").get(place.id());
            assertThat(place.score()).isCloseTo(printed.get("score").number(), within(1e-4));
            assertThat(place.rank()).isEqualTo(printed.get("rank").wholeNumber());
        });
    }

    private static void assertScores(RankingSettings settings, Weights weights, JsonValue expected) {
        assertThat(new Ranker(MATRIX, settings)
                        .rank(weights).byRow().stream()
                                .mapToDouble(Ranking.Place::score)
                                .toArray())
                .as(expected.path())
                .containsExactly(expected.numbers(), within(1e-4));
    }

    private static void assertLimit(WeightIntervals.Limit found, JsonValue expected) {
        assertThat(found.weight())
                .as(expected.path())
                .isCloseTo(expected.get("limit").number(), within(1e-4));
        assertThat(found.successor())
                .isEqualTo(expected.find("then").map(JsonValue::text).orElse(null));
    }

    private static void assertShares(RankAcceptability found, JsonValue expected) {
        assertThat(found.draws()).isEqualTo(10_000);
        assertThat(expected.members())
                .isNotEmpty()
                .allSatisfy(
                        (id, share) -> assertThat(found.firstRankShare(id)).isCloseTo(share.number(), within(0.02)));
    }
}
