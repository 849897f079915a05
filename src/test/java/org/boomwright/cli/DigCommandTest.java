package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.files.grains.MaterialJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.grains.Material;
import org.boomwright.grains.ReferenceDigs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigCommandTest {
    @TempDir
    private Path folder;

    /** Two grains, of which the bucket scoops up one. */
    @BeforeEach
    void writeACase() throws IOException {
        Files.copy(ReferenceDigs.EXAMPLE, folder.resolve("case.json"));
        Files.copy(ReferenceDigs.EXAMPLE.resolveSibling("bucket.csv"), folder.resolve("bucket.csv"));
        Files.writeString(folder.resolve("straight.csv"), "t_s,x_m,y_m,floorAngle_deg\n1,5,0,0\n1.5,5.8,0,0\n");
        Files.writeString(folder.resolve("grains.csv"), "x_m,y_m,z_m,radius_m\n5.2,0.2,0.1,0.05\n7,0.06,0.1,0.06\n");
        replace("case.json", "\"profile\"", "\"grains\": \"grains.csv\", \"profile\"");
    }

    @Test
    void printsTheFiguresAndTheHistoryAndSaysHowUncertainTheyAre() {
        CommandRun run = dig();

        JsonValue json = Json.parse(run.out());
        double mass = 5.5 * 2900 * 4 / 3 * Math.PI * Math.pow(0.05, 3);
        assertThat(json.get("filledMass_kg").number()).isCloseTo(mass, within(1e-9));
        assertThat(json.get("fillFactor").number()).isCloseTo(mass / 4455, within(1e-9));
        assertThat(json.get("energy_kJ_t").number())
                .isCloseTo(json.get("work_kJ").number() / mass * 1e3, within(1e-9));
        assertThat(json.get("grainSteps").wholeNumber()).isEqualTo(2 * 1250);
        List<JsonValue> history = json.get("history").list();
        assertThat(history).hasSize(25);
        assertThat(history.get(24).get("t_s").number()).isEqualTo(1.49);
        assertThat(history.stream()
                        .mapToDouble(row -> row.get("Fy_kN").number())
                        .min())
                .hasValue(-json.get("peakFy_kN").positive());
        assertThat(run.err()).contains("not calibrated");
    }

    @Test
    void withoutGrainsThePileIsBuiltFromTheSeed() throws IOException {
        replace("case.json", "\"grains\": \"grains.csv\",", "");
        replace("case.json", "\"height_m\": 2.4, \"backWall_m\": 9.5", "\"height_m\": 0.3, \"backWall_m\": 6.3");

        assertThat(dig("--seed", "2").out())
                .contains("work_kJ")
                .isNotEqualTo(dig("--seed", "3").out());
        replace("case.json", "[0.08, 0.12]", "[0.004, 0.006]");
        replace("case.json", "0.0004", "0.00002");
        assertThat(dig().err()).contains("grains, but the limit is 100000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grains.csv   | 7,0.06,0.1     | 5.2,0.25,0.1    | grains.csv, row 3: the grain overlaps the one in
            grains.csv   | 7,0.06,0.1     | 5.2,0.2,0.55    | by 60 mm
            grains.csv   | 7,0.06         | 7,0.01          | row 3: the grain reaches into the ground
            grains.csv   | 7,0.06         | 9.6,0.06        | reaches into the back wall
            grains.csv   | 0.1,0.06       | 0.1,60          | has a radius of 60 m
            grains.csv   | 5.2,0.2        | 4.5,0.05        | the bucket starts inside the pile
            case.json    | 0.0004         | 0.001           | timeStep_s: 0.001 s is too long
            case.json    | 0.0004         | 0.0003          | does not divide 0.02 s
            case.json    | "slabWidth_m": 0.5 | "slabWidth_m": 0.2 | slabWidth_m: must be at least
            case.json    | "friction": 0.4 | "friction": -1 | material.steel.friction: must be between
            case.json    | "ground"       | "grund"         | did you mean
            case.json    | bucket.csv     | none.csv        | there is no such file
            straight.csv | 1.5,5.8,0      | 9,9.6,0         | row 3, path: leaves the domain: the bucket reaches the back wall
            straight.csv | 1.5,5.8,0      | 1.5,5.8,-0.5    | 0.5 m below the ground
            straight.csv | 1.5,5.8        | 1,5.8           | must be later
            straight.csv | 1.5,5.8        | 1.02,5.8        | moves the bucket at up to 40 m/s
            straight.csv | 1.5,5.8        | 9000,5.8        | must last between
            """)
    void badInputIsRefusedWithItsPlace(String file, String good, String bad, String message) throws IOException {
        replace(file, good, bad);
        CommandRun run = dig();

        assertThat(run.err()).contains(message);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void tooManyGrainStepsAreRefusedBeforeTheFirst() throws IOException {
        Files.write(folder.resolve("grains.csv"), Files.readAllBytes(ReferenceDigs.FOLDER.resolve("grains-1.csv")));
        replace("straight.csv", "1.5,5.8", "501,5.8");

        assertThat(dig().err()).contains("3.53 billion grain-steps, but the limit is 3 billion");
    }

    @Test
    void grainsThatAreCrushedThroughTheShellAreWarnedOf() throws IOException {
        assertThat(dig().err()).doesNotContain("Warning");
        Files.writeString(folder.resolve("straight.csv"), "t_s,x_m,y_m,floorAngle_deg\n0,7.4,0.1,0\n0.5,7.4,-0.05,0\n");

        assertThat(dig().err()).contains("Warning: grains were pressed through the bucket");
    }

    @Test
    void aMaterialIsReadAsItWasWritten() {
        assertThat(MaterialJson.read(Json.parse(Json.compact(MaterialJson.write(Material.PUBLISHED)))))
                .isEqualTo(Material.PUBLISHED);
    }

    private void replace(String file, String old, String next) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(old);
        Files.writeString(folder.resolve(file), text.replace(old, next));
    }

    private CommandRun dig(String... options) {
        return CommandRun.of(
                new DigCommand(),
                Stream.concat(Stream.of(folder.resolve("case.json").toString()), Stream.of(options))
                        .toArray(String[]::new));
    }
}
