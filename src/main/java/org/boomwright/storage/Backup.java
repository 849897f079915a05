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
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.boomwright.input.InputException;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A backup of the whole database as gzipped JSON. It is the same for H2 and PostgreSQL, so it also moves data from one to
 * the other, and it records its schema version, so later releases can restore and then migrate it.
 */
public final class Backup {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private Backup() {}

    /** Writes one consistent state, also while the database is in use, and closes the stream. */
    public static void write(Database database, OutputStream out) throws IOException, SQLException {
        org.flywaydb.core.api.MigrationInfo schema =
                Flyway.configure().dataSource(database).load().info().current();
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
            for (StoredTable table : StoredTable.parentsFirst(connection)) {
                table.forEachRow(connection, row -> json.writeObject(Map.of("table", table.name(), "row", row)));
            }
            // Without this last record, a backup that was cut short could pass for a whole one.
            json.writeObject(Map.of("end", true));
        }
    }

    /** Fills a database that has no accounts yet. Either every row is restored or none. */
    public static void restore(Database database, InputStream in) throws SQLException {
        try (JsonParser json = JSON.createParser(new GZIPInputStream(in))) {
            JsonNode header = next(json);
            if (header.path("format").asInt() != FORMAT) {
                throw new InputException("Backup", "is not of format " + FORMAT + "; use the release that made it");
            }
            prepareEmpty(database, header.path("schema").asText());
            restoreRows(database, json);
        } catch (IOException e) {
            throw new InputException("Backup", "is damaged, cut short or not a backup; nothing was restored");
        }
        Flyway.configure().dataSource(database).load().migrate();
    }

    private static void prepareEmpty(Database database, String schema) throws SQLException {
        Flyway flyway = Flyway.configure().dataSource(database).load();
        if (Arrays.stream(flyway.info().all())
                .noneMatch(known -> known.getVersion().getVersion().equals(schema))) {
            throw new InputException("Backup", "has schema version " + schema + ", which needs a newer release");
        }
        if (flyway.info().current() != null) {
            if (JdbcClient.create(database)
                            .sql("select count(*) from account")
                            .query(Integer.class)
                            .single()
                    > 0) {
                throw new InputException(
                        "Database", "already has accounts; restore into a new data folder or an empty database");
            }
            dropTables(database);
        }
        Flyway.configure().dataSource(database).target(schema).load().migrate();
    }

    /** A server that was started once has migrated its empty database past the version that the backup may need. */
    private static void dropTables(Database database) throws SQLException {
        try (Connection connection = database.getConnection();
                java.sql.Statement statement = connection.createStatement()) {
            for (StoredTable table : StoredTable.parentsFirst(connection)) {
                statement.execute("drop table " + table.name() + " cascade");
            }
            statement.execute("drop table " + StoredTable.MIGRATIONS);
        }
    }

    private static void restoreRows(Database database, JsonParser json) throws SQLException, IOException {
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            Map<String, StoredTable> tables = StoredTable.parentsFirst(connection).stream()
                    .collect(Collectors.toMap(StoredTable::name, table -> table));
            for (JsonNode line = next(json); !line.has("end"); line = next(json)) {
                StoredTable table = tables.get(line.path("table").asText());
                if (table == null) {
                    throw new IOException("Unknown table");
                }
                table.insert(connection, line.path("row"));
            }
            for (StoredTable table : tables.values()) {
                table.resumeCounters(connection);
            }
            connection.commit();
        }
    }

    private static JsonNode next(JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new EOFException();
        }
        return JSON.readTree(json);
    }
}
