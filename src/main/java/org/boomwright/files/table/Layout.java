package org.boomwright.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;

/**
 * Where the table is in a file: the sheet or delimiter, the header, and the first rows.
 *
 * @param dataSample those of the first rows that are below the header
 */
record Layout(InputFile file, RowSource source, Header header, List<RawRow> sample, List<RawRow> dataSample) {
    private static final int START_BYTES = 400;
    private static final Pattern CAN_FRAMES = Pattern.compile(
            "(?m)^\\(\\d+\\.\\d+\\) \\w+ \\p{XDigit}+#|^base (hex|dec) +timestamps|^;\\$FILEVERSION=|^Timestamp\\w*;.*;IDE;DLC;");

    /** Tries every sheet or delimiter, and keeps the one that shows most of the wanted columns most cleanly. */
    static Layout find(InputFile file, List<Column> wanted) throws IOException {
        file.requireAtMost(Table.LARGEST_FILE_BYTES);
        List<Layout> layouts = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (RowSource source : sources(file)) {
            boolean split = layouts.stream()
                    .anyMatch(layout ->
                            layout.sample.get(layout.sample.size() - 1).size() > 1
                                    || layout.header.headings().size() > 1);
            if (source instanceof SpacedText && (split || !faults.isEmpty())) {
                continue;
            }
            try {
                List<RawRow> sample = source.sample();
                if (!sample.isEmpty()) {
                    layouts.add(of(file, source, HeaderSearch.in(sample, wanted), sample));
                }
            } catch (InputException e) {
                faults.add(e);
            }
        }
        Layout best = layouts.stream()
                .max(Comparator.comparingInt((Layout layout) -> Matches.count(layout.header, wanted))
                        .thenComparingInt(Layout::cleanliness))
                .orElseThrow(() -> faults.isEmpty() ? new InputException(file.name(), "is empty") : faults.get(0));
        boolean unmatched = Matches.count(best.header, wanted) == 0;
        if (unmatched && !faults.isEmpty() && best.header.headings().size() == 1) {
            throw faults.get(0);
        }
        if (unmatched && !best.header.titles().isWords()) {
            return best.withoutHeader();
        }
        best.refuseRivalSheets(layouts, wanted);
        Optional<RowSource> signals = wanted.stream().anyMatch(Column::isTime) ? SignalList.in(best) : Optional.empty();
        if (signals.isEmpty()) {
            return best;
        }
        List<RawRow> sample = signals.get().sample();
        return of(file, signals.get(), new Header(sample.get(0), null), sample);
    }

    /** Only a user who assigns the columns can do without a header. */
    private Layout withoutHeader() {
        if (file.choices().isEmpty()) {
            throw source.fault(
                    header.number(), "holds numbers, not a header; add a row above it that names the columns");
        }
        return of(file, source, Header.absent(sample.get(sample.size() / 2).width()), sample);
    }

    private static Layout of(InputFile file, RowSource source, Header header, List<RawRow> sample) {
        List<RawRow> data = sample.stream()
                .filter(row -> isData(row, header) && !row.isHidden())
                .toList();
        int usualWidth = data.stream()
                .mapToInt(RawRow::width)
                .sorted()
                .skip(data.size() / 2)
                .findFirst()
                .orElse(0);
        return new Layout(file, source, header.widenedTo(usualWidth), sample, data);
    }

    ColumnChoices choices() {
        return file.choices().orElseGet(ColumnChoices::new);
    }

    boolean isData(RawRow row) {
        return isData(row, header);
    }

    private static boolean isData(RawRow row, Header header) {
        return !isRemark(row, header) && !header.covers(row);
    }

    /** A name may start with a hash too, as in "#1, good" or "#A, $1200, 71 dB". */
    private static boolean isRemark(RawRow row, Header header) {
        return row.cell(0).startsWith("#")
                && row.numberCount() == 0
                && !row.cell(0).matches("#\\d+")
                && (row.isWords() || row.width() < header.titles().width());
    }

    /** A workbook's cells cannot slip sideways, so a remark beside its table does no harm. */
    boolean isTooWide(RawRow row) {
        return !source.isWorkbook() && row.width() > header.titles().size();
    }

    InputException miscounted(RawRow row) {
        String hint = row.size() > header.titles().size() && source.delimiter() == ','
                ? "; numbers with decimal commas need quotes, or semicolons between the cells"
                : "";
        return source.fault(
                row.number(),
                "has " + Phrases.counted(row.size(), "cell") + ", but the header has "
                        + header.headings().size() + hint);
    }

    /** A column whose header states no unit has the first cell's, if all its first cells carry one. */
    List<Heading> headings() {
        return header.headings().stream()
                .map(heading -> heading.unitText().isEmpty() ? heading.in(unitInCells(heading)) : heading)
                .toList();
    }

    private String unitInCells(Heading heading) {
        return quantities(heading).anyMatch(cell -> cell.unit().isEmpty())
                ? ""
                : quantities(heading).map(WrittenQuantity::unit).findFirst().orElse("");
    }

    boolean holdsValues(Heading heading) {
        return dataSample.stream().anyMatch(row -> row.isValue(heading.index()));
    }

    /** The first numbers under a heading. */
    Stream<WrittenQuantity> quantities(Heading heading) {
        boolean inInches = heading.isInInches();
        return dataSample.stream()
                .filter(row -> row.kind(heading.index()) != RawRow.Kind.DATE)
                .flatMap(row -> Stream.ofNullable(WrittenQuantity.parse(row.cell(heading.index()), inInches)));
    }

    boolean showsClock(Heading heading) {
        return dataSample.stream().filter(row -> row.isTime(heading.index())).count()
                > quantities(heading).count();
    }

    /** What the numbers under a heading must be multiplied by to be in the column's unit. */
    double factor(Column column, Heading heading) {
        String place = place(header.number(), heading);
        Unit wanted = column.unit().orElse(null);
        if (wanted == null) {
            if (column.isNumeric()
                    && !column.takesAnyUnit()
                    && heading.unitText().contains("%")) {
                throw new InputException(place, "is in per cent, but must be a plain number: 0.93 for 93 %");
            }
            return 1;
        }
        if (choices()
                .chosen(column.name())
                .map(choice -> choice.unit().isEmpty())
                .orElse(true)) {
            header.refuseTwoUnits(heading, place);
        }
        Optional<Unit> stated = column.unitOf(heading);
        if (stated.isPresent()) {
            return stated.get().inSi() / wanted.inSi();
        }
        if (heading.unitText().isEmpty()) {
            String remedy =
                    file.choices().isPresent() ? "choose one" : "name it " + column.name() + " or add a row of units";
            throw new InputException(place, "states no unit; " + remedy);
        }
        throw new InputException(
                place,
                "the unit " + Spelling.quoted(heading.unitText()) + " cannot be converted to " + wanted.symbol()
                        + "; use one of " + String.join(", ", column.unitSymbols()));
    }

    String place(int rowNumber, Heading heading) {
        return (rowNumber == 0 ? "" : source.place(rowNumber) + ", ") + "column " + heading.label();
    }

    private static List<RowSource> sources(InputFile file) throws IOException {
        String start;
        try (InputStream in = file.open()) {
            start = new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("\320\317\021\340")) {
            throw new InputException(
                    file.name(), "is an old XLS or a password-protected workbook; save it as plain XLSX or as CSV");
        }
        if (CAN_FRAMES.matcher(start).find()) {
            throw new InputException(
                    file.name(),
                    "holds raw CAN frames; decode them with the machine's DBC file, and save the signals as CSV");
        }
        return start.startsWith("PK\3\4") ? WorkbookSheet.candidates(file) : DelimitedText.candidates(file);
    }

    /** Numbers speak for a delimiter; cells that still hold another delimiter speak against it. */
    private int cleanliness() {
        if (source.isWorkbook()) {
            return dataSample.stream().anyMatch(row -> row.numberCount() > 0) ? 1 : 0;
        }
        int score = 0;
        for (RawRow row : sample) {
            score += row.filled()
                    .map(i -> row.isValue(i) ? 1 : holdsDelimiter(row.cell(i)) ? -1 : 0)
                    .sum();
        }
        return score;
    }

    private static boolean holdsDelimiter(String cell) {
        return cell.chars().anyMatch(c -> DelimitedText.DELIMITERS.indexOf(c) >= 0);
    }

    private void refuseRivalSheets(List<Layout> layouts, List<Column> wanted) {
        int matches = Matches.count(header, wanted);
        List<String> rivals = layouts.stream()
                .filter(layout -> layout.source.isWorkbook() && !layout.dataSample.isEmpty())
                .filter(layout -> matches > 0 && Matches.count(layout.header, wanted) == matches)
                .map(layout -> layout.source.place(layout.header.number()))
                .toList();
        if (rivals.size() > 1) {
            throw new InputException(
                    rivals.get(1), "has the same columns as " + rivals.get(0) + "; hide or remove one of the sheets");
        }
    }
}
