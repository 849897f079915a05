package org.boomwright.files.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes CSV with commas and decimal points. Doubles get twelve significant digits; a BigDecimal keeps its own. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Csv() {}

    public static void write(OutputTable table, Appendable out) {
        try {
            writeRow(table.headers(), out);
            for (int i = 0; i < table.size(); i++) {
                writeRow(table.row(i), out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(OutputTable table) {
        StringBuilder out = new StringBuilder();
        write(table, out);
        return out.toString();
    }

    /** For a download: UTF-8 with the byte-order mark, without which Excel garbles accents. */
    public static byte[] bytes(OutputTable table) {
        return (BYTE_ORDER_MARK + text(table)).getBytes(StandardCharsets.UTF_8);
    }

    private static void writeRow(List<?> cells, Appendable out) throws IOException {
        FORMAT.printRecord(out, cells.stream().map(Csv::written).toArray());
    }

    private static String written(@Nullable Object cell) {
        if (cell instanceof BigDecimal exact) {
            return exact.toPlainString();
        }
        if (cell instanceof Double || cell instanceof Float) {
            double value = ((Number) cell).doubleValue();
            return Double.isFinite(value) ? Numbers.plain(value) : "";
        }
        return cell == null ? "" : FormulaGuard.add(cell.toString());
    }
}
