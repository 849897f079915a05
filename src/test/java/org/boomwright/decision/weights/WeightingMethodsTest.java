package org.boomwright.decision.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.decision.DecisionSamples.MATRIX;
import static org.boomwright.decision.DecisionSamples.expert;
import static org.boomwright.decision.DecisionSamples.ids;
import static org.boomwright.decision.DecisionSamples.randomAnswers;
import static org.boomwright.decision.DecisionSamples.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.boomwright.decision.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightingMethodsTest {
    private static final WeightSettings ORDER_NOT_KEPT =
            new WeightSettings(WeightSettings.AhpRule.BUCKLEY, false, false);

    @Test
    void pointsAtTheJudgmentThatClosesACycle() {
        Answers answers = Answers.none(ids(4))
                .with(new AhpAnswer("A", "B", AhpTerm.CLEARLY))
                .with(new AhpAnswer("A", "C", AhpTerm.CLEARLY))
                .with(new AhpAnswer("B", "C", AhpTerm.EQUAL))
                .with(new AhpAnswer("B", "D", AhpTerm.CLEARLY))
                .with(new AhpAnswer("C", "D", AhpTerm.CLEARLY))
                .with(new AhpAnswer("D", "A", AhpTerm.ABSOLUTELY));

        AhpConsistency check = weigh(answers).consistency().orElseThrow();

        assertThat(check.ratio()).isCloseTo(0.3168, within(1e-4));
        assertThat(check.toReview()).hasSize(3);
        AhpConsistency.Judgment worst = check.toReview().get(0);
        assertThat(worst.factor()).isCloseTo(2.981, within(1e-3));
        assertThat(worst.suggested()).isEqualTo(new AhpAnswer("A", "D", AhpTerm.EQUAL));
        assertThat(weigh(answers.with(worst.suggested()))
                        .consistency()
                        .orElseThrow()
                        .ratio())
                .isLessThan(check.ratio() / 2);
    }

    @Test
    void suggestsTheSideThatTheOtherJudgmentsFavour() {
        Answers answers = Answers.none(ids(3))
                .with(new AhpAnswer("B", "A", AhpTerm.SLIGHTLY))
                .with(new AhpAnswer("C", "B", AhpTerm.CLEARLY))
                .with(new AhpAnswer("C", "A", AhpTerm.ABSOLUTELY));

        AhpConsistency check = weigh(answers).consistency().orElseThrow();

        assertThat(check.ratio()).isCloseTo(0, within(1e-9));
        assertThat(check.judgments())
                .extracting(AhpConsistency.Judgment::suggested)
                .containsExactlyInAnyOrderElementsOf(answers.ahp());
    }

    @Test
    void theLopsidedTermFavoursTheSecondCriterion() {
        ExpertWeights own = weigh(Answers.none(ids(2)).with(new AhpAnswer("A", "B", AhpTerm.ABOUT_EQUAL_2021)));

        assertThat(own.weights().toArray()).containsExactly(row(0.475, 0.525), within(5e-4));
        assertThat(own.consistency().orElseThrow().ratio()).isZero();
        assertThat(AhpTerm.offered()).doesNotContain(AhpTerm.ABOUT_EQUAL_2021);
    }

    @Test
    void fucomTakesTheNarrowestTriangles() {
        FucomResult result = fucom(WeightSettings.DEFAULT, List.of(FucomTerm.EQUAL, FucomTerm.FAIRLY));

        assertThat(parts(result.weights().fuzzy().get(0)))
                .containsExactly(row(0.66176, 0.66176, 0.66176), within(1e-5));
        assertThat(parts(result.weights().fuzzy().get(1)))
                .containsExactly(row(0.26471, 0.33088, 0.44118), within(1e-5));
        assertThat(result.deviation()).isCloseTo(0, within(1e-9));
    }

    @Test
    void withoutKeepingTheOrderMostAnswerSetsContradictIt() {
        List<List<FucomTerm>> all = answerSets(6);

        List<FucomResult> rising = all.stream()
                .map(terms -> fucom(ORDER_NOT_KEPT, terms))
                .filter(result -> IntStream.range(1, 6)
                        .anyMatch(k -> result.weights().crisp().get(k)
                                > result.weights().crisp().get(k - 1) + 0.005))
                .toList();

        assertThat(all).hasSize(126);
        assertThat(rising).hasSize(109).allMatch(FucomResult::contradictsOrder);
        assertThat(all).noneMatch(terms -> fucom(WeightSettings.DEFAULT, terms).contradictsOrder());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10})
    void fucomSolvesEveryAnswerSetAndKeepsTheOrder(int criteria) {
        for (List<FucomTerm> terms : answerSets(criteria)) {
            FucomResult result = fucom(WeightSettings.DEFAULT, terms);
            List<Fuzzy> weights = result.weights().fuzzy();

            assertThat(result.deviation()).as("χ of %s", terms).isLessThan(0.10);
            assertThat(weights.stream().mapToDouble(Fuzzy::gradedMean).sum()).isCloseTo(1, within(1e-7));
            for (int k = 1; k < criteria; k++) {
                double drop = weights.get(k - 1).gradedMean() - weights.get(k).gradedMean();
                assertThat(drop).isBetween(-1e-7, terms.get(k) == terms.get(k - 1) ? 1e-7 : 1);
            }
        }
    }

    @Property(tries = 40, seed = "1")
    void fucomMeetsItsConstraintsForArbitraryTriples(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int criteria) {
        Random random = new Random(seed);
        List<Fuzzy> values = IntStream.range(0, criteria)
                .mapToObj(k -> k == 0
                        ? row(1, 1, 1)
                        : random.doubles(3, 0.05, 20).sorted().toArray())
                .map(parts -> new Fuzzy(parts[0], parts[1], parts[2]))
                .toList();

        FucomProgramme.Solution solution = new FucomProgramme(
                        Collections.nCopies(criteria, FucomTerm.EQUAL), values, random.nextBoolean())
                .solution();

        List<Fuzzy> weights = solution.weights();
        assertThat(weights.stream().mapToDouble(Fuzzy::gradedMean).sum()).isCloseTo(1, within(1e-6));
        for (int k = 1; k < criteria; k++) {
            double miss = weights.get(k - 1).likely()
                    - values.get(k).likely()
                            / values.get(k - 1).likely()
                            * weights.get(k).likely();
            assertThat(Math.abs(miss)).isLessThanOrEqualTo(solution.deviation() + 1e-6);
        }
    }

    @Test
    void pipreciaNoticesPassesThatContradictEachOther() {
        assertThat(piprecia(PipreciaTerm.MORE3, PipreciaTerm.MORE3).passesDisagree())
                .isTrue();
        assertThat(piprecia(PipreciaTerm.MORE3, PipreciaTerm.LESS3).passesDisagree())
                .isFalse();
        assertThat(piprecia(PipreciaTerm.EQUAL, PipreciaTerm.LESS3).agreement()).isEmpty();
    }

    @Test
    void consensusRunsFromOpposedToIdenticalViews() {
        Weights one = Weights.of(0.5, 0.3, 0.2);

        assertThat(Consensus.indicator(List.of(one, Weights.of(0.2, 0.3, 0.5)), Means.equalSays(2), 9))
                .isCloseTo(0.8363, within(1e-4));
        assertThat(Consensus.indicator(List.of(one, one), Means.equalSays(2), 9))
                .isCloseTo(1, within(1e-12));
        assertThat(Consensus.indicator(List.of(Weights.of(1, 0), Weights.of(0, 1)), Means.equalSays(2), 9))
                .isZero();
    }

    @Property(tries = 40, seed = "2")
    void aPanelIgnoresTheOrderAndDoublingOfItsExperts(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int criteria) {
        Random random = new Random(seed);
        WeightSettings settings = random.nextBoolean() ? WeightSettings.DEFAULT : WeightSettings.PUBLICATION;
        ExpertAnswers a = new ExpertAnswers("Expert A", randomAnswers(random, ids(criteria)));
        ExpertAnswers b = new ExpertAnswers("Expert B", randomAnswers(random, ids(criteria)));

        double[] team =
                PanelWeights.of(ids(criteria), List.of(a, b), settings).team().toArray();

        assertThat(Arrays.stream(team).sum()).isCloseTo(1, within(1e-12));
        assertThat(PanelWeights.of(ids(criteria), List.of(b, a, b, a), settings)
                        .team()
                        .toArray())
                .containsExactly(team, within(1e-9));
        assertThat(PanelWeights.of(ids(criteria), List.of(a), settings).team().toArray())
                .containsExactly(
                        ExpertWeights.of(a, settings).orElseThrow().weights().toArray(), within(1e-9));
    }

    @Test
    void aLargePanelDoesNotUnderflow() {
        ExpertAnswers one = expert("expert 2");

        assertThat(PanelWeights.of(MATRIX.criterionIds(), Collections.nCopies(1000, one), WeightSettings.DEFAULT)
                        .team()
                        .toArray())
                .containsExactly(weigh(one.answers()).weights().toArray(), within(1e-9));
    }

    private static ExpertWeights weigh(Answers answers) {
        return ExpertWeights.of(new ExpertAnswers("Expert A", answers), WeightSettings.DEFAULT)
                .orElseThrow();
    }

    private static double[] parts(Fuzzy number) {
        return row(number.low(), number.likely(), number.high());
    }

    private static FucomResult fucom(WeightSettings settings, List<FucomTerm> terms) {
        List<String> ids = ids(terms.size());
        return FucomResult.of(
                Answers.none(ids)
                        .withFucom(IntStream.range(0, ids.size())
                                .mapToObj(k -> new FucomAnswer(ids.get(k), terms.get(k)))
                                .toList()),
                settings);
    }

    private static List<List<FucomTerm>> answerSets(int criteria) {
        if (criteria == 1) {
            return List.of(List.of(FucomTerm.EQUAL));
        }
        List<List<FucomTerm>> sets = new ArrayList<>();
        for (List<FucomTerm> shorter : answerSets(criteria - 1)) {
            for (FucomTerm next : EnumSet.range(shorter.get(criteria - 2), FucomTerm.ABSOLUTELY)) {
                List<FucomTerm> longer = new ArrayList<>(shorter);
                longer.add(next);
                sets.add(longer);
            }
        }
        return sets;
    }

    private static PipreciaResult piprecia(PipreciaTerm down, PipreciaTerm back) {
        return weigh(Answers.none(ids(3))
                        .with(new PipreciaAnswer("B", "A", down))
                        .with(new PipreciaAnswer("C", "B", down))
                        .with(new PipreciaAnswer("B", "C", back))
                        .with(new PipreciaAnswer("A", "B", back)))
                .piprecia()
                .orElseThrow();
    }
}
