package org.boomwright.plot;

import java.util.Arrays;
import java.util.List;

/** Bars over named categories. */
public record BarPlot(
        String title, List<String> categories, Axis value, List<Bars> bars, boolean stacked, boolean horizontal)
        implements Plot {
    /**
     * One value for each category.
     *
     * @param low the lower end of each bar's whisker, or empty for no whiskers; likewise {@code high}
     */
    public record Bars(String name, List<Double> values, List<Double> low, List<Double> high) {
        public Bars {
            values = List.copyOf(values);
            low = List.copyOf(low);
            high = List.copyOf(high);
            if (low.size() != high.size() || (!low.isEmpty() && low.size() != values.size())) {
                throw new IllegalArgumentException(name + " needs both ends of a whisker for each value");
            }
        }
    }

    public BarPlot {
        categories = List.copyOf(categories);
        bars = List.copyOf(bars);
        for (Bars each : bars) {
            if (each.values().size() != categories.size()) {
                throw new IllegalArgumentException(each.name() + " needs " + categories.size() + " values");
            }
        }
    }

    public BarPlot with(String name, double[] values) {
        return with(name, values, new double[0], new double[0]);
    }

    public BarPlot with(String name, double[] values, double[] low, double[] high) {
        Bars more = new Bars(name, boxed(values), boxed(low), boxed(high));
        return new BarPlot(title, categories, value, Lists.joined(bars, List.of(more)), stacked, horizontal);
    }

    public BarPlot asStacked() {
        return new BarPlot(title, categories, value, bars, true, horizontal);
    }

    /** Lists the categories from the top down, which suits long names. */
    public BarPlot asHorizontal() {
        return new BarPlot(title, categories, value, bars, stacked, true);
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
