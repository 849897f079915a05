package org.boomwright.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Values shown as colour, at the nodes of a grid or at scattered points. The nodes of a grid are numbered row by row:
 * index = row × columns + column.
 */
public final class Heatmap {
    private final ColourScale scale;
    private final double[] x;
    private final double[] y;
    private final double[] values;
    private final int columns;
    private final List<String> labels;
    private final double low;
    private final double high;

    private Heatmap(ColourScale scale, double[] x, double[] y, double[] values, int columns, List<String> labels) {
        if (x.length != values.length || y.length != values.length) {
            throw new IllegalArgumentException("A heatmap needs an x and a y for each of its values");
        }
        this.scale = scale;
        this.x = x;
        this.y = y;
        this.values = values;
        this.columns = columns;
        this.labels = labels;
        DoubleSummaryStatistics seen =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double least = seen.getCount() == 0 ? 0 : seen.getMin();
        double most = seen.getCount() == 0 ? 0 : seen.getMax();
        if (scale.kind() == ColourScale.Kind.DIVERGING) {
            most = Math.max(Math.abs(least), Math.abs(most));
            most = most == 0 ? 1 : most;
            least = -most;
        }
        Axis quantity = scale.quantity();
        low = quantity.min() == null ? least : quantity.min();
        most = quantity.max() == null ? most : quantity.max();
        high = most > low ? most : low + 1;
    }

    /** A coloured dot at each point. */
    public static Heatmap scattered(ColourScale scale, double[] x, double[] y, double[] values) {
        return new Heatmap(scale, x.clone(), y.clone(), values.clone(), 0, List.of());
    }

    /** A grid that may be bent in the plane. Each array is indexed [row][column]; the cells end at the outer nodes. */
    public static Heatmap warped(ColourScale scale, double[][] x, double[][] y, double[][] values) {
        int columns = values.length == 0 ? 0 : values[0].length;
        return new Heatmap(scale, flat(x, columns), flat(y, columns), flat(values, columns), columns, List.of());
    }

    /** A rectangular grid, in which {@code values[row][column]} lies at {@code x[column], y[row]}. */
    public static Heatmap grid(ColourScale scale, double[] x, double[] y, double[][] values) {
        double[][] nodeX = new double[y.length][];
        double[][] nodeY = new double[y.length][x.length];
        for (int row = 0; row < y.length; row++) {
            nodeX[row] = x;
            Arrays.fill(nodeY[row], y[row]);
        }
        return warped(scale, nodeX, nodeY, values);
    }

    /** Gives each point a line of text, shown on hover. */
    public Heatmap labelled(List<String> texts) {
        if (texts.size() != size()) {
            throw new IllegalArgumentException("A heatmap of " + size() + " points got " + texts.size() + " labels");
        }
        return new Heatmap(scale, x, y, values, columns, List.copyOf(texts));
    }

    private static double[] flat(double[][] rows, int columns) {
        if (Arrays.stream(rows).anyMatch(row -> row.length != columns)) {
            throw new IllegalArgumentException("Each row of a heatmap needs " + columns + " columns");
        }
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    public ColourScale scale() {
        return scale;
    }

    public boolean isGrid() {
        return columns > 0;
    }

    public int size() {
        return values.length;
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    public double value(int index) {
        return values[index];
    }

    /** One for each point, or none. */
    public List<String> labels() {
        return labels;
    }

    /** The value at the first colour of the scale. */
    public double low() {
        return low;
    }

    /** The value at the last colour of the scale. */
    public double high() {
        return high;
    }

    public boolean isDrawn(int index) {
        return Double.isFinite(values[index]) && Double.isFinite(x[index]) && Double.isFinite(y[index]);
    }

    /** The colour of a value, as 0xRRGGBB. */
    public int rgb(double value) {
        return scale.rgb(value, low, high);
    }

    /**
     * The corners of the cell around a node of a grid, as x, y, x, y and so on. They lie midway to the neighbours; along
     * an axis of categories a cell is one unit wide instead.
     */
    public double[] cell(int index, Axis xAxis, Axis yAxis) {
        int[] rowSteps = {-1, -1, 1, 1};
        int[] columnSteps = {-1, 1, 1, -1};
        double[] corners = new double[8];
        for (int corner = 0; corner < 4; corner++) {
            int rowStep = rowSteps[corner];
            int columnStep = columnSteps[corner];
            corners[2 * corner] =
                    xAxis.categories().isEmpty() ? midway(x, index, rowStep, columnStep) : x[index] + columnStep / 2.0;
            corners[2 * corner + 1] =
                    yAxis.categories().isEmpty() ? midway(y, index, rowStep, columnStep) : y[index] + rowStep / 2.0;
        }
        return corners;
    }

    private double midway(double[] coordinates, int index, int rowStep, int columnStep) {
        int row = index / columns;
        int column = index % columns;
        int[] rows = {row, Math.max(0, Math.min(size() / columns - 1, row + rowStep))};
        int[] across = {column, Math.max(0, Math.min(columns - 1, column + columnStep))};
        double sum = 0;
        for (int r : rows) {
            for (int c : across) {
                double neighbour = coordinates[r * columns + c];
                sum += Double.isFinite(neighbour) ? neighbour : coordinates[index];
            }
        }
        return sum / 4;
    }
}
