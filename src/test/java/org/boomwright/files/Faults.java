package org.boomwright.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Synthetic files in the layouts of published tables, data loggers and CAD programs; {@code clean/} has their plain forms. */
public final class Faults {
    private Faults() {}

    public static String path(String name) {
        return "src/test/resources/faults/" + name;
    }

    public static InputFile file(String name) {
        try {
            return InputFile.of(name, Files.readAllBytes(Path.of(path(name))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
