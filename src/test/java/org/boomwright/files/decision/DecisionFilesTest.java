package org.boomwright.files.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boomwright.decision.DecisionSamples.CRITERIA;
import static org.boomwright.decision.DecisionSamples.EXPERTS;
import static org.boomwright.decision.DecisionSamples.MATRIX;
import static org.boomwright.decision.DecisionSamples.ids;
import static org.boomwright.decision.DecisionSamples.randomAnswers;
import static org.boomwright.decision.DecisionSamples.randomCosts;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecisionFilesTest {
    @Test
    void thePublishedAnswersSurviveARoundTrip() {
        assertThat(ExpertsFile.read(InputFile.example("decision/experts.json")).notes())
                .isEmpty();
        assertThat(experts(ExpertsFile.write(MATRIX.criterionIds(), EXPERTS)).experts())
                .isEqualTo(EXPERTS);
    }

    @Test
    void draftsAndAnswersToOtherCriteriaSurviveARoundTrip() {
        Answers draft = Answers.none(ids(2)).withFucom(List.of(new FucomAnswer("B", null), new FucomAnswer("A", null)));
        List<ExpertAnswers> panel = List.of(
                new ExpertAnswers("Expert A", draft),
                new ExpertAnswers("Expert B", randomAnswers(new Random(1), ids(10))));

        assertThat(experts(ExpertsFile.write(ids(2), panel)).experts()).isEqualTo(panel);
        assertThat(AnswersJson.read(Json.of(AnswersJson.write(draft)))).isEqualTo(draft);
    }

    @Test
    void storedInputsKeepEveryDigit() {
        DecisionInputs inputs = new DecisionInputs(
                randomCosts(new Random(2), 5, 2),
                EXPERTS,
                DecisionSettings.PUBLICATION.withTypedWeights(Map.of("A", 1 / 3.0, "B", 0.0)),
                Map.of("v1", "reach"));

        assertThat(DecisionJson.readInputs(Json.parse(Json.compact(DecisionJson.write(inputs)))))
                .usingRecursiveComparison()
                .isEqualTo(inputs);
    }

    @Test
    void faultsInAnswersNameTheirPlace() {
        assertThatThrownBy(() -> oneExpert("'ahp': [{'a': 'A', 'b': 'B', 'term': 'hugely'}]"))
                .hasMessageStartingWith("experts.json, experts[0].ahp[0].term: \"hugely\" is not on the scale");
        assertThatThrownBy(() -> oneExpert("'fucom': [{'criterion': 'A'}, {'criterion': 'A'}]"))
                .hasMessage("experts.json, experts[0], F-FUCOM, A: is in the order twice");
        assertThatThrownBy(() ->
                        oneExpert("'piprecia': {'direct': [{'criterion': 'A', 'against': 'B', 'term': 'equal'}]}"))
                .hasMessageContaining("direct[0]: this pass compares each criterion with the previous one");
        assertThatThrownBy(() -> experts("{\"format\": 2}")).hasMessageContaining("newer version");
        assertThat(oneExpert("'fukom': []").notes()).singleElement().asString().contains("experts[0].fukom");
    }

    @Test
    void findsTheCriteriaAmongOtherColumnsInAnyOrder() {
        MatrixFile file = matrix("k2 (kN);b3_mm;ID;K1\n22,5;500;a;0,4\n23;510;b;0,1\n");

        assertThat(file.numberedColumns()).containsExactly("K1", "K2");
        assertThat(file.read(CRITERIA.subList(0, 2)).matrix().rows().get(0).values())
                .containsExactly(0.4, 22.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "heavy"})
    void aBadCellNamesItsVariantAndCriterion(String cell) {
        assertThatThrownBy(() -> matrix("id,K1,K2\na,1,2\nb,1," + cell + "\n").read(CRITERIA.subList(0, 2)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("matrix.csv, row 3, column K2 (variant b)");
    }

    @Test
    void refusesAmbiguousMatrices() {
        List<Criterion> two = CRITERIA.subList(0, 2);

        assertThatThrownBy(() -> matrix("id,K1,K2\na,1,2\na,3,4\n").read(two))
                .hasMessageContaining("row 3, column id: a is listed twice");

        assertThatThrownBy(() -> matrix("id,K1,K3\na,1,2\n").read(two))
                .hasMessageContaining("no column for the criterion K2");
        assertThatThrownBy(() -> matrix("id,K1 (rad),K2\na,1,2\n").read(two))
                .hasMessageContaining("is in rad; give it in °");
    }

    private static MatrixFile matrix(String text) {
        return new MatrixFile(InputFile.of("matrix.csv", text));
    }

    private static ExpertsFile experts(String text) {
        return ExpertsFile.read(InputFile.of("experts.json", text));
    }

    private static ExpertsFile oneExpert(String answers) {
        return experts(
                ("{'criteria': ['A', 'B'], 'experts': [{'name': 'Expert A', " + answers + "}]}").replace('\'', '"'));
    }
}
