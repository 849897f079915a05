package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.TableInput;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

final class TableEditor implements Editor<List<List<Double>>> {
    private record Row(List<NumberEditor> cells, Button remove, Div line) {}

    private final TableInput input;
    private final Runnable edited;
    private final List<Row> rows = new ArrayList<>();
    private final Div lines = new Div();
    private final Notice problem = new Notice();
    private final Button add;
    private final Div component;

    TableEditor(TableInput input, Runnable edited) {
        this.input = input;
        this.edited = edited;
        add = Buttons.plain(VaadinIcon.PLUS, "Add a row", this::addByUser);
        add.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
        Div headings = Widgets.div("calculator-row");
        input.columns()
                .forEach(column -> headings.add(new Span(column.quantity().heading())));

        component = Widgets.div(
                "calculator-wide calculator-rows",
                new Span(input.title()),
                Layouts.hint(input.note()),
                headings,
                lines,
                problem,
                add);

        component.getElement().setAttribute("role", "group").setAttribute("aria-label", input.title());
        component.getStyle().set("--columns", String.valueOf(input.columns().size()));
    }

    private void addByUser() {
        Row row = append(input.columns().stream().map(NumberInput::example).toList());
        renumber();
        row.cells().get(0).focus();
        edited.run();
    }

    private void removeByUser(Div line) {
        rows.removeIf(row -> row.line().equals(line));
        lines.remove(line);
        renumber();
        add.focus();
        edited.run();
    }

    private Row append(List<Double> numbers) {
        Div line = Widgets.div("calculator-row");
        List<NumberEditor> cells = input.columns().stream()
                .map(column -> new NumberEditor(column, edited))
                .toList();
        for (int column = 0; column < cells.size(); column++) {
            cells.get(column).show(numbers.get(column));
            line.add(cells.get(column).component());
        }
        Button remove = Buttons.icon(VaadinIcon.CLOSE_SMALL, "Remove the row", () -> removeByUser(line));
        remove.addThemeVariants(ButtonVariant.LUMO_SMALL);
        line.add(remove);
        lines.add(line);
        Row row = new Row(cells, remove, line);
        rows.add(row);
        return row;
    }

    private void renumber() {
        for (int index = 0; index < rows.size(); index++) {
            String number = "row " + (index + 1);
            Row row = rows.get(index);
            row.cells().forEach(cell -> cell.showAsCell(cell.input().quantity().heading() + ", " + number));
            row.remove().setAriaLabel("Remove " + number);
            row.remove().setEnabled(rows.size() > 1);
        }
        add.setEnabled(rows.size() < input.mostRows());
    }

    @Override
    public TableInput input() {
        return input;
    }

    @Override
    public Component component() {
        return component;
    }

    @Override
    public void show(List<List<Double>> value) {
        rows.clear();
        lines.removeAll();
        value.forEach(this::append);
        renumber();
    }

    @Override
    public List<List<Double>> read() {
        problem.clear();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(row).cells().stream()
                        .map(cell -> read(cell, row))
                        .toList())
                .toList();
    }

    private Double read(NumberEditor cell, int row) {
        try {
            return cell.read();
        } catch (InputException fault) {
            cell.mark("");
            throw new InputException(
                    input.key() + ", row " + (row + 1) + ", " + cell.input().title(), fault.problem());
        }
    }

    @Override
    public void mark(String text) {
        problem.show(Tone.ERROR, Phrases.capitalised(text));
    }
}
