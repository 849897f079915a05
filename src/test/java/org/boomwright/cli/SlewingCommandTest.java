package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boomwright.files.Faults;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("NullAway.Init")
class SlewingCommandTest {
    @Test
    void aGuessedCodePageIsReported() {
        assertThat(CommandRun.of(new SlewingSpectrumCommand(), Faults.path("machine-cp1250.json"))
                        .err())
                .contains("is not Unicode and was read as");
    }

    @TempDir
    Path folder;

    @Test
    void spectrumDetailsTheAskedBearingAndRecommendsTheLightest() {
        CommandRun run = run("spectrum", "C", "--bearing", "AL6");
        JsonNode json = json(run);
        assertThat(json.at("/recommended").asText()).isEqualTo("AL4");
        assertThat(json.at("/spectra/0/valid_points").asInt()).isEqualTo(57_230);
        assertThat(json.at("/spectra/0/max_Me_kNm").asDouble()).isCloseTo(5188, withinPercentage(0.5));
        assertThat(json.at("/spectra/0/governing_point/utilisation").asDouble())
                .isCloseTo(0.785, withinPercentage(0.5));
        assertThat(json.at("/spectra/1/slew_deg").asInt()).isEqualTo(90);
        assertThat(run.err()).contains("assumed limit curves");
    }

    @Test
    void aMakersCurveLiftsTheWarning() throws IOException {
        Path catalogue = Files.writeString(folder.resolve("bearings.csv"), """
                id;gear;raceway_diameter_mm;teeth;module_mm;mass_kg;a;b;c;f_s;mu_t;a_t;b_t;maker_curve
                Own;internal;1055;93;10;166;1,225;2,676;1,225;1,25;0,006;4,4;3,81;"0/900; 1500/800; 3000/0"
                """);
        CommandRun run = run("spectrum", "E", "--bearings", catalogue.toString());
        assertThat(json(run).at("/recommended").asText()).isEqualTo("Own");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void drivesFollowTheTaskUnlessOverridden() {
        assertThat(json(run("drives", "E")).at("/variants").asInt()).isEqualTo(359);
        JsonNode right = json(run("drives", "E", "--efficiency", "losses", "--ring-ratio", "relative"));
        assertThat(right.at("/variants").asInt()).isEqualTo(134);
        assertThat(right.at("/hardware_sets").asInt()).isEqualTo(14);
        assertThat(run("drives", "A", "--csv").out().lines()).hasSize(149);
    }

    @Test
    void drivesThatOverloadTheirGearboxAreMarked() {
        CommandRun csv = run("drives", "E", "--csv");
        assertThat(csv.out().lines().findFirst().orElseThrow())
                .endsWith("engine_power_kW,gearbox_load,relief_pressure_MPa");
        assertThat(csv.out().lines().skip(1).filter(row -> !row.endsWith(","))).hasSize(289);
        assertThat(csv.err()).contains("In 289 the gearbox is overloaded");
        assertThat(json(run("drives", "E")).at("/variants_overloading_gearbox").asInt())
                .isEqualTo(289);
    }

    @Test
    void drivesAboveARatedSpeedAreMarked() {
        CommandRun csv = run("drives", "A", "--no-speed-limits", "--csv");
        long marked = csv.out()
                .lines()
                .filter(row -> row.matches(".*,(pump|motor)_speed"))
                .count();

        assertThat(csv.err()).contains("In " + marked + " the pump or the motor runs above");
        assertThat(csv.out().lines().count() - 1 - marked).isEqualTo(148);
    }

    @Test
    void aStudysTaskIsHeldAgainstItsMachineAndBearing() throws IOException {
        ObjectNode study = StudyDefaults.newStudy("F");
        study.withObject("/bearing").put("chosen", "AL7");
        study.withObject("/task").put("torque_kNm", 12).put("drives", 2);

        assertThat(run("drives", write(study)).err())
                .contains(
                        "borrowed from another machine",
                        "far below that of production machines",
                        "2 in the task, but 1",
                        "The bearing AL7 carries",
                        "which has 107 teeth");
    }

    @Test
    void aStudyFileServesBothCommands() throws IOException {
        String study = write(StudyDefaults.newStudy("A"));
        assertThat(json(run("drives", study)).at("/variants").asInt()).isEqualTo(123);
        assertThat(json(run("spectrum", study)).at("/recommended").asText()).isEqualTo("X2");
    }

    @Test
    void aFileOfSeveralTasksNeedsAnEntry() throws IOException {
        ObjectNode both = Json.object();
        both.set("small", ExcavatorExamples.document("task-E"));
        both.set("large", ExcavatorExamples.document("task-A"));
        assertRefused(run("drives", write(both)), "several entries (small, large)");
        assertThat(json(run("drives", write(both), "--entry", "large"))
                        .at("/variants")
                        .asInt())
                .isEqualTo(148);
    }

    @Test
    void anEmptyResultIsASuccessThatSaysWhy() throws IOException {
        CommandRun run =
                run("drives", write(ExcavatorExamples.document("task-E").put("torque_kNm", 5000)));
        assertThat(json(run).at("/emptied_by").asText()).isEqualTo("gearbox_too_weak");
        assertThat(run.err()).contains("the gearbox is too weak");
    }

    @Test
    void badInputIsNamed() throws IOException {
        assertRefused(run("spectrum", "Q"), "neither a file nor a built-in machine (A, B");
        assertRefused(run("spectrum", "E", "--bearing", "AL99"), "there is no bearing AL99");
        ObjectNode machine = ExcavatorExamples.document("machine-E");
        assertRefused(run("drives", write(machine)), "has no task");
        machine.withObject("/boom").put("mass_kg", -1);
        assertRefused(run("spectrum", write(machine)), "input.json, boom.mass_kg: must be greater than 0");
        assertThat(run().exitCode()).isEqualTo(2);
    }

    private String write(ObjectNode document) throws IOException {
        return Files.writeString(folder.resolve("input.json"), Json.pretty(document))
                .toString();
    }

    private static CommandRun run(String... args) {
        return CommandRun.of(new SlewingCommand(), args);
    }

    private static JsonNode json(CommandRun run) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return Json.parse(run.out()).node();
    }

    private static void assertRefused(CommandRun run, String message) {
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }
}
