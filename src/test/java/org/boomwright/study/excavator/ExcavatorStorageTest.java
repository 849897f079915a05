package org.boomwright.study.excavator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.StorageTest;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.run.Run;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ExcavatorStorageTest extends StorageTest {
    @Autowired
    private Excavators excavators;

    @Autowired
    private DriveRuns runs;

    @Autowired
    private ExcavatorKind kind;

    @Autowired
    private StudyTransfer transfer;

    @Test
    void theLatestSynthesisIsTheDecisionMatrix() {
        Study study = newStudy("E");
        assertThat(kind.matrix(study).rows()).isEmpty();
        Drives first = synthesise(study);

        DecisionMatrix matrix = kind.matrix(study);
        matrix.checkComplete();
        assertThat(first.result().sets()).hasSize(14);
        assertThat(matrix.rows()).hasSize(10);
        assertThat(first.unrankedNote().orElseThrow()).contains("P140");
        assertThat(matrix.rows().get(0).id()).isEqualTo("D1.01");
        assertThat(matrix.rows().get(0).values()[0]).isEqualTo(90 + 23 + 225);

        synthesise(study);
        assertThat(kind.matrix(study).rows().get(0).id()).isEqualTo("D2.01");
        assertThat(runs.holding(study, List.of("D1.01")).orElseThrow().number()).isEqualTo(1);
    }

    @Test
    void anEditLeavesAResultAsItWasAndMarksItOnlyIfItMatters() {
        Study study = newStudy("E");
        Drives drives = synthesise(study);
        study = edited(study, document -> document.withObject("/bearing").put("chosen", "X1"));
        assertThat(drives.isOutOfDate(ExcavatorStudy.read(study.document()))).isFalse();
        study = edited(study, document -> document.withObject("/task").put("speed_rpm", 9));
        assertThat(drives.isOutOfDate(ExcavatorStudy.read(study.document()))).isTrue();
        assertThat(runs.latest(study).orElseThrow().result().variants()).hasSize(134);
    }

    @Test
    void aCopyKeepsItsDrivesAndItsLog() {
        Study study = newStudy("E");
        synthesise(study);
        excavators.storeLog(study, ExcavatorExamples.file(ExcavatorExamples.SYNTHETIC_LOG), note -> {});
        Study copy = transfer.copy(study, "Copy");
        assertThat(kind.matrix(copy)).isEqualTo(kind.matrix(study));
        assertThat(excavators.log(copy)).isPresent().isEqualTo(excavators.log(study));
    }

    @Test
    void aLogOfAnotherMachineIsNotStored() {
        Study study = newStudy("A");
        assertThatThrownBy(() ->
                        excavators.storeLog(study, ExcavatorExamples.file(ExcavatorExamples.SYNTHETIC_LOG), note -> {}))
                .hasMessageContaining("row 2: the machine cannot be assembled");
        assertThat(excavators.log(study)).isEmpty();
    }

    @Test
    void anotherAttachmentCanBecomeTheMainOne() {
        Study study = edited(newStudy("A"), document -> {
            document.withArrayProperty("more_attachments")
                    .add(StudyDefaults.attachmentOf(ExcavatorExamples.document("machine-C")));
            StudyDefaults.swapMainAttachment(document, 0);
        });
        ExcavatorStudy swapped = ExcavatorStudy.read(study.document());
        assertThat(swapped.machine())
                .isEqualTo(ExcavatorStudy.read(StudyDefaults.newStudy("C")).machine());
        assertThat(swapped.attachments().get(1).machine().isShovel()).isTrue();
        assertThat(swapped.stopPose().slewingInertia()).isPositive();
    }

    private Study newStudy(String example) {
        return excavators.create(newDesigner().id(), "Machine " + example, StudyDefaults.newStudy(example));
    }

    private Study edited(Study study, Consumer<ObjectNode> change) {
        ObjectNode document = (ObjectNode) Json.parse(study.document()).node();
        change.accept(document);
        return studies.save(study, Json.pretty(document));
    }

    private Drives synthesise(Study study) {
        Run run = runs.start(study);
        return await().atMost(Duration.ofSeconds(60))
                .until(() -> runs.result(run), Optional::isPresent)
                .orElseThrow();
    }
}
