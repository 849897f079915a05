package org.boomwright.loader.synthesis;

import java.util.ArrayList;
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
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;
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
        static Axis of(Dimension parameter, Interval si) {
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

        private static double printed(Dimension parameter, double si) {
            return Double.parseDouble(Numbers.plain(parameter.toUnit(si)));
        }
    }

    private final LinkageType type;
    private final Axis[] axes;
    private final List<Dimension> free = new ArrayList<>();

    /** For each of the type's dimensions its coordinate, or −1 if it is locked. */
    private final int[] coordinates;

    private final List<Cylinder> cylinders;

    DesignSpace(LoaderStudy study, LinkageType type, Map<String, Double> locks) {
        this.type = type;
        axes = study.box(type).entrySet().stream()
                .map(range -> {
                    Double locked = locks.get(range.getKey().key());
                    return Axis.of(range.getKey(), locked == null ? range.getValue() : new Interval(locked, locked));
                })
                .toArray(Axis[]::new);
        coordinates = new int[axes.length];
        for (int index = 0; index < axes.length; index++) {
            coordinates[index] = axes[index].range.width() > 0 ? free.size() : -1;
            if (coordinates[index] >= 0) {
                free.add(type.dimensions().get(index));
            }
        }
        cylinders = study.catalogue().cylinders().stream()
                .sorted(Comparator.comparingDouble(Cylinder::bore).thenComparingDouble(Cylinder::rod))
                .toList();
    }

    LinkageType type() {
        return type;
    }

    int dimensions() {
        return free.size() + Drive.values().length;
    }

    List<Cylinder> cylinders() {
        return cylinders;
    }

    Linkage linkageAt(double[] position) {
        double[] values = new double[axes.length];
        for (int index = 0; index < values.length; index++) {
            double share = coordinates[index] < 0 ? 0 : position[coordinates[index]];
            values[index] = type.dimensions().get(index).fromUnit(axes[index].valueAt(share));
        }
        return new Linkage(Geometry.of(type, values));
    }

    Design designAt(double[] position) {
        return new Design(linkageAt(position), cylinderAt(position, Drive.BOOM), cylinderAt(position, Drive.BUCKET));
    }

    /** A design from outside the search box lies outside the cube; one with an unlisted cylinder takes the nearest. */
    double[] positionOf(Design design) {
        double[] position = new double[dimensions()];
        for (int index = 0; index < axes.length; index++) {
            if (coordinates[index] >= 0) {
                Interval range = axes[index].range;
                double value = type.dimensions()
                        .get(index)
                        .toUnit(design.linkage().geometry().get(index));
                position[coordinates[index]] = (value - range.min()) / range.width();
            }
        }
        for (Drive drive : Drive.values()) {
            position[coordinate(drive)] = (nearestListed(design.cylinder(drive)) + 0.5) / cylinders.size();
        }
        return position;
    }

    /** The free parameters that a drive's cylinder works through. */
    IntStream geometry(Drive drive) {
        return IntStream.range(0, free.size()).filter(i -> free.get(i).ofBoomDrive() == (drive == Drive.BOOM));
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

    private int coordinate(Drive drive) {
        return free.size() + drive.ordinal();
    }

    private Cylinder cylinderAt(double[] position, Drive drive) {
        return cylinders.get(Math.min(cylinders.size() - 1, (int) (position[coordinate(drive)] * cylinders.size())));
    }

    private int nearestListed(Cylinder cylinder) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < cylinders.size() && least > 0; i++) {
            double distance = distance(cylinders.get(i), cylinder);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    private static double distance(Cylinder first, Cylinder second) {
        return Math.abs(first.bore() - second.bore()) + Math.abs(first.rod() - second.rod());
    }
}
