package org.boomwright.grains;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/** Grains at rest in a slab that repeats itself along z, on the ground and before a wall. Immutable. */
public final class GrainPile {
    public static final int MOST_GRAINS = 100_000;
    /** The limit of all coordinates. */
    public static final double FARTHEST = 1000;
    /** As a share of the smaller radius. A settled pile of soft grains overlaps a little. */
    static final double DEEPEST_OVERLAP = 0.3;

    private final Material material;
    private final double slabWidth;
    private final double backWall;
    private final double[] spheres;
    private final double smallestRadius;
    private final double largestRadius;

    GrainPile(Material material, double slabWidth, double backWall, double[] spheres) {
        this.material = material;
        this.slabWidth = slabWidth;
        this.backWall = backWall;
        this.spheres = spheres;
        smallestRadius = grains().mapToDouble(this::radius).min().orElse(material.smallest() / 2);
        largestRadius = grains().mapToDouble(this::radius).max().orElse(material.largest() / 2);
    }

    /**
     * Refuses grains that do not fit the slab or each other.
     *
     * @param spheres x, y, z and radius of each grain
     * @param placeOf names a grain in a fault
     */
    public static GrainPile of(
            Material material, double slabWidth, double backWall, double[] spheres, IntFunction<String> placeOf) {
        requireFewEnough("grains", spheres.length / 4.0);
        GrainPile pile = new GrainPile(material, slabWidth, backWall, spheres.clone());
        pile.grains().forEach(grain -> pile.requireInPlace(grain, placeOf));
        requireWideEnough(2 * pile.largestRadius, slabWidth);
        Material.requireEvenEnough("grains", pile.smallestRadius, pile.largestRadius);
        Overlaps.refuse(pile, placeOf);
        return pile;
    }

    /** In a narrower slab, a grain could touch another from both sides. */
    static void requireWideEnough(double largestDiameter, double slabWidth) {
        if (Require.between("slabWidth_m", slabWidth, 0, 100) < 2.5 * largestDiameter) {
            throw new InputException(
                    "slabWidth_m",
                    "must be at least 2.5 times the largest diameter, or "
                            + Numbers.significant(2.5 * largestDiameter, 3) + " m");
        }
    }

    static void requireFewEnough(String place, double count) {
        if (count > MOST_GRAINS) {
            throw new InputException(
                    place,
                    "takes " + Numbers.plain(Math.rint(count)) + " grains, but the limit is " + MOST_GRAINS
                            + "; take larger grains or a smaller pile");
        }
    }

    private void requireInPlace(int grain, IntFunction<String> placeOf) {
        double clear = (1 - DEEPEST_OVERLAP) * radius(grain);
        String problem = "";
        if (!(2 * radius(grain) >= Material.FINEST && 2 * radius(grain) <= Material.COARSEST)) {
            problem = "has a radius of " + Numbers.plain(radius(grain)) + " m, but diameters must be between "
                    + Numbers.plain(Material.FINEST) + " and " + Numbers.plain(Material.COARSEST) + " m";
        } else if (y(grain) < clear) {
            problem = "reaches into the ground at y = 0";
        } else if (backWall - x(grain) < clear) {
            problem = "reaches into the back wall at x = " + Numbers.plain(backWall) + " m";
        } else if (!(x(grain) >= -FARTHEST && y(grain) <= FARTHEST && Math.abs(z(grain)) <= FARTHEST)) {
            problem = "is more than " + Numbers.plain(FARTHEST) + " m from the origin";
        }
        if (!problem.isEmpty()) {
            throw new InputException(placeOf.apply(grain), "the grain " + problem);
        }
    }

    public Material material() {
        return material;
    }

    public double slabWidth() {
        return slabWidth;
    }

    public double backWall() {
        return backWall;
    }

    public int count() {
        return spheres.length / 4;
    }

    public double x(int grain) {
        return spheres[4 * grain];
    }

    public double y(int grain) {
        return spheres[4 * grain + 1];
    }

    public double z(int grain) {
        return spheres[4 * grain + 2];
    }

    public double radius(int grain) {
        return spheres[4 * grain + 3];
    }

    public double smallestRadius() {
        return smallestRadius;
    }

    double largestRadius() {
        return largestRadius;
    }

    double mass(int grain) {
        return material.mass(radius(grain));
    }

    IntStream grains() {
        return IntStream.range(0, count());
    }

    /** Where the foremost grain begins. */
    public double toe() {
        return grains().mapToDouble(grain -> x(grain) - radius(grain)).min().orElse(backWall);
    }

    /** With its wall. A negative distance brings it nearer to the machine. */
    public GrainPile shifted(double distance) {
        double[] moved = spheres.clone();
        grains().forEach(grain -> moved[4 * grain] += distance);
        return new GrainPile(material, slabWidth, backWall + distance, moved);
    }

    /**
     * Shifted until the grains above the edge's way forward have a given mass. Piles spread as they settle, so their
     * toe says little about how much a dig will meet.
     */
    public GrainPile placed(List<Vec2> edgePath, double bucketWidth, double mass) {
        List<Vec2> forward = new ArrayList<>();
        for (Vec2 point : edgePath) {
            if (forward.isEmpty() || point.x() > forward.get(forward.size() - 1).x()) {
                forward.add(point);
            }
        }
        double reach = forward.get(forward.size() - 1).x();
        double inSlab = mass * slabWidth / bucketWidth;
        double near = reach - backWall + 4 * largestRadius;
        double far = reach - toe();
        if (massAbove(forward, near) < inSlab) {
            throw new InputException(
                    "pile", "holds less than " + Numbers.fixed(mass, 0) + " kg above the path of the cutting edge");
        }
        while (far - near > 1e-4 * smallestRadius) {
            double middle = (near + far) / 2;
            if (massAbove(forward, middle) >= inSlab) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return shifted(near);
    }

    private double massAbove(List<Vec2> forward, double shift) {
        return grains().filter(grain -> y(grain) > heightOf(forward, x(grain) + shift))
                .mapToDouble(this::mass)
                .sum();
    }

    private static double heightOf(List<Vec2> forward, double x) {
        Vec2 before = forward.get(0);
        for (Vec2 point : forward) {
            if (x <= point.x()) {
                double share = point.x() > before.x() ? (x - before.x()) / (point.x() - before.x()) : 0;
                return before.y() + share * (point.y() - before.y());
            }
            before = point;
        }
        return Double.POSITIVE_INFINITY;
    }

    GrainPile keeping(IntPredicate kept) {
        double[] left = grains().filter(kept)
                .flatMap(grain -> IntStream.range(4 * grain, 4 * grain + 4))
                .mapToDouble(at -> spheres[at])
                .toArray();
        return new GrainPile(material, slabWidth, backWall, left);
    }
}
