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
    void comparisonsGoWithTheFirstCriterion() {
        assertThat(Revisions.carriedOver(RANKED, List.of("B", "C", "D")).fucom())
                .containsExactly(new FucomAnswer("B", null), new FucomAnswer("C", null), new FucomAnswer("D", null));
    }

    @Test
    void anyChangeOfCriteriaKeepsExactlyThePairsThatRemain() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<String> before = someLetters(random);
            List<String> after = someLetters(random);
            Answers given = SyntheticAnswers.complete(before, trial);

            Answers carried = Revisions.carriedOver(given, after);

            long shared = after.stream().filter(before::contains).count();
            assertThat(carried.ahp()).hasSize((int) (shared * (shared - 1) / 2)).isSubsetOf(given.ahp());
            assertThat(given.piprecia()).containsAll(carried.piprecia());
            assertThat(AnswerRow.toAnswers(before, AnswerRow.of(given))).isEqualTo(given);
        }
    }

    private static List<String> someLetters(Random random) {
        List<String> letters = new ArrayList<>(List.of("A", "B", "C", "D", "E", "F", "G", "H", "I", "J"));
        Collections.shuffle(letters, random);
        return List.copyOf(letters.subList(0, 2 + random.nextInt(9)));
    }
}
