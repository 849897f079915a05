package org.boomwright.calculators;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * One or more rows of numbers. On one line, semicolons part the rows and colons the cells: {@code 2:15;12:50}.
 *
 * @param columns each column's example fills a newly added row
 */
public record TableInput(
        String key, String title, List<NumberInput> columns, int mostRows, List<List<Double>> example, String note)
        implements Input<List<List<Double>>> {
    public TableInput {
        columns = List.copyOf(columns);
        example = example.stream().map(List::copyOf).toList();
    }

    @Override
    public String accepts() {
        return "1 to " + mostRows + " rows of "
                + columns.stream().map(NumberInput::key).collect(joining(", "));
    }

    @Override
    public List<List<Double>> checked(List<List<Double>> rows) {
        if (rows.isEmpty() || rows.size() > mostRows) {
            throw refusal("must have 1 to " + mostRows + " rows, but has " + rows.size());
        }
        return IntStream.range(0, rows.size())
                .mapToObj(row -> checkedRow(row, rows.get(row)))
                .toList();
    }

    private List<Double> checkedRow(int row, List<Double> cells) {
        if (cells.size() != columns.size()) {
            throw new InputException(place(row), "must have " + columns.size() + " numbers, but has " + cells.size());
        }
        try {
            return IntStream.range(0, cells.size())
                    .mapToObj(column -> columns.get(column).checked(cells.get(column)))
                    .toList();
        } catch (InputException fault) {
            throw fault.within(place(row));
        }
    }

    @Override
    public List<List<Double>> parse(String text) {
        List<List<Double>> rows = new ArrayList<>();
        for (String line : text.split(";", -1)) {
            List<Double> cells = new ArrayList<>();
            for (String cell : line.split(":", -1)) {
                NumberInput column = columns.get(Math.min(cells.size(), columns.size() - 1));
                boolean ambiguous = Numbers.isAmbiguous(cell.strip(), column::checked, column.usual());
                cells.add(Numbers.parse(place(rows.size()), cell, number -> number, ambiguous ? Double.NaN : 0));
            }
            rows.add(cells);
        }
        return checked(rows);
    }

    @Override
    public String format(List<List<Double>> rows) {
        return rows.stream()
                .map(cells -> IntStream.range(0, cells.size())
                        .mapToObj(column -> columns.get(column).format(cells.get(column)))
                        .collect(joining(":")))
                .collect(joining(";"));
    }

    private String place(int row) {
        return key + ", row " + (row + 1);
    }
}
