package org.boomwright.excavator.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.excavator.Examples.assertKilo;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.boomwright.excavator.Examples;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.cycle.CycleResult.Peak;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.LogFile;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogAnalysisTest {
    private final Excavator backhoe = Examples.machine("E");
    private final ObjectNode log = LogFile.document(ExcavatorExamples.file("synthetic-log-E.csv"), note -> {});
    private final ObjectNode setup = ExcavatorExamples.document("log-setup-E");

    @ParameterizedTest
    @ValueSource(strings = {"boom-stick", "boom-bucket", "stick-bucket"})
    void theSyntheticLogGivesBackTheForceThatMadeIt(String joints) {
        setup.put("joints", joints);
        CycleResult result = analyse();
        assertThat(result.samples()).hasSize(372);
        assertKilo(result.peak(Peak.IN_PLANE_FORCE), 60.0, 0.5);
        assertKilo(result.peak(Peak.SIDE_FORCE), 4.00, 0.5);
        assertKilo(result.peak(Peak.EQUIVALENT_MOMENT), 234.0, 0.5);
        assertKilo(result.peak(Peak.SLEW_TORQUE), 24.38, 0.5);
    }

    @Test
    void anEncoderThatWrapsAroundChangesNothing() {
        CycleResult.Demand plain = analyse().demand().orElseThrow();
        change("c2_deg", angle -> (angle + 700) % 360);
        assertThat(analyse().demand().orElseThrow().torque()).isCloseTo(plain.torque(), within(1.0));
    }

    @Test
    void aLiftedUndercarriageTurnsGravity() {
        change("c1_m", lift -> 0.2);
        assertThat(analyse().samples().get(0).weight().fx()).isCloseTo(0, within(1e-6));
        setup.put("tilt_sensor_m", 1.5);
        CycleSample first = analyse().samples().get(0);
        assertThat(first.weight().fx() / -first.weight().fy()).isCloseTo(0.4 / (3 + 2.78), within(1e-9));
    }

    @Test
    void illDeterminedSamplesAreFlaggedAndCountInNoPeak() {
        setup.put("least_angle_deg", 45);
        CycleResult result = analyse();
        assertThat(result.samples()).anyMatch(CycleSample::illDetermined);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("ill-determined"));
        assertThat(result.samples().stream().filter(CycleSample::illDetermined))
                .allMatch(sample -> sample.inPlaneForce() == 0);
    }

    @Test
    void anUnevenStepNamesItsRow() {
        ((ArrayNode) log.get("t_s")).set(1, 0.04);
        assertThatThrownBy(this::analyse).hasMessageStartingWith("row 3: the time step is 0.04 s here");
    }

    @Test
    void aLengthThatDoesNotAssembleNamesItsRow() {
        ((ArrayNode) log.get("c4_m")).set(98, 9.0);
        assertThatThrownBy(this::analyse).hasMessageStartingWith("row 100: the machine cannot be assembled");
    }

    /** The shovel's bucket cylinder spans two joints, which a backhoe's log cannot test. */
    @Test
    void aSimulatedShovelsPressuresGiveBackItsForce() {
        ExcavatorStudy study = ExcavatorStudy.read(StudyDefaults.newStudy("A"));
        Excavator shovel = study.machine();
        List<CycleSample> simulated = ShovelCycle.simulate(
                        shovel, study.cycle(), new Payload(List.of()), Examples.mounted("AL6", shovel))
                .result()
                .samples()
                .subList(0, 800);
        List<LogRow> rows = new ArrayList<>();
        for (CycleSample sample : simulated) {
            Pose pose = sample.motion().pose();
            double bucket = sample.jointTorques().bucket() / pose.momentArm(Member.BUCKET);
            double stick = (sample.jointTorques().stick() - bucket * pose.bucketCylinderArmOnStick())
                    / pose.momentArm(Member.STICK);
            double boom = sample.jointTorques().boom() / pose.momentArm(Member.BOOM);
            rows.add(new LogRow(
                    rows.size() + 2,
                    sample.time(),
                    0,
                    0,
                    pose.lengths(),
                    new LogRow.Pressures(0, 0),
                    new LogRow.Pressures(boom / shovel.boomCylinder().pistonArea(), 0),
                    new LogRow.Pressures(stick / shovel.stickCylinder().pistonArea(), 0),
                    new LogRow.Pressures(bucket / shovel.bucketCylinder().pistonArea(), 0)));
        }
        List<CycleSample> read = LogAnalysis.analyse(shovel, rows, study.logSetup(), Examples.mounted("AL6", shovel))
                .samples();
        for (int i = 0; i < read.size(); i += 20) {
            CycleSample original = simulated.get(i + LogAnalysis.MARGIN);
            assertThat(read.get(i).force().getX()).isCloseTo(original.force().getX(), within(500.0));
            assertThat(read.get(i).force().getY()).isCloseTo(original.force().getY(), within(500.0));
        }
    }

    private void change(String column, DoubleUnaryOperator change) {
        ArrayNode values = (ArrayNode) log.get(column);
        for (int i = 0; i < values.size(); i++) {
            values.set(i, change.applyAsDouble(values.get(i).doubleValue()));
        }
    }

    private CycleResult analyse() {
        return LogAnalysis.analyse(
                backhoe,
                LogFile.read(Json.of(log)).rows(),
                LogFile.setup(Json.of(setup)),
                Examples.mounted("AL10", backhoe));
    }
}
