package org.boomwright.files.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.boomwright.input.InputException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook with one sheet for each table, under a row of filters. Text is stored as text, so it never runs as a formula. */
public final class Xlsx {
    private static final int ROWS_IN_MEMORY = 2000;
    private static final int ROWS_MEASURED = 50;
    private static final int NARROWEST = 11;
    private static final int WIDEST = 60;

    private Xlsx() {}

    public static byte[] bytes(OutputTable... tables) {
        return bytes(List.of(tables));
    }

    public static byte[] bytes(List<OutputTable> tables) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Boomwright", "1.0")) {
            for (OutputTable table : tables) {
                write(table, workbook.newWorksheet(table.name()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void write(OutputTable table, Worksheet sheet) throws IOException {
        if (table.size() >= Worksheet.MAX_ROWS) {
            throw new InputException(table.name(), "has more rows than a workbook can hold; export it as CSV");
        }
        for (int column = 0; column < table.headers().size(); column++) {
            sheet.value(0, column, table.titles().get(column));
            sheet.style(0, column).bold().fillColor("E8ECF1").set();
            sheet.width(column, width(table, column));
        }
        sheet.freezePane(0, 1);
        if (!table.headers().isEmpty()) {
            sheet.setAutoFilter(0, 0, table.size(), table.headers().size() - 1);
        }
        for (int row = 1; row <= table.size(); row++) {
            List<?> cells = table.row(row - 1);
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                if (cell instanceof Number number) {
                    if (Double.isFinite(number.doubleValue())) {
                        sheet.value(row, column, number);
                    }
                } else if (cell != null) {
                    sheet.value(row, column, cell.toString());
                }
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static int width(OutputTable table, int column) {
        int longest = table.titles().get(column).length();
        for (int row = 0; row < Math.min(table.size(), ROWS_MEASURED); row++) {
            if (table.row(row).get(column) instanceof String text) {
                longest = Math.max(longest, text.length());
            }
        }
        return Math.max(NARROWEST, Math.min(WIDEST, longest + 3));
    }
}
