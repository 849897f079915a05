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
        Axis size = Axis.of("Operating mass", "t").logarithmic().range(Brief.LIGHTEST_TONNES, HEAVIEST_SHOWN);
        Axis value = Axis.of(figure.plainName(), figure.unit());
        double lowest = Numbers.rounded(values.getMin() / ROOM, 1);
        double highest = Numbers.rounded(values.getMax() * ROOM, 1);
        // Times grow so little with size that a logarithmic axis would have no round value in it.
        value = figure.unit().equals("s") ? value.from(0) : value.logarithmic().range(lowest, highest);
        List<Fleet.Member> members = fleet.members();
        Series production = Series.points(
                "Production", members, member -> member.mass() / 1e3, member -> figure.toUnit(member.get(figure)));
        String trendName = "Trend ±" + Numbers.fixed(100 * (trend.scatter() - 1), 0) + " %";
        Series usual = Series.line(trendName, masses, each -> each / 1e3, each -> figure.toUnit(trend.at(each)));
        Series proposed = Series.points(
                "New loader", new double[] {mass / 1e3}, new double[] {figure.toUnit(proposal.get(figure))});
        return Plot.xy(figure.plainName(), size, value)
                .with(production
                        .labelled(members.stream().map(Fleet.Member::name).toList())
                        .coloured(Palette.MUTED))
                .with(usual.coloured(0))
                .with(proposed.coloured(4).emphasised());
    }
}
