package org.boomwright.ui.loader.machine;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.boomwright.input.Numbers;
import org.boomwright.loader.sizing.Brief;
import org.boomwright.loader.sizing.Fleet;
import org.boomwright.loader.sizing.Proposal;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;

/** A proposed loader among the production machines. */
final class FleetPlots {
    private static final int TREND_POINTS = 60;
    private static final double HEAVIEST_SHOWN = 300;

    /** Enough that rounding an end of an axis to one digit cuts off no point. */
    private static final double ROOM = 1.6;

    private FleetPlots() {}

    static Plot of(Fleet fleet, Fleet.Figure figure, Proposal proposal) {
        double mass = proposal.brief().mass();
        double lightest = Math.min(mass, fleet.masses().min());
        double span = Math.max(mass, fleet.masses().max()) / lightest;
        List<Double> masses = DoubleStream.iterate(0, step -> step <= TREND_POINTS, step -> step + 1)
                .mapToObj(step -> lightest * Math.pow(span, step / TREND_POINTS))
                .toList();
        Fleet.Trend trend = fleet.trend(figure);
        DoubleSummaryStatistics values = DoubleStream.concat(
                        fleet.members().stream().mapToDouble(member -> member.get(figure)),
                        DoubleStream.of(proposal.get(figure)))
                .map(figure::toUnit)
                .summaryStatistics();
        Axis value = Axis.of(figure.plainName(), figure.unit());
        // Times grow so little with size that a logarithmic axis would have no round value in it.
        boolean isTime = figure.unit().equals("s");
        return Plot.xy(
                        figure.plainName(),
                        Axis.of("Operating mass", "t").logarithmic().range(Brief.LIGHTEST_TONNES, HEAVIEST_SHOWN),
                        isTime
                                ? value.from(0)
                                : value.logarithmic()
                                        .range(
                                                Numbers.rounded(values.getMin() / ROOM, 1),
                                                Numbers.rounded(values.getMax() * ROOM, 1)))
                .with(Series.points(
                                "Production",
                                fleet.members(),
                                member -> member.mass() / 1e3,
                                member -> figure.toUnit(member.get(figure)))
                        .labelled(
                                fleet.members().stream().map(Fleet.Member::name).toList())
                        .coloured(Palette.MUTED))
                .with(Series.line(
                                "Trend ±" + Numbers.fixed(100 * (trend.scatter() - 1), 0) + " %",
                                masses,
                                each -> each / 1e3,
                                each -> figure.toUnit(trend.at(each)))
                        .coloured(0))
                .with(Series.points("New loader", new double[] {mass / 1e3}, new double[] {
                            figure.toUnit(proposal.get(figure))
                        })
                        .coloured(4)
                        .emphasised());
    }
}
