package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoaderCommandsTest {
    private static final String STUDY = "examples/loader/study-15t.json";
    private static final String VARIANTS = "examples/loader/variants.csv";

    @Test
    void evaluatePrintsARowForEachVariant() {
        CommandRun run = CommandRun.of(new EvaluateCommand(), STUDY, VARIANTS);

        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines()).hasSize(27);
        assertThat(run.out())
                .startsWith("id,c3min_mm,c3max_mm,c4min_mm,c4max_mm,K1,K2_plain,K2,K3,K4,K5,K6,")
                .contains(",boomDeadLength breakout,", ",unchecked\n");
        assertThat(run.out().lines().skip(1)).allMatch(row -> row.matches(".*,[\\w ]*clearAxle[\\w ]*"));
    }

    @Test
    void aLinkageThatDoesNotAssembleIsAResultWithEmptyValues(@TempDir Path folder) throws IOException {
        Path variants = Files.writeString(
                folder.resolve("v.csv"), Files.readString(Path.of(VARIANTS)).replace("15.1,756", "15.1,100"));
        CommandRun run = CommandRun.of(new EvaluateCommand(), STUDY, variants.toString());

        assertThat(run.exitCode()).isZero();
        assertThat(run.out().lines().toList().get(1))
                .matches("V.001,1340\\.\\d+,2057\\.\\d+,{13}assembly,,z-bar,,,[\\w ]+");
    }

    @Test
    void poseAtCarryRollsTheBucketBackToTheCarryAngle() {
        JsonValue pose =
                Json.parse(CommandRun.of(new PoseCommand(), STUDY, VARIANTS, "--boom", "-35,50", "--c4", "1874")
                        .out());

        assertThat(pose.get("assembles").bool()).isTrue();
        assertThat(pose.members()).containsKeys("O3", "O23", "O24", "O33", "O4", "O5", "O54", "O56", "O46", "Ow");
        assertThat(pose.get("O4").vector().y()).isCloseTo(0.425, within(1e-3));
        assertThat(pose.get("O54").vector().distanceTo(pose.get("O24").vector()))
                .isCloseTo(1.874, within(1e-9));
        assertThat(pose.get("floorAngle_deg").number()).isCloseTo(50, within(0.05));
    }

    @Test
    void anImpossiblePoseGivesItsReason() {
        CommandRun run = CommandRun.of(new PoseCommand(), STUDY, VARIANTS, "--boom", "0", "--c4", "9000");

        assertThat(run.exitCode()).isZero();
        assertThat(Json.parse(run.out()).members()).containsOnlyKeys("assembles", "reason");
        assertThat(Json.parse(run.out()).get("assembles").bool()).isFalse();
    }

    @Test
    void badInputEndsWithAMessageAndNoOutput() {
        CommandRun notANumber = CommandRun.of(new PoseCommand(), STUDY, VARIANTS, "--boom", "NaN", "--c4", "1500");
        CommandRun swapped = CommandRun.of(new EvaluateCommand(), VARIANTS, STUDY);

        assertThat(List.of(notANumber, swapped))
                .allMatch(run -> run.exitCode() == 2 && run.out().isEmpty());
        assertThat(notANumber.err()).contains("--boom");
        assertThat(swapped.err()).contains("variants.csv", "broken JSON");
    }
}
