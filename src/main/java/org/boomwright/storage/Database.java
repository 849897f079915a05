package org.boomwright.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.boomwright.input.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A pool of connections to the embedded H2 database, or to PostgreSQL. */
public final class Database extends HikariDataSource {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);

    // Without WRITE_DELAY=0, H2 loses committed rows when the process is killed.
    private static final String H2_OPTIONS = ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH"
            + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=60000;TRACE_LEVEL_FILE=0";
    private static final int H2_ALREADY_OPEN = 90020;

    private final boolean embedded;

    private Database(String url, boolean embedded) {
        this.embedded = embedded;
        setJdbcUrl(url);
        setMaximumPoolSize(12);
        setMinimumIdle(2);
        setConnectionTimeout(Duration.ofMinutes(1).toMillis());
    }

    /** Opens PostgreSQL if a URL is given, and otherwise the embedded database in the data folder. */
    public static Database open(String dataFolder, String postgresUrl) {
        boolean embedded = postgresUrl.isEmpty();
        if (!embedded && !postgresUrl.startsWith("jdbc:postgresql:")) {
            throw new InputException("boomwright.database", "must be a URL like jdbc:postgresql://HOST/NAME?user=USER");
        }
        Database database = new Database(embedded ? embeddedUrl(dataFolder) : postgresUrl, embedded);
        try {
            database.getConnection().close();
            return database;
        } catch (SQLException e) {
            throw new InputException(
                    embedded ? "data folder " + dataFolder : "boomwright.database",
                    e.getErrorCode() == H2_ALREADY_OPEN
                            ? "is in use by another Boomwright; stop that one, or choose another folder"
                            : "cannot be opened: " + e.getMessage());
        }
    }

    private static String embeddedUrl(String dataFolder) {
        Path folder = Path.of(dataFolder).toAbsolutePath().normalize();
        if (folder.toString().contains(";")) {
            throw new InputException("data folder " + folder, "must not have a semicolon in its path");
        }
        return "jdbc:h2:file:" + folder.resolve("boomwright") + H2_OPTIONS;
    }

    public boolean isEmbedded() {
        return embedded;
    }

    /** Compacts the embedded database on the way out, since writing every commit at once bloats its file. */
    @Override
    public void close() {
        if (embedded && !isClosed()) {
            // Opened before the pool closes, so that H2 does not first close the file and shuffle it in place.
            try (Connection last = DriverManager.getConnection(getJdbcUrl());
                    Statement statement = last.createStatement()) {
                super.close();
                statement.execute("shutdown compact");
            } catch (SQLException e) {
                LOG.warn("The database was closed but not compacted: {}", e.getMessage());
            }
        }
        super.close();
    }
}
