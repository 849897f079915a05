package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankCommandTest {
    private static final String MATRIX = "examples/decision/matrix.csv";
    private static final String EXPERTS = "examples/decision/experts.json";

    @Test
    void ranksByEqualWeightsWithoutExperts() {
        CommandRun run = rank(MATRIX);

        assertThat(run.out().lines()).hasSize(27).startsWith("id,score,rank");
        assertFirst(run, "V.271", 0.9829);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void ranksUnderTheExpertsWeightsByEachMethod() {
        assertFirst(rank(MATRIX, "--experts", EXPERTS), "V.271", 0.98201);
        assertFirst(rank(MATRIX, "--experts", EXPERTS, "--method", "topsis"), "V.271", 0.92913);
        assertFirst(rank(MATRIX, "--experts", EXPERTS, "--method", "vikor"), "V.095", 0.07606);
        assertFirst(
                rank(MATRIX, "--experts", EXPERTS, "--method", "topsis", "--normalisation", "vector"),
                "V.271",
                0.92541);
    }

    @Test
    void reproducesThePublishedTeamResultAndWarnsAboutIt() {
        CommandRun run = rank(
                MATRIX, "--publication", "--weights", "0.17371,0.17194,0.20144,0.16511,0.15469,0.13311", "--explain");

        assertFirst(run, "V.271", 0.9265);
        assertThat(run.err()).contains("Warning: K2", "Warning: K1 Levelling error dominates", "V.271 beats V.111");
    }

    @Test
    void passesOverTheDimensionsInATableOfLinkages(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("linkages.csv"), "id,b3_mm,x23_mm,K2,K1\na,500,-80,20,0\nb,510,-90,25,1\n");

        assertThat(rank(table.toString()).out()).isEqualTo("id,score,rank\nb,0.95,1\na,0.9,2\n");
    }

    @Test
    void warnsOfMissingLoaderCriteriaUnlessTheyWereLeftOutOnPurpose(@TempDir Path folder) throws IOException {
        String table = Files.writeString(folder.resolve("five.csv"), "id,K1,K2,K3,K5,K6\na,1,20,3,5,6\nb,2,25,4,6,7\n")
                .toString();

        CommandRun run = rank(table);
        assertThat(run.out().lines()).hasSize(3);
        assertThat(run.err()).contains("Warning: the table has no K4, so it is ranked on K1, K2, K3, K5, K6 alone");

        CommandRun chosen = rank(table, "--criteria", "K1,K2,K3,K5,K6");
        assertThat(chosen.out()).isEqualTo(run.out());
        assertThat(chosen.err()).doesNotContain("K4");
    }

    @Test
    void ranksAnyTableAndSaysWhatItAssumed(@TempDir Path folder) throws IOException {
        String table = Files.writeString(
                        folder.resolve("pumps.csv"), "name,price,flow (l/min),margin\n=cmd(),100,50,0\nB,200,80,-1\n")
                .toString();

        assertThat(rank(table, "--criteria", "price,flow").err())
                .contains("less is taken to be better for price, flow");
        assertThat(rank(table, "--max", "flow,margin").err())
                .contains("pumps.csv, variant =cmd(), margin: is 0", "offset rule");
        assertThat(rank(table, "--max", "flow,margin", "--offset", "margin=4", "--weights", "flow=2,price=1,margin=1")
                        .out())
                .isEqualTo("id,score,rank\n'=cmd(),0.8125,1\nB,0.8125,1\n");
    }

    @Test
    void badInputEndsWithExitTwoAndNoResult() {
        assertRefused("--weights: has 2 values", MATRIX, "--weights", "1,2");
        assertRefused("weight of K2: must not be negative", MATRIX, "--weights", "1,-1,1,1,1,1");
        assertRefused("all zero", MATRIX, "--weights", "0,0,0,0,0,0");
        assertRefused("\"K9\" is not one of the criteria", MATRIX, "--max", "K9");
        assertRefused("the answers are about K1, K2, K3", MATRIX, "--experts", EXPERTS, "--criteria", "K1,K2");
        assertRefused("2 to 10 criteria", MATRIX, "--criteria", "K1");
        assertRefused("must be between 0 and 1", MATRIX, "--vikor-v", "2");
        assertRefused("no such file", "absent.csv");
    }

    private static CommandRun rank(String... args) {
        return CommandRun.of(new RankCommand(), args);
    }

    private static void assertFirst(CommandRun run, String id, double score) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        String[] first = run.out().lines().toList().get(1).split(",", -1);
        assertThat(first[0]).isEqualTo(id);
        assertThat(Double.parseDouble(first[1])).isCloseTo(score, within(1e-4));
        assertThat(first[2]).isEqualTo("1");
    }

    private static void assertRefused(String message, String... args) {
        CommandRun run = rank(args);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }
}
