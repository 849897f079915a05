package org.boomwright.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.boomwright.Scratch;
import org.boomwright.storage.Database;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** One embedded database, whose writer is killed while it writes, killed while it closes, and left to close. */
@Tag("no-retry")
class KilledDatabaseIT {
    private static final int ROWS = 400;
    private static final String COMMITTED = "committed ";
    private static final String CLOSING = "closing";

    private final Path folder = Scratch.folder("killed");

    @Test
    void everyCommittedRowIsKeptAndAStopCompactsTheFile() throws IOException {
        List<String> committed = new ArrayList<>();
        committed.addAll(write("a", COMMITTED + "a" + ROWS / 2, 0));
        committed.addAll(write("b", CLOSING, 0));
        committed.addAll(write("c", CLOSING, 40));
        committed.addAll(write("d", "never", 0));

        assertThat(folder.resolve("boomwright.mv.db").toFile().length()).isLessThan(1_000_000);
        try (Database database = Database.open(folder.toString(), "")) {
            assertThat(JdbcClient.create(database)
                            .sql("select id from note")
                            .query(String.class)
                            .set())
                    .containsAll(committed)
                    .hasSizeGreaterThan(3 * ROWS);
        }
    }

    /** Kills a writer some time after it has printed the given line, and returns the rows that it called committed. */
    private List<String> write(String prefix, String lastLine, int delayMillis) throws IOException {
        List<String> command = new ArrayList<>(App.SHORT_LIVED);
        command.addAll(List.of(
                "-cp", System.getProperty("java.class.path"), Writer.class.getName(), folder.toString(), prefix));
        Process writer = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> committed = new ArrayList<>();
        try (BufferedReader lines = writer.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null && !line.equals(lastLine); line = lines.readLine()) {
                if (line.startsWith(COMMITTED)) {
                    committed.add(line.substring(COMMITTED.length()));
                }
            }
            LockSupport.parkNanos(delayMillis * 1_000_000L);
            writer.destroyForcibly().onExit().join();
        }
        return committed;
    }

    static final class Writer {
        private Writer() {}

        public static void main(String[] folderAndPrefix) {
            try (Database database = Database.open(folderAndPrefix[0], "")) {
                JdbcClient jdbc = JdbcClient.create(database);
                jdbc.sql("create table if not exists note (id varchar(20) primary key, content text)")
                        .update();
                IntStream.range(0, ROWS).parallel().forEach(row -> {
                    String id = folderAndPrefix[1] + row;
                    jdbc.sql("insert into note values (?, ?)")
                            .params(id, id.repeat(40))
                            .update();
                    System.out.println(COMMITTED + id);
                });
                System.out.println(CLOSING);
            }
        }
    }
}
