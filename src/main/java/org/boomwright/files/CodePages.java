package org.boomwright.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the legacy code page of text that is not Unicode. */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CENTRAL_EUROPEAN = Charset.forName("windows-1250");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    /** Whole words outside ASCII mean another script; Latin scripts have only scattered accents. */
    private static final Pattern OTHER_SCRIPT =
            Pattern.compile("(?<![A-Za-z\\x80-\\xff])[\\x80-\\xff]{3,}(?![A-Za-z])");

    /** Bytes that are common letters in Central Europe (š ž ť ź, -ić, ł, ą) and rare at that spot in the West. */
    private static final Pattern CENTRAL_LETTERS =
            Pattern.compile("[\\x8a\\x8d\\x8e\\x8f\\x9a\\x9d\\x9e\\x9f]|i\\xe6(?![a-z])|[A-Za-z][\\xb3\\xb9][a-z]");

    private static final Pattern HIGH_BYTES = Pattern.compile("[\\x80-\\xff]++");

    private CodePages() {}

    static Charset guess(InputFile file) throws IOException {
        String bytes = sample(file);
        if (OTHER_SCRIPT.matcher(bytes).find()) {
            return detected(bytes.replaceAll("[\\x00-\\x3f]+", " "));
        }
        return CENTRAL_LETTERS.matcher(bytes).find() ? CENTRAL_EUROPEAN : WESTERN;
    }

    private static Charset detected(String words) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(words.getBytes(StandardCharsets.ISO_8859_1));
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        // On a few words the detector mistakes Chinese for Cyrillic, and Windows Cyrillic for much rarer pages.
        if ((name == null || !name.matches("(?i)EUC.*|SHIFT_JIS|BIG5|GB.*")) && isChinese(words)) {
            return Charset.forName("GBK");
        }
        if (name == null || name.matches("(?i)MACCYRILLIC|WINDOWS-125[25]|ISO-8859-8") || !Charset.isSupported(name)) {
            return CYRILLIC;
        }
        return Charset.forName(name);
    }

    /** Every word is pairs of bytes in the range of the common characters, with a small Cyrillic letter before a capital. */
    private static boolean isChinese(String words) {
        List<String> runs =
                HIGH_BYTES.matcher(words).results().map(MatchResult::group).toList();
        return runs.stream().allMatch(run -> run.matches("(?:[\\xa1-\\xd7][\\xa1-\\xfe])++"))
                && runs.stream().anyMatch(run -> run.matches(".*[\\xe0-\\xfe][\\xb0-\\xd7].*"));
    }

    /** One character for each byte, so that patterns can look at the bytes. */
    private static String sample(InputFile file) throws IOException {
        try (InputStream in = file.open()) {
            return new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1);
        }
    }
}
