package org.boomwright.study.run;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.boomwright.input.InputException;
import org.boomwright.storage.Settings;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/** Does one part of a run as a db-scheduler job. Every step can be repeated, since a killed worker's job starts again. */
@Configuration(proxyBeanMethods = false)
class RunJobs {
    static final String TASK = "run-part";
    static final int MOST_TRIES = 3;
    private static final int LONGEST_REASON = 200;
    private static final Logger LOG = LoggerFactory.getLogger(RunJobs.class);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private final RunStore store;
    private final RunTypes types;
    private final StudyEvents events;
    private final Settings settings;
    private final Set<Try> underWay = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    private record Try(String runId, int part) {}

    RunJobs(RunStore store, RunTypes types, StudyEvents events, Settings settings) {
        this.store = store;
        this.types = types;
        this.events = events;
        this.settings = settings;
    }

    /** Unique, since a run that is resumed may still have a job that is about to give up. */
    static String newJobId(Run run, int part) {
        return run.id() + "/" + part + "/" + UUID.randomUUID().toString().substring(0, 8);
    }

    @Bean
    Task<Void> runPartTask() {
        return Tasks.custom(TASK, Void.class)
                .onDeadExecutionRevive()
                .onFailure((failed, job) -> job.reschedule(failed, Instant.now().plus(RETRY_AFTER)))
                .execute((job, context) -> {
                    String[] runAndPart = job.getId().split("/", 3);
                    boolean settled = attempt(runAndPart[0], Integer.parseInt(runAndPart[1]));
                    if (stopping || !settled) {
                        Instant again = stopping ? Instant.now() : Instant.now().plus(RETRY_AFTER);
                        return (done, operations) -> operations.reschedule(done, again);
                    }
                    return new CompletionHandler.OnCompleteRemove<>();
                });
    }

    /** An orderly stop is not the run's fault. The try is given back at once, as its part may be slow to notice. */
    @org.springframework.context.event.EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
        underWay.forEach(this::giveBack);
    }

    /** Tries a part once. Returns false if it is to be tried again. */
    boolean attempt(String runId, int part) {
        Run run = store.find(runId).orElse(null);
        if (run == null || stopping || !store.isWanted(runId)) {
            return true;
        }
        int tries = store.addTries(runId, part, 1);
        Try attempt = new Try(runId, part);
        underWay.add(attempt);
        try {
            if (tries > MOST_TRIES) {
                fail(
                        run,
                        afterAllTries(
                                "The last try ended with the process that was computing it, which crashed or was killed. It may have too little memory for this run."));
                return true;
            }
            return work(run, part, tries);
        } finally {
            if (stopping) {
                giveBack(attempt);
            }
            underWay.remove(attempt);
            events.publish(run.studyId(), StudyTopic.RUNS);
        }
    }

    private boolean work(Run run, int part, int tries) {
        PartMonitor monitor = new PartMonitor(run, part, store, events, settings.searchThreads(), () -> stopping);
        try {
            store.markRunning(run.id());
            events.publish(run.studyId(), StudyTopic.RUNS);
            store.request(run.id()).ifPresent(request -> computeAndMerge(run, part, request, monitor));
        } catch (RuntimeException | Error e) {
            if (monitor.shouldStop() || !store.isWanted(run.id())) {
                return true;
            }
            if (e instanceof InputException refusal) {
                fail(run, refusal.place() + ": " + refusal.problem());
                return true;
            }
            LOG.error("Try {} of part {} of run {} failed", tries, part + 1, run.id(), e);
            if (tries < MOST_TRIES) {
                return false;
            }
            fail(run, afterAllTries(reason(e) + " The server's log has the details."));
        }
        return true;
    }

    private void computeAndMerge(Run run, int part, RunRequest request, PartMonitor monitor) {
        RunType type = types.byKey(run.type());
        if (store.openParts(run.id()).contains(part)) {
            LOG.info("Computing part {} of run {}", part + 1, run.id());
            String result = type.compute(request, part, monitor);
            if (monitor.shouldStop()) {
                return;
            }
            store.savePart(run.id(), part, result);
        }
        if (store.openParts(run.id()).isEmpty()) {
            List<String> results = List.copyOf(store.partResults(run.id()).values());
            // There are none if the run has just been cancelled, or merged by another worker.
            if (!results.isEmpty()) {
                store.end(run.id(), Run.Status.FINISHED, "", type.merge(request, results));
            }
        }
    }

    private void giveBack(Try attempt) {
        if (underWay.remove(attempt)) {
            store.addTries(attempt.runId(), attempt.part(), -1);
        }
    }

    private void fail(Run run, String reason) {
        store.end(run.id(), Run.Status.FAILED, reason, null);
    }

    private static String afterAllTries(String reason) {
        return "Given up after " + MOST_TRIES + " tries. " + reason;
    }

    private static String reason(Throwable failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        if (cause instanceof OutOfMemoryError) {
            return "The server ran out of memory.";
        }
        if (failure instanceof DataAccessException) {
            return "The database did not take the result.";
        }
        String message = Objects.requireNonNullElse(cause.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("")
                .replace("\0", "");
        return "The calculation failed with " + cause.getClass().getSimpleName()
                + (message.isEmpty() ? "" : ": " + message.substring(0, Math.min(message.length(), LONGEST_REASON)))
                + ".";
    }
}
