package org.boomwright.decision.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.boomwright.decision.findings.Agreement;
import org.boomwright.decision.findings.Camp;
import org.boomwright.decision.findings.Circle;
import org.boomwright.decision.findings.Contradiction;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;

class PanelFindingsTest {
    private static final List<String> SIX = ids(6);

    /** By how many places one criterion is ahead of the other. */
    private static AhpTerm graded(int gap) {
        return AhpTerm.offered().get(Math.min(5, gap + 1));
    }

    @Test
    void reversedOrdersGiveTheIndependentlyComputedFigures() {
        Consensus consensus = consensus(
                pairs(SIX, SIX, PanelFindingsTest::graded), pairs(SIX, reversed(SIX), PanelFindingsTest::graded));

        assertThat(consensus.value()).isCloseTo(0.77, within(0.005));
        assertThat(consensus.agreement()).isCloseTo(0.17, within(0.005));
        assertThat(consensus.level()).isEqualTo("very low");
    }

    @Test
    void reversedOrdersNeverAgreeHoweverMildlyTheyArePut() {
        for (int size = 2; size <= 10; size++) {
            List<String> ids = ids(size);
            for (AhpTerm term : List.of(AhpTerm.SLIGHTLY, AhpTerm.ABSOLUTELY)) {
                assertThat(consensus(pairs(ids, ids, gap -> term), pairs(ids, reversed(ids), gap -> term))
                                .verdict())
                        .isEqualTo(Agreement.DISAGREE);
            }
            for (FucomTerm term : List.of(FucomTerm.WEAKLY, FucomTerm.FAIRLY)) {
                assertThat(consensus(
                                        ordered(Answers.none(ids), ids, term),
                                        ordered(Answers.none(ids), reversed(ids), term))
                                .verdict())
                        .isEqualTo(Agreement.DISAGREE);
            }
        }
    }

    @Test
    void expertsWhoSwapTwoNeighboursAgreeAndHaveNoCamps() {
        PanelWeights panel = panel(
                pairs(SIX, SIX, PanelFindingsTest::graded),
                pairs(SIX, List.of("K1", "K2", "K4", "K3", "K5", "K6"), PanelFindingsTest::graded));

        assertThat(panel.consensus().orElseThrow().verdict()).isEqualTo(Agreement.AGREE);
        assertThat(panel.camps()).isEmpty();
    }

    @Test
    void campsHoldThoseWhoThinkAlike() {
        Answers force = pairs(SIX, SIX, PanelFindingsTest::graded);
        Answers nearlyForce = pairs(SIX, List.of("K1", "K3", "K2", "K4", "K5", "K6"), PanelFindingsTest::graded);
        Answers comfort = pairs(SIX, reversed(SIX), PanelFindingsTest::graded);

        PanelWeights panel = panel(comfort, force, nearlyForce, comfort, force);

        assertThat(panel.camps()).extracting(Camp::experts).containsExactly(List.of("1", "2", "4"), List.of("0", "3"));
        assertThat(panel.camps())
                .extracting(camp -> camp.favourite(panel.team()))
                .containsExactly(0, 5);
        assertThat(panel.camps().get(0).share()).isCloseTo(0.6, within(1e-12));
        assertThat(panel.camps().get(1).weights().toArray())
                .containsExactly(panel(comfort).team().toArray(), within(1e-12));
    }

    @Test
    void aScatteredPanelHasNoCamps() {
        Random random = new Random(1);
        PanelWeights panel = panel(IntStream.range(0, 20)
                .mapToObj(k -> pairs(SIX, shuffled(random), PanelFindingsTest::graded))
                .toArray(Answers[]::new));

        assertThat(panel.consensus().orElseThrow().isHigh()).isFalse();
        assertThat(panel.camps()).isEmpty();
    }

    @Test
    void anExpertOfWeightThreeCountsLikeThreeExperts() {
        Random random = new Random(2);
        for (int trial = 0; trial < 10; trial++) {
            Answers heavy =
                    ordered(pairs(SIX, shuffled(random), PanelFindingsTest::graded), shuffled(random), FucomTerm.VERY);
            Answers light = ordered(
                    pairs(SIX, shuffled(random), PanelFindingsTest::graded), shuffled(random), FucomTerm.FAIRLY);
            PanelWeights weighted = PanelWeights.of(
                    SIX,
                    List.of(new ExpertAnswers("A", heavy, 3), new ExpertAnswers("B", light)),
                    WeightSettings.DEFAULT);
            PanelWeights repeated = panel(heavy, heavy, heavy, light);

            assertThat(weighted.team().toArray())
                    .containsExactly(repeated.team().toArray(), within(1e-12));
            assertThat(weighted.consensus().orElseThrow().agreement())
                    .isCloseTo(repeated.consensus().orElseThrow().agreement(), within(1e-9));
        }
        assertThatThrownBy(() -> new ExpertAnswers("A", Answers.none(SIX), 0)).isInstanceOf(InputException.class);
    }

    @Test
    void aMildCircleIsFoundThoughTheRatioPasses() {
        AhpConsistency check =
                consistency(pairs(SIX, SIX, gap -> AhpTerm.SLIGHTLY).with(new AhpAnswer("K3", "K1", AhpTerm.SLIGHTLY)));

        assertThat(check.ratio()).isLessThan(AhpConsistency.LIMIT);
        assertThat(check.warns()).isTrue();
        assertThat(check.circles()).extracting(Circle::criteria).containsExactly(ids(3));
        assertThat(check.toReview())
                .hasSize(3)
                .allMatch(judgment -> ids(3).contains(judgment.pair().against()));
    }

    @Test
    void aCircleOfFourIsFoundBehindEqualAnswers() {
        Answers answers = pairs(ids(4), ids(4), gap -> gap == 2 ? AhpTerm.EQUAL : AhpTerm.SLIGHTLY)
                .with(new AhpAnswer("K4", "K1", AhpTerm.SLIGHTLY));

        assertThat(consistency(answers).circles()).extracting(Circle::criteria).containsExactly(ids(4));
    }

    @Test
    void anOrderHasNoCircleWhateverItsStrengths() {
        Random random = new Random(3);
        List<AhpConsistency> checks = IntStream.range(0, 200)
                .mapToObj(k -> pairs(
                        SIX,
                        shuffled(random),
                        gap -> gap == 1 ? AhpTerm.ABSOLUTELY : AhpTerm.offered().get(random.nextInt(4))))
                .map(PanelFindingsTest::consistency)
                .toList();

        assertThat(checks).allMatch(check -> check.circles().isEmpty()).anyMatch(AhpConsistency::warns);
    }

    @Test
    void lastInOneQuestionnaireAndFirstInTheNextIsAContradiction() {
        Answers byPairs = pairs(SIX, SIX, PanelFindingsTest::graded);

        assertThat(own(ordered(byPairs, List.of("K6", "K1", "K2", "K3", "K4", "K5"), FucomTerm.FAIRLY))
                        .contradictions())
                .containsExactly(new Contradiction("K6", Questionnaire.FUCOM, 1, Questionnaire.AHP, 6));
        assertThat(own(ordered(byPairs, List.of("K2", "K3", "K1", "K4", "K6", "K5"), FucomTerm.FAIRLY))
                        .contradictions())
                .isEmpty();
        assertThat(own(ordered(byPairs, reversed(SIX), FucomTerm.EQUAL)).contradictions())
                .isEmpty();
    }

    private static List<String> ids(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(k -> "K" + k).toList();
    }

    private static List<String> reversed(List<String> ids) {
        List<String> copy = new ArrayList<>(ids);
        Collections.reverse(copy);
        return copy;
    }

    private static List<String> shuffled(Random random) {
        List<String> copy = new ArrayList<>(SIX);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static Answers pairs(List<String> ids, List<String> order, IntFunction<AhpTerm> byGap) {
        List<AhpAnswer> answers = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            for (int j = i + 1; j < order.size(); j++) {
                answers.add(new AhpAnswer(order.get(i), order.get(j), byGap.apply(j - i)));
            }
        }
        return new Answers(ids, answers, List.of(), List.of());
    }

    private static Answers ordered(Answers answers, List<String> order, FucomTerm term) {
        return answers.withFucom(order.stream()
                .map(id -> new FucomAnswer(id, id.equals(order.get(0)) ? FucomTerm.EQUAL : term))
                .toList());
    }

    private static PanelWeights panel(Answers... answers) {
        return PanelWeights.of(
                answers[0].criteria(),
                IntStream.range(0, answers.length)
                        .mapToObj(k -> new ExpertAnswers(String.valueOf(k), answers[k]))
                        .toList(),
                WeightSettings.DEFAULT);
    }

    private static Consensus consensus(Answers... answers) {
        return panel(answers).consensus().orElseThrow();
    }

    private static ExpertWeights own(Answers answers) {
        return panel(answers).experts().get(0);
    }

    private static AhpConsistency consistency(Answers answers) {
        return own(answers).consistency().orElseThrow();
    }
}
