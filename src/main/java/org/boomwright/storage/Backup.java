package org.boomwright.storage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.boomwright.input.InputException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A backup of all our tables as gzipped JSON. It is the same for H2 and PostgreSQL, so it also moves data from one to
 * the other, and it records its schema version, so later releases can restore and then migrate it.
 */
public final class Backup {
    private static final int FORMAT = 1;
    private static final String MIGRATIONS = "flyway_schema_history";
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private Backup() {}

    /** Writes one consistent state, also while the database is in use, and closes the stream. */
    public static void write(Database database, OutputStream out) throws IOException, SQLException {
        MigrationInfoService migrations = flyway(database).load().info();
        MigrationInfo schema = migrations.current();
        if (schema == null) {
            throw new InputException("Database", "is empty, so there is nothing to back up");
        }
        try (Connection connection = database.getConnection();
                JsonGenerator json = JSON.createGenerator(new GZIPOutputStream(out))) {
            connection.setTransactionIsolation(
                    database.isEmbedded()
                            ? Connection.TRANSACTION_SERIALIZABLE
                            : Connection.TRANSACTION_REPEATABLE_READ);
            connection.setAutoCommit(false);
            json.writeObject(
                    Map.of("format", FORMAT, "schema", schema.getVersion().getVersion()));
            for (StoredTable table : StoredTable.parentsFirst(connection, OwnTables.createdBy(migrations.applied()))) {
                table.forEachRow(connection, row -> json.writeObject(Map.of("table", table.name(), "row", row)));
            }
            // Without this last record, a backup that was cut short could pass for a whole one.
            json.writeObject(Map.of("end", true));
        }
    }

    /** Fills a database that has no accounts yet. Either every row is restored or none. Others' tables are left alone. */
    public static void restore(Database database, InputStream in) throws SQLException {
        restore(database, in, table -> {});
    }

    /** {@code skipped} receives the name of each table in the backup that is not ours; the first release saved those too. */
    public static void restore(Database database, InputStream in, Consumer<String> skipped) throws SQLException {
        try (JsonParser json = JSON.createParser(new GZIPInputStream(in))) {
            JsonNode header = next(json);
            if (header.path("format").asInt() != FORMAT) {
                throw new InputException("Backup", "is not of format " + FORMAT + "; use the release that made it");
            }
            prepareEmpty(database, header.path("schema").asText());
            restoreRows(database, json).forEach(skipped);
        } catch (IOException e) {
            throw new InputException("Backup", "is damaged, cut short or not a backup; nothing was restored");
        }
        flyway(database).load().migrate();
    }

    /** Without a baseline, Flyway refuses a schema that holds others' tables. */
    private static FluentConfiguration flyway(Database database) {
        return Flyway.configure().dataSource(database).baselineOnMigrate(true).baselineVersion("0");
    }

    private static void prepareEmpty(Database database, String schema) throws SQLException {
        MigrationInfoService migrations = flyway(database).load().info();
        Set<String> created = OwnTables.createdBy(migrations.applied());
        Set<String> toCreate = OwnTables.createdBy(migrations.pending());
        if (Arrays.stream(migrations.all())
                .noneMatch(known -> known.getVersion().getVersion().equals(schema))) {
            throw new InputException("Backup", "has schema version " + schema + ", which needs a newer release");
        }
        List<String> present;
        try (Connection connection = database.getConnection()) {
            present = StoredTable.names(connection);
        }
        for (String table : present) {
            if (toCreate.contains(table)) {
                throw new InputException(
                        "Database",
                        "has another program's table \"" + table
                                + "\", whose name we need; restore into an empty database");
            }
        }
        if (!created.isEmpty()) {
            dropUnused(
                    JdbcClient.create(database),
                    present.stream().filter(created::contains).toList());
        }
        flyway(database).target(schema).load().migrate();
    }

    /** A server that was started once has migrated its empty database past the version that the backup may need. */
    private static void dropUnused(JdbcClient jdbc, List<String> tables) {
        if (jdbc.sql("select count(*) from account").query(Integer.class).single() > 0) {
            throw new InputException(
                    "Database", "already has accounts; restore into a new data folder or an empty database");
        }
        try {
            jdbc.sql("drop table " + String.join(", ", tables) + ", " + MIGRATIONS + " restrict")
                    .update();
        } catch (DataAccessException e) {
            throw new InputException(
                    "Database",
                    "was left as it is, because our tables in it cannot be replaced; restore into an empty database. "
                            + e.getMostSpecificCause().getMessage());
        }
    }

    /** Returns the names of the tables that were skipped. */
    private static Set<String> restoreRows(Database database, JsonParser json) throws SQLException, IOException {
        Set<String> ours = OwnTables.createdBy(flyway(database).load().info().applied());
        Set<String> skipped = new TreeSet<>();
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            Map<String, StoredTable> tables = StoredTable.parentsFirst(connection, ours).stream()
                    .collect(Collectors.toMap(StoredTable::name, table -> table));
            for (JsonNode line = next(json); !line.has("end"); line = next(json)) {
                String name = line.path("table").asText();
                StoredTable table = tables.get(name);
                if (table == null) {
                    skipped.add(name);
                } else {
                    table.insert(connection, line.path("row"));
                }
            }
            for (StoredTable table : tables.values()) {
                table.resumeCounters(connection);
            }
            connection.commit();
        }
        return skipped;
    }

    private static JsonNode next(JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new EOFException();
        }
        return JSON.readTree(json);
    }
}
