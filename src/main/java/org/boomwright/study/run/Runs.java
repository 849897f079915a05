package org.boomwright.study.run;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.boomwright.input.InputException;
import org.boomwright.storage.Settings;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Starts, lists and ends runs. */
@Service
public class Runs {
    private final RunStore store;
    private final RunTypes types;
    private final StudyEvents events;
    private final ObjectProvider<SchedulerClient> scheduler;
    private final Settings settings;

    Runs(
            RunStore store,
            RunTypes types,
            StudyEvents events,
            ObjectProvider<SchedulerClient> scheduler,
            Settings settings) {
        this.store = store;
        this.types = types;
        this.events = events;
        this.scheduler = scheduler;
        this.settings = settings;
    }

    /** Queues a run on the study's document as given. The run and its jobs are stored together or not at all. */
    @Transactional
    public Run start(Study study, String type, String runSettings) {
        int parts = types.byKey(type).parts(new RunRequest(study.document(), runSettings));
        if (store.activeRunsOf(study.ownerId()) >= settings.maxQueuedRuns()) {
            throw new InputException(
                    "Run",
                    "you may have " + settings.maxQueuedRuns()
                            + " unfinished runs at most; wait for one, or cancel one");
        }
        Run run = new Run(
                UUID.randomUUID().toString(),
                study.id(),
                store.lastNumber(study.id()) + 1,
                type,
                runSettings,
                study.fingerprint(),
                Run.Status.QUEUED,
                0,
                "",
                Instant.now(),
                null);
        store.insert(run, study.document(), null, parts);
        queue(run);
        return run;
    }

    /** Queues the unfinished runs of a study that has come back from the bin. Their finished parts stay. */
    @Transactional
    public void resume(String studyId) {
        for (Run run : list(studyId).stream().filter(Run::isActive).toList()) {
            store.requeue(run.id());
            queue(run);
        }
    }

    private void queue(Run run) {
        List<Integer> parts = store.parts(run.id());
        for (int part : parts) {
            // The queue goes by due time, so these milliseconds keep the parts in order.
            Instant due = run.createdAt().minusMillis(parts.size() - part);
            scheduler
                    .getObject()
                    .scheduleIfNotExists(new TaskInstance<Void>(RunJobs.TASK, RunJobs.newJobId(run, part)), due);
        }
        events.publish(run.studyId(), StudyTopic.RUNS);
    }

    /** The newest first. */
    public List<Run> list(String studyId) {
        return store.list(studyId);
    }

    /** Those of one type, the newest first. */
    public List<Run> list(String studyId, String type) {
        return list(studyId).stream().filter(run -> run.type().equals(type)).toList();
    }

    public Optional<Run> find(String studyId, int number) {
        return list(studyId).stream().filter(run -> run.number() == number).findFirst();
    }

    public RunRequest request(Run run) {
        return store.request(run.id()).orElseThrow(() -> new InputException("Run " + run.number(), "has been deleted"));
    }

    /** Empty unless the run has finished. */
    public Optional<String> result(Run run) {
        return store.result(run.id());
    }

    /** The latest preview of each part that has begun, in the parts' order; empty once the run has ended. */
    public List<String> previews(Run run) {
        return List.copyOf(store.previews(run.id()).values());
    }

    /** What a part has appended so far, from the piece with this number on; empty once the run has ended. */
    public List<String> pieces(Run run, int part, int from) {
        return store.pieces(run.id(), part, from);
    }

    /** Ends a run with what it has found as its result. One that has found nothing is cancelled. */
    public void stopAndKeep(Run known) {
        store.find(known.id()).filter(Run::isActive).ifPresent(run -> {
            Map<Integer, String> previews = store.previews(run.id());
            Map<Integer, String> results = store.partResults(run.id());
            previews.keySet().removeAll(results.keySet());
            String note = "Stopped early, at " + (int) (100 * run.progress()) + " % of its work.";
            types.byKey(run.type())
                    .keep(request(run), results, previews)
                    .ifPresentOrElse(
                            result -> {
                                store.end(run.id(), Run.Status.FINISHED, note, result);
                                events.publish(run.studyId(), StudyTopic.RUNS);
                            },
                            () -> cancel(run));
        });
    }

    public void cancel(Run run) {
        store.end(run.id(), Run.Status.CANCELLED, "", null);
        events.publish(run.studyId(), StudyTopic.RUNS);
    }

    public void delete(Run run) {
        store.delete(run.id());
        events.publish(run.studyId(), StudyTopic.RUNS);
    }
}
