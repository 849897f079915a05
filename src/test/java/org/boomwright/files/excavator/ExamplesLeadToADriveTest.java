package org.boomwright.files.excavator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.excavator.cycle.LogAnalysis;
import org.boomwright.excavator.cycle.ShovelCycle;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.excavator.drive.DriveSynthesis;
import org.boomwright.files.excavator.cautions.SimilarMachines;
import org.boomwright.files.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesLeadToADriveTest {
    static List<String> machines() {
        return ExcavatorExamples.MACHINES;
    }

    @ParameterizedTest
    @MethodSource("machines")
    void asItComesWithItsBearingAndWithItsCycle(String name) {
        ObjectNode document = StudyDefaults.newStudy(name);
        ExcavatorStudy study = ExcavatorStudy.read(document);
        assertRanksADrive(document);

        Bearing bearing =
                study.selection(study.spectra()).recommended().orElseThrow().bearing();
        document.withObject("/task").put("ring_teeth", bearing.teeth());
        StudyDefaults.widenEmptySearch(document);
        assertRanksADrive(document);

        for (CycleResult cycle : cycles(study, bearing)) {
            CycleResult.Demand demand = cycle.demand().orElseThrow();
            ObjectNode next = document.deepCopy();
            next.withObject("/task")
                    .put("torque_kNm", demand.torque() / 1e3)
                    .put("speed_rpm", demand.speed() * 30 / Math.PI);
            StudyDefaults.widenEmptySearch(next);
            assertRanksADrive(next);
        }
    }

    @Test
    void aSearchThatFindsDrivesOrThatTheDesignerHasSetIsLeftAlone() {
        ObjectNode document = StudyDefaults.newStudy("A");
        assertThat(StudyDefaults.widenEmptySearch(document)).isEmpty();

        document.withObject("/task").put("ring_teeth", 131).remove("assumed");
        assertThat(StudyDefaults.widenEmptySearch(document)).isEmpty();
        assertThat(document.at("/task/k_r").asDouble()).isEqualTo(0.8);
    }

    /** All that the page Work cycle offers for the machine. */
    private static List<CycleResult> cycles(ExcavatorStudy study, Bearing bearing) {
        Excavator machine = study.machine();
        MountedBearing mounted = study.mount(bearing);
        if (machine.isShovel()) {
            CycleResult cycle = ShovelCycle.simulate(machine, study.cycle(), study.payload(), mounted)
                    .result();
            assertThat(cycle.warnings()).noneMatch(warning -> warning.contains("torque"));
            return List.of(cycle);
        }
        double speed = SimilarMachines.usualSpeed(machine.mass());
        CycleResult swing = CycleResult.ofSwing(study.stopPose(), speed, Math.rint(2 * Math.PI / speed), mounted);
        System.out.println(
                "SWING " + machine.mass() + " " + swing.demand() + new SimilarMachines(machine.mass()).statement()
                        + study.stopPose().tip());
        if (machine.mass() > 40_000) {
            return List.of(swing); // The synthetic log does not fit these.
        }
        LogFile log = LogFile.read(
                Json.of(LogFile.document(ExcavatorExamples.file(ExcavatorExamples.SYNTHETIC_LOG), note -> {})));
        return List.of(swing, LogAnalysis.analyse(machine, log.rows(), study.logSetup(), mounted));
    }

    private static void assertRanksADrive(ObjectNode document) {
        ExcavatorStudy study = ExcavatorStudy.read(document);
        assertThat(DriveCriteria.matrix(DriveSynthesis.run(study.task(), study.catalogue()), study.elasticity())
                        .rows())
                .isNotEmpty();
    }
}
