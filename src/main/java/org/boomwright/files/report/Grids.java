package org.boomwright.files.report;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;

/** Sets tables. One that is too wide for the page goes on below, with its first column repeated. */
final class Grids {
    private static final double TEXT_SIZE = 8;
    private static final double PADDING = 4;
    private static final double WRAP_FROM = 110;
    private static final int SIGNIFICANT_DIGITS = 4;
    private static final int MOST_DECIMALS = 8;
    private static final Pattern FIGURE = Pattern.compile("[–—]?|[-+−±<>≤≥≈]?\\s?\\d[\\d.,\\s]*\\S{0,5}");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** A column's printed cells, and the widths that it needs with and without wrapping. */
    private record Printed(String header, List<String> cells, boolean figures, double least, double natural) {}

    private final Typeface regular;
    private final Typeface bold;
    private final double pageWidth;
    private int count;

    Grids(Typeface regular, Typeface bold, double pageWidth) {
        this.regular = regular;
        this.bold = bold;
        this.pageWidth = pageWidth;
    }

    static PdfPTable frame(int columns, double width) {
        PdfPTable table = new PdfPTable(columns);
        table.setTotalWidth((float) width);
        table.setLockedWidth(true);
        table.setSpacingBefore(7);
        table.setSpacingAfter(7);
        table.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        return table;
    }

    PdfPTable facts(List<List<String>> namesAndValues) {
        PdfPTable table = frame(2, pageWidth);
        table.setWidths(new int[] {2, 3});
        for (List<String> fact : namesAndValues) {
            table.addCell(cell(regular.phrase(fact.get(0), TEXT_SIZE + 0.5, Typeface.MUTED), false));
            table.addCell(cell(regular.phrase(fact.get(1), TEXT_SIZE + 0.5, Typeface.INK), false));
        }
        return table;
    }

    List<PdfPTable> tables(OutputTable source) {
        List<List<?>> rows =
                IntStream.range(0, source.size()).<List<?>>mapToObj(source::row).toList();
        String caption = "Table " + ++count + ". " + source.name();
        List<PdfPTable> tables = new ArrayList<>();
        List<Printed> part = new ArrayList<>();
        for (int i = 0; i < source.headers().size(); i++) {
            Printed column = printed(source.headers().get(i), rows, i);
            if (part.size() > 1 && part.stream().mapToDouble(Printed::least).sum() + column.least > pageWidth) {
                tables.add(table(caption + (tables.isEmpty() ? "" : " (further columns)"), part));
                part = new ArrayList<>(part.subList(0, 1));
            }
            part.add(column);
        }
        if (!part.isEmpty()) {
            tables.add(table(caption + (tables.isEmpty() ? "" : " (further columns)"), part));
        }
        return tables;
    }

    private PdfPTable table(String caption, List<Printed> columns) {
        PdfPTable table = frame(columns.size(), pageWidth);
        table.setWidths(widths(columns));
        PdfPCell title = cell(regular.phrase(caption, TEXT_SIZE, Typeface.MUTED), false);
        title.setColspan(columns.size());
        title.setBorder(Rectangle.NO_BORDER);
        title.setPaddingLeft(0);
        table.addCell(title);
        for (Printed column : columns) {
            PdfPCell header = cell(bold.phrase(column.header, TEXT_SIZE, Typeface.INK), column.figures);
            header.setBackgroundColor(new Color(Typeface.TINT));
            header.setVerticalAlignment(Element.ALIGN_BOTTOM);
            table.addCell(header);
        }
        int rows = columns.get(0).cells.size();
        for (int row = 0; row < rows; row++) {
            for (Printed column : columns) {
                table.addCell(cell(regular.phrase(column.cells.get(row), TEXT_SIZE, Typeface.INK), column.figures));
            }
        }
        table.setHeaderRows(rows == 0 ? 0 : 2);
        return table;
    }

    /** Each column gets what it must have; the rest goes to those that would otherwise wrap. */
    private float[] widths(List<Printed> columns) {
        double least = columns.stream().mapToDouble(Printed::least).sum();
        double natural = columns.stream().mapToDouble(Printed::natural).sum();
        double share =
                natural <= pageWidth || natural == least ? 1 : Math.max(0, (pageWidth - least) / (natural - least));
        float[] widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            Printed column = columns.get(i);
            widths[i] = (float) (column.least + share * (column.natural - column.least));
        }
        return widths;
    }

    private Printed printed(String header, List<List<?>> rows, int index) {
        int decimals = decimals(rows, index);
        List<String> cells = new ArrayList<>();
        for (List<?> row : rows) {
            Object cell = row.get(index);
            cells.add(
                    cell instanceof Double value
                            ? Numbers.fixed(value, decimals).replace('-', '−')
                            : cell == null ? Numbers.NONE : cell.toString());
        }
        double widest = cells.stream()
                .mapToDouble(cell -> regular.width(cell, TEXT_SIZE))
                .max()
                .orElse(0);
        double longestWord = SPACES.splitAsStream(header)
                .mapToDouble(word -> bold.width(word, TEXT_SIZE))
                .max()
                .orElse(0);
        double padding = 2 * PADDING + 1;
        List<String> filled = cells.stream()
                .filter(cell -> !cell.isEmpty() && !cell.equals(Numbers.NONE))
                .toList();
        long figures =
                filled.stream().filter(cell -> FIGURE.matcher(cell).matches()).count();
        return new Printed(
                header,
                cells,
                index > 0 && figures * 2 > filled.size(),
                Math.min(WRAP_FROM, Math.max(widest, longestWord)) + padding,
                Math.min(pageWidth, Math.max(widest, bold.width(header, TEXT_SIZE))) + padding);
    }

    /** Enough for four digits of the column's typical number, unless fewer say everything. */
    private static int decimals(List<List<?>> rows, int index) {
        double[] sizes = rows.stream()
                .mapToDouble(row -> row.get(index) instanceof Double value ? Math.abs(value) : 0)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        int written = 0;
        for (double size : sizes) {
            written = Math.max(written, new BigDecimal(Numbers.plain(size)).scale());
        }
        int wanted =
                sizes.length == 0 ? 0 : SIGNIFICANT_DIGITS - 1 - (int) Math.floor(Math.log10(sizes[sizes.length / 2]));
        return Math.max(0, Math.min(MOST_DECIMALS, Math.min(wanted, written)));
    }

    private static PdfPCell cell(Phrase content, boolean rightAligned) {
        PdfPCell cell = Typeface.cell(content);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(new Color(Typeface.RULE));
        cell.setBorderWidth(0.4f);
        cell.setPadding((float) PADDING);
        cell.setPaddingTop(1.5f);
        cell.setLeading(0, 1.2f);
        // The library mirrors the alignment of a cell that runs from the right.
        boolean mirrored = cell.getRunDirection() == PdfWriter.RUN_DIRECTION_RTL;
        cell.setHorizontalAlignment(rightAligned != mirrored ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        return cell;
    }
}
