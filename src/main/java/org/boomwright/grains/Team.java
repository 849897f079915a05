package org.boomwright.grains;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that do a task for each of some blocks, many thousand times a second. Each begins with its own blocks, which
 * are in its cache, and then takes those that nobody has begun. So a thread that gets no core holds up nobody, unless it
 * loses it within a block. A waiting thread spins briefly and then sleeps.
 */
final class Team implements AutoCloseable {
    interface Task {
        void run(int block, int thread);
    }

    private static final long SPIN_NANOS = 100_000;
    /** Keeps values that different threads write on different cache lines. */
    private static final int SPACING = 16;

    private final int blocks;
    private final Thread[] threads;
    /** For each block, the latest round in which it was taken. */
    private final AtomicLongArray taken;

    private final AtomicLongArray asleep;
    private final AtomicLong finished = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private Task task = (block, thread) -> {};
    private volatile long round;
    private volatile boolean closed;

    /** The thread that gives the tasks is one of the team. */
    Team(int size, int blocks) {
        this.blocks = blocks;
        threads = new Thread[Math.max(1, Math.min(size, blocks))];
        taken = new AtomicLongArray(SPACING * (blocks + 1));
        asleep = new AtomicLongArray(SPACING * (threads.length + 1));
        for (int i = 1; i < threads.length; i++) {
            int thread = i;
            threads[i] = new Thread(() -> help(thread), "grains-" + i);
            threads[i].setDaemon(true);
            threads[i].start();
        }
    }

    int size() {
        return threads.length;
    }

    /** Returns when every block is done. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only this thread writes the round.
    void run(Task next) {
        if (threads.length == 1) {
            for (int block = 0; block < blocks; block++) {
                next.run(block, 0);
            }
            return;
        }
        threads[0] = Thread.currentThread();
        task = next;
        long current = ++round;
        for (int thread = 1; thread < threads.length; thread++) {
            wake(thread);
        }
        work(0, current);
        await(0, current);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help(int thread) {
        long done = 0;
        while (!closed) {
            await(thread, done);
            done = round;
            work(thread, done);
            if (finished.get() == done * blocks) {
                wake(0);
            }
        }
    }

    private void work(int thread, long current) {
        int first = blocks * thread / threads.length;
        int own = blocks * (thread + 1) / threads.length - first;
        int done = 0;
        for (int i = 0; i < blocks; i++) {
            // Others' blocks are taken from the end, where their owners come last.
            int block = i < own ? first + i : (first + own - 1 - i + blocks) % blocks;
            int flag = SPACING * (block + 1);
            if (taken.get(flag) == current - 1 && taken.compareAndSet(flag, current - 1, current)) {
                done++;
                try {
                    task.run(block, thread);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
            }
        }
        finished.addAndGet(done);
    }

    /** The first thread waits for the end of a round, and the others for the next one. */
    private boolean mustWait(int thread, long current) {
        return thread == 0 ? finished.get() < current * blocks : round == current && !closed;
    }

    private void await(int thread, long current) {
        long start = System.nanoTime();
        while (mustWait(thread, current)) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                asleep.set(SPACING * (thread + 1), 1);
                if (mustWait(thread, current)) {
                    LockSupport.park(this);
                }
                asleep.set(SPACING * (thread + 1), 0);
            }
        }
    }

    private void wake(int thread) {
        if (asleep.get(SPACING * (thread + 1)) == 1 && asleep.compareAndSet(SPACING * (thread + 1), 1, 0)) {
            LockSupport.unpark(threads[thread]);
        }
    }

    @Override
    public void close() {
        closed = true;
        for (int thread = 1; thread < threads.length; thread++) {
            LockSupport.unpark(threads[thread]);
        }
    }
}
