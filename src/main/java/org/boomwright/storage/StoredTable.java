package org.boomwright.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A table as the database describes it, so that a backup needs no list of tables to be kept up to date. */
record StoredTable(String name, List<Field> fields) {

    private static final int ROWS_PER_FETCH = 20;

    record Field(String name, int type, boolean counts) {}

    interface RowVisitor {
        void visit(Map<String, Object> row) throws IOException;
    }

    /** The names of all tables in the schema, ours or not. */
    static List<String> names(Connection connection) throws SQLException {
        return names(
                connection.getMetaData().getTables(null, connection.getSchema(), "%", new String[] {"TABLE"}),
                "TABLE_NAME");
    }

    /** Those of the named tables that exist, each after those that it refers to. */
    static List<StoredTable> parentsFirst(Connection connection, Set<String> wanted) throws SQLException {
        Map<String, StoredTable> ordered = new LinkedHashMap<>();
        for (String name : names(connection)) {
            if (wanted.contains(name)) {
                addAfterParents(connection, name, ordered);
            }
        }
        return List.copyOf(ordered.values());
    }

    private static void addAfterParents(Connection connection, String name, Map<String, StoredTable> ordered)
            throws SQLException {
        DatabaseMetaData schema = connection.getMetaData();
        for (String parent : names(schema.getImportedKeys(null, connection.getSchema(), name), "PKTABLE_NAME")) {
            if (!parent.equals(name) && !ordered.containsKey(parent)) {
                addAfterParents(connection, parent, ordered);
            }
        }
        List<Field> fields = new ArrayList<>();
        String pattern = name.replace("_", schema.getSearchStringEscape() + "_");
        try (ResultSet columns = schema.getColumns(null, connection.getSchema(), pattern, "%")) {
            while (columns.next()) {
                // PostgreSQL reports a time with a zone under the type of one without.
                int type = columns.getInt("DATA_TYPE");
                fields.add(new Field(
                        columns.getString("COLUMN_NAME"),
                        type == Types.TIMESTAMP ? Types.TIMESTAMP_WITH_TIMEZONE : type,
                        columns.getString("IS_AUTOINCREMENT").equals("YES")));
            }
        }
        ordered.putIfAbsent(name, new StoredTable(name, fields));
    }

    private static List<String> names(ResultSet rows, String column) throws SQLException {
        try (rows) {
            List<String> names = new ArrayList<>();
            while (rows.next()) {
                names.add(rows.getString(column));
            }
            return names;
        }
    }

    /** Null values are left out of a row. */
    void forEachRow(Connection connection, RowVisitor visitor) throws SQLException, IOException {
        try (Statement query = connection.createStatement()) {
            query.setFetchSize(ROWS_PER_FETCH);
            ResultSet rows = query.executeQuery("select * from " + name);
            while (rows.next()) {
                Map<String, Object> row = new LinkedHashMap<>();
                for (Field field : fields) {
                    if (rows.getObject(field.name()) != null) {
                        row.put(field.name(), read(rows, field));
                    }
                }
                visitor.visit(row);
            }
        }
    }

    void insert(Connection connection, JsonNode row) throws SQLException, IOException {
        List<Field> given =
                fields.stream().filter(field -> row.has(field.name())).toList();
        String sql = "insert into %s (%s) values (%s)"
                .formatted(
                        name,
                        given.stream().map(field -> '"' + field.name() + '"').collect(Collectors.joining(", ")),
                        String.join(", ", Collections.nCopies(given.size(), "?")));
        try (PreparedStatement insert = connection.prepareStatement(sql)) {
            for (int i = 0; i < given.size(); i++) {
                insert.setObject(i + 1, value(row.get(given.get(i).name()), given.get(i)));
            }
            insert.executeUpdate();
        }
    }

    /** Makes generated keys go on after the restored ones. */
    void resumeCounters(Connection connection) throws SQLException {
        for (Field field : fields) {
            if (field.counts()) {
                try (Statement statement = connection.createStatement()) {
                    ResultSet highest = statement.executeQuery("select max(%s) from %s".formatted(field.name(), name));
                    highest.next();
                    statement.execute("alter table %s alter column %s restart with %s"
                            .formatted(name, field.name(), highest.getLong(1) + 1));
                }
            }
        }
    }

    private static Object read(ResultSet rows, Field field) throws SQLException {
        return switch (field.type()) {
            case Types.TIMESTAMP_WITH_TIMEZONE ->
                Timestamps.read(rows, field.name()).toString();
            case Types.DATE -> rows.getString(field.name());
            default -> rows.getObject(field.name());
        };
    }

    private static Object value(JsonNode json, Field field) throws IOException {
        return switch (field.type()) {
            case Types.TIMESTAMP_WITH_TIMEZONE -> Timestamps.of(Instant.parse(json.asText()));
            case Types.DATE -> LocalDate.parse(json.asText());
            case Types.BINARY, Types.VARBINARY -> json.binaryValue();
            case Types.VARCHAR, Types.CHAR -> json.asText();
            case Types.BOOLEAN, Types.BIT -> json.asBoolean();
            default -> json.numberValue();
        };
    }
}
