package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boomwright.files.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decision tables as people publish them. In the texts of this test, a slash between spaces ends a row. */
class RankOrdinaryFilesTest {
    private static final String BODY = "A,1200,80,71 / B,1500,95,68 / C,900,60,75";

    /** By hand: the mean of 900 / price, flow / 95 and 68 / noise. */
    private static final String[] SCORES = {"0.8666666", "0.8499505", "0.8460818"};

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clean/matrix.csv                 | Read 3 variants on price (min), flow (max), noise (min)
            matrix-weights-row.csv           | row 5 ("Weights") was not ranked
            matrix-type-row.csv              | row 5 ("Type") was not ranked
            matrix-min-max-rows.csv          | row 6 ("Max") was not ranked
            matrix-row-numbers.csv           | "No." only counts the rows
            matrix-numbered-alternatives.csv | Read 3 variants on price
            matrix-old-rank-column.csv       | "Rank" holds an earlier ranking
            matrix-unit-in-cells.csv         | noise (min)
            matrix-currency.csv              | price (min)
            matrix-hidden-row.xlsx           | hidden rows were passed over
            matrix-first-column-model.csv    | Read 3 variants
            matrix-first-column-blank.csv    | Read 3 variants
            matrix-unit-row.csv              | Read 3 variants
            matrix-titles-with-units.csv     | Flow (max)
            """)
    void aSavedTableRanksAsItsCleanForm(String file, String said) {
        assertAsClean(rank(Faults.path(file), "--max", "flow"), said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,price,flow,noise / Criteria weights,5,3,2 / BODY                      | "Criteria weights"
            id,price,flow,noise / ,0.5,0.3,0.2 / BODY                                | row 2 was not ranked
            id,price,flow,noise / BODY / Painoarvo,50%,30%,20%                       | hold weights
            id,price,flow,noise / BODY / Paras,900,95,68 / Huonoin,1500,60,75        | "Paras"
            id,price,flow,noise / BODY / Positive ideal solution (A+),800,99,60      | a summary
            id,price,flow,noise / BODY / A-,1500,60,75                               | "A-"
            id,price,flow,noise / BODY / Yhteensä,3600,235,214                       | a summary
            id,price,flow,noise / BODY / Suunta,-1,1,-1                              | directions
            id,price,flow,noise / BODY / Source: a maker's list                      | at the end were passed over
            Table 3 / Alternatives,Criteria,, / ,price,flow,noise / BODY             | Read 3 variants
            Lfd,Maker,Typ,price,flow,noise / 1,X,A,1200,80,71 / 2,X,B,1500,95,68 / 3,Y,C,900,60,75 | not read: "Lfd", "Maker"
            Bagger,price,flow,noise / 320D,1200,80,71 / 950 GC,1500,95,68 / L60,900,60,75          | Read 3 variants on price
            price,flow,noise / 1200,80,71 / 1500,95,68 / 900,60,75                   | numbered from 1
            id;price;flow;noise / A;1.200,00 €;80 %;71 / B;1.500,00 €;95 %;68 / C;900,00 €;60 %;75 | Read 3
            id,price,flow,noise / A,"$1,200",80,71 / B,"$1,500",95,68 / C,$900,60,75 | Read 3
            id,price,flow,noise / Unit,k€,l/min,dB(A) / BODY                         | Read 3
            id,price,flow,noise / A,"1,200",80,71 / B,"1,500",95,68 / C,900,60,75    | was read as 1200
            Ai,Name,Part no,price,flow,noise / A1,A,407,1200,80,71 / A2,B,113,1500,95,68 / A3,C,950,900,60,75 / Type,,,-1,1,-1 | only labels the rows
            id,price,flow,noise / BODY / Total,3600,235,214                          | "Total"
            ,price,flow,noise / Type,cost,benefit,cost / BODY                        | directions
            id,price,flow,noise / A,Rp 1200,80,71 / B,Rp1500,95,68 / C,Rp 900,60,75  | Read 3
            id,price,flow,noise / BODY / Weights,50%,30%,20%                         | --weights 50,30,20
            Weights,5,3,2 / id,price,flow,noise / BODY                               | row 1 as an option is --weights 5,3,2
            id,price,flow,noise / BODY / Type,0,1,0                                  | no clear direction for price, flow, noise
            Criteria,price,flow,noise / BODY                                         | if they are the criteria, transpose
            No,price,flow,noise, / 1,1200,80,71,old / 2,1500,95,68,new / 3,900,60,75,used | not read: column 5
            id price flow noise / A 1200 80 71 / B 1500 95 68 / C 900 60 75          | Read 3
            """)
    void otherWordsAndPlacesChangeNothing(String text, String said) throws IOException {
        assertAsClean(rank(saved(text), "--max", "flow"), said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Max 200", "Type B", "Best Buy", "W", "Maxi", "Optimum"})
    void aVariantMayHaveSuchAName(String name) throws IOException {
        assertThat(rank(saved("id,price,flow,noise / BODY / " + name + ",1000,70,70"))
                        .out())
                .contains("\n" + name + ",");
    }

    @Test
    void theFilesOwnDirectionsCountUnlessAnOptionOverrulesThem() throws IOException {
        String file = Faults.path("matrix-direction-row.csv");

        assertThat(rank(file, "--max", "flow").out()).startsWith("id,score,rank\nB,0.9,1\n");
        assertThat(rank(file, "--min", "life").err())
                .contains("life is minimised as the option says, against the file");
        assertAsClean(rank(saved("id,price,flow,noise / BODY / Kind,cost,benefit,cost")), "flow (max)");
        assertAsClean(rank(saved("id,price ↓,flow ↑,noise ↓ / BODY")), "flow ↑ (max)");
        assertThat(rank(Faults.path("matrix-type-row.csv"), "--method", "topsis", "--normalisation", "vector")
                        .out())
                .startsWith("id,score,rank\nA,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Goal,min,max,min / id,price,flow,noise / BODY",
                "id,price,flow,noise / BODY / Type,C,B,C",
                "id,price,flow,noise / BODY / Tipo,Custo,Benefício,Custo"
            })
    void directionsCountAboveTheHeaderAndInOtherWords(String text) throws IOException {
        assertAsClean(rank(saved(text)), "price (min), flow (max), noise (min)");
    }

    @Test
    void aZeroIsRefusedWithOptionsThatWork() throws IOException {
        String file = saved("id,wear,cost / A,0,5 / B,2,9");

        assertThat(rank(file).err()).contains("--offset ID=SPAN", "--method topsis --normalisation minmax");
        assertThat(rank(file, "--offset", "wear=4").out()).contains("A,1,1");
        assertThat(rank(file, "--method", "topsis", "--normalisation", "minmax").out())
                .contains("A,1,1");
    }

    @Test
    void anOverallScoreIsQuestioned() throws IOException {
        assertThat(rank(saved("id,price,overall fit score / A,12,4 / B,9,7")).err())
                .contains("looks like an earlier result");
    }

    @Test
    void anOptionMayNameAColumnAsItsHeaderDoesAndMakeACounterACriterion() {
        assertAsClean(rank(Faults.path("matrix-titles-with-units.csv"), "--max", "Flow (l/min)"), "Flow (max)");
        assertThat(rank(Faults.path("matrix-row-numbers.csv"), "--min", "No.").err())
                .contains("on No. (min), price");
    }

    @Test
    void aWinnerThatBreaksConstraintsIsNamed() {
        assertThat(rank(Faults.path("matrix-broken-winner.csv")).err())
                .containsPattern("Warning: S1 has rank 1.*boomBuckling, breakout");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,price,flow / A,1.2k,80 / B,900,95              | give the whole column in one unit
            id,price,flow / A,12%,80 / B,0.15,95              | give the whole column in one unit
            id,price,flow / A,$12,80 / B,€15,95               | give the whole column in one unit
            criterion_id,weight,Volt,Ohm / C1,0.6,3,4 / C2,0.4,5,2 | transpose it
            ,price,flow / price,1,4 / flow,0.25,1             | in pairs
            Criteria,Weight,A1,A2 / C1,0.6,3,4 / C2,0.4,5,2   | transpose it
            """)
    void whatCannotBeToldIsRefused(String text, String cause) throws IOException {
        CommandRun run = rank(saved(text));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    private String saved(String text) throws IOException {
        return Files.writeString(
                        folder.resolve("m.csv"), text.replace("BODY", BODY).replace(" / ", "\n"))
                .toString();
    }

    private static CommandRun rank(String... args) {
        return CommandRun.of(new RankCommand(), args);
    }

    private static void assertAsClean(CommandRun run, String said) {
        assertThat(run.out().lines().skip(1).map(line -> line.split(",", -1)[1].substring(0, 9)))
                .as(run.err())
                .containsExactly(SCORES);
        assertThat(run.err()).contains(said);
    }
}
