package org.boomwright.loader.plots;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Hodograph;
import org.boomwright.loader.Pose;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** The forces on the cutting edge that the machine withstands in one pose, with a full bucket. */
public final class HodographPlot {
    /** Hover finds points, so each side gets several. */
    private static final int STEPS_PER_SIDE = 16;

    private HodographPlot() {}

    /** The sides of a lone variant take the colours of their limits; several variants keep their own colours. */
    public static XyPlot of(Lineup lineup, Stance stance, double direction) {
        Pose first = stance.of(lineup.entrants().get(0).loader());
        XyPlot plot = Plot.xy(
                        "Hodograph. " + Spectra.describe(first),
                        Axis.of("Force on the edge, forward", "kN"),
                        Axis.of("Force on the edge, upward", "kN"))
                .withEqualScale();
        boolean alone = lineup.entrants().size() == 1;
        Vec2 chosen = Vec2.ZERO;
        for (Lineup.Entrant entrant : lineup.entrants()) {
            Pose pose = stance.of(entrant.loader());
            Hodograph hodograph =
                    entrant.loader().hodograph(pose, lineup.study().payload());
            for (Hodograph.Edge edge : hodograph.edges()) {
                plot = plot.with(
                        alone
                                ? side(edge.limit().plainName(), "", edge, pose)
                                        .coloured(edge.limit().ordinal())
                                        .emphasised()
                                : side(entrant.name(), entrant.name() + ". ", edge, pose)
                                        .coloured(entrant.colour()));
            }
            Vec2 along = pose.forceDirection(direction);
            Vec2 possible = along.times(hodograph.along(along).force() / 1e3);
            chosen = possible.length() > chosen.length() ? possible : chosen;
        }
        return plot.with(Series.line(
                                "Direction " + Spectra.degrees(direction), List.of(Vec2.ZERO, chosen), Vec2::x, Vec2::y)
                        .dashed()
                        .coloured(Palette.MUTED))
                .with(new Mark.Point(alone ? Numbers.fixed(chosen.length(), 1) + " kN" : "", chosen.x(), chosen.y()));
    }

    private static Series side(String name, String prefix, Hodograph.Edge edge, Pose pose) {
        List<Vec2> points = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int step = 0; step <= STEPS_PER_SIDE; step++) {
            Vec2 force = edge.from()
                    .plus(edge.to().minus(edge.from()).times((double) step / STEPS_PER_SIDE))
                    .times(1e-3);
            double direction = Angles.positive(force.angle() - pose.bucketAxis().angle());
            points.add(force);
            labels.add(prefix + Numbers.fixed(force.length(), 1) + " kN at " + Spectra.degrees(direction) + ": "
                    + edge.limit().plainName());
        }
        return Series.line(name, points, Vec2::x, Vec2::y).labelled(labels);
    }
}
