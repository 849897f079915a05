package org.boomwright.study.run;

import java.time.Instant;
import org.boomwright.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * The state of a run, without its bulky inputs and result.
 *
 * @param id unique among all studies; a finished run's result never changes, so this suits as a cache key
 * @param number counts from 1 within the study, is never reused, and stays the same in copies and exports
 * @param fingerprint that of the study when the run was started
 * @param progress from 0 to 1
 * @param failure why it failed, or how far it came if it was stopped early; otherwise empty
 */
public record Run(
        String id,
        String studyId,
        int number,
        String type,
        String settings,
        String fingerprint,
        Status status,
        double progress,
        String failure,
        Instant createdAt,
        @Nullable Instant finishedAt) {

    /** Where a run stands. */
    public enum Status {
        QUEUED,
        RUNNING,
        FINISHED,
        FAILED,
        CANCELLED
    }

    public boolean isActive() {
        return status == Status.QUEUED || status == Status.RUNNING;
    }

    /** Whether its result is only what it had found when it was cancelled. */
    public boolean wasStoppedEarly() {
        return status == Status.FINISHED && !failure.isEmpty();
    }

    /** Whether the study has been edited since. */
    public boolean isOutOfDate(Study study) {
        return !fingerprint.equals(study.fingerprint());
    }
}
