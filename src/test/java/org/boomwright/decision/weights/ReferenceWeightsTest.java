package org.boomwright.decision.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.decision.DecisionSamples.CRITERIA;
import static org.boomwright.decision.DecisionSamples.EXPERTS;
import static org.boomwright.decision.DecisionSamples.MATRIX;
import static org.boomwright.decision.DecisionSamples.checks;
import static org.boomwright.decision.DecisionSamples.expert;
import static org.boomwright.decision.DecisionSamples.published;
import static org.boomwright.decision.DecisionSamples.publishedTeamWeights;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.boomwright.files.json.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceWeightsTest {
    @ParameterizedTest
    @ValueSource(strings = {"expert 1", "expert 2", "expert 4"})
    void reproducesThePublishedWeights(String name) {
        JsonValue printed = published().get("experts").get(name);
        ExpertWeights own =
                ExpertWeights.of(expert(name), WeightSettings.PUBLICATION).orElseThrow();

        List<String> misprinted = printed.get("ahpNotReproduced").list(JsonValue::text);
        for (int j = 0; j < CRITERIA.size(); j++) {
            if (!misprinted.contains(CRITERIA.get(j).id())) {
                assertThat(crisp(own, Questionnaire.AHP)[j])
                        .isCloseTo(printed.get("ahp").numbers()[j], within(2e-5));
            }
        }
        assertTriangles(own.fucom().orElseThrow().weights(), printed.get("fucom"), 2e-4);
        assertTriangles(own.piprecia().orElseThrow().weights(), printed.get("piprecia"), 2e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"expert 1", "expert 2", "expert 4"})
    void agreesWithTheIndependentCalculation(String name) {
        JsonValue check = checks().get("defaultSettings").get("experts").get(name);
        ExpertWeights own =
                ExpertWeights.of(expert(name), WeightSettings.DEFAULT).orElseThrow();
        ExpertWeights chang =
                ExpertWeights.of(expert(name), WeightSettings.PUBLICATION).orElseThrow();

        assertThat(crisp(own, Questionnaire.AHP))
                .containsExactly(check.get("buckley").numbers(), within(2e-5));
        assertThat(crisp(chang, Questionnaire.AHP))
                .containsExactly(check.get("chang").numbers(), within(2e-5));
        assertThat(crisp(own, Questionnaire.FUCOM))
                .containsExactly(check.get("fucom").numbers(), within(2e-5));
        assertThat(crisp(own, Questionnaire.PIPRECIA))
                .containsExactly(check.get("piprecia").numbers(), within(2e-5));
        assertThat(own.weights().toArray()).containsExactly(check.get("weights").numbers(), within(2e-5));
        assertClose(own.fucom().orElseThrow().deviation(), check.get("chi"));

        PipreciaResult.Agreement passes =
                own.piprecia().orElseThrow().agreement().orElseThrow();
        assertClose(passes.pearson(), check.get("pearson"));
        assertClose(passes.spearman(), check.get("spearman"));

        AhpConsistency consistency = own.consistency().orElseThrow();
        AhpConsistency.Judgment worst = consistency.judgments().get(0);
        JsonValue pair = check.get("worstPair");
        assertClose(consistency.ratio(), check.get("cr"));
        assertThat(consistency.toReview()).isEmpty();
        assertThat(worst.pair())
                .isEqualTo(new Answers.Pair(pair.get("a").text(), pair.get("b").text()));
        assertClose(worst.factor(), pair.get("factor"));
        assertClose(worst.impliedRatio(), pair.get("impliedRatio"));
    }

    @Test
    void panelAgreesWithTheIndependentCalculation() {
        JsonValue check = checks().get("defaultSettings").get("panel");
        PanelWeights panel = PanelWeights.of(MATRIX.criterionIds(), EXPERTS, WeightSettings.DEFAULT);

        assertThat(panel.byMethod())
                .hasSize(3)
                .allSatisfy((method, weights) -> assertThat(weights.crisp().toArray())
                        .containsExactly(
                                check.get(method.name().toLowerCase(Locale.ROOT))
                                        .numbers(),
                                within(2e-5)));
        assertThat(panel.team().toArray()).containsExactly(check.get("weights").numbers(), within(2e-5));
        Consensus consensus = panel.consensus().orElseThrow();
        assertClose(consensus.value(), check.get("consensus"));
        assertThat(consensus.agreement()).isCloseTo(0.64, within(0.005));
        assertThat(consensus.level()).isEqualTo("moderate");
        assertThat(consensus.spreads().get(5).lowestBy()).isEqualTo("expert 4");
        assertThat(consensus.spreads().get(5).highest()).isCloseTo(0.22895, within(2e-5));
    }

    @Test
    void combinesThePublishedTeamTables() {
        assertThat(publishedTeamWeights().toArray())
                .containsExactly(
                        checks().get("publishedTeamWeights").get("weights").numbers(), within(2e-5));
    }

    private static double[] crisp(ExpertWeights expert, Questionnaire method) {
        return Objects.requireNonNull(expert.byMethod().get(method)).crisp().toArray();
    }

    private static void assertClose(double actual, JsonValue expected) {
        assertThat(actual).as(expected.path()).isCloseTo(expected.number(), within(2e-5));
    }

    private static void assertTriangles(FuzzyWeights actual, JsonValue printed, double tolerance) {
        assertThat(actual.fuzzy().stream().mapToDouble(Fuzzy::low).toArray())
                .containsExactly(printed.get("l").numbers(), within(tolerance));
        assertThat(actual.fuzzy().stream().mapToDouble(Fuzzy::likely).toArray())
                .containsExactly(printed.get("m").numbers(), within(tolerance));
        assertThat(actual.fuzzy().stream().mapToDouble(Fuzzy::high).toArray())
                .containsExactly(printed.get("u").numbers(), within(tolerance));
    }
}
