package org.boomwright.files.table;

import java.util.List;
import java.util.Optional;
import org.boomwright.files.columns.ColumnChoices;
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
        return new ColumnChoices.View(
                headings.stream().map(TableView::title).toList(),
                (withValues.isEmpty() ? layout.dataSample() : withValues)
                        .stream()
                                .limit(ROWS)
                                .map(row -> headings.stream()
                                        .map(heading -> row.cell(heading.index()))
                                        .toList())
                                .toList(),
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

    private static ColumnChoices.Wanted wanted(Layout layout, Column column, Optional<Heading> found) {
        boolean clock = column.isTime() && found.filter(layout::showsClock).isPresent();
        Optional<Unit> unit = found.flatMap(heading -> Layout.unit(column, heading));
        return new ColumnChoices.Wanted(
                column.name(),
                column.label(),
                column.isOptional(),
                column.unit().filter(unused -> !clock).stream()
                        .flatMap(own -> own.alternatives().stream())
                        .map(Unit::symbol)
                        .toList(),
                found.map(Heading::index).orElse(-1),
                unit.filter(unused -> !clock).map(Unit::symbol).orElse(""),
                clock
                        ? "times of day"
                        : found.flatMap(heading -> unit.flatMap(stated -> firstValue(layout, column, heading, stated)))
                                .orElse(""));
    }

    /** Nothing is shown for a number whose decimal mark is not settled yet. */
    private static Optional<String> firstValue(Layout layout, Column column, Heading heading, Unit stated) {
        Unit own = column.unit().orElseThrow();
        return layout.quantities(heading)
                .findFirst()
                .map(WrittenQuantity::number)
                .filter(number -> !number.ambiguous())
                .map(number -> "starts at "
                        + Numbers.withUnit(
                                Numbers.significant(number.value() * stated.inSi() / own.inSi(), DIGITS),
                                own.symbol()));
    }
}
