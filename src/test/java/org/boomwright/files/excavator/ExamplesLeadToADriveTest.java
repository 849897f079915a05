package org.boomwright.files.excavator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.excavator.cycle.LogAnalysis;
import org.boomwright.excavator.cycle.ShovelCycle;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.excavator.drive.DriveSynthesis;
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

        if (name.equals("C") || name.equals("D")) {
            return; // No log fits these backhoes.
        }
        CycleResult.Demand demand = cycle(study, bearing).demand().orElseThrow();
        document.withObject("/task")
                .put("torque_kNm", demand.torque() / 1e3)
                .put("speed_rpm", demand.speed() * 30 / Math.PI);
        StudyDefaults.widenEmptySearch(document);
        assertRanksADrive(document);
    }

    @Test
    void aSearchThatFindsDrivesOrThatTheDesignerHasSetIsLeftAlone() {
        ObjectNode document = StudyDefaults.newStudy("A");
        assertThat(StudyDefaults.widenEmptySearch(document)).isEmpty();

        document.withObject("/task").put("ring_teeth", 131).remove("assumed");
        assertThat(StudyDefaults.widenEmptySearch(document)).isEmpty();
        assertThat(document.at("/task/k_r").asDouble()).isEqualTo(0.8);
    }

    private static CycleResult cycle(ExcavatorStudy study, Bearing bearing) {
        if (study.machine().isShovel()) {
            return ShovelCycle.simulate(study.machine(), study.cycle(), study.payload(), study.mount(bearing))
                    .result();
        }
        LogFile log = LogFile.read(
                Json.of(LogFile.document(ExcavatorExamples.file(ExcavatorExamples.SYNTHETIC_LOG), note -> {})));
        return LogAnalysis.analyse(study.machine(), log.rows(), study.logSetup(), study.mount(bearing));
    }

    private static void assertRanksADrive(ObjectNode document) {
        ExcavatorStudy study = ExcavatorStudy.read(document);
        assertThat(DriveCriteria.matrix(DriveSynthesis.run(study.task(), study.catalogue()), study.elasticity())
                        .rows())
                .isNotEmpty();
    }
}
