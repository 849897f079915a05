package org.boomwright.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Palette;
import org.boomwright.plot.ParallelPlot;

/** Parallel coordinates: the muted rows in one series, and the coloured ones in another on top. */
final class ParallelSpec {
    private static final int LONGEST_LEGEND = 10;
    private static final Pattern LAST_SPACE = Pattern.compile(" (?=\\S+$)");

    private ParallelSpec() {}

    static Options build(ParallelPlot plot, List<Brush> brushes) {
        List<Options> muted = new ArrayList<>();
        List<Options> coloured = new ArrayList<>();
        List<Options> legend = new ArrayList<>();
        for (int i = 0; i < plot.rows().size(); i++) {
            ParallelPlot.Row row = plot.rows().get(i);
            Options line = Options.of("heading", row.name())
                    .and("row", i)
                    .and("value", row.values().stream().map(Options::number).toList());
            if (row.colour() == Palette.MUTED) {
                muted.add(line);
            } else {
                coloured.add(line.and("lineStyle", Map.of("color", Palette.css(row.colour()))));
                legend.add(Options.legendEntry(row.name(), Palette.css(row.colour()), "line"));
            }
        }
        List<Options> axes = new ArrayList<>();
        for (Axis axis : plot.axes()) {
            axes.add(axis(axis, axes.size()));
        }
        double opacity = Math.max(0.04, Math.min(0.55, 4 / Math.sqrt(muted.size() + 1.0)));
        Options option = Options.of("parallel", Map.of("left", 44, "right", 52, "top", 62, "bottom", 14))
                .and("parallelAxis", axes)
                .and("tooltip", Map.of("trigger", "item"))
                .and("series", List.of(lines(muted, 1, opacity, 2), lines(coloured, 2.5, 1, 3)));
        List<Options> quantities = plot.axes().stream().map(Options::quantity).toList();
        List<?> ranges = brushes.stream()
                .map(brush -> List.of(brush.axis(), brush.from(), brush.to()))
                .toList();
        return Options.of("option", option)
                .and("parallel", Options.of("axes", quantities).and("brushes", ranges))
                .and("legend", legend.size() <= LONGEST_LEGEND ? legend : List.of());
    }

    private static Options axis(Axis axis, int position) {
        Options name = Options.of("color", Options.TEXT).and("fontSize", 11).and("lineHeight", 13);
        String unit = axis.unit().isEmpty() ? "" : "\n(" + axis.unit() + ")";
        Options labels = Options.labels().and("fontSize", 11).and("margin", 4).outlined();
        return Options.valueAxis(axis)
                .and("dim", position)
                .and("id", Integer.toString(position))
                .and("scale", true)
                .and("realtime", false)
                .and("nameLocation", "end")
                .and("nameGap", 12)
                .and("name", LAST_SPACE.matcher(axis.name()).replaceFirst("\n") + unit)
                .and("nameTruncate", Map.of("maxWidth", "$categoryWidth"))
                .and("nameTextStyle", name)
                .and("axisLine", Map.of("lineStyle", Map.of("color", Options.SECONDARY)))
                .and("splitLine", Map.of("show", false))
                .and("areaSelectStyle", Map.of("width", 24, "color", Palette.css(0), "opacity", 0.3))
                .and("axisLabel", labels);
    }

    private static Options lines(List<Options> data, double width, double opacity, int layer) {
        return Options.of("type", "parallel")
                .and("z", layer)
                .and("progressive", 2000)
                .and("inactiveOpacity", opacity / 10)
                .and("activeOpacity", Math.min(1, 2 * opacity))
                .and("lineStyle", Map.of("width", width, "opacity", opacity, "color", Palette.css(Palette.MUTED)))
                .and("emphasis", Map.of("lineStyle", Map.of("width", 3, "opacity", 1)))
                .and("data", data);
    }
}
