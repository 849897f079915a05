package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

    /** A dimension's range in its unit, and how many printable values there are to one of that unit. */
    private record Axis(Dimension dimension, Interval range, double stepsPerUnit) {
        static Axis of(Dimension dimension, Interval si) {
            Interval range =
                    new Interval(Numbers.tidy(dimension.toUnit(si.min())), Numbers.tidy(dimension.toUnit(si.max())));
            int decimals = dimension.isAngle() ? 2 : 1;
            while (range.width() * Math.pow(10, decimals) < FEWEST_STEPS && decimals < MOST_DECIMALS) {
                decimals++;
            }
            return new Axis(dimension, range, Math.pow(10, decimals));
        }

        boolean isFree() {
            return range.width() > 0;
        }

        /** In SI units. */
        double valueAt(double share) {
            return dimension.fromUnit(range.clamp(Math.rint(range.at(share) * stepsPerUnit) / stepsPerUnit));
        }

        double shareOf(Geometry geometry) {
            return (dimension.toUnit(geometry.get(dimension)) - range.min()) / range.width();
        }
    }

    private final LinkageType type;
    private final List<Axis> axes = new ArrayList<>();
    private final List<Axis> free;
    private final List<Cylinder> cylinders;

    DesignSpace(LoaderStudy study, LinkageType type, Map<String, Double> locks) {
        this.type = type;
        study.box(type).forEach((dimension, range) -> {
            Double locked = locks.get(dimension.key());
            axes.add(Axis.of(dimension, locked == null ? range : new Interval(locked, locked)));
        });
        free = axes.stream().filter(Axis::isFree).toList();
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
        double[] values = new double[axes.size()];
        for (int index = 0, coordinate = 0; index < values.length; index++) {
            Axis axis = axes.get(index);
            values[index] = axis.valueAt(axis.isFree() ? position[coordinate++] : 0);
        }
        return new Linkage(Geometry.of(type, values));
    }

    Design designAt(double[] position) {
        return new Design(linkageAt(position), cylinderAt(position, Drive.BOOM), cylinderAt(position, Drive.BUCKET));
    }

    /** A design from outside the search box lies outside the cube; one with an unlisted cylinder takes the nearest. */
    double[] positionOf(Design design) {
        double[] position = new double[dimensions()];
        for (int index = 0; index < free.size(); index++) {
            position[index] = free.get(index).shareOf(design.linkage().geometry());
        }
        for (Drive drive : Drive.values()) {
            position[coordinate(drive)] = (nearestListed(design.cylinder(drive)) + 0.5) / cylinders.size();
        }
        return position;
    }

    /** The free parameters that a drive's cylinder works through. */
    IntStream geometry(Drive drive) {
        return IntStream.range(0, free.size())
                .filter(i -> free.get(i).dimension().ofBoomDrive() == (drive == Drive.BOOM));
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
        return cylinders.indexOf(
                Collections.min(cylinders, Comparator.comparingDouble(listed -> distance(listed, cylinder))));
    }

    private static double distance(Cylinder first, Cylinder second) {
        return Math.abs(first.bore() - second.bore()) + Math.abs(first.rod() - second.rod());
    }
}
