package org.boomwright.plot;

import java.util.Arrays;
import java.util.List;

/** Parallel coordinates: each row is a line across the axes. */
public record ParallelPlot(String title, List<Axis> axes, List<Row> rows) implements Plot {
    /**
     * One value for each axis.
     *
     * @param colour a {@link Palette} index, which makes the row stand out and enter the legend, or {@link
     *     Palette#MUTED}
     */
    public record Row(String name, List<Double> values, int colour) {
        public Row {
            values = List.copyOf(values);
        }

        public static Row of(String name, double... values) {
            return new Row(name, Arrays.stream(values).boxed().toList(), Palette.MUTED);
        }

        public Row coloured(int index) {
            return new Row(name, values, index);
        }
    }

    public ParallelPlot {
        axes = List.copyOf(axes);
        rows = List.copyOf(rows);
        for (Row row : rows) {
            if (row.values().size() != axes.size()) {
                throw new IllegalArgumentException(row.name() + " needs " + axes.size() + " values");
            }
        }
    }
}
