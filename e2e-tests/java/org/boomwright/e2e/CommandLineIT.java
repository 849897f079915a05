package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar as a command, run outside the checkout. */
@Tag("no-retry")
class CommandLineIT {
    private static final String STUDY = example("loader/study-15t.json");
    private static final String VARIANTS = example("loader/variants.csv");

    @TempDir
    Path folder;

    @Test
    void theOutputOfSynthesizeIsEvaluatedAndRankedAndNoDatabaseIsOpened() throws IOException {
        String found = Files.writeString(
                        folder.resolve("found.csv"),
                        run(0, "synthesize", STUDY, "--evaluations", "5000").out())
                .toString();
        long lines = Files.readAllLines(Path.of(found)).size();

        assertThat(lines).isGreaterThan(10);
        assertThat(run(0, "evaluate", STUDY, found).out().lines().skip(1))
                .hasSize((int) lines - 1)
                .noneMatch(line -> line.matches(".*(DeadLength|transmissionAngle|assembly|Lift).*"));
        assertThat(run(0, "rank", found, "--experts", example("decision/experts.json"))
                        .out())
                .startsWith("id,score,rank")
                .hasLineCount((int) lines);
        assertThat(folder.toFile().list()).containsOnly("found.csv");
    }

    @Test
    void theOtherCommandsPrintJson() throws IOException {
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(run(0, "pose", STUDY, VARIANTS, "--boom", "0", "--c4", "1600")
                                .out())
                        .path("O46"))
                .hasSize(2);
        assertThat(json.readTree(run(0, "slewing", "drives", "E").out())).isNotEmpty();
        assertThat(json.readTree(run(0, "calc", "grab-motion").out())).isNotEmpty();
    }

    @Test
    void badInputEndsWithTwoAndNoStackTrace() throws IOException {
        Path broken = Files.writeString(
                folder.resolve("broken.json"), Files.readString(Path.of(STUDY)).replace("2.707", "-1"));
        assertThat(run(2, "evaluate", broken.toString(), VARIANTS).err())
                .contains("machine.boom.length_m")
                .doesNotContain("\tat ");
        assertThat(run(2, "evaluat").err()).contains("evaluate");
        assertThat(run(2, "worker").toString()).contains("boomwright.database").doesNotContain("\tat ");
    }

    private Printed run(int expectedExitCode, String... arguments) throws IOException {
        return Printed.by(folder, expectedExitCode, arguments);
    }

    private static String example(String path) {
        return Path.of("examples", path).toAbsolutePath().toString();
    }
}
