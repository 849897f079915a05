package org.boomwright.ui.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Series;

/** How a series is drawn, on straight or polar axes. */
final class SeriesLook {
    private static final int MANY_POINTS = 1500;

    private SeriesLook() {}

    static Options of(List<Series> all, int position) {
        Series series = all.get(position);
        String colour = Palette.css(series.colourAt(position));
        Options look = Options.of("name", series.name())
                .and("itemStyle", Map.of("color", colour))
                .and("emphasis", Map.of("disabled", true))
                .and("progressive", 0);
        return switch (series.style()) {
            case POINTS -> points(look, series, colour, scattered(all));
            case BARS ->
                line(look, series)
                        .and("step", "middle")
                        .and("lineStyle", Map.of("width", 1.5))
                        .and("areaStyle", Map.of("opacity", 0.5));
            case STEPS -> line(look, series).and("step", "end");
            case AREA -> line(look, series).and("areaStyle", Map.of("opacity", 0.18));
            case DOTTED_POINTS -> line(look, series).and("showSymbol", true);
            case LINE, DASHED -> line(look, series);
        };
    }

    private static int scattered(List<Series> all) {
        return all.stream()
                .filter(series -> series.style() == Series.Style.POINTS)
                .mapToInt(Series::size)
                .sum();
    }

    /** The size of a dot follows from the number in the whole plot, lest it seem to tell the series apart. */
    private static Options points(Options look, Series series, String colour, int inPlot) {
        boolean many = inPlot > MANY_POINTS && !series.isEmphasised();
        Options style = Options.of("color", colour).and("opacity", many ? 0.6 : 0.9);
        if (series.isEmphasised()) {
            style.and("opacity", 1).and("borderColor", Options.TEXT).and("borderWidth", 1);
        }
        int size = series.isEmphasised() ? 12 : inPlot > 200 ? 5 : 8;
        return look.and("type", "scatter")
                .and("large", series.size() > MANY_POINTS)
                .and("largeThreshold", MANY_POINTS)
                .and("symbolSize", many ? 3 : size)
                .and("z", series.isEmphasised() ? 5 : 2)
                .and("itemStyle", style);
    }

    private static Options line(Options look, Series series) {
        String dash = series.style() == Series.Style.DASHED ? "dashed" : "solid";
        return look.and("type", "line")
                .and("symbol", "circle")
                .and("symbolSize", 6)
                .and("showSymbol", series.size() == 1)
                .and("lineStyle", Map.of("width", series.isEmphasised() ? 3.5 : 2, "type", dash));
    }

    /** One entry for each name. A lone series needs none: the title and axes say what it is. */
    static List<Options> legend(List<Series> all, boolean always) {
        List<Options> entries = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            if (!series.name().isEmpty() && named.add(series.name())) {
                entries.add(Options.legendEntry(series.name(), Palette.css(series.colourAt(i)), shape(series))
                        .and("toggles", true));
            }
        }
        return entries.size() > 1 || always ? entries : List.of();
    }

    private static String shape(Series series) {
        return switch (series.style()) {
            case POINTS -> "dot";
            case DASHED -> "dashed";
            case BARS, AREA -> "box";
            case LINE, STEPS, DOTTED_POINTS -> "line";
        };
    }
}
