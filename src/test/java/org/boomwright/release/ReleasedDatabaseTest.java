package org.boomwright.release;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class ReleasedDatabaseTest {
    @Test
    void theEmbeddedFileOpensWhole() throws IOException {
        FormatOne.assertDatabaseOpens(FormatOne.unpackedDataFolder(), "");
    }

    @Test
    void theBackupRestoresWhole() throws IOException, SQLException {
        FormatOne.assertBackupRestores("");
    }
}
