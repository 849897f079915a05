package org.boomwright.files.report;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Objects;

/** One weight of DejaVu Sans Condensed, embedded in one document. */
final class Typeface {
    static final int INK = 0x1f2730;
    static final int MUTED = 0x5a6675;
    static final int RULE = 0xd5dae1;
    static final int ACCENT = 0x17578c;
    static final int TINT = 0xeef3f8;
    static final int PAPER = 0xffffff;

    private static final int REPLACEMENT = 0xFFFD;

    private final BaseFont font;

    private Typeface(String file) {
        String path = "/net/sf/jasperreports/fonts/dejavu/" + file;
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(path), path)) {
            font = BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Typeface regular() {
        return new Typeface("DejaVuSansCondensed.ttf");
    }

    static Typeface bold() {
        return new Typeface("DejaVuSansCondensed-Bold.ttf");
    }

    BaseFont font() {
        return font;
    }

    Phrase phrase(String text, double size, int rgb) {
        return new Phrase(
                (float) (1.4 * size), printable(text), new Font(font, (float) size, Font.NORMAL, new Color(rgb)));
    }

    double width(String text, double size) {
        return font.getWidthPoint(printable(text), (float) size);
    }

    /** Cut short with an ellipsis if it is too wide. */
    String fitted(String text, double size, double width) {
        if (width(text, size) <= width) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, end + 1) + "…", size) <= width) {
            end++;
        }
        return text.substring(0, end) + "…";
    }

    /** A character that the font lacks is marked, where the library would leave it out unnoticed. */
    String printable(String text) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> {
            if (c < ' ') {
                shown.append(c == '\n' ? '\n' : ' ');
            } else {
                shown.appendCodePoint(font.charExists(c) ? c : REPLACEMENT);
            }
        });
        return shown.toString();
    }
}
