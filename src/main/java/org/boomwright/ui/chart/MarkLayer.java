package org.boomwright.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boomwright.plot.Mark;

/** The marks of a plot, carried by an invisible series whose points make the axes reach them. */
final class MarkLayer {
    /** The share of the y axis that a label above a line needs. */
    private static final double LABEL_ROOM = 0.06;

    private MarkLayer() {}

    static Options of(List<Mark> marks, Extent x, Extent y) {
        List<Object> lines = new ArrayList<>();
        List<Object> points = new ArrayList<>();
        List<Object> bands = new ArrayList<>();
        double top = y.high();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Horizontal line && Double.isFinite(line.y())) {
                lines.add(named(mark, "insideEndTop").and("yAxis", line.y()));
                top = Math.max(top, line.y() + LABEL_ROOM * (y.high() - y.low()));
            } else if (mark instanceof Mark.Vertical line && Double.isFinite(line.x())) {
                boolean atLeft = line.x() < (x.low() + x.high()) / 2;
                lines.add(
                        named(mark, atLeft ? "insideEndBottom" : "insideEndTop").and("xAxis", line.x()));
            } else if (mark instanceof Mark.Point point && Double.isFinite(point.x() + point.y())) {
                boolean atLeft = point.x() < x.low() + 0.7 * (x.high() - x.low());
                points.add(named(mark, atLeft ? "right" : "left").and("coord", List.of(point.x(), point.y())));
            } else if (mark instanceof Mark.Band band && Double.isFinite(band.from() + band.to())) {
                bands.add(band(named(mark, "insideTop"), "xAxis", band.from(), band.to(), bands.size()));
            } else if (mark instanceof Mark.HorizontalBand band && Double.isFinite(band.from() + band.to())) {
                bands.add(band(named(mark, "insideTopLeft"), "yAxis", band.from(), band.to(), bands.size()));
            }
        }
        List<Object> reach = lines.isEmpty() && points.isEmpty()
                ? List.of()
                : List.of(List.of(x.low(), y.low()), List.of(x.high(), top));
        Options pointStyle = Options.of("color", Options.SURFACE)
                .and("borderColor", Options.TEXT)
                .and("borderWidth", 2.5);
        Options markLine = layer(lines)
                .and("symbol", "none")
                .and("precision", 12)
                .and("lineStyle", Map.of("color", Options.SECONDARY, "type", "dashed"));
        Options markPoint =
                layer(points).and("symbol", "circle").and("symbolSize", 10).and("itemStyle", pointStyle);
        return Options.of("type", "scatter")
                .and("symbolSize", 0)
                .and("silent", true)
                .and("data", reach)
                .and("markLine", markLine)
                .and("markPoint", markPoint)
                .and("markArea", layer(bands));
    }

    private static Options layer(List<Object> data) {
        return Options.of("silent", true).and("data", data);
    }

    /** Neighbouring bands differ in shade, so that stages that touch can be told apart. */
    private static List<Object> band(Options start, String axis, double from, double to, int position) {
        start.and(axis, from)
                .and("itemStyle", Map.of("color", Options.FAINT, "opacity", position % 2 == 0 ? 0.8 : 0.3));
        return List.of(start, Map.of(axis, to));
    }

    /** The text goes in as a name: as a formatter, braces in it would be read as placeholders. */
    private static Options named(Mark mark, String position) {
        Options label = Options.of("show", !mark.label().isEmpty())
                .and("formatter", "{b}")
                .and("position", position)
                .and("fontSize", 11)
                .and("opacity", 1)
                .and("color", Options.TEXT)
                .outlined();
        return Options.of("name", mark.label()).and("label", label);
    }
}
