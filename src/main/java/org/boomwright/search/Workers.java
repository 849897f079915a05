package org.boomwright.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The threads of one search. The caller's is one of them, so a search on one thread starts no other. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService helpers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "search");
        thread.setDaemon(true);
        return thread;
    });

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A search needs at least one thread, but got " + threads);
        }
        this.threads = threads;
    }

    /** Runs the task for 0 to count − 1, in any order, and returns when all are done. */
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.accept(index);
            }
        };
        List<CompletableFuture<Void>> shares = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            shares.add(CompletableFuture.runAsync(share, helpers));
        }
        share.run();
        try {
            shares.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
