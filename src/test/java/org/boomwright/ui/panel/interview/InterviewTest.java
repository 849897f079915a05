package org.boomwright.ui.panel.interview;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.StorageTest;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.AnswerSheets;
import org.boomwright.panel.LetterKind;
import org.boomwright.panel.Panels;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

/** The way through the screens, without a browser, for criteria that no built-in study has. */
class InterviewTest extends StorageTest {
    @Autowired
    Panels panels;

    @Autowired
    AnswerSheets sheets;

    @Autowired
    StudyKinds kinds;

    Study study;
    Interview interview;

    @ParameterizedTest
    @ValueSource(strings = {"AB", "ABCDEFGHIJ"})
    void theFewestAndTheMostCriteriaLeadToWeights(String letters) {
        int criteria = letters.length();
        begin(letters, Questionnaire.values());

        press("exactly as important", criteria * (criteria - 1) / 2);
        press("Save this order", 1);
        press("not at all", criteria - 1);
        press("exactly as important", 2 * (criteria - 1));

        assertThat(text())
                .contains("These are your weights", 100 / criteria + ".0\u00a0%")
                .doesNotContain("NaN");
        assertThat(Questionnaire.values())
                .allMatch(panels.roster(study).answers().get(0).answers()::isComplete);
    }

    @Test
    void aSkippedQuestionIsListedAndResumedAt() {
        begin("ABC", Questionnaire.AHP);
        press("exactly as important", 1);
        press("Skip", 1);
        press("exactly as important", 1);

        assertThat(text()).contains("Your answers so far", "counts only when").doesNotContain("%");
        interview.open("");
        assertThat(text()).contains("Question 2 of 3");
    }

    @Test
    void passesThatDisagreeAreShownAndCanBeMended() {
        begin("AB", Questionnaire.PIPRECIA);
        press("clearly more important", 2);
        assertThat(text())
                .contains("disagree", "B is clearly more important than A", "A is clearly more important than B");

        press("Change", 1);
        press("clearly less important", 1);

        assertThat(text()).contains("Nothing contradicts now");
        press("Continue", 1);
        assertThat(text()).contains("These are your weights");
    }

    @Test
    void aRevisionAsksTheQuestionsThatItReopens() {
        begin("ABC", Questionnaire.FUCOM);
        press("Save this order", 1);
        press("about twice", 2);

        interview.visit(interview.itinerary().questions().get(1));
        press("about three times", 1);

        assertThat(text()).contains("is A than C?", "cannot get less");
        press("about four times", 1);
        assertThat(text()).contains("These are your weights");
    }

    @Test
    void afterACriterionIsAddedOnlyWhatIsNewIsAsked() {
        begin("ABC", Questionnaire.values());
        press("exactly as important", 3);
        assertThat(text()).contains("Why ask again? Pairs");
        press("Save this order", 1);
        press("not at all", 2);
        assertThat(text()).contains("Why ask again? This part");
        press("exactly as important", 4);
        study = studies.save(study, LetterKind.document("ABCD"));
        interview.refresh();
        assertThat(text()).contains("New since the last answer: D.");

        press("Answer what is new", 1);
        press("exactly as important", 3);
        assertThat(text()).contains("Move only what is new to its place: D.");
        press("Save this order", 1);
        press("not at all", 1);
        press("exactly as important", 2);

        assertThat(text()).contains("These are your weights", "25.0\u00a0%");
    }

    @Test
    void anAnswerToAQuestionThatHasGoneIsRefusedVisibly() {
        begin("ABC", Questionnaire.AHP);
        press("clearly more important", 1);
        study = studies.save(study, LetterKind.document("AB"));

        press("clearly more important", 1);

        assertThat(text()).contains("That was not saved", "restated here").doesNotContain("Saved.");
    }

    @Test
    void aCircleIsNamedAndSoAreQuestionnairesThatDiffer() {
        begin("ABC", Questionnaire.AHP, Questionnaire.FUCOM);
        press("slightly more important", 1);
        press("C is slightly more important than A", 1);
        press("slightly more important", 1);
        assertThat(text()).contains("go round in a circle", "C is slightly more important than A");

        interview.open("ahp-2");
        press("A is strongly more important than C", 1);
        press("Move C up", 2);
        press("Save this order", 1);
        press("about twice", 1);
        press("about four times", 1);
        assertThat(text())
                .contains(
                        "differ from one part to another",
                        "place 1 in “Rank, then compare with the first”, but place 3");
    }

    private void begin(String letters, Questionnaire... asked) {
        study = studies.create(newDesigner().id(), LetterKind.KEY, "Letters", LetterKind.document(letters));
        panels.changeSettings(study, settings -> settings.withQuestionnaires(List.of(asked)));
        String token = panels.invite(study, List.of("Expert A"), null).get(0).token();
        interview = new Interview(sheets.byLink(token), Interview.Reader.EXPERT, new NoPictures(), step -> {});
        interview.open("");
        press("Meet the criteria", 1);
        press("Start the questions", 1);
    }

    private void press(String caption, int times) {
        for (int time = 0; time < times; time++) {
            Component button = descendants(interview.getElement())
                    .filter(element -> !element.isTextNode() && element.getTag().endsWith("button"))
                    .filter(element -> element.getTextRecursively().equals(caption)
                            || caption.equals(element.getAttribute("aria-label")))
                    .findFirst()
                    .flatMap(Element::getComponent)
                    .orElseThrow(() -> new AssertionError("No " + caption + " in: " + text()));
            ComponentUtil.fireEvent(button, new ClickEvent<>(button));
        }
    }

    private String text() {
        return interview.getElement().getTextRecursively();
    }

    private static Stream<Element> descendants(Element element) {
        return Stream.concat(
                Stream.of(element),
                element.isTextNode() ? Stream.empty() : element.getChildren().flatMap(InterviewTest::descendants));
    }

    private final class NoPictures implements Illustrations {
        @Override
        public DecisionMatrix variants(Study study) {
            return kinds.of(study).matrix(study);
        }

        @Override
        public Component picture(Study study, Criterion criterion) {
            return new Div();
        }
    }
}
