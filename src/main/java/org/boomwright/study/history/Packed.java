package org.boomwright.study.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;

/** Texts as the history stores them: gzip in Base64. An empty text stays empty. */
final class Packed {
    private Packed() {}

    static String pack(String text) {
        if (text.isEmpty()) {
            return "";
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static String unpack(String packed) {
        if (packed.isEmpty()) {
            return "";
        }
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
            byte[] bytes = in.readNBytes(Json.LARGEST_FILE_BYTES);
            if (in.read() >= 0) {
                throw new IOException("Too large");
            }
            return new String(bytes, UTF_8);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("History", "came from a damaged file, so this version cannot be read");
        }
    }
}
