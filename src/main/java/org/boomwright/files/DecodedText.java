package org.boomwright.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.boomwright.input.InputException;

/** A file's text, whether it was saved as UTF-8, UTF-16, UTF-32 or in a legacy code page. */
public final class DecodedText {
    private static final int HEAD_BYTES = 4096;

    private final InputFile file;
    private final Charset charset;
    private final int markLength;
    private final boolean guessed;

    private DecodedText(InputFile file, Charset charset, int markLength, boolean guessed) {
        this.file = file;
        this.charset = charset;
        this.markLength = markLength;
        this.guessed = guessed;
    }

    public static DecodedText of(InputFile file) throws IOException {
        DecodedText unicode = asUnicode(file);
        if (unicode.decodes()) {
            return unicode;
        }
        if (unicode.markLength > 0 || !unicode.charset.equals(StandardCharsets.UTF_8)) {
            throw new InputException(
                    file.name(), "starts as " + unicode.charset + " text but is damaged; save it again as UTF-8");
        }
        return new DecodedText(file, CodePages.guess(file), 0, true);
    }

    /** Reads from the first character after any byte-order mark. */
    public Reader open() throws IOException {
        return new InputStreamReader(afterMark(), charset);
    }

    /** A legacy code page is not recorded in the file, so the user should hear which one was taken. */
    public Optional<String> note() {
        return guessed
                ? Optional.of(file.name() + " is not Unicode and was read as " + charset
                        + ". If names look wrong, save it as UTF-8.")
                : Optional.empty();
    }

    private InputStream afterMark() throws IOException {
        InputStream in = file.open();
        in.skipNBytes(markLength);
        return in;
    }

    private boolean decodes() throws IOException {
        try (Reader strict = new InputStreamReader(afterMark(), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static DecodedText asUnicode(InputFile file) throws IOException {
        try (BOMInputStream in = BOMInputStream.builder()
                .setInputStream(file.open())
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            ByteOrderMark mark = in.getBOM();
            return mark == null
                    ? new DecodedText(file, unmarked(file, in.readNBytes(HEAD_BYTES)), 0, false)
                    : new DecodedText(file, Charset.forName(mark.getCharsetName()), mark.length(), false);
        }
    }

    /** Digits and separators leave every second byte of UTF-16 zero; other text has no zeros at all. */
    private static Charset unmarked(InputFile file, byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most == 0) {
            return StandardCharsets.UTF_8;
        }
        if (most < head.length / 8 || Math.min(zeros[0], zeros[1]) > most / 10) {
            throw new InputException(file.name(), "is not a text file");
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
}
