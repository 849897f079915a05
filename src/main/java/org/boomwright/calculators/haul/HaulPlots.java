package org.boomwright.calculators.haul;

import static org.boomwright.calculators.Unit.KILOMETRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.calculators.Graph;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;

final class HaulPlots {
    private static final int STAIRCASE_STEPS = 400;

    private HaulPlots() {}

    static List<Plot> of(Haul haul) {
        return List.of(speeds(haul), cycleShares(haul), fleet(haul));
    }

    private static Plot speeds(Haul haul) {
        List<Vec2> corners = new ArrayList<>();
        double distance = 0;
        for (Haul.Section section : haul.sections()) {
            corners.add(new Vec2(distance, section.speed()));
            distance += section.length();
            corners.add(new Vec2(distance, section.speed()));
        }
        return Graph.of(
                        "Speed along the route",
                        KILOMETRE.of("distance", "Distance from loading", ""),
                        HaulFleetSize.SPEED.quantity())
                .line("Speed", corners, Vec2::x, Vec2::y)
                .drawn(series -> series.styled(Series.Style.AREA))
                .fromZero()
                .horizontal("Mean V", haul.meanSpeed())
                .plot();
    }

    private static Plot cycleShares(Haul haul) {
        List<String> names = Stream.concat(
                        IntStream.rangeClosed(1, haul.sections().size()).mapToObj(number -> "Section " + number),
                        Stream.of("Loading, unloading"))
                .toList();
        double[] shares = DoubleStream.concat(
                        haul.sections().stream().mapToDouble(section -> section.time() / haul.loadedShare()),
                        DoubleStream.of(haul.handlingTime()))
                .map(time -> PERCENT.fromSi(time / haul.cycleTime()))
                .toArray();
        return Plot.bars("Where the cycle time goes", names, Axis.of("Share of the cycle", "%"))
                .with("Share", shares)
                .asHorizontal();
    }

    private static Plot fleet(Haul haul) {
        List<Haul> hauls = Graph.steps(haul.length() / 100, 2 * haul.length(), STAIRCASE_STEPS).stream()
                .map(haul::over)
                .toList();
        return Graph.of(
                        "Fleet against distance, at this mean speed",
                        KILOMETRE.of("distance", "Haul distance", "L"),
                        NONE.of("fleet", "Trucks", ""))
                .line("Part trips carried over", hauls, Haul::length, Haul::fleet)
                .drawn(series -> series.styled(Series.Style.STEPS))
                .line(
                        "Whole trips only",
                        hauls,
                        Haul::length,
                        tried -> tried.wholeTrips() > 0 ? tried.wholeTripFleet() : Double.NaN)
                .drawn(series -> series.styled(Series.Style.STEPS))
                .fromZero()
                .point("This route", haul.length(), haul.fleet())
                .plot();
    }
}
