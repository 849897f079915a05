package org.boomwright.decision.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.decision.DecisionSamples.MATRIX;
import static org.boomwright.decision.DecisionSamples.costs;
import static org.boomwright.decision.DecisionSamples.decide;
import static org.boomwright.decision.DecisionSamples.expert;
import static org.boomwright.decision.DecisionSamples.publishedDecision;
import static org.boomwright.decision.DecisionSamples.randomAnswers;
import static org.boomwright.decision.DecisionSamples.randomCosts;
import static org.boomwright.decision.DecisionSamples.row;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;

class DecisionTest {
    private static final DecisionSettings DEFAULT = DecisionSettings.DEFAULT;

    @Test
    void explainsThePublishedDecision() {
        Decision decision = publishedDecision(DEFAULT);
        Summary summary = new Summary(decision);

        assertThat(summary.headline()).isEqualTo("V.271 ranks first");
        assertThat(summary.basis())
                .isEqualTo("26 variants, ranked by the weighted sum under the weights of 3 experts.");
        assertThat(plain(summary.reason()))
                .isEqualTo(
                        "V.271 beats V.111 mainly on friction loss (372 against 471 W) and mass (812.7 against 974.9 kg)."
                                + " V.111 is better on levelling error (0.2544 against 0.4136°) and breakout force (22.71 against 22.48 kN),"
                                + " but under these weights that counts for less.");
        assertThat(summary.methods())
                .isEqualTo(
                        "V.271 is first by the weighted sum and TOPSIS. VIKOR prefers V.095 and gives V.271 rank 3.");
        assertThat(plain(summary.consensus())).contains("moderate (63.7 %)", "chassis movement", "8.5 % to 22.9 %");
        assertThat(decision.firmness().orElseThrow().grade()).isEqualTo("Firm");
        assertThat(decision.firmness().orElseThrow().shortcuts()).isEmpty();
        assertThat(new Warnings(decision).all()).isEmpty();
    }

    @Test
    void aWinnerThatRestsOnZeroWeightsIsNotCalledFirm() {
        Firmness firmness = publishedDecision(DEFAULT)
                .whatIf(Weights.of(1, 0, 0, 0, 0, 0))
                .firmness()
                .orElseThrow();

        assertThat(firmness.near().firstRankShare("V.033")).isEqualTo(1);
        assertThat(firmness.isFirm()).isFalse();
        assertThat(plain(firmness.statement()))
                .endsWith("chassis movement from 0.0 % to 1.5 %, where V.028 takes over.");
    }

    @Test
    void theReasonsAddUpToTheLead() {
        Duel lead = publishedDecision(DEFAULT).lead().orElseThrow();

        assertThat(lead.differences().stream()
                        .mapToDouble(Duel.Difference::advantage)
                        .sum())
                .isCloseTo(lead.winner().score() - lead.rival().score(), within(1e-12));
    }

    @Test
    void saysWhenTheMethodOverrulesTheBalanceOfAdvantages() {
        Decision decision = publishedDecision(DEFAULT.with(RankingSettings.DEFAULT.with(RankingMethod.VIKOR)));

        assertThat(new Summary(decision).reason())
                .startsWith("V.095 beats V.036")
                .contains("VIKOR holds its larger single shortfalls");
    }

    @Test
    void warnsOfWhatThePublicationsSettingsDo() {
        Warnings warnings = new Warnings(publishedDecision(DecisionSettings.PUBLICATION));

        assertThat(String.join("\n", warnings.onRanking()))
                .contains("K2 Breakout force is minimised", "K1 Levelling error dominates");
        assertThat(String.join("\n", warnings.onAnswers()))
                .contains(
                        "expert 1: Chang's rule gives a weight of 0 to K6",
                        "expert 4: Chang's",
                        "expert 1: the F-FUCOM weights contradict")
                .doesNotContain("expert 2: Chang's");
    }

    @Test
    void warnsWhenChangRemovesACriterion() {
        Decision decision = decide(MATRIX, DecisionSettings.PUBLICATION, expert("expert 1"));

        assertThat(decision.weights().get(5)).isZero();
        assertThat(new Warnings(decision).onRanking())
                .anyMatch(warning -> warning.contains("K6 Chassis movement, which removes it"));
    }

    @Test
    void withoutACompleteQuestionnaireTheWeightsAreEqualAndSaySo() {
        Answers all = expert("expert 1").answers();
        Decision decision = decide(
                MATRIX,
                DEFAULT,
                new ExpertAnswers(
                        "Expert A", new Answers(all.criteria(), all.ahp().subList(0, 14), List.of(), List.of())));

        assertThat(decision.weights()).isEqualTo(Weights.equal(6));
        assertThat(new Summary(decision).basis()).contains("equal weights");
        assertThat(new Warnings(decision).onAnswers())
                .containsExactly("Expert A: F-AHP is a draft and does not count yet. It lacks K5 against K6.");
    }

    @Test
    void consensusNeedsTwoExperts() {
        assertThat(new Summary(decide(MATRIX, DEFAULT, expert("expert 1"))).consensus())
                .contains("not applicable");
    }

    @Test
    void answersToOtherCriteriaDoNotCount() {
        for (List<String> asked : List.of(List.of("A", "B"), List.of("A", "C", "B"), List.of("A", "B", "C", "D"))) {
            ExpertAnswers earlier = new ExpertAnswers("Expert A", randomAnswers(new Random(1), asked));

            Decision decision = decide(costs(row(1, 2, 3), row(3, 2, 1)), DEFAULT, earlier);

            assertThat(decision.weighting().source()).isEqualTo(Weighting.Source.EQUAL);
            assertThat(new Warnings(decision).onAnswers())
                    .singleElement()
                    .asString()
                    .contains("until they are confirmed");
        }
    }

    @Test
    void typedWeightsAreNormalisedAndChecked() {
        DecisionMatrix matrix = costs(row(1, 2, 3), row(3, 2, 1));

        assertThat(decide(matrix, DEFAULT.withTypedWeights(Map.of("A", 0.0, "B", 10.0, "C", 30.0)))
                        .weights()
                        .toArray())
                .containsExactly(row(0, 0.25, 0.75), within(1e-15));
        assertThatThrownBy(() -> DEFAULT.withTypedWeights(Map.of("A", -1.0, "B", 2.0)))
                .hasMessageStartingWith("weight of A: must not be negative");
        assertThatThrownBy(() -> DEFAULT.withTypedWeights(Map.of("A", 0.0, "B", 0.0)))
                .hasMessageContaining("all zero");
        assertThat(new Warnings(decide(matrix, DEFAULT.withTypedWeights(Map.of("A", 1.0, "Z", 2.0)))).onRanking())
                .anyMatch(warning -> warning.contains("no longer count"));
    }

    @Test
    void warnsWhenTheWinnerBreaksARequirement() {
        Map<String, String> broken = Map.of("V.271", "reach", "V.108", "dump angle");

        assertThat(new Warnings(Decision.of(new DecisionInputs(MATRIX, List.of(), DEFAULT, broken))).onRanking())
                .containsExactly(
                        "V.271 has rank 1, but in the model it breaks a requirement: reach.",
                        "The best variant that passes the study's checks is V.111.");
    }

    @Test
    void oneVariantHasNothingToCompare() {
        Decision decision = decide(costs(row(1, 2)), DEFAULT);

        assertThat(new Summary(decision).reason()).contains("nothing to compare");
        assertThat(decision.firmness()).isEmpty();
    }

    @Test
    void namesAllJointWinnersAndConstantColumns() {
        Decision decision = decide(costs(row(1, 2, 5), row(2, 1, 5), row(2, 2, 5)), DEFAULT);

        assertThat(new Summary(decision).headline()).isEqualTo("v0 and v1 share first place");
        assertThat(new Summary(decision).reason()).contains("same score: v0 is better on A (1 against 2), and v1 on B");
        assertThat(new Warnings(decision).onRanking())
                .singleElement()
                .asString()
                .contains("alike in C", "no influence");
    }

    @Test
    void aMethodThatCannotRankIsLeftOutUnlessItDecides() {
        DecisionMatrix matrix = costs(row(0, 2), row(1, 1));

        Decision decision = decide(matrix, DEFAULT.with(RankingSettings.DEFAULT.with(RankingMethod.VIKOR)));

        assertThat(decision.rankings()).extracting(Ranking::method).containsExactly(RankingMethod.VIKOR);
        assertThat(decision.refusals()).hasSize(2);
        assertThatThrownBy(() -> decide(matrix, DEFAULT)).isInstanceOf(InputException.class);
    }

    @Test
    void boundsTheWorkOnALargeMatrixAndSaysSo() {
        Firmness firmness = decide(randomCosts(new Random(6), 50_000, 6), DEFAULT)
                .firmness()
                .orElseThrow();

        assertThat(firmness.any().draws()).isEqualTo(2500);
        assertThat(firmness.any().ranks()).isEqualTo(10);
        assertThat(firmness.any().variants().stream()
                        .mapToDouble(variant -> variant.byRank().get(9))
                        .sum())
                .isCloseTo(1, within(0.01));
        assertThat(plain(firmness.shortcuts().orElseThrow()))
                .contains("2,500 trials instead of 10,000", "±2.0", "steps of 0.3 %");
    }

    private static String plain(String text) {
        return text.replace('\u00a0', ' ');
    }
}
