package org.boomwright.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boomwright.files.InputFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final Column[] COLUMNS = {Column.text("id"), Column.number("b3_mm")};

    @Test
    void theSheetWithTheColumnsIsFoundBelowItsTitle() throws IOException {
        Table table = Table.read(
                workbook(book -> {
                    book.newWorksheet("Cover").value(0, 0, "Read me");
                    Worksheet sheet = sheet(book, "Data");
                    sheet.value(3, 2, 1.655);
                    sheet.style(3, 2).format("0.000 \"mm\";[Red]-0.000").set();
                    sheet.value(5, 1, 7);
                    sheet.value(5, 2, "2,5");
                }),
                COLUMNS);

        assertThat(table.map(row -> row.text("id"))).containsExactly("A", "7");
        assertThat(table.numbers("b3_mm")).containsExactly(1.655, 2.5);
        assertThat(table.row(1).place()).isEqualTo("a.xlsx, sheet \"Data\", row 6");
    }

    @Test
    void aNumberThatBecameADateIsRefused() throws IOException {
        InputFile file = workbook(book -> {
            Worksheet sheet = sheet(book, "Data");
            sheet.value(3, 2, LocalDate.of(2024, 5, 1));
            sheet.style(3, 2).format("d.mmm").set();
        });

        assertThatThrownBy(() -> Table.read(file, COLUMNS)).hasMessageContaining("row 4, column b3_mm: holds a date");
    }

    @Test
    void twoSheetsWithTheSameColumnsAreAmbiguous() throws IOException {
        InputFile file = workbook(
                book -> List.of("Old", "New").forEach(name -> sheet(book, name).value(3, 2, 500)));

        assertThatThrownBy(() -> Table.read(file, COLUMNS))
                .hasMessageContaining("has the same columns as sheet \"Old\"");
    }

    @Test
    void aZipBombIsRefusedWhetherOrNotItDeclaresItsSize() throws IOException {
        byte[] bomb = zip("<sst>" + "<si><t>a</t></si>".repeat(1_000_000) + "</sst>");
        assertThatThrownBy(() -> Table.read(InputFile.of("a.xlsx", bomb), COLUMNS))
                .hasMessageContaining("unpacks to more than 200 times its size");

        int directory = new String(bomb, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        int unpackedSizeField = directory + 24;
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(unpackedSizeField, 50_000);
        assertThatThrownBy(() -> Table.read(InputFile.of("a.xlsx", bomb), COLUMNS))
                .hasMessageContaining("unpacks to more than it declares");
    }

    @Test
    void hostileOrDamagedWorkbooksAreRefused() throws IOException {
        assertRefused(zip("<a>".repeat(1000)), "nested more than 64 levels");
        assertRefused(zip("<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a>"), "is damaged");
        assertRefused(zip("<a><b><row><c r=\"ZZZZZZ1\"/></row></b></a>"), "is damaged");
        assertRefused(zip("<a/>"), "is not an XLSX workbook");
        byte[] whole = Xlsx.bytes(OutputTable.of("Data", List.of("id", "b3_mm"), List.of(List.of("A", 1))));
        assertRefused(Arrays.copyOf(whole, whole.length / 2), "is damaged");
        assertRefused("\320\317\021\340\241\261".getBytes(StandardCharsets.ISO_8859_1), "old XLS");
    }

    private static void assertRefused(byte[] content, String expected) {
        assertThatThrownBy(() -> Table.read(InputFile.of("a.xlsx", content), COLUMNS))
                .hasMessageContaining(expected);
    }

    /** A title, a header in row 3, and the first id. */
    private static Worksheet sheet(Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Linkages");
        sheet.value(2, 1, "id");
        sheet.value(2, 2, "b3_mm");
        sheet.value(3, 1, "A");
        return sheet;
    }

    private static InputFile workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Test", "1.0")) {
            content.accept(book);
        }
        return InputFile.of("a.xlsx", out.toByteArray());
    }

    private static byte[] zip(String xml) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(xml.getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }
}
