package org.boomwright.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boomwright.decision.weights.FucomTerm.EQUAL;
import static org.boomwright.decision.weights.FucomTerm.FAIRLY;
import static org.boomwright.decision.weights.FucomTerm.VERY;
import static org.boomwright.decision.weights.FucomTerm.WEAKLY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;
import org.junit.jupiter.api.Test;

class RevisionsTest {
    private static final List<String> CRITERIA = List.of("A", "B", "C", "D");
    private static final Answers RANKED = Answers.none(CRITERIA)
            .withFucom(List.of(
                    new FucomAnswer("A", EQUAL),
                    new FucomAnswer("B", WEAKLY),
                    new FucomAnswer("C", FAIRLY),
                    new FucomAnswer("D", VERY)));

    @Test
    void aNewOrderKeepsTheComparisonsAboveItsFirstChange() {
        assertThat(Revisions.ordered(RANKED, CRITERIA)).isEqualTo(RANKED);
        assertThat(Revisions.ordered(RANKED, List.of("A", "B", "D", "C")).fucom())
                .extracting(FucomAnswer::term)
                .containsExactly(EQUAL, WEAKLY, null, null);
        assertThat(Revisions.ordered(RANKED, List.of("B", "A", "C", "D")).fucom())
                .extracting(FucomAnswer::term)
                .containsExactly(EQUAL, null, null, null);
        assertThatThrownBy(() -> Revisions.ordered(RANKED, List.of("A", "A", "C", "D")))
                .hasMessageContaining("each criterion once");
    }

    @Test
    void aLargerTermReopensTheSmallerOnesBelowIt() {
        assertThat(Revisions.compared(RANKED, new Answers.Pair("A", "B"), VERY).fucom())
                .extracting(FucomAnswer::term)
                .containsExactly(EQUAL, VERY, null, VERY);
        assertThatThrownBy(() -> Revisions.compared(RANKED, new Answers.Pair("A", "D"), WEAKLY))
                .hasMessageContaining("not shrink");
    }

    @Test
    void aComparisonWithAFormerFirstIsRefused() {
        assertThatThrownBy(() -> Revisions.compared(RANKED, new Answers.Pair("B", "C"), VERY))
                .hasMessageContaining("changed in another window");
    }

    @Test
    void aNewCriterionInTheOrderReopensOnlyItsOwnComparison() {
        Answers added = CarryOver.to(List.of("A", "B", "C", "D", "E"), RANKED);

        assertThat(Revisions.ordered(added, List.of("A", "E", "B", "C", "D")).fucom())
                .extracting(FucomAnswer::term)
                .containsExactly(EQUAL, null, WEAKLY, FAIRLY, VERY);
        assertThat(Revisions.ordered(added, List.of("E", "A", "B", "C", "D")).fucom())
                .extracting(FucomAnswer::term)
                .containsExactly(EQUAL, null, null, null, null);
    }

    @Test
    void withoutTheFirstCriterionComparisonsAreDividedByTheNewFirst() {
        Answers halving = Answers.none(CRITERIA)
                .withFucom(List.of(
                        new FucomAnswer("A", EQUAL),
                        new FucomAnswer("B", FAIRLY),
                        new FucomAnswer("C", FAIRLY),
                        new FucomAnswer("D", FucomTerm.ABSOLUTELY)));

        assertThat(CarryOver.to(List.of("B", "C", "D"), halving).fucom())
                .extracting(FucomAnswer::term)
                .containsExactly(EQUAL, EQUAL, FAIRLY);
    }

    /** Two steps of 1/(2 − 1.15) make 1.38, and "moderately" stands for 1.41. Back, (1/1.3055)² is 0.587, and step 6 stands for 0.584. */
    @Test
    void newNeighboursGetTheProductOfTheStepsBetweenThem() {
        Answers rising = Answers.none(List.of("A", "B", "C"))
                .with(new PipreciaAnswer("B", "A", PipreciaTerm.MORE2))
                .with(new PipreciaAnswer("C", "B", PipreciaTerm.MORE2))
                .with(new PipreciaAnswer("B", "C", PipreciaTerm.LESS2))
                .with(new PipreciaAnswer("A", "B", PipreciaTerm.LESS2));

        assertThat(CarryOver.to(List.of("A", "C"), rising).piprecia())
                .containsExactly(
                        new PipreciaAnswer("C", "A", PipreciaTerm.MORE3),
                        new PipreciaAnswer("A", "C", PipreciaTerm.LESS6));
    }

    @Test
    void anyChangeOfCriteriaLeavesOpenOnlyQuestionsAboutNewOnes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<String> before = someLetters(random);
            List<String> after = someLetters(random);
            Answers given = SyntheticAnswers.complete(before, trial);

            Answers carried = CarryOver.to(after, given);

            long shared = after.stream().filter(before::contains).count();
            assertThat(carried.ahp()).hasSize((int) (shared * (shared - 1) / 2)).isSubsetOf(given.ahp());
            assertThat(carried.pipreciaQuestions())
                    .allMatch(pair -> carried.pipreciaAnswer(pair).isPresent()
                            == before.containsAll(List.of(pair.criterion(), pair.against())));
            assertThat(carried.piprecia())
                    .containsAll(given.piprecia().stream()
                            .filter(answer -> carried.pipreciaQuestions()
                                    .contains(new Answers.Pair(answer.criterion(), answer.against())))
                            .toList());
            assertThat(carried.fucom()).hasSize((int) shared).noneMatch(answer -> answer.term() == null);
            assertThat(AnswerRow.toAnswers(before, AnswerRow.of(given))).isEqualTo(given);
        }
    }

    private static List<String> someLetters(Random random) {
        List<String> letters = new ArrayList<>(List.of("A", "B", "C", "D", "E", "F", "G", "H", "I", "J"));
        Collections.shuffle(letters, random);
        return List.copyOf(letters.subList(0, 2 + random.nextInt(9)));
    }
}
