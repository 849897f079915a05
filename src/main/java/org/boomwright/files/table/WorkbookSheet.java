package org.boomwright.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.table.RawRow.Kind;
import org.boomwright.input.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One visible sheet of an XLSX workbook. */
record WorkbookSheet(InputFile file, Sheet sheet, boolean alone) implements RowSource {
    private static final int MOST_SHEETS = 100;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyhs]");

    static List<RowSource> candidates(InputFile file) throws IOException {
        boolean styled = WorkbookLimits.check(file).stream().anyMatch(part -> part.endsWith("styles.xml"));
        // The workbook lives in memory, so its sheets stay readable and there is nothing to close.
        try (InputStream in = file.open()) {
            List<Sheet> visible = new ReadableWorkbook(in, new ReadingOptions(styled, true))
                    .getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            if (visible.size() > MOST_SHEETS) {
                throw new InputException(file.name(), "has more than the limit of " + MOST_SHEETS + " sheets");
            }
            List<RowSource> sheets = new ArrayList<>();
            visible.forEach(sheet -> sheets.add(new WorkbookSheet(file, sheet, visible.size() == 1)));
            return sheets;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw WorkbookLimits.damaged(file);
        }
    }

    @Override
    public void scan(Predicate<RawRow> visitor) {
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                RawRow row = raw(each.next());
                if (row.width() > MOST_COLUMNS) {
                    throw fault(row.number(), "has more than the limit of " + MOST_COLUMNS + " columns");
                }
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports malformed cells with whatever exception its parsing happens to meet.
            throw WorkbookLimits.damaged(file);
        }
    }

    @Override
    public char delimiter() {
        return 0;
    }

    @Override
    public String place(int rowNumber) {
        return (alone ? "" : "sheet " + Spelling.quoted(sheet.getName()) + ", ") + "row " + rowNumber;
    }

    @Override
    public List<String> notes() {
        return alone
                ? List.of()
                : List.of(file.name() + " has several sheets; " + Spelling.quoted(sheet.getName()) + " was read.");
    }

    private static RawRow raw(Row row) {
        String[] texts = new String[row.getCellCount()];
        Kind[] kinds = new Kind[texts.length];
        Arrays.fill(texts, "");
        Arrays.fill(kinds, Kind.TEXT);
        for (int i = 0; i < texts.length; i++) {
            Cell cell = row.getCell(i);
            if (cell == null) {
                continue;
            }
            Object value = cell.getValue();
            if (value instanceof Number) {
                texts[i] = value.toString();
                kinds[i] = isDate(cell) ? Kind.DATE : Kind.NUMBER;
            } else if (value != null) {
                texts[i] = value.toString();
            } else if (cell.getType() == CellType.ERROR) {
                texts[i] = cell.getRawValue() == null ? "#ERROR" : cell.getRawValue();
            } else if (cell.getFormula() != null) {
                texts[i] = "=" + cell.getFormula();
            }
        }
        return new RawRow(row.getRowNum(), texts, kinds).hiddenIf(row.isHidden());
    }

    /** Spreadsheets turn a typed 1.5 into the first of May, stored as a count of days that must not pass as a length. */
    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id == null || id == 0) {
            return false;
        }
        String format = cell.getDataFormatString();
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || (format != null
                        && DATE_CODES
                                .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                                .find());
    }
}
