package org.boomwright.excavator.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.excavator.figures.SpectrumPlot.Point;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Heatmap;
import org.jspecify.annotations.Nullable;

/** Thins spectra for drawing: each cell keeps the worst point that falls into it, so that no peak is lost. */
final class Raster {
    private final Vec2 corner;
    private final Vec2 cell;
    private final int columns;
    private final int rows;
    private final @Nullable Point[] points;
    private final double[] worst;

    Raster(Vec2 corner, Vec2 cell, int columns, int rows) {
        this.corner = corner;
        this.cell = cell;
        this.columns = columns;
        this.rows = rows;
        points = new Point[columns * rows];
        worst = new double[columns * rows];
        Arrays.fill(worst, Double.NaN);
    }

    void offer(double x, double y, double value, Spectrum spectrum, int index) {
        int column = Math.min(columns - 1, (int) ((x - corner.x()) / cell.x()));
        int row = Math.min(rows - 1, (int) ((y - corner.y()) / cell.y()));
        int node = row * columns + column;
        if (points[node] == null || value > worst[node]) {
            worst[node] = value;
            points[node] = new Point(spectrum, index);
        }
    }

    /** Row by row, null for an empty cell. */
    List<@Nullable Point> cells() {
        return Arrays.asList(points);
    }

    List<Point> kept() {
        return Arrays.stream(points).filter(Objects::nonNull).toList();
    }

    /**
     * The points of equal rasters that are drawn over each other. They take turns in the cells that they share, so that
     * none hides another, and each keeps its worst point.
     */
    static List<List<Point>> interleaved(List<Raster> rasters) {
        List<List<Point>> kept = new ArrayList<>();
        for (Raster raster : rasters) {
            double worst = Arrays.stream(raster.worst)
                    .filter(value -> !Double.isNaN(value))
                    .max()
                    .orElse(0);
            kept.add(IntStream.range(0, raster.points.length)
                    .filter(node -> raster.worst[node] == worst || raster.hasTurn(node, rasters))
                    .mapToObj(node -> Objects.requireNonNull(raster.points[node]))
                    .toList());
        }
        return kept;
    }

    private boolean hasTurn(int node, List<Raster> rasters) {
        List<Raster> sharing =
                rasters.stream().filter(other -> other.points[node] != null).toList();
        return points[node] != null && sharing.indexOf(this) == (node / columns + node % columns) % sharing.size();
    }

    /** Of the worst values; an empty cell stays blank. */
    Heatmap heatmap(ColourScale scale) {
        double[][] values = new double[rows][];
        Arrays.setAll(values, row -> Arrays.copyOfRange(worst, row * columns, (row + 1) * columns));
        return Heatmap.grid(scale, centres(corner.x(), cell.x(), columns), centres(corner.y(), cell.y(), rows), values);
    }

    private static double[] centres(double from, double step, int count) {
        double[] centres = new double[count];
        Arrays.setAll(centres, i -> from + (i + 0.5) * step);
        return centres;
    }
}
