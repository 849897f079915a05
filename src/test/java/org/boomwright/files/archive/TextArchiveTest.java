package org.boomwright.files.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class TextArchiveTest {
    @Test
    void textsComeBackInOrder() {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("z/Ж", "é\r\n");
        texts.put("a", "");
        assertThat(TextArchive.unpack(TextArchive.pack(texts))).containsExactlyEntriesOf(texts);
    }

    @Test
    void anArchiveThatIsCutOffAnywhereIsRefused() {
        byte[] whole = TextArchive.pack(Map.of("a", "first", "b", "second"));
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> TextArchive.unpack(cut)).hasMessageContaining("damaged or incomplete");
        }
    }

    @Test
    void aByteOrderMarkIsNoPartOfAnEntry() {
        assertThat(TextArchive.unpack(TextArchive.pack(Map.of("a", "\ufeff{}"))))
                .containsEntry("a", "{}");
    }

    @Test
    void aSmallArchiveThatUnpacksPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("zeros"));
            for (int megabyte = 0; megabyte < 257; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> TextArchive.unpack(bytes.toByteArray())).hasMessageContaining("256 MB");
    }
}
