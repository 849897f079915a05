package org.boomwright.files.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Xlsx;
import org.boomwright.panel.SyntheticAnswers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTableTest {
    private static final List<String> IDS = List.of("K1", "K2", "K3");
    private static final List<Criterion> CRITERIA =
            List.of(criterion("K1", "Mass"), criterion("K2", "Force"), criterion("K3", "Time"));
    private static final String HEADER = "expert,questionnaire,criterion,against,more_important,rank,term\n";

    @Test
    void whatIsWrittenIsReadBack() {
        List<ExpertAnswers> experts = List.of(
                new ExpertAnswers("Expert A", SyntheticAnswers.complete(IDS, 1)),
                new ExpertAnswers("=cmd()", SyntheticAnswers.complete(IDS, 2)));
        OutputTable table = AnswersTable.of(experts);

        assertThat(AnswersTable.read(InputFile.of("a.xlsx", Xlsx.bytes(table)), CRITERIA)
                        .experts())
                .isEqualTo(experts);
        assertThat(read(Csv.text(table))).isEqualTo(experts);
    }

    @Test
    void readsAFormAsPeopleFillItIn() {
        List<ExpertAnswers> read = read("""
                Name;Method;Criterion;Against;More important;Rank;Answer
                Expert A;F-AHP;K1 Mass;K2 Force;force;;Clearly more important
                expert\u00a0a;ahp;K1;K3;;;about equal
                ;F-AHP;K2;K3;;;
                ;F-FUCOM;Mass;;;2;about twice
                ;F-FUCOM;k3;;;1;
                ;F-PIPRECIA;K2;K1;;;LESS2
                """);

        assertThat(read)
                .containsExactly(new ExpertAnswers(
                        "Expert A",
                        new Answers(
                                IDS,
                                List.of(
                                        new AhpAnswer("K2", "K1", AhpTerm.CLEARLY),
                                        new AhpAnswer("K1", "K3", AhpTerm.ABOUT_EQUAL)),
                                List.of(new FucomAnswer("K3", null), new FucomAnswer("K1", FucomTerm.FAIRLY)),
                                List.of(new PipreciaAnswer("K2", "K1", PipreciaTerm.LESS2)))));
    }

    @Test
    void theBlankFormHasARowForEachQuestionAndAsksForAName() {
        List<OutputTable> sheets = AnswersTable.blank(CRITERIA, List.of(Questionnaire.values()));

        assertThat(sheets.get(0).size()).isEqualTo(3 + 3 + 4);
        assertThatThrownBy(() -> AnswersTable.read(InputFile.of("form.xlsx", Xlsx.bytes(sheets)), CRITERIA))
                .hasMessageContainingAll("row 2", "needs the name of the expert");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,AHP,K1,K2,K1,,hugely                              | row 2 | "hugely" is unknown; use one of equal
            A,AHP,K1,K2,,,clearly                               | row 2 | must say which matters more, K1 or K2
            A,AHP,K1,K2,K3,,clearly                             | row 2 | must say which matters more, K1 or K2
            A,AHP,K1,K9,K1,,clearly                             | row 2 | "K9" is unknown; use one of K1, K2, K3
            A,AHP,K1,K2,,,equal / A,AHP,K2,K1,,,equal           | row 3 | answered twice
            A,FUCOM,K1,,,1, / A,FUCOM,K2,,,1,equal              | row 3 | given twice
            A,FUCOM,K1,,,1, / A,FUCOM,K2,,,3,very               | row 3 | no criterion has rank 2
            A,FUCOM,K1,,,1, / A,FUCOM,K3,,,3,weakly / A,FUCOM,K2,,,2,very | row 3 | not shrink
            A,PIPRECIA,K1,K3,,,more2                            | row 2 | not neighbours
            A,AHP,K1,K2,,,equal / Expert B,AHP,K1,K2,,,         | Expert B | has no answers
            A,Delphi,K1,K2,,,equal                              | row 2 | use one of F-AHP, F-FUCOM, F-PIPRECIA
            """)
    void aFaultNamesItsRowAndCause(String rows, String row, String cause) {
        assertThatThrownBy(() -> read(HEADER + rows.replace(" / ", "\n")))
                .hasMessageContainingAll("answers.csv", row, cause);
    }

    private static List<ExpertAnswers> read(String text) {
        return AnswersTable.read(InputFile.of("answers.csv", text), CRITERIA).experts();
    }

    private static Criterion criterion(String id, String name) {
        return new Criterion(id, name, "", Criterion.Goal.MIN, "", null);
    }
}
