package org.boomwright.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import org.boomwright.StorageTest;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTransfer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RunsTest extends StorageTest {
    @Autowired
    Runs runs;

    @Autowired
    StudyTransfer transfer;

    Study study;

    @BeforeEach
    void openTheExample() {
        study = studies.list(newDesigner().id()).get(0);
    }

    @AfterEach
    void freeTheScheduler() {
        runs.list(study.id()).forEach(runs::cancel);
    }

    @Test
    void partsMergeInOrderAndAnEditOnlyMarksTheResult() {
        Run run = awaitStatus(runs.start(study, "scripted", "count"), Run.Status.FINISHED);
        assertThat(run.isOutOfDate(studies.rename(study, "Renamed"))).isFalse();

        Study edited = studies.save(study, study.document().replace("2.707", "2.71"));

        assertThat(run.isOutOfDate(edited)).isTrue();
        assertThat(runs.request(run).inputs()).isEqualTo(study.document());
        assertThat(runs.result(run)).contains("part 0, part 1, part 2");
        Study copy = transfer.copy(edited, "Copy");
        Run copied = runs.find(copy.id(), run.number()).orElseThrow();
        assertThat(copied.isOutOfDate(copy)).isTrue();
        assertThat(runs.result(copied)).isEqualTo(runs.result(run));
    }

    @Test
    void aFailureIsKeptWithItsReason() {
        assertThat(awaitStatus(runs.start(study, "scripted", "fail"), Run.Status.FAILED)
                        .failure())
                .isEqualTo("Budget: is too small");
    }

    @Test
    void theQueueIsLimitedAndCancellingFreesIt() {
        Run first = runs.start(study, "scripted", "wait");
        await().atMost(Duration.ofMinutes(2)).until(() -> runs.previews(first).equals(List.of("waiting")));
        runs.start(study, "scripted", "count");
        Run third = runs.start(study, "scripted", "count");
        assertThatThrownBy(() -> runs.start(study, "scripted", "count"))
                .hasMessageContaining("3 unfinished runs at most");

        runs.cancel(first);

        awaitStatus(third, Run.Status.FINISHED);
        assertThat(runs.result(awaitStatus(first, Run.Status.CANCELLED))).isEmpty();
        runs.delete(third);
        assertThat(runs.start(study, "scripted", "count").number()).isEqualTo(third.number() + 1);
    }

    private Run awaitStatus(Run run, Run.Status status) {
        return await().atMost(Duration.ofMinutes(2))
                .until(() -> runs.find(study.id(), run.number()).orElseThrow(), found -> found.status() == status);
    }
}
