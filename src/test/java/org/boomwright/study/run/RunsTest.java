package org.boomwright.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.boomwright.StorageTest;
import org.boomwright.storage.Settings;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.sharing.Bin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RunsTest extends StorageTest {
    @Autowired
    Runs runs;

    @Autowired
    StudyTransfer transfer;

    @Autowired
    RunStore store;

    @Autowired
    RunTypes types;

    @Autowired
    StudyEvents events;

    @Autowired
    Settings settings;

    @Autowired
    Bin bin;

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

    @Test
    void anErrorIsTriedThreeTimesAndThenNamed() {
        Run run = unqueued("crash");
        RunJobs worker = newWorker();
        assertThat(List.of(worker.attempt(run.id(), 0), worker.attempt(run.id(), 0), worker.attempt(run.id(), 0)))
                .containsExactly(false, false, true);
        assertThat(awaitStatus(run, Run.Status.FAILED).failure())
                .contains("after 3 tries", "NoClassDefFoundError: jdk/random/Generator");
    }

    @Test
    void aPartThatKilledThreeWorkersGetsNoFourth() {
        Run twice = unqueued("count");
        store.addTries(twice.id(), 0, 2);
        newWorker().attempt(twice.id(), 0);
        assertThat(runs.result(twice)).contains("part 0");

        Run thrice = unqueued("count");
        store.addTries(thrice.id(), 0, 3);
        newWorker().attempt(thrice.id(), 0);
        assertThat(awaitStatus(thrice, Run.Status.FAILED).failure()).contains("crashed or was killed");
    }

    @Test
    void orderlyStopsCostNoTries() {
        Run run = unqueued("wait");
        for (int restart = 0; restart <= RunJobs.MOST_TRIES; restart++) {
            RunJobs worker = newWorker();
            CompletableFuture<Boolean> job = CompletableFuture.supplyAsync(() -> worker.attempt(run.id(), 0));
            await().until(() -> store.addTries(run.id(), 0, 0) == 1);
            worker.stop();
            job.join();
            assertThat(store.addTries(run.id(), 0, 0)).isZero();
        }
        assertThat(store.isWanted(run.id())).isTrue();
    }

    @Test
    void aRunRestsInTheBinAndGoesOnAfterwards() {
        Run waiting = runs.start(study, "scripted", "wait");
        Run resting = runs.start(study, "scripted", "count");
        awaitStatus(waiting, Run.Status.RUNNING);
        bin.put(study.ownerId(), study.id());

        // The one worker comes to this later run only when it has let go of the others.
        Run other = runs.start(studies.list(newDesigner().id()).get(0), "scripted", "count");
        await().atMost(Duration.ofMinutes(2)).until(() -> runs.result(other).isPresent());
        assertThat(runs.result(resting)).isEmpty();

        runs.cancel(waiting);
        bin.restore(study.ownerId(), study.id());
        assertThat(runs.result(awaitStatus(resting, Run.Status.FINISHED))).contains("part 0, part 1, part 2");
    }

    private RunJobs newWorker() {
        return new RunJobs(store, types, events, settings);
    }

    /** A run of one part that the scheduler does not know. */
    private Run unqueued(String script) {
        Run run = new Run(
                UUID.randomUUID().toString(),
                study.id(),
                store.lastNumber(study.id()) + 1,
                "scripted",
                script,
                study.fingerprint(),
                Run.Status.QUEUED,
                0,
                "",
                Instant.now(),
                null);
        store.insert(run, study.document(), null, 1);
        return run;
    }

    private Run awaitStatus(Run run, Run.Status status) {
        return await().atMost(Duration.ofMinutes(2))
                .until(() -> runs.find(study.id(), run.number()).orElseThrow(), found -> found.status() == status);
    }
}
