package org.boomwright.decision.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.decision.DecisionSamples.expert;
import static org.boomwright.decision.DecisionSamples.ids;

import java.util.List;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;

class AnswersTest {
    private static final Answers NONE = Answers.none(ids(3));

    @Test
    void aDraftListsWhatIsMissing() {
        Answers draft = NONE.with(new AhpAnswer("C", "A", AhpTerm.CLEARLY))
                .with(new PipreciaAnswer("B", "A", PipreciaTerm.MORE2));

        assertThat(draft.missing(Questionnaire.AHP, id -> id)).containsExactly("A against B", "B against C");
        assertThat(draft.missing(Questionnaire.PIPRECIA, id -> id))
                .containsExactly("C against B", "B against C", "A against B");
        assertThat(draft.missing(Questionnaire.FUCOM, id -> id)).containsExactly("the order of the criteria");
        assertThat(ExpertWeights.of(new ExpertAnswers("Expert A", draft), WeightSettings.DEFAULT))
                .isEmpty();
    }

    @Test
    void anOrderWithoutAllItsTermsIsADraft() {
        Answers draft = NONE.withFucom(
                List.of(new FucomAnswer("B", null), new FucomAnswer("A", null), new FucomAnswer("C", FucomTerm.VERY)));

        assertThat(draft.answered(Questionnaire.FUCOM)).isEqualTo(2);
        assertThat(draft.missing(Questionnaire.FUCOM, id -> id)).containsExactly("B against A");
    }

    @Test
    void aCompleteQuestionnaireCountsBesideADraft() {
        Answers all = expert("expert 2").answers();
        Answers partly = new Answers(all.criteria(), all.ahp().subList(0, 9), all.fucom(), List.of());

        ExpertWeights own = ExpertWeights.of(new ExpertAnswers("Expert A", partly), WeightSettings.DEFAULT)
                .orElseThrow();

        assertThat(own.byMethod()).containsOnlyKeys(Questionnaire.FUCOM);
        assertThat(own.weights().get(4)).isCloseTo(0.24379, within(2e-5));
    }

    @Test
    void aNewAnswerReplacesTheOldOneEitherWayRound() {
        AhpAnswer second = new AhpAnswer("B", "A", AhpTerm.SLIGHTLY);

        assertThat(NONE.with(new AhpAnswer("A", "B", AhpTerm.CLEARLY))
                        .with(second)
                        .ahp())
                .containsExactly(second);
    }

    @Test
    void refusesInvalidAnswers() {
        List<AhpAnswer> twice = List.of(new AhpAnswer("A", "B", AhpTerm.EQUAL), new AhpAnswer("B", "A", AhpTerm.EQUAL));
        FucomAnswer first = new FucomAnswer("A", FucomTerm.EQUAL);

        refused(() -> Term.parse(AhpTerm.class, "term", "hugely"), "\"hugely\" is not on the scale");
        refused(() -> new Answers(ids(3), twice, List.of(), List.of()), "B over A: this pair is answered twice");
        refused(() -> NONE.with(new AhpAnswer("A", "A", AhpTerm.EQUAL)), "with itself");
        refused(() -> NONE.with(new AhpAnswer("A", "Z", AhpTerm.EQUAL)), "\"Z\" is not one of the criteria");
        refused(() -> NONE.with(new AhpAnswer("A", "B", AhpTerm.EQUAL, new Fuzzy(0, 1, 2))), "triple");
        refused(() -> NONE.withFucom(List.of(first, first)), "in the order twice");
        refused(() -> NONE.withFucom(List.of(new FucomAnswer("A", FucomTerm.VERY))), "comes first");
        refused(
                () -> NONE.withFucom(
                        List.of(first, new FucomAnswer("B", FucomTerm.VERY), new FucomAnswer("C", FucomTerm.FAIRLY))),
                "F-FUCOM, C: \"fairly\" follows \"very\"");
        refused(() -> NONE.with(new PipreciaAnswer("A", "C", PipreciaTerm.EQUAL)), "not neighbours");
        refused(() -> NONE.with(new PipreciaAnswer("A", "B", PipreciaTerm.EQUAL, new Fuzzy(1, 1, 2))), "triple");
        refused(() -> Answers.none(ids(1)), "2 to 10 criteria");
        refused(() -> Answers.none(ids(11)), "2 to 10 criteria");
    }

    private static void refused(Runnable action, String message) {
        assertThatThrownBy(action::run).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
