package org.boomwright.ui.calculators;

import com.vaadin.flow.component.grid.ColumnRendering;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.Figure;
import org.boomwright.calculators.ResultTable;
import org.boomwright.calculators.Value;
import org.boomwright.files.calculators.ResultTables;
import org.boomwright.files.table.Csv;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** One table of results, sortable and with its download. */
final class TablePanel extends Div {
    private static final int MOST_ROWS_UNSCROLLED = 12;
    private static final int NARROWEST_HEADING = 9;
    private static final int ROOM_FOR_SORTER = 3;

    private final String calculatorName;
    private final Grid<Integer> grid = new Grid<>();
    private final H2 title = new H2();
    private final Div download = new Div();
    private final Paragraph hint = Layouts.hint("Click a row to show it above. Scroll sideways for more columns.");
    private ResultTable table = ResultTable.of("", "", List.of(), List.of());
    private List<Function<Value, String>> formats = List.of();
    private String chosen = "";

    TablePanel(String calculatorName, BiConsumer<ChoiceInput, String> choose) {
        this.calculatorName = calculatorName;
        addClassNames("panel", "calculator-table");

        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.setColumnRendering(ColumnRendering.LAZY);
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
        grid.setPartNameGenerator(
                row -> table.chooses().isPresent() && text(row, 0).equals(chosen) ? "chosen" : null);
        grid.addItemClickListener(click ->
                table.chooses().ifPresent(input -> choose.accept(input, text(click.getItem(), 0))));
        add(Widgets.div("panel-header", title, download), hint, grid);
    }

    /** The chosen row is the one that the figure of the first column's key names. */
    void show(ResultTable next, List<Figure> figures) {
        boolean sameColumns = next.columns().equals(table.columns());
        table = next;
        formats = IntStream.range(0, next.columns().size())
                .mapToObj(column -> Digits.forColumn(
                        next.columns().get(column),
                        next.rows().stream().map(row -> row.get(column)).toList()))
                .toList();
        chosen = figures.stream()
                .filter(figure ->
                        figure.quantity().key().equals(next.columns().get(0).key()))
                .map(figure -> Digits.of(figure.quantity(), figure.value()))
                .findFirst()
                .orElse("");
        if (!sameColumns) {
            grid.removeAllColumns();
            IntStream.range(0, next.columns().size()).forEach(this::addColumn);
        }
        title.setText(next.title());
        hint.setVisible(next.chooses().isPresent());
        grid.setAriaLabel(next.title());
        grid.setAllRowsVisible(next.rows().size() <= MOST_ROWS_UNSCROLLED);
        grid.setItems(IntStream.range(0, next.rows().size()).boxed().toList());
        IntStream.range(0, next.columns().size()).forEach(this::fitColumn);
        String file = calculatorName + "-" + next.key() + ".csv";
        Widgets.fill(download, new Download("CSV", file, () -> Csv.bytes(ResultTables.of(next))));
    }

    private void addColumn(int index) {
        boolean numeric = table.rows().stream().anyMatch(row -> row.get(index) instanceof Value.Amount);
        Span heading = new Span(table.columns().get(index).heading());
        heading.addClassName("calculator-heading");
        Grid.Column<Integer> column = grid.addColumn(row -> text(row, index))
                .setHeader(heading)
                .setFrozen(index == 0)
                .setTextAlign(numeric ? ColumnTextAlign.END : ColumnTextAlign.START);
        if (numeric) {
            column.setComparator(
                    Comparator.comparingDouble(row -> table.rows().get(row).get(index) instanceof Value.Amount amount
                            ? amount.si()
                            : Double.POSITIVE_INFINITY));
        }
    }

    /** The grid's own fitting sees only the rows on screen, and cuts wrapped headings short. */
    private void fitColumn(int index) {
        int longestCell = IntStream.range(0, table.rows().size())
                .map(row -> text(row, index).length())
                .max()
                .orElse(0);
        int longestWord = Stream.of(table.columns().get(index).heading().split(" "))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        int characters = Math.max(longestCell, Math.max(longestWord, NARROWEST_HEADING) + ROOM_FOR_SORTER);
        grid.getColumns().get(index).setWidth("calc(" + characters + " * 0.9ch + 1.2rem)");
    }

    private String text(int row, int column) {
        return formats.get(column).apply(table.rows().get(row).get(column));
    }
}
