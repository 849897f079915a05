package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthesizeCommandTest {
    private static final String STUDY = "examples/loader/study-15t.json";
    private static final String VARIANTS = "examples/loader/variants.csv";

    private static CommandRun synthesize(String options) {
        return CommandRun.of(
                new SynthesizeCommand(),
                Stream.concat(Stream.of(STUDY), Arrays.stream(options.split(" ")))
                        .toArray(String[]::new));
    }

    private static List<String> column(String csv, String header) {
        List<List<String>> rows =
                csv.lines().map(line -> List.of(line.split(",", -1))).toList();
        int index = rows.get(0).indexOf(header);
        return rows.stream().skip(1).map(row -> row.get(index)).toList();
    }

    @Test
    void evaluatingThePrintedDigitsGivesTheSameVerdictAndCriteria(@TempDir Path folder) throws IOException {
        CommandRun found = synthesize("--mode pareto --evaluations 2000 --seed 3");
        Path file = Files.writeString(folder.resolve("found.csv"), found.out());
        String evaluated =
                CommandRun.of(new EvaluateCommand(), STUDY, file.toString()).out();

        assertThat(found.out().lines().findFirst())
                .contains(Files.readAllLines(Path.of(VARIANTS)).get(0) + ",K1,K2,K3,K4,K5,K6");
        assertThat(column(evaluated, "broken")).hasSizeGreaterThan(20).containsOnly("");
        for (String criterion : List.of("K1", "K2", "K3", "K4", "K5", "K6")) {
            assertThat(column(evaluated, criterion)).isEqualTo(column(found.out(), criterion));
        }
        assertThat(CommandRun.of(new RankCommand(), file.toString()).out())
                .startsWith("id,score,rank")
                .contains("S.001");
    }

    @Test
    void aLockedPinStaysWhereTheReferenceHasIt() {
        CommandRun run = synthesize("--evaluations 1000 --lock O23 --lock a6_mm=750,5 --reference " + VARIANTS);

        assertThat(column(run.out(), "b3_mm")).containsOnly("524");
        assertThat(column(run.out(), "beta3_deg")).containsOnly("269.7");
        assertThat(column(run.out(), "a6_mm")).containsOnly("750.5");
    }

    @Test
    void anEmptyResultPrintsTheHeaderAndSaysWhatToRelax() {
        CommandRun run = synthesize("--evaluations 1000 --cap K5=100");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out().lines()).hasSize(1);
        assertThat(run.err()).contains("Mass cap (K5)", "Raise this cap", "against a cap of 100 kg");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--mode best | is none of pareto, two-step",
                "--mode improve | needs --reference",
                "--mode weighted --weights 1,2 | needs 6 numbers",
                "--mode weighted --weights 0,0,0,0,0,0 | at least one",
                "--weights 1,1,1,1,1,1 | needs --mode weighted",
                "--evaluations 0 | Evaluations: must be between",
                "--evaluations 1000 --parts 11 | Parts: must be between 1 and 10",
                "--threads 0 | --threads: must be between",
                "--lock b3_mm=-5 | --lock b3_mm: must be greater than 0",
                "--lock O23 | needs --reference",
                "--cap K9=1 | is none of K1",
                "--cap K5=NaN | --cap K5: is not a number"
            })
    void badOptionsAreNamed(String options, String message) {
        CommandRun run = synthesize(options);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }
}
