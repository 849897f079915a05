package org.boomwright.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.plot.Axis;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Mark;
import org.boomwright.plot.ParallelPlot;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final Axis TIME = Axis.of("Time", "s");
    private static final Axis FORCE = Axis.of("Force", "kN");
    private static final int HOUR_AT_50_HZ = 180_000;
    private static final int SPIKE = 123_457;

    @Test
    void aLongLogIsThinnedButKeepsItsOneSampleSpike() throws JsonProcessingException {
        JsonNode spec = spec(new Chart(longLog()));

        JsonNode points = spec.at("/option/series/0/data");
        assertThat(points.size()).isLessThanOrEqualTo(3 * Thinning.BUCKETS + 2);
        int at = IntStream.range(0, points.size())
                .filter(i -> points.get(i).get(1).asDouble() == 900)
                .findFirst()
                .orElseThrow();
        assertThat(spec.at("/xy/series/0/indices/" + at).asInt()).isEqualTo(SPIKE);
    }

    @Test
    void zoomingInBringsBackEverySampleAndLastsWhileTheAxesDo() throws JsonProcessingException {
        Chart chart = new Chart(longLog());
        chart.zoomed(new double[] {100, 110, -1, 1});
        chart.setPlot(longLog());

        assertThat(spec(chart).at("/option/series/0/data").size()).isBetween(501, 503);

        chart.setPlot(Plot.xy("Other", FORCE, TIME));
        assertThat(spec(chart).at("/xy/zoomed").asBoolean()).isFalse();
    }

    @Test
    void aZoomThatMakesNoSenseShowsEverything() throws JsonProcessingException {
        Chart chart = new Chart(longLog());
        for (double[] ends : new double[][] {{5, 1, 0, 1}, {0, Double.NaN, 0, 1}, {0, 1, 2}}) {
            chart.zoomed(ends);
            assertThat(spec(chart).at("/xy/zoomed").asBoolean()).isFalse();
        }
    }

    @Test
    void noKindOfPlotSendsAValueThatIsNotANumber() {
        double[] holed = {1, Double.NaN, Double.POSITIVE_INFINITY};
        List<Plot> plots = List.of(
                Plot.xy("Lines", TIME, FORCE.logarithmic())
                        .with(Series.line("Force", holed, holed))
                        .with(new Mark.Horizontal("Limit", Double.NaN))
                        .with(new Mark.Point("Peak", 1, Double.NaN))
                        .with(Heatmap.scattered(ColourScale.sequential("Force", "kN"), holed, holed, holed)),
                Plot.xy("Empty", TIME, FORCE).withEqualScale(),
                Plot.bars("Bars", List.of("a", "b", "c"), FORCE).with("Force", holed, holed, holed),
                Plot.polar("Polar", "Direction", FORCE).with(Series.line("Force", holed, holed)),
                Plot.parallel("Parallel", List.of(TIME, FORCE, FORCE), List.of(ParallelPlot.Row.of("A", holed))));

        assertThat(plots)
                .allSatisfy(plot -> assertThat(new Chart(plot).getElement().getProperty("spec"))
                        .doesNotContain("NaN", "Infinity"));
    }

    @Test
    void brushesJoinOnOneAxisAndIntersectAcrossAxes() {
        Chart chart = new Chart(Plot.parallel(
                "Variants",
                List.of(TIME, FORCE),
                List.of(
                        ParallelPlot.Row.of("A", 1, 10),
                        ParallelPlot.Row.of("B", 2, 20),
                        ParallelPlot.Row.of("C", 3, 30))));
        List<List<Integer>> heard = new ArrayList<>();
        chart.addBrushListener(event -> heard.add(event.rows()));

        chart.brushed(new double[] {0, 0.5, 1.5, 0, 2.5, 3.5});
        chart.brushed(new double[] {0, 0.5, 1.5, 0, 2.5, 3.5, 1, 15, 35});
        assertThat(chart.passes(new double[] {2.6, 16})).isTrue();
        assertThat(chart.passes(new double[] {2, 16})).isFalse();
        chart.brushed(new double[] {7, 0, 1});

        assertThat(heard).containsExactly(List.of(0, 2), List.of(2), List.of(0, 1, 2));
    }

    @Test
    void aClickOnAPointThatThePlotNoLongerHasIsDropped() {
        Chart chart = new Chart(Plot.xy("Short", TIME, FORCE).with(Series.curve("Force", 0, 1, 3, x -> x)));
        List<Integer> heard = new ArrayList<>();
        chart.addPointListener(event -> heard.add(event.index()));

        chart.pointClicked(0, 3);
        chart.pointClicked(1, 0);
        chart.pointClicked(Chart.PointEvent.HEATMAP, 0);
        chart.pointClicked(0, 2);

        assertThat(heard).containsExactly(2);
    }

    private static XyPlot longLog() {
        double[] time =
                IntStream.range(0, HOUR_AT_50_HZ).mapToDouble(i -> i / 50.0).toArray();
        double[] force = IntStream.range(0, HOUR_AT_50_HZ)
                .mapToDouble(i -> i == SPIKE ? 900 : Math.sin(i))
                .toArray();
        return Plot.xy("Log", TIME, FORCE).with(Series.line("Force", time, force));
    }

    private static JsonNode spec(Chart chart) throws JsonProcessingException {
        return new ObjectMapper().readTree(chart.getElement().getProperty("spec"));
    }
}
