package org.boomwright.ui.panel.interview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
    void changedCriteriaInterruptAnOpenQuestionUntilConfirmed() {
        begin("ABC", Questionnaire.AHP);
        press("clearly more important", 1);
        study = studies.save(study, LetterKind.document("ABD"));

        assertThatThrownBy(() -> press("clearly more important", 1)).hasMessageContaining("have changed");

        assertThat(text()).contains("The criteria have changed", "A, B, D");
        press("Confirm these answers", 1);
        assertThat(text()).contains("Question 2 of 3");
        assertThat(panels.roster(study).answers().get(0).answers().ahp()).hasSize(1);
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
                    .filter(element -> element.getTextRecursively().equals(caption))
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
