package org.boomwright.panel.mail;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.boomwright.access.RateLimit;
import org.boomwright.panel.Guest;
import org.boomwright.panel.mail.Delivery.State;
import org.boomwright.storage.Timestamps;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Mails letters in the background, and notes each guest's {@link Delivery}. A waiting letter holds a link, so it is never stored. */
@Service
public class Postman {
    static final String INTERRUPTED = "The mail server has not confirmed it; Boomwright may have been stopped.";
    static final int MAILS_AN_HOUR = 10;

    private static final Logger LOG = LoggerFactory.getLogger(Postman.class);
    /** Mail servers limit how much one connection may carry. */
    private static final int LETTERS_A_CONNECTION = 10;

    private final RateLimit byGuest = new RateLimit(MAILS_AN_HOUR, Duration.ofHours(1));
    private final BlockingQueue<Letter> waiting = new LinkedBlockingQueue<>();
    private final ExecutorService rounds = Executors.newSingleThreadExecutor();
    private final MailServer server;
    private final JdbcClient jdbc;
    private final StudyEvents events;

    Postman(MailServer server, JdbcClient jdbc, StudyEvents events) {
        this.server = server;
        this.jdbc = jdbc;
        this.events = events;
    }

    public boolean hasServer() {
        return server.isSet();
    }

    public boolean canReach(Contact contact) {
        return hasServer() && !contact.address().isEmpty();
    }

    /** Returns at once. Each letter's guest must be one that it {@link #canReach}. */
    public void send(List<Letter> letters) {
        List<Letter> allowed = new ArrayList<>();
        for (Letter letter : letters) {
            note(letter, State.SENDING, "");
            if (byGuest.tryAttempt(letter.guest().id())) {
                allowed.add(letter);
            } else {
                note(letter, State.FAILED, "One person gets " + MAILS_AN_HOUR + " mails an hour at most.");
            }
        }
        waiting.addAll(allowed);
        rounds.execute(this::deliverAll);
    }

    private void deliverAll() {
        List<Letter> batch = new ArrayList<>();
        while (waiting.drainTo(batch, LETTERS_A_CONNECTION) > 0) {
            Map<Letter, String> failures = attempt(batch);
            for (Letter letter : batch) {
                String failure = failures.getOrDefault(letter, "");
                note(letter, failure.isEmpty() ? State.SENT : State.FAILED, failure);
            }
            batch.clear();
        }
    }

    private Map<Letter, String> attempt(List<Letter> batch) {
        try {
            return server.send(batch);
        } catch (RuntimeException e) {
            LOG.error("Mails could not be sent", e);
            return batch.stream()
                    .collect(Collectors.toMap(
                            letter -> letter, letter -> "The server's log has the reason.", (one, same) -> one));
        }
    }

    private void note(Letter letter, State state, String failure) {
        Guest guest = letter.guest();
        jdbc.sql("update guest set mail_occasion = ?, mail_note = ?, mail_state = ?, mail_at = ?, mail_failure = ?"
                        + " where id = ?")
                .params(letter.occasion().name(), letter.note(), state.name(), Timestamps.now(), failure, guest.id())
                .update();
        events.publish(guest.studyId(), StudyTopic.PANEL);
        events.publish(guest.studyId(), StudyTopic.REVIEW);
    }

    @PreDestroy
    void stop() throws InterruptedException {
        List<Letter> unsent = new ArrayList<>();
        waiting.drainTo(unsent);
        unsent.forEach(letter -> note(letter, State.FAILED, INTERRUPTED));
        rounds.shutdown();
        rounds.awaitTermination(5, TimeUnit.SECONDS);
    }
}
