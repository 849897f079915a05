package org.boomwright.ui.excavator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** Small pieces that several of the excavator's pages use. */
final class Controls {
    private Controls() {}

    /** The listener hears the user's choices only. */
    static <T> Select<T> select(String label, List<T> items, Function<T, String> names, T value, Consumer<T> listener) {
        Select<T> select = Widgets.select(label, items, names::apply, value);
        select.addClassName("double-width");
        Widgets.onEdit(select, next -> Optional.ofNullable(next).ifPresent(listener));
        return select;
    }

    /** A part of a form that folds away; the hint may be empty. */
    static Details section(String title, String hint, Component... fields) {
        Div content = hint.isEmpty() ? Layouts.stack() : Layouts.stack(Layouts.hint(hint));
        content.add(Layouts.fields(fields));
        return folded(title, content);
    }

    static Details folded(String title, Component... content) {
        Details section = new Details(title, content);
        section.addClassName("form-section");
        return section;
    }

    /** The sentence that a page is for. */
    static Paragraph statement(String text) {
        Paragraph statement = new Paragraph(text);
        statement.addClassName("verdict-statement");
        return statement;
    }

    /** Hidden if there are none. */
    static Notice warnings(List<String> sentences) {
        return new Notice(Tone.WARNING, String.join(" ", sentences));
    }

    /** With one decimal, unless that would be the fifth digit. */
    static String estimate(double value) {
        return Numbers.fixed(value, Math.abs(value) < 1000 ? 1 : 0);
    }

    static SimpleTable facts(String title, Map<String, String> facts) {
        SimpleTable table = new SimpleTable(title, List.of(title, ""));
        table.addClassName("facts");
        facts.forEach((name, value) -> table.addRow(List.of(name, value)));
        return table;
    }

    /** A value in SI units, shown in thousands of them. */
    static Stat kiloStat(String label, double value, String unit) {
        return new Stat(label, Numbers.significant(value / 1e3, 3), unit);
    }

    static <T> Grid<T> grid(String name) {
        Grid<T> grid = new Grid<>();
        grid.addClassName("excavator-grid");
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_ROW_STRIPES);
        grid.setAriaLabel(name);
        return grid;
    }

    /** Shows a short list whole, and lets a long one scroll. */
    static <T> void fill(Grid<T> grid, List<T> items, int mostRows) {
        grid.setItems(items);
        grid.setAllRowsVisible(items.size() <= mostRows);
        grid.setHeight(items.size() <= mostRows ? null : (2 * mostRows + 4) + "rem");
    }

    static <T> Grid.Column<T> textColumn(Grid<T> grid, String label, Function<T, String> value) {
        return grid.addColumn(value::apply)
                .setHeader(header(label))
                .setAutoWidth(true)
                .setSortable(true);
    }

    /** Sorted by value, with the unit under the name. */
    static <T> Grid.Column<T> numberColumn(
            Grid<T> grid, String label, String unit, ToDoubleFunction<T> value, DoubleFunction<String> format) {

        return grid.addColumn(item -> format.apply(value.applyAsDouble(item)))
                .setHeader(header(unit.isEmpty() ? label : label + "\n" + unit))
                .setComparator(Comparator.comparingDouble(value))
                .setTextAlign(ColumnTextAlign.END)
                .setAutoWidth(true);
    }

    static Span header(String text) {
        Span header = new Span(text);
        header.addClassName("grid-header");
        return header;
    }

    static DoubleFunction<String> decimals(int count) {
        return value -> Numbers.fixed(value, count);
    }
}
