package org.boomwright.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.boomwright.Scratch;
import org.boomwright.StorageTest;
import org.boomwright.access.Account;
import org.junit.jupiter.api.Test;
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
