package org.boomwright.files.report;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the font for each character of one document. What no font prints right is replaced by a mark that says so, as
 * the library would leave it out unnoticed.
 */
final class Glyphs {
    private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/";

    /** The font has their letters, but the library cannot join or stack them. */
    private static final Set<UnicodeScript> UNSHAPED = EnumSet.of(UnicodeScript.NKO, UnicodeScript.LAO);

    /** By Arabic letter, the forms that it takes alone and at the start, middle and end of a word. */
    private static final Map<String, List<Integer>> JOINED_FORMS = IntStream.concat(
                    IntStream.rangeClosed(0xFB50, 0xFBFF), IntStream.rangeClosed(0xFE80, 0xFEF4))
            .boxed()
            .collect(Collectors.groupingBy(
                    form -> Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC)));

    private final BaseFont regular = load(DEJAVU + "DejaVuSansCondensed.ttf", "");
    private final BaseFont bold = load(DEJAVU + "DejaVuSansCondensed-Bold.ttf", "");
    private @Nullable BaseFont eastAsian;
    private boolean refused;

    /** Characters that share a font. */
    record Run(StringBuilder text, BaseFont font) {}

    BaseFont usual(boolean heavy) {
        return heavy ? bold : regular;
    }

    /** Whether any text so far had to be replaced by a mark. */
    boolean hasRefused() {
        return refused;
    }

    List<Run> runs(String text, boolean heavy) {
        List<Run> runs = new ArrayList<>();
        BaseFont usual = usual(heavy);
        UnicodeScript marked = null;
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            BaseFont font = c < ' ' ? usual : fontOf(c, usual);
            if (font != null) {
                append(runs, c < ' ' && c != '\n' ? " " : Character.toString(c), font);
                marked = Character.isLetter(c) ? null : marked;
            } else if (!isInvisible(c) && UnicodeScript.of(c) != marked) {
                refused = true;
                marked = isWhollyMissing(c) ? UnicodeScript.of(c) : null;
                append(runs, marked == null ? String.format("[U+%04X]", c) : "[" + name(marked) + " text]", usual);
            }
        }
        return runs;
    }

    private @Nullable BaseFont fontOf(int c, BaseFont usual) {
        UnicodeScript script = UnicodeScript.of(c);
        if (UNSHAPED.contains(script)) {
            return null;
        }
        if (script == UnicodeScript.ARABIC && Character.isLetter(c)) {
            List<Integer> forms = JOINED_FORMS.get(Character.toString(c));
            return forms != null && usual.charExists(c) && forms.stream().allMatch(usual::charExists) ? usual : null;
        }
        if (usual.charExists(c)) {
            return usual;
        }
        // It is large, so only a document that needs it reads it.
        if (eastAsian == null) {
            eastAsian = load("wqy-microhei.ttc", ",0");
        }
        return eastAsian.charExists(c) ? eastAsian : null;
    }

    /** A whole script gets one mark for a passage; a rare character of a script that prints gets its number. */
    private static boolean isWhollyMissing(int c) {
        return switch (UnicodeScript.of(c)) {
            case COMMON, INHERITED, UNKNOWN, LATIN, GREEK, CYRILLIC, ARABIC, HEBREW, HAN, HANGUL -> false;
            default -> true;
        };
    }

    private static boolean isInvisible(int c) {
        return Character.getType(c) == Character.FORMAT;
    }

    private static String name(UnicodeScript script) {
        return script.name().charAt(0)
                + script.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static void append(List<Run> runs, String text, BaseFont font) {
        if (runs.isEmpty() || !runs.get(runs.size() - 1).font().equals(font)) {
            runs.add(new Run(new StringBuilder(), font));
        }
        runs.get(runs.size() - 1).text().append(text);
    }

    private static BaseFont load(String path, String member) {
        try (InputStream in = Objects.requireNonNull(Glyphs.class.getResourceAsStream(path), path)) {
            return BaseFont.createFont(
                    path + member, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
