package org.boomwright.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.Values;
import org.boomwright.files.calculators.BuiltInCalculators;
import org.boomwright.files.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcCommandTest {
    private static CommandRun calc(String... args) {
        return CommandRun.of(new CalcCommand(), args);
    }

    private static double result(CommandRun run, String key) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return Json.parse(run.out()).get("results").get(key).number();
    }

    private static String file(Path folder, String json) throws IOException {
        return Files.writeString(folder.resolve("input.json"), json).toString();
    }

    @Test
    void withoutAFileItCalculatesTheWorkedExample() {
        assertThat(result(calc("grab-motion"), "gridMidpoint_m")).isEqualTo(0.1725);
    }

    @Test
    void aSettingThatMayBeThousandsIsRefused() {
        for (String typed : List.of("1,500", "1.500")) {
            assertThat(calc("ball-safety-clutch", "--set", "preload_mm=" + typed)
                            .err())
                    .contains("could mean 1.5 or 1500");
        }
    }

    @Test
    void aFileAndThenSetChangeSingleInputs(@TempDir Path folder) throws IOException {
        String input = file(folder, "{\"preload_mm\": 20, \"friction\": 0.3}");
        assertThat(result(calc("ball-safety-clutch", input, "--set", "friction=0,1"), "releaseTorque_Nm"))
                .isCloseTo(4.6941, withinPercentage(0.1));
    }

    @Test
    void tableRowsAreObjectsOrListsAndAChoiceMayBeANumber(@TempDir Path folder) throws IOException {
        String route = file(folder, "{\"sections\": [{\"speed_km_h\": 10, \"length_km\": 5}, [15, 30]]}");
        assertThat(result(calc("haul-fleet-size", route), "meanSpeed_km_h")).isEqualTo(20);
        assertThat(result(calc("wheel-odometry-resolution", file(folder, "{\"countsPerPulse\": 4}")), "step_cm"))
                .isEqualTo(0.5125);
    }

    @Test
    void printedInputsAndPrintedResultsAreReadAgain(@TempDir Path folder) throws IOException {
        for (Calculator calculator : BuiltInCalculators.gallery().all()) {
            String name = calculator.description().name();
            assertThat(calc(name, file(folder, calc(name, "--inputs").out()), "--inputs")
                            .out())
                    .contains(name)
                    .isEqualTo(calc(name, "--inputs").out());
        }
        String printed = calc("haul-fleet-size", "--set", "sections=1:7;2.5:9").out();
        Path saved = Files.writeString(folder.resolve("from-powershell.json"), printed, UTF_16);
        assertThat(calc("haul-fleet-size", saved.toString()).out()).isEqualTo(printed);
    }

    @Test
    void aFailedVerdictIsAResultAndAMissingFigureIsNull() {
        CommandRun run = calc("ball-safety-clutch", "--set", "flankAngle_deg=20", "--set", "friction=0.2");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("\"releaseTorque_Nm\": null", "\"self-locking\"");
        assertThat(run.err()).contains("never releases");
    }

    @Test
    void printsATableAsCsvAndPlotsOnRequest() {
        assertThat(calc("cylinder-mounts", "--table", "sizes").out().lines())
                .hasSize(36)
                .first()
                .asString()
                .startsWith("cylinder,verdict,stroke_mm");
        assertThat(Json.parse(calc("haul-fleet-size", "--plots").out())
                        .get("plots")
                        .get("Speed along the route")
                        .list())
                .hasSize(6);
        assertThat(calc("cylinder-mounts", "--table", "pins").err()).contains("results, sizes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"payload_t": -1}                   | payload_t: must be above 0, but is -1
            {"payload_t": 1e300}                | payload_t: must have a size between
            {"payload_t": "20"}                 | payload_t: must be a number
            {"payload_t": null}                 | payload_t: needs a value
            {"paylod_t": 20}                    | did you mean
            {"sections": []}                    | sections: must have 1 to 50 rows
            {"sections": [[1, 20], [2, 0]]}     | sections, row 2, speed_km_h: must be above 0
            {"sections": [{"length_km": 1}]}    | sections[0].speed_km_h: is missing
            {"format": 2}                       | use a newer version
            {"calculator": "grab-motion"}       | calculator: must be one of haul-fleet-size
            [1]                                 | must be an object
            {"payload_t": 20                    | line 1
            """)
    void badInputNamesItsPlace(String json, String message, @TempDir Path folder) throws IOException {
        CommandRun run = calc("haul-fleet-size", file(folder, json));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("input.json", message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void anUnknownNameListsTheKnownOnes() {
        CommandRun run = calc("grab");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("grab-motion", "haul-fleet-size");
    }

    @Test
    void theHelpFollowsFromTheDeclarations() {
        assertThat(calc("--help").out()).contains("Vehicles:", "cylinder-mounts", "haul-fleet-size");
        for (Calculator calculator : BuiltInCalculators.gallery().all()) {
            assertThat(calc(calculator.description().name(), "--help").out())
                    .contains(Values.example(calculator).inputs().stream()
                            .map(Input::key)
                            .toList())
                    .contains("Source: ");
        }
        assertThat(calc("haul-fleet-size", "--help").out().replaceAll("\\s+", " "))
                .contains("dutyTime_h Duty time per day Ts: above 0 and at most 24 h. Example: 8");
    }
}
