package org.boomwright.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** A real PostgreSQL server in a temporary folder, on a free loopback port, for as long as the tests run. */
final class Postgres {
    private static Postgres running;

    private final Path programs = findPrograms();
    // Outside the checkout, which the unprivileged user of a root run may be unable to enter.
    private final Path folder =
            Path.of(System.getProperty("java.io.tmpdir"), "boomwright-postgres-" + UUID.randomUUID());
    private final int port = App.freePort();

    private Postgres() {
        run(
                "initdb",
                "-D",
                folder.toString(),
                "-U",
                "boomwright",
                "-A",
                "trust",
                "-E",
                "UTF8",
                "--no-locale",
                "--no-sync");
        run(
                "pg_ctl",
                "start",
                "-w",
                "-D",
                folder.toString(),
                "-l",
                folder.resolve("log").toString(),
                "-o",
                "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            run("pg_ctl", "stop", "-m", "immediate", "-D", folder.toString());
            org.springframework.util.FileSystemUtils.deleteRecursively(folder.toFile());
        }));
    }

    /** The JDBC URL of a new, empty database. */
    static synchronized String newDatabase() {
        if (running == null) {
            running = new Postgres();
        }
        String name = "test_" + System.nanoTime();
        running.run("createdb", "-h", "127.0.0.1", "-p", String.valueOf(running.port), "-U", "boomwright", name);
        return "jdbc:postgresql://127.0.0.1:" + running.port + "/" + name + "?user=boomwright";
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            // PostgreSQL refuses to run as root.
            command.addAll(List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups"));
        }
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.getParent().toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Debian keeps the server's programs off the PATH. */
    private static Path findPrograms() {
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        return Stream.concat(
                        Stream.of(versions).map(version -> version.toPath().resolve("bin")),
                        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(Path::of))
                .filter(candidate -> Files.isExecutable(candidate.resolve("initdb")))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("PostgreSQL is not installed; scripts/test installs it"));
    }
}
