package org.boomwright.study;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Carries study events between nodes by PostgreSQL's LISTEN and NOTIFY, which deliver on commit. */
final class PostgresChannel implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresChannel.class);
    private static final String CHANNEL = "boomwright";
    private static final int PING_MILLIS = 4000;
    private static final int RETRY_MILLIS = 1000;

    private final DataSource database;
    private final BiConsumer<String, StudyTopic> receiver;
    private final Runnable afterGap;
    private volatile boolean open = true;

    /** {@code afterGap} runs on each new connection, as events may have been missed without one. */
    PostgresChannel(DataSource database, BiConsumer<String, StudyTopic> receiver, Runnable afterGap) {
        this.database = database;
        this.receiver = receiver;
        this.afterGap = afterGap;
        Thread listener = new Thread(this::listenUntilClosed, "study-events");
        listener.setDaemon(true);
        listener.start();
    }

    void send(String studyId, StudyTopic topic) {
        JdbcClient.create(database)
                .sql("select pg_notify(?, ?)")
                .params(CHANNEL, topic + " " + studyId)
                .query()
                .listOfRows();
    }

    private void listenUntilClosed() {
        while (open) {
            try (Connection connection = database.getConnection()) {
                listen(connection);
            } catch (SQLException | RuntimeException e) {
                if (open) {
                    LOG.warn("Live updates are interrupted, and will be retried: {}", e.getMessage());
                    java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
                }
            }
        }
    }

    /** A firewall drops an idle connection without a word, so it is kept busy, and given up if no answer comes. */
    private void listen(Connection connection) throws SQLException {
        connection.setNetworkTimeout(Runnable::run, PING_MILLIS);
        subscribe(connection);
        afterGap.run();
        while (open) {
            PGNotification[] events = connection.unwrap(PGConnection.class).getNotifications(PING_MILLIS);
            for (PGNotification event : events) {
                String[] topicAndStudy = event.getParameter().split(" ", 2);
                receiver.accept(topicAndStudy[1], StudyTopic.valueOf(topicAndStudy[0]));
            }
            if (events.length == 0) {
                subscribe(connection);
            }
        }
    }

    /** Repeating it changes nothing, so it also serves as the ping. */
    private static void subscribe(Connection connection) throws SQLException {
        try (java.sql.Statement statement = connection.createStatement()) {
            statement.execute("listen " + CHANNEL);
        }
    }

    @Override
    public void close() {
        open = false;
    }
}
