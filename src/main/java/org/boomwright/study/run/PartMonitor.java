package org.boomwright.study.run;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;

/** Passes a part's progress to the database and a cancellation back, each only a few times a second. */
final class PartMonitor implements RunMonitor {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Run run;
    private final int part;
    private final RunStore store;
    private final StudyEvents events;
    private final int threads;
    private final BooleanSupplier processStopping;
    private final AtomicLong nextCheck = new AtomicLong(System.nanoTime());
    private final AtomicLong nextReport = new AtomicLong(System.nanoTime());
    private volatile boolean ended;

    PartMonitor(Run run, int part, RunStore store, StudyEvents events, int threads, BooleanSupplier processStopping) {
        this.run = run;
        this.part = part;
        this.store = store;
        this.events = events;
        this.threads = threads;
        this.processStopping = processStopping;
    }

    @Override
    public boolean shouldStop() {
        if (claim(nextCheck) && !store.isWanted(run.id())) {
            ended = true;
        }
        return ended || processStopping.getAsBoolean();
    }

    @Override
    public void report(double fraction, Supplier<String> preview) {
        if (claim(nextReport) || fraction >= 1) {
            store.saveProgress(run.id(), part, Math.max(0, Math.min(1, fraction)), preview.get());
            events.publish(run.studyId(), StudyTopic.RUN_PROGRESS);
        }
    }

    @Override
    public void append(int number, String piece) {
        store.savePiece(run.id(), part, number, piece);
        events.publish(run.studyId(), StudyTopic.RUN_PROGRESS);
    }

    @Override
    public int threads() {
        return threads;
    }

    /** True for one caller in each interval. */
    private static boolean claim(AtomicLong next) {
        long now = System.nanoTime();
        long due = next.get();
        return now - due >= 0 && next.compareAndSet(due, now + INTERVAL_NANOS);
    }
}
