package org.boomwright.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.boomwright.Scratch;
import org.boomwright.StorageTest;
import org.boomwright.access.Account;
import org.boomwright.input.InputException;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class BackupTest extends StorageTest {
    @Autowired
    Database database;

    @Test
    void aRestoredDatabaseHasEveryRow() throws Exception {
        Account designer = newDesigner();
        studies.rename(studies.list(designer.id()).get(0), "Утоваривач 'é'");
        byte[] backup = backup(database);

        try (Database restored = emptyDatabase()) {
            Backup.restore(restored, new ByteArrayInputStream(backup));

            assertThat(records(backup(restored)))
                    .isEqualTo(records(backup))
                    .anyMatch(row -> row.toString().contains("Утоваривач 'é'"));
            assertThatThrownBy(() -> Backup.restore(restored, new ByteArrayInputStream(backup)))
                    .hasMessageContaining("already has accounts");
        }
    }

    @Test
    void aBackupThatWasCutShortRestoresNothingAndCanBeRetried() throws Exception {
        newDesigner();
        byte[] backup = backup(database);
        try (Database restored = emptyDatabase()) {
            assertThatThrownBy(() -> Backup.restore(restored, new ByteArrayInputStream(backup, 0, backup.length - 200)))
                    .hasMessageContaining("nothing was restored");
            assertThat(accountCount(restored)).isZero();

            Backup.restore(restored, new ByteArrayInputStream(backup));
            assertThat(accountCount(restored)).isEqualTo(accountCount(database));
        }
    }

    @Test
    void othersTablesAreNeitherSavedNorDropped() throws Exception {
        newDesigner();
        byte[] backup = backup(database);
        for (boolean startedOnce : List.of(false, true)) {
            try (Database restored = emptyDatabase()) {
                if (startedOnce) {
                    Flyway.configure().dataSource(restored).load().migrate();
                }
                JdbcClient jdbc = JdbcClient.create(restored);
                jdbc.sql("create table payroll (amount integer); insert into payroll values (7)")
                        .update();

                Backup.restore(restored, new ByteArrayInputStream(backup));

                assertThat(jdbc.sql("select amount from payroll")
                                .query(Integer.class)
                                .list())
                        .containsExactly(7);
                assertThat(records(backup(restored))).isEqualTo(records(backup));
                Flyway.configure().dataSource(restored).load().validate();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    false | create table account (amount integer)                   | account | another program's table "account"
    true  | create view names as select login from account          | names   | was left as it is
    true  | create table badge (id varchar(36) references account)  | badge   | was left as it is
    true  | update flyway_schema_history set script = 'V1__pay.sql' | account | or by another program
    """)
    void aRestoreThatWouldHarmAnotherProgramChangesNothing(
            boolean startedOnce, String theirs, String table, String reason) throws Exception {
        byte[] backup = backup(database);
        try (Database shared = emptyDatabase();
                Connection connection = shared.getConnection()) {
            if (startedOnce) {
                Flyway.configure().dataSource(shared).load().migrate();
            }
            JdbcClient jdbc = JdbcClient.create(shared);
            jdbc.sql(theirs).update();
            List<String> before = StoredTable.names(connection);

            assertThatThrownBy(() -> Backup.restore(shared, new ByteArrayInputStream(backup)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(reason);

            assertThat(StoredTable.names(connection)).isEqualTo(before);
            assertThat(jdbc.sql("select * from " + table).query().listOfRows()).isEmpty();
        }
    }

    @Test
    void aTableThatIsNotOursInAnOlderBackupIsSkippedAndNamed() throws Exception {
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(backup)) {
            out.write("""
            {"format": 1, "schema": "2"} {"table": "payroll", "row": {"amount": 7}} {"end": true}""".getBytes(StandardCharsets.UTF_8));
        }
        List<String> skipped = new ArrayList<>();
        try (Database restored = emptyDatabase()) {
            Backup.restore(restored, new ByteArrayInputStream(backup.toByteArray()), skipped::add);
        }
        assertThat(skipped).containsExactly("payroll");
    }

    @Test
    void everyTableThatTheMigrationsMakeIsKnownAsOurs() throws Exception {
        try (Connection connection = database.getConnection()) {
            assertThat(StoredTable.names(connection))
                    .filteredOn(table -> !table.startsWith("flyway_"))
                    .containsExactlyInAnyOrderElementsOf(OwnTables.createdBy(Flyway.configure()
                            .dataSource(database)
                            .load()
                            .info()
                            .applied()));
        }
    }

    /** H2 2.4.240 fails such a check once the connection that made it has closed, which a short test would not see. */
    @Test
    void noMigrationChecksAgainstAListOfValues() {
        assertThat(JdbcClient.create(database)
                        .sql("select check_clause from information_schema.check_constraints")
                        .query(String.class)
                        .list())
                .isNotEmpty()
                .noneMatch(clause -> clause.matches("(?is).*\\bin\\s*\\(.*"));
    }

    private static int accountCount(Database database) {
        return JdbcClient.create(database)
                .sql("select count(*) from account")
                .query(Integer.class)
                .single();
    }

    private static Database emptyDatabase() {
        return Database.open(Scratch.folder("restored").toString(), "");
    }

    private static byte[] backup(Database database) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Backup.write(database, bytes);
        return bytes.toByteArray();
    }

    private static Set<JsonNode> records(byte[] backup) throws IOException {
        return Set.copyOf(new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(new GZIPInputStream(new ByteArrayInputStream(backup)))
                .readAll());
    }
}
