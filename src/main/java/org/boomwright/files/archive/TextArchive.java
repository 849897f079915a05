package org.boomwright.files.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.boomwright.files.DecodedText;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;

/** Packs named UTF-8 texts into a zip file and back. Names are only keys: nothing is ever unpacked to a disk. */
public final class TextArchive {
    private static final int MOST_UNPACKED_MEGABYTES = 256;
    private static final int MOST_ENTRIES = 10_000;
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_RECORD_BYTES = 22;
    private static final int ENTRY_COUNT_OFFSET = 10;

    private TextArchive() {}

    public static boolean isArchive(byte[] content) {
        return content.length > 1 && content[0] == 'P' && content[1] == 'K';
    }

    public static byte[] pack(Map<String, String> texts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                zip.putNextEntry(new ZipEntry(text.getKey()));
                zip.write(text.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static Map<String, String> unpack(byte[] archive) {
        Map<String, String> texts = new LinkedHashMap<>();
        try {
            requireWithinLimits(archive);
            ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive));
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                texts.put(entry.getName(), text(entry.getName(), zip.readAllBytes()));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("Archive", "is damaged or incomplete; export it again");
        }
        return texts;
    }

    /** An entry that was edited by hand may have come back with a byte-order mark, or in a code page that would garble it. */
    private static String text(String name, byte[] content) throws IOException {
        DecodedText decoded = DecodedText.of(InputFile.of(name, content));
        if (decoded.note().isPresent()) {
            throw new InputException(name, "is not Unicode text; save it as UTF-8");
        }
        try (Reader reader = decoded.open()) {
            return IOUtils.toString(reader);
        }
    }

    /** Unpacks once without keeping anything, since the sizes that an archive declares may be false. */
    private static void requireWithinLimits(byte[] archive) throws IOException {
        ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive));
        long room = (long) MOST_UNPACKED_MEGABYTES << 20;
        int entries = 0;
        while (zip.getNextEntry() != null) {
            entries++;
            room -= zip.skip(room + 1);
            if (room < 0 || entries > MOST_ENTRIES) {
                throw new InputException(
                        "Archive",
                        "unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES + " MB in " + MOST_ENTRIES
                                + " entries");
            }
        }
        if (entries != listedEntries(archive)) {
            throw new EOFException();
        }
    }

    /** By the record that ends an archive, or -1. A stream of entries ends quietly where a file was cut off between two. */
    private static int listedEntries(byte[] archive) {
        ByteBuffer bytes = ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = archive.length - END_RECORD_BYTES; at >= 0; at--) {
            if (bytes.getInt(at) == END_SIGNATURE) {
                return Short.toUnsignedInt(bytes.getShort(at + ENTRY_COUNT_OFFSET));
            }
        }
        return -1;
    }
}
