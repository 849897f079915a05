package org.boomwright.excavator.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.boomwright.excavator.cycle.CycleSample;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** A plan for one plot against time. Several are filled in one pass, since a log's samples are computed on demand. */
final class TimePlot {
    private static final int MOST_BANDS = 50;

    private record Line(
            String name,
            ToDoubleFunction<CycleSample> value,
            int colour,
            boolean dashed,
            DoubleStream.Builder values) {}

    private final String title;
    private final Axis axis;
    private final double unit;
    private final List<Line> lines = new ArrayList<>();
    private boolean needsForce = true;

    /** {@code unit} is the size of the axis's unit in SI units. */
    TimePlot(String title, Axis axis, double unit) {
        this.title = title;
        this.axis = axis;
        this.unit = unit;
    }

    TimePlot line(String name, ToDoubleFunction<CycleSample> value) {
        int colour = (int) lines.stream().filter(line -> !line.dashed()).count();
        lines.add(new Line(name, value, colour, false, DoubleStream.builder()));
        return this;
    }

    /** A dashed companion of the line before, in its colour. */
    TimePlot dashed(String name, ToDoubleFunction<CycleSample> value) {
        return dashed(name, value, lines.get(lines.size() - 1).colour());
    }

    TimePlot dashed(String name, ToDoubleFunction<CycleSample> value, int colour) {
        lines.add(new Line(name, value, colour, true, DoubleStream.builder()));
        return this;
    }

    /** Shows ill-determined samples too, since its values do not depend on the digging force. */
    TimePlot ofMotion() {
        needsForce = false;
        return this;
    }

    /** A plan can be filled once. */
    static List<XyPlot> fill(List<CycleSample> samples, List<TimePlot> plans) {
        double[] times = new double[samples.size()];
        boolean[] flagged = new boolean[times.length];
        for (int i = 0; i < times.length; i++) {
            CycleSample sample = samples.get(i);
            times[i] = sample.time();
            flagged[i] = sample.illDetermined();
            plans.forEach(plan -> plan.record(sample));
        }
        return plans.stream().map(plan -> plan.plot(times, flagged)).toList();
    }

    static Axis time() {
        return Axis.of("Time", "s");
    }

    private void record(CycleSample sample) {
        boolean blank = needsForce && sample.illDetermined();
        for (Line line : lines) {
            line.values().add(blank ? Double.NaN : line.value().applyAsDouble(sample) / unit);
        }
    }

    private XyPlot plot(double[] times, boolean[] flagged) {
        XyPlot plot = Plot.xy(title, time(), axis);
        for (Line line : lines) {
            double[] values = line.values().build().toArray();
            Series series = Series.line(line.name(), times, values).coloured(line.colour());
            plot = plot.with(line.dashed() ? series.dashed() : series);
        }
        return needsForce ? plot.withMarks(bands(times, flagged)) : plot;
    }

    private static List<Mark> bands(double[] times, boolean[] flagged) {
        List<Mark> bands = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < times.length && bands.size() < MOST_BANDS; i++) {
            if (!flagged[i]) {
                start = i + 1;
            } else if (i == times.length - 1 || !flagged[i + 1]) {
                bands.add(new Mark.Band(bands.isEmpty() ? "Ill-determined" : "", times[start], times[i]));
            }
        }
        return bands;
    }
}
