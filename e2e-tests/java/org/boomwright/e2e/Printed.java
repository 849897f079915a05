package org.boomwright.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boomwright.Scratch;

/** What the packaged jar printed when it was run as a command. */
record Printed(String out, String err) {
    static Printed by(Path workingFolder, int expectedExitCode, String... arguments) throws IOException {
        return on(App.SHORT_LIVED, workingFolder, expectedExitCode, arguments);
    }

    static Printed on(List<String> java, Path workingFolder, int expectedExitCode, String... arguments)
            throws IOException {
        Path err = Scratch.folder("command").resolve("err");
        Process process = new ProcessBuilder(App.command(java, List.of(arguments)))
                .directory(workingFolder.toFile())
                .redirectError(err.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        int exitCode = process.onExit().join().exitValue();
        Printed printed = new Printed(out, Files.readString(err));
        assertThat(exitCode).as(printed.toString()).isEqualTo(expectedExitCode);
        return printed;
    }
}
