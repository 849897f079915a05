package org.boomwright.study.run;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.boomwright.input.InputException;
import org.boomwright.storage.Settings;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.dao.DataAccessException;

/** Does one part of a run as a db-scheduler job. Every step can be repeated, since a killed worker's job starts again. */
@Configuration(proxyBeanMethods = false)
class RunJobs {
    static final String TASK = "run-part";
    private static final Logger LOG = LoggerFactory.getLogger(RunJobs.class);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private final RunStore store;
    private final RunTypes types;
    private final StudyEvents events;
    private final Settings settings;
    private volatile boolean stopping;

    RunJobs(RunStore store, RunTypes types, StudyEvents events, Settings settings) {
        this.store = store;
        this.types = types;
        this.events = events;
        this.settings = settings;
    }

    static String jobId(Run run, int part) {
        return run.id() + "/" + part;
    }

    @Bean
    Task<Void> runPartTask() {
        return Tasks.custom(TASK, Void.class)
                .onDeadExecutionRevive()
                .onFailure((failed, job) -> job.reschedule(failed, Instant.now().plus(RETRY_AFTER)))
                .execute((job, context) -> {
                    String[] runAndPart = job.getId().split("/", 2);
                    store.find(runAndPart[0])
                            .filter(Run::isActive)
                            .ifPresent(run -> work(run, Integer.parseInt(runAndPart[1])));
                    if (stopping) {
                        return (done, operations) -> operations.reschedule(done, Instant.now());
                    }
                    return new CompletionHandler.OnCompleteRemove<>();
                });
    }

    @org.springframework.context.event.EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
    }

    private void work(Run run, int part) {
        store.markRunning(run.id());
        events.publish(run.studyId(), StudyTopic.RUNS);
        try {
            store.request(run.id()).ifPresent(request -> computeAndMerge(run, part, request));
        } catch (DataAccessException e) {
            // The run is not at fault: the scheduler tries the job again.
            throw e;
        } catch (InputException e) {
            fail(run, e.place() + ": " + e.problem());
        } catch (RuntimeException | OutOfMemoryError e) {
            if (fail(run, "The calculation failed unexpectedly. The server's log has the details.")) {
                LOG.error("Run {} failed", run.id(), e);
            }
        }
        events.publish(run.studyId(), StudyTopic.RUNS);
    }

    private void computeAndMerge(Run run, int part, RunRequest request) {
        RunType type = types.byKey(run.type());
        if (store.openParts(run.id()).contains(part)) {
            LOG.info("Computing part {} of run {}", part + 1, run.id());
            PartMonitor monitor = new PartMonitor(run, part, store, events, settings.searchThreads(), () -> stopping);
            String result = type.compute(request, part, monitor);
            if (monitor.shouldStop()) {
                return;
            }
            store.savePart(run.id(), part, result);
        }
        if (store.openParts(run.id()).isEmpty()) {
            List<String> results = store.partResults(run.id());
            // There are none if the run has just been cancelled, or merged by another worker.
            if (!results.isEmpty()) {
                store.end(run.id(), Run.Status.FINISHED, "", type.merge(request, results));
            }
        }
    }

    private boolean fail(Run run, String reason) {
        if (stopping || !store.isActive(run.id())) {
            return false;
        }
        store.end(run.id(), Run.Status.FAILED, reason, null);
        return true;
    }
}
