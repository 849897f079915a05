package org.boomwright.study;

import jakarta.annotation.PreDestroy;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.boomwright.storage.Database;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Tells open pages, on this node and on others, that a study has changed. An event carries no data: the listener reads
 * the database again. So a burst of events can reach it as a single call.
 */
@Service
public class StudyEvents {
    private static final Logger LOG = LoggerFactory.getLogger(StudyEvents.class);
    private static final long BURST_MILLIS = 120;

    private final Set<Subscription> subscriptions = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService delivery = Executors.newScheduledThreadPool(4);
    private final @Nullable PostgresChannel channel;

    StudyEvents(Database database) {
        channel = database.isEmbedded() ? null : new PostgresChannel(database, this::deliver, this::deliverAll);
    }

    /** Inside a transaction, the event waits for the commit. */
    public void publish(String studyId, StudyTopic topic) {
        if (channel != null) {
            channel.send(studyId, topic);
        } else if (TransactionSynchronizationManager.isSynchronizationActive()) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    deliver(studyId, topic);
                }
            });
        } else {
            deliver(studyId, topic);
        }
    }

    /** Calls the listener on a background thread until the subscription is closed. */
    public Subscription subscribe(String studyId, Set<StudyTopic> topics, Runnable listener) {
        Subscription subscription = new Subscription(studyId, topics, listener);
        subscriptions.add(subscription);
        return subscription;
    }

    int listenerCount() {
        return subscriptions.size();
    }

    private void deliver(String studyId, StudyTopic topic) {
        for (Subscription subscription : subscriptions) {
            if (subscription.studyId.equals(studyId) && subscription.topics.contains(topic)) {
                subscription.wake();
            }
        }
    }

    private void deliverAll() {
        subscriptions.forEach(Subscription::wake);
    }

    @PreDestroy
    void stop() {
        subscriptions.clear();
        if (channel != null) {
            channel.close();
        }
        delivery.shutdown();
    }

    /** One listener's interest in one study. It is never called twice at once. */
    public final class Subscription implements AutoCloseable {
        private final String studyId;
        private final Set<StudyTopic> topics;
        private final Runnable listener;
        private final AtomicInteger waiting = new AtomicInteger();

        private Subscription(String studyId, Set<StudyTopic> topics, Runnable listener) {
            this.studyId = studyId;
            this.topics = Set.copyOf(topics);
            this.listener = listener;
        }

        private void wake() {
            if (waiting.getAndIncrement() == 0) {
                schedule();
            }
        }

        @SuppressWarnings("FutureReturnValueIgnored") // The call logs its own failure.
        private void schedule() {
            delivery.schedule(this::call, BURST_MILLIS, TimeUnit.MILLISECONDS);
        }

        private void call() {
            int served = waiting.get();
            try {
                if (subscriptions.contains(this)) {
                    listener.run();
                }
            } catch (RuntimeException e) {
                LOG.warn("A page could not be updated", e);
            }
            if (waiting.addAndGet(-served) > 0) {
                schedule();
            }
        }

        @Override
        public void close() {
            subscriptions.remove(this);
        }
    }
}
