package org.boomwright.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Axis;
import org.boomwright.plot.PolarPlot;
import org.boomwright.plot.Series;

/** Series around a centre. */
final class PolarSpec {
    private PolarSpec() {}

    static Options build(PolarPlot plot) {
        List<Options> series = new ArrayList<>();
        for (int i = 0; i < plot.series().size(); i++) {

            series.add(SeriesLook.of(plot.series(), i)
                    .and("coordinateSystem", "polar")
                    .and("large", false)
                    .and("clip", true)
                    .and("data", points(plot, plot.series().get(i))));
        }
        Options angle = Options.valueAxis(Axis.of("", "").range(0, 360))
                .and("startAngle", 0)
                .and("clockwise", false)
                .and("interval", 30)
                .and("axisLabel", Options.labels().and("formatter", "{value}°"));
        Options radiusLabels =
                Options.labels().and("showMinLabel", false).and("fontSize", 11).outlined();
        Options radius = Options.valueAxis(plot.radius())
                .and("name", "")
                .and("splitNumber", 3)
                .and("z", 6)
                .and("axisLabel", radiusLabels);
        Options pointer = Options.of("axis", "angle").and("lineStyle", Map.of("color", Options.SECONDARY));
        Options option = Options.of("polar", Map.of("radius", "80%"))
                .and("angleAxis", angle)
                .and("radiusAxis", radius)
                .and("tooltip", Options.of("trigger", "axis").and("axisPointer", pointer))
                .and("series", series);
        return Options.of("option", option)
                .and("note", "Radius: " + plot.radius().label() + ". Angle: " + plot.angleName() + ".")
                .and("legend", SeriesLook.legend(plot.series(), false));
    }

    private static List<Options> points(PolarPlot plot, Series series) {
        List<Options> points = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            double angle = series.x(i) - 360 * Math.floor(series.x(i) / 360);
            String label =
                    series.labels().isEmpty() ? "" : ", " + series.labels().get(i);
            points.add(Options.of("value", Arrays.asList(Options.number(series.y(i)), Options.number(angle)))
                    .and("heading", plot.angleName() + " " + Numbers.significant(angle, 4) + "°")
                    .and(
                            "hint",
                            Double.isFinite(series.y(i))
                                    ? Options.withUnit(series.y(i), plot.radius()) + label
                                    : null));
        }
        return points;
    }
}
