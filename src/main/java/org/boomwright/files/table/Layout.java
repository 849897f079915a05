package org.boomwright.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;

/** Where the table is in a file: the sheet or delimiter, the header, and the first rows. */
record Layout(InputFile file, RowSource source, Header header, List<RawRow> sample) {
    /** Tries every sheet or delimiter, and keeps the one that shows most of the wanted columns most cleanly. */
    static Layout find(InputFile file, List<Column> wanted) throws IOException {
        file.requireAtMost(Table.LARGEST_FILE_BYTES);
        List<Layout> layouts = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (RowSource source : sources(file)) {
            try {
                List<RawRow> sample = source.sample();
                if (!sample.isEmpty()) {
                    layouts.add(new Layout(file, source, findHeader(sample, wanted), sample));
                }
            } catch (InputException e) {
                faults.add(e);
            }
        }
        Layout best = layouts.stream()
                .max(Comparator.comparingInt(
                                (Layout layout) -> layout.header.match(wanted).size())
                        .thenComparingInt(Layout::cleanliness))
                .orElseThrow(() -> faults.isEmpty() ? new InputException(file.name(), "is empty") : faults.get(0));
        if (!faults.isEmpty()
                && best.header.headings().size() == 1
                && best.header.match(wanted).isEmpty()) {
            throw faults.get(0);
        }
        if (!isWords(best.header.titles()) && best.header.match(wanted).isEmpty()) {
            throw new InputException(
                    best.source.place(best.header.titles().number()),
                    "holds numbers, not a header; add a row above it that names the columns");
        }
        best.refuseRivalSheets(layouts, wanted);
        return best;
    }

    List<RawRow> dataSample() {
        return sample.stream().filter(this::isData).toList();
    }

    boolean isData(RawRow row) {
        boolean comment = row.cell(0).startsWith("#") && row.numberCount() == 0;
        return !comment && !header.covers(row);
    }

    String place(int rowNumber, Heading heading) {
        return source.place(rowNumber) + ", column " + heading.label();
    }

    private static List<RowSource> sources(InputFile file) throws IOException {
        String start;
        try (InputStream in = file.open()) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("\320\317\021\340")) {
            throw new InputException(
                    file.name(), "is an old XLS or a password-protected workbook; save it as plain XLSX or as CSV");
        }
        return start.equals("PK\3\4") ? WorkbookSheet.candidates(file) : DelimitedText.candidates(file);
    }

    private static Header findHeader(List<RawRow> rows, List<Column> wanted) {
        Header best = headerAt(rows, headerByShape(rows));
        int mostMatches = best.match(wanted).size();
        for (int i = 0; i < rows.size() && !wanted.isEmpty(); i++) {
            if (isWords(rows.get(i))) {
                Header header = headerAt(rows, i);
                int matches = header.match(wanted).size();
                boolean earlier = header.titles().number() < best.titles().number();
                if (matches > mostMatches || (matches == mostMatches && matches > 0 && earlier)) {
                    best = header;
                    mostMatches = matches;
                }
            }
        }
        return best;
    }

    private static Header headerAt(List<RawRow> rows, int index) {
        return new Header(rows.get(index), index + 1 < rows.size() ? rows.get(index + 1) : null);
    }

    /** The last row that is full of words, above the first that is full and has numbers. Titles are mostly narrower. */
    private static int headerByShape(List<RawRow> rows) {
        int usual = rows.stream()
                .mapToInt(RawRow::filledCount)
                .sorted()
                .skip(rows.size() * 3L / 4)
                .findFirst()
                .orElse(0);
        int firstData = IntStream.range(1, rows.size())
                .filter(i ->
                        isFull(rows.get(i), usual) && rows.get(i).numberCount() > 0 && !Header.isUnitRow(rows.get(i)))
                .filter(i -> rows.subList(0, i).stream().anyMatch(above -> isFull(above, usual) && isWords(above)))
                .findFirst()
                .orElse(1);
        int best = 0;
        for (int i = 1; i < firstData; i++) {
            if (!Header.isUnitRow(rows.get(i))
                    && distinctWords(rows.get(i)) >= Math.min(usual, distinctWords(rows.get(best)))) {
                best = i;
            }
        }
        return best;
    }

    private static boolean isFull(RawRow row, int usualWidth) {
        return row.filledCount() * 3 > usualWidth * 2;
    }

    private static boolean isWords(RawRow row) {
        return row.numberCount() * 2 < row.filledCount();
    }

    private static long distinctWords(RawRow row) {
        return row.filled()
                .filter(i -> !row.isNumber(i))
                .mapToObj(row::cell)
                .distinct()
                .count();
    }

    /** Numbers speak for a delimiter; cells that still hold another delimiter speak against it. */
    private int cleanliness() {
        if (source.delimiter() == 0) {
            return dataSample().stream().anyMatch(row -> row.numberCount() > 0) ? 1 : 0;
        }
        int score = 0;
        for (RawRow row : sample) {
            score += row.filled()
                    .map(i -> row.isNumber(i) ? 1 : holdsDelimiter(row.cell(i)) ? -1 : 0)
                    .sum();
        }
        return score;
    }

    private static boolean holdsDelimiter(String cell) {
        return cell.chars().anyMatch(c -> DelimitedText.DELIMITERS.indexOf(c) >= 0);
    }

    private void refuseRivalSheets(List<Layout> layouts, List<Column> wanted) {
        int matches = header.match(wanted).size();
        List<String> rivals = layouts.stream()
                .filter(layout ->
                        layout.source.delimiter() == 0 && !layout.dataSample().isEmpty())
                .filter(layout -> matches > 0 && layout.header.match(wanted).size() == matches)
                .map(layout -> layout.source.place(layout.header.titles().number()))
                .toList();
        if (rivals.size() > 1) {
            throw new InputException(
                    rivals.get(1), "has the same columns as " + rivals.get(0) + "; hide or remove one of the sheets");
        }
    }
}
