package org.boomwright.loader.synthesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.search.Spacing;

/**
 * Maps the unit cube to designs: one coordinate for each free parameter, then one for each drive's cylinder. Every
 * parameter is rounded to the digits that are printed, so a printed design is the very one that was evaluated.
 */
final class DesignSpace {
    /** A hair over 2 % of the search box, so that a difference of exactly that much counts as near. */
    private static final double NEAR_DUPLICATE = 0.020001;

    private static final int FEWEST_STEPS = 500;
    private static final int MOST_DECIMALS = 6;

    /** A parameter's range in its unit, and how many printable values there are to one of that unit. */
    private record Axis(Interval range, double stepsPerUnit) {
        static Axis of(Parameter parameter, Interval si) {
            Interval range = new Interval(printed(parameter, si.min()), printed(parameter, si.max()));
            int decimals = parameter.isAngle() ? 2 : 1;
            while (range.width() * Math.pow(10, decimals) < FEWEST_STEPS && decimals < MOST_DECIMALS) {
                decimals++;
            }
            return new Axis(range, Math.pow(10, decimals));
        }

        double valueAt(double share) {
            return range.clamp(Math.rint(range.at(share) * stepsPerUnit) / stepsPerUnit);
        }

        private static double printed(Parameter parameter, double si) {
            return Double.parseDouble(Numbers.plain(parameter.toUnit(si)));
        }
    }

    private final Axis[] axes;
    private final List<Parameter> free;
    private final List<Cylinder> cylinders;

    DesignSpace(LoaderStudy study, Map<Parameter, Double> locks) {
        axes = Arrays.stream(Parameter.values())
                .map(parameter -> {
                    Double locked = locks.get(parameter);
                    return Axis.of(
                            parameter,
                            locked == null ? study.searchBox().range(parameter) : new Interval(locked, locked));
                })
                .toArray(Axis[]::new);
        free = Arrays.stream(Parameter.values())
                .filter(parameter -> axis(parameter).range.width() > 0)
                .toList();
        cylinders = study.catalogue().cylinders().stream()
                .sorted(Comparator.comparingDouble(Cylinder::bore).thenComparingDouble(Cylinder::rod))
                .toList();
    }

    int dimensions() {
        return free.size() + Drive.values().length;
    }

    List<Cylinder> cylinders() {
        return cylinders;
    }

    Linkage linkageAt(double[] position) {
        return Linkage.of(parameter -> {
            int coordinate = free.indexOf(parameter);
            return parameter.fromUnit(axis(parameter).valueAt(coordinate < 0 ? 0 : position[coordinate]));
        });
    }

    Design designAt(double[] position) {
        return new Design(linkageAt(position), cylinderAt(position, Drive.BOOM), cylinderAt(position, Drive.BUCKET));
    }

    /** A design from outside the search box lies outside the cube; one with an unlisted cylinder takes the nearest. */
    double[] positionOf(Design design) {
        double[] position = new double[dimensions()];
        for (int i = 0; i < free.size(); i++) {
            Parameter parameter = free.get(i);
            Interval range = axis(parameter).range;
            position[i] = (parameter.toUnit(design.linkage().get(parameter)) - range.min()) / range.width();
        }
        for (Drive drive : Drive.values()) {
            position[coordinate(drive)] = (nearestListed(design.cylinder(drive)) + 0.5) / cylinders.size();
        }
        return position;
    }

    /** The free parameters that a drive's cylinder works through. */
    IntStream geometry(Drive drive) {
        return IntStream.range(0, free.size())
                .filter(i -> (free.get(i).compareTo(Parameter.BOOM_EYE_Y) <= 0) == (drive == Drive.BOOM));
    }

    /** Each drive with its cylinder. The two depend on each other only weakly. */
    List<int[]> drives() {
        return Arrays.stream(Drive.values())
                .map(drive -> IntStream.concat(geometry(drive), IntStream.of(coordinate(drive)))
                        .toArray())
                .toList();
    }

    /** Other cylinders do not make another linkage, unless they are all that is left to choose. */
    Spacing nearDuplicates() {
        return free.isEmpty()
                ? new Spacing(IntStream.range(0, dimensions()).toArray(), 0)
                : new Spacing(IntStream.range(0, free.size()).toArray(), NEAR_DUPLICATE);
    }

    private Axis axis(Parameter parameter) {
        return axes[parameter.ordinal()];
    }

    private int coordinate(Drive drive) {
        return free.size() + drive.ordinal();
    }

    private Cylinder cylinderAt(double[] position, Drive drive) {
        return cylinders.get(Math.min(cylinders.size() - 1, (int) (position[coordinate(drive)] * cylinders.size())));
    }

    private int nearestListed(Cylinder cylinder) {
        int nearest = 0;
        for (int i = 1; i < cylinders.size(); i++) {
            if (distance(cylinders.get(i), cylinder) < distance(cylinders.get(nearest), cylinder)) {
                nearest = i;
            }
        }
        return nearest;
    }

    private static double distance(Cylinder first, Cylinder second) {
        return Math.abs(first.bore() - second.bore()) + Math.abs(first.rod() - second.rod());
    }
}
