package org.boomwright.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.boomwright.input.InputException;
import org.boomwright.storage.Backup;
import org.boomwright.storage.Database;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Saves the whole database to a file, and restores it. */
final class BackupCommands {
    private BackupCommands() {}

    /** Finds the database by the same settings as the server. */
    abstract static class OnDatabase implements Callable<Integer> {
        @Parameters(paramLabel = "FILE")
        Path file = Path.of("");

        @Option(
                names = "--boomwright.data",
                paramLabel = "FOLDER",
                defaultValue = "${env:BOOMWRIGHT_DATA:-data}",
                description = "The data folder; ./data.")
        private String data = "";

        @Option(
                names = "--boomwright.database",
                paramLabel = "JDBC_URL",
                defaultValue = "${env:BOOMWRIGHT_DATABASE:-}",
                description = "PostgreSQL, in place of the data folder.")
        private String database = "";

        Database open() {
            LoggingSystem.get(getClass().getClassLoader()).setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.OFF);
            return Database.open(data, database);
        }
    }

    @Command(name = "backup", description = "Saves all accounts and studies to a new file.")
    static final class Save extends OnDatabase {
        @Override
        public Integer call() throws SQLException, IOException {
            if (Files.exists(file)) {
                throw new InputException(file.toString(), "exists already; a backup never overwrites a file");
            }
            try (Database database = open()) {
                // Only a whole backup gets the name asked for. The draft is also private to its owner.
                Path draft = draft();
                try {
                    Backup.write(database, Files.newOutputStream(draft));
                    Files.move(draft, file);
                } finally {
                    Files.deleteIfExists(draft);
                }
            }
            return 0;
        }

        private Path draft() {
            try {
                return Files.createTempFile(file.toAbsolutePath().resolveSibling(""), "backup", ".part");
            } catch (IOException e) {
                throw new InputException(
                        file.toString(), "cannot be written; check that its folder exists and is yours");
            }
        }
    }

    @Command(
            name = "restore",
            description = "Restores a backup into a new data folder or an empty PostgreSQL database.")
    static final class Restore extends OnDatabase {
        @Spec
        private CommandSpec spec = CommandSpec.create();

        @Override
        public Integer call() throws SQLException, IOException {
            if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                throw new InputException(file.toString(), "is not a file that can be read");
            }
            try (InputStream in = Files.newInputStream(file);
                    Database database = open()) {
                PrintWriter err = spec.commandLine().getErr();
                Backup.restore(
                        database,
                        in,
                        table -> err.println("Skipped the table " + table + ", which is not Boomwright's."));
            }
            return 0;
        }
    }
}
