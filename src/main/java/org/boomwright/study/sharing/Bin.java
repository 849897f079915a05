package org.boomwright.study.sharing;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.boomwright.input.InputException;
import org.boomwright.storage.Timestamps;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.run.Runs;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps deleted studies for a while. Meanwhile no page, link or run of theirs works. */
@Service
public class Bin {
    public static final int DAYS = 30;
    private static final Duration KEPT = Duration.ofDays(DAYS);
    private static final Logger LOG = LoggerFactory.getLogger(Bin.class);

    private final JdbcClient jdbc;
    private final Shares shares;
    private final Runs runs;
    private final StudyEvents events;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    /** A study in the bin. */
    public record Entry(String studyId, String name, Instant binnedAt) {
        public Instant goesAt() {
            return binnedAt.plus(KEPT);
        }
    }

    Bin(JdbcClient jdbc, Shares shares, Runs runs, StudyEvents events) {
        this.jdbc = jdbc;
        this.shares = shares;
        this.runs = runs;
        this.events = events;
    }

    /** The last to be deleted first. */
    public List<Entry> list(String ownerId) {
        return jdbc.sql(
                        "select id, name, binned_at from study where owner_id = ? and binned_at > ? order by binned_at desc")
                .params(ownerId, oldestKept())
                .query((row, index) -> new Entry(row.getString(1), row.getString(2), Timestamps.read(row, "binned_at")))
                .list();
    }

    @Transactional
    public void put(String ownerId, String studyId) {
        shares.require(ownerId, studyId, Access.OWN);
        jdbc.sql("update study set binned_at = ? where id = ?")
                .params(Timestamps.now(), studyId)
                .update();
        announce(ownerId, studyId);
    }

    /** Its links and shares work again, and its unfinished runs go on. */
    @Transactional
    public void restore(String ownerId, String studyId) {
        if (jdbc.sql("update study set binned_at = null where id = ? and owner_id = ? and binned_at > ?")
                        .params(studyId, ownerId, oldestKept())
                        .update()
                == 0) {
            throw new InputException("Study", "is no longer in the bin");
        }
        runs.resume(studyId);
        announce(ownerId, studyId);
    }

    public void deleteForGood(String ownerId, String studyId) {
        jdbc.sql("delete from study where id = ? and owner_id = ? and binned_at is not null")
                .params(studyId, ownerId)
                .update();
        events.publish(ownerId, StudyTopic.ACCESS);
    }

    @org.springframework.context.event.EventListener(ApplicationReadyEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failure.
    void startEmptying() {
        timer.scheduleWithFixedDelay(this::deleteExpired, 1, 60, TimeUnit.MINUTES);
    }

    void deleteExpired() {
        try {
            jdbc.sql("delete from study where binned_at <= ?")
                    .param(oldestKept())
                    .update();
        } catch (DataAccessException e) {
            LOG.warn("The bin could not be emptied, and is tried again in an hour", e);
        }
    }

    @PreDestroy
    void stop() {
        timer.shutdown();
    }

    private void announce(String ownerId, String studyId) {
        shares.announce(ownerId, studyId);
        events.publish(studyId, StudyTopic.LINKS);
    }

    private static OffsetDateTime oldestKept() {
        return Timestamps.of(Instant.now().minus(KEPT));
    }
}
