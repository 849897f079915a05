package org.boomwright.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOSupplier;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;

/** Named bytes that can be read more than once: a file on disk, an upload or a built-in example. */
public final class InputFile {
    private static final int MEGABYTE = 1 << 20;
    /** A pipe can be read only once, so it is held in memory. */
    private static final int LARGEST_PIPE = 64 * MEGABYTE;

    private final String name;
    private final long size;
    private final IOSupplier<InputStream> opener;

    private final @Nullable ColumnChoices choices;

    private InputFile(String name, long size, IOSupplier<InputStream> opener, @Nullable ColumnChoices choices) {
        this.choices = choices;
        this.name = name;
        this.size = size;
        this.opener = opener;
    }

    public static InputFile at(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new InputException(name, "is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            if (Files.isRegularFile(path)) {
                return new InputFile(name, Files.size(path), () -> Files.newInputStream(path), null);
            }
            InputFile piped = of(name, in.readNBytes(LARGEST_PIPE + 1));
            piped.requireAtMost(LARGEST_PIPE);
            return piped;
        } catch (NoSuchFileException e) {
            throw new InputException(name, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new InputException(name, "you have no permission to read this file");
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The bytes are not copied, and must not change afterwards. */
    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, content.length, () -> new ByteArrayInputStream(content), null);
    }

    public static InputFile of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A file shipped in the jar, by its path below {@code examples/}, such as {@code loader/fleet.csv}. */
    public static InputFile example(String path) {
        try (InputStream in = InputFile.class.getResourceAsStream("/examples/" + path)) {
            if (in == null) {
                throw new InputException(path, "there is no such example");
            }
            return of(path, in.readAllBytes());
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    public String name() {
        return name;
    }

    /** The same file, with what a user says about its columns. */
    public InputFile with(ColumnChoices columnChoices) {
        return new InputFile(name, size, opener, columnChoices);
    }

    /** Empty where nobody can be asked. */
    public Optional<ColumnChoices> choices() {
        return Optional.ofNullable(choices);
    }

    public InputStream open() throws IOException {
        return opener.get();
    }

    public void requireAtMost(long bytes) {
        if (size > bytes) {
            throw new InputException(
                    name,
                    "is larger than the limit of " + Numbers.plain((double) bytes / MEGABYTE)
                            + " MB for this kind of file");
        }
    }

    /** As {@link #locating}, for a reader that opens the file. */
    public <T> T reading(IOSupplier<T> reader) {
        return locating(() -> {
            try {
                return reader.get();
            } catch (IOException e) {
                throw unreadable(name, e);
            }
        });
    }

    private static InputException unreadable(String name, IOException cause) {
        return new InputException(name, "cannot be read: " + cause.getMessage());
    }

    /** Runs a reader, and puts this file's name before the place of any fault that does not have it yet. */
    public <T> T locating(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            throw e.place().equals(name) || e.place().startsWith(name + ", ") ? e : e.within(name);
        }
    }
}
