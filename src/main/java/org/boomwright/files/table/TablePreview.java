package org.boomwright.files.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boomwright.files.InputFile;
import org.boomwright.files.columns.Cells;

/**
 * The header and first rows of a file whose columns are not known beforehand. Choose among its {@link #headings()}, and
 * {@link #read} those.
 */
public final class TablePreview {
    private final Layout layout;
    private final List<Heading> allHeadings;

    private TablePreview(Layout layout) {
        this.layout = layout;
        allHeadings = layout.headings();
    }

    /** Any columns that the table probably has help to find its header and its sheet. */
    public static TablePreview of(InputFile file, Column... likely) {
        return new TablePreview(file.reading(() -> Layout.find(file, List.of(likely))));
    }

    /** The columns that have a title, from left to right. */
    public List<Heading> headings() {
        return allHeadings.stream()
                .filter(heading -> !heading.title().isEmpty())
                .toList();
    }

    /** Those without a title too, so that a heading's index is its place in this list. */
    public List<Heading> allHeadings() {
        return allHeadings;
    }

    /** The titles and settings above the header. */
    public List<Cells> rowsAbove() {
        return layout.sample().stream()
                .filter(row -> row.number() < layout.header().number() && !row.isHidden())
                .map(Cells.class::cast)
                .toList();
    }

    /** The data rows among the first 200. */
    public List<Cells> firstRows() {
        return List.copyOf(layout.dataSample());
    }

    /** The first data rows as written, with one cell for each of {@link #headings()}. */
    public List<List<String>> rows(int atMost) {
        List<Heading> headings = headings();
        return layout.dataSample().stream()
                .limit(atMost)
                .map(row -> row.cellsUnder(headings))
                .toList();
    }

    /** Whether any of the first cells under a heading is a number, so that one mistyped cell cannot hide a column. */
    public boolean isNumeric(Heading heading) {
        return layout.quantities(heading).findAny().isPresent();
    }

    /** The one heading that would be read for a column, if that is clear. */
    public Optional<Heading> headingOf(Column column) {
        return new Matches(allHeadings, List.of(column), layout.choices(), layout::holdsValues).only(column);
    }

    /** Whether a column holds times of day, which need no unit. */
    public boolean showsClock(Heading heading) {
        return layout.showsClock(heading);
    }

    /** Reads all rows. Columns may be named ones, or come from {@link Heading#asNumber}. */
    public Table read(List<Column> columns) {
        return read(columns, row -> false);
    }

    /** Without the rows that the caller knows for something else, and answers for. */
    public Table read(List<Column> columns, Predicate<Cells> leftOut) {
        return layout.file().reading(() -> new TableReader(layout, columns, heading -> false, leftOut::test).read());
    }
}
