package org.boomwright.files.table;

import java.util.List;
import java.util.Optional;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.files.columns.ColumnChoices.Wanted;
import org.boomwright.input.Numbers;

/** Describes a table for a preview: its first rows, and which column and unit were taken for each wanted one. */
final class TableView {
    private static final int ROWS = 4;
    private static final int DIGITS = 5;

    private TableView() {}

    static ColumnChoices.View of(Layout layout, List<Column> wanted, Matches matches) {
        List<Heading> headings = layout.header().headings();
        List<RawRow> withValues =
                layout.dataSample().stream().filter(row -> row.valueCount() > 0).toList();
        List<RawRow> shown = withValues.isEmpty() ? layout.dataSample() : withValues;
        return new ColumnChoices.View(
                headings.stream().map(TableView::title).toList(),
                shown.stream().limit(ROWS).map(row -> row.cellsUnder(headings)).toList(),
                wanted.stream()
                        .map(column -> wanted(layout, column, matches.only(column)))
                        .toList());
    }

    private static String title(Heading heading) {
        String title = heading.title().isEmpty() ? "Column " + heading.label() : heading.label();
        boolean inTitle = heading.unitText().isEmpty()
                || Heading.parse(0, title).unitText().equals(heading.unitText());
        return inTitle ? title : title + " [" + heading.unitText().replaceFirst("^[(\\[](.*)[)\\]]$", "$1") + "]";
    }

    private static Wanted wanted(Layout layout, Column column, Optional<Heading> found) {
        int index = found.map(Heading::index).orElse(-1);
        if (column.isTime() && found.filter(layout::showsClock).isPresent()) {
            return new Wanted(column.name(), column.label(), column.isOptional(), List.of(), index, "", "times of day");
        }
        Optional<Unit> unit = found.flatMap(column::unitOf);
        String symbol = unit.map(Unit::symbol).orElse("");
        String first = unit.isEmpty() ? "" : firstValue(layout, column, found.orElseThrow(), unit.get());
        return new Wanted(
                column.name(), column.label(), column.isOptional(), column.unitSymbols(), index, symbol, first);
    }

    /** Nothing is shown for a number whose decimal mark is not settled yet. */
    private static String firstValue(Layout layout, Column column, Heading heading, Unit stated) {
        Unit own = column.unit().orElseThrow();
        return layout.quantities(heading)
                .findFirst()
                .map(WrittenQuantity::number)
                .filter(number -> !number.ambiguous())
                .map(number -> Numbers.significant(number.value() * stated.inSi() / own.inSi(), DIGITS))
                .map(number -> "starts at " + Numbers.withUnit(number, own.symbol()))
                .orElse("");
    }
}
