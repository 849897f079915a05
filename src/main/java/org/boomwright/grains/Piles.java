package org.boomwright.grains;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.boomwright.geometry.Gravity;
import org.boomwright.input.InputException;

/** Pours piles, and measures how steeply a material stands. */
public final class Piles {
    /** The payloads above the edge's path in the reference dig. */
    public static final double USUAL_CUT = 1.14;
    /** A slope that exceeds the angle of repose by more than this slumps before it is dug. */
    public static final double STEEPEST_EXCESS = Math.toRadians(3);

    private static final double POURED_SHARE = 0.62;
    private static final double FALL_SECONDS = 1.5;
    private static final double REST_SECONDS = 2;
    private static final int MOST_KEPT = 12;
    private static final int FIRST_STRIP = 4;
    private static final int LAST_STRIP = 20;
    private static final Map<Recipe, GrainPile> KEPT = new LinkedHashMap<>(16, 0.75f, true);

    /** The whole material is part of it: a pile that settled with another stiffness would be prestressed. */
    private record Recipe(Material material, PileShape shape, double slabWidth, double timeStep, long seed) {}

    private Piles() {}

    /** In the usual slab, with the longest stable step. */
    public static GrainPile built(Material material, PileShape shape, long seed, Effort effort) {
        return built(material, shape, material.slabWidth(), material.timeStep(), seed, effort);
    }

    /** The latest few piles are kept in memory. */
    public static GrainPile built(
            Material material, PileShape shape, double slabWidth, double timeStep, long seed, Effort effort) {
        Recipe recipe = new Recipe(material, shape, slabWidth, timeStep, seed);
        synchronized (KEPT) {
            GrainPile kept = KEPT.get(recipe);
            if (kept != null) {
                return kept;
            }
        }
        GrainPile pile = poured(recipe, REST_SECONDS, effort);
        synchronized (KEPT) {
            KEPT.put(recipe, pile);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(KEPT.keySet().iterator().next());
            }
        }
        return pile;
    }

    /** Lets a pile of 50° slump, and fits a line to its face. The angle scatters by about 2.5° between seeds. */
    public static double angleOfRepose(Material material, long seed, Effort effort) {
        double size = material.meanDiameter();
        PileShape steep = new PileShape(0, Math.toRadians(50), 24 * size, 25 * size);
        GrainPile pile = poured(
                new Recipe(material, steep, material.slabWidth(), material.timeStep(), seed),
                25 * Math.sqrt(size),
                effort);
        double[] tops = new double[26];
        pile.grains().forEach(grain -> {
            int strip = (int) (pile.x(grain) / size);
            tops[strip] = Math.max(tops[strip], pile.y(grain) + pile.radius(grain));
        });
        double covariance = 0;
        double variance = 0;
        for (int strip = FIRST_STRIP; strip <= LAST_STRIP; strip++) {
            double offset = (strip - (FIRST_STRIP + LAST_STRIP) / 2.0) * size;
            covariance += offset * tops[strip];
            variance += offset * offset;
        }
        return StrictMath.atan(covariance / variance);
    }

    /**
     * Refuses at once what {@link #built} would refuse, and a pile that could then not be dug for some seconds.
     */
    public static void requireAffordable(
            Material material, PileShape shape, double slabWidth, double timeStep, double digSeconds) {
        GrainPile.requireWideEnough(material.largest(), slabWidth);
        material.stepsInAnInterval(timeStep, material.smallest() / 2);
        double poured = pouredCount(material, shape, slabWidth);
        GrainPile.requireFewEnough("pile", poured);
        Simulation.requireAffordable("pile", (int) poured, (FALL_SECONDS + REST_SECONDS) / timeStep);
        double length = shape.backWall() - shape.toe();
        double top = shape.heightAt(shape.backWall());
        double kept = top * (length - top / StrictMath.tan(shape.slope()) / 2) / (length * shape.height());
        Simulation.requireAffordable("path", (int) (kept * poured), digSeconds / timeStep);
    }

    private static GrainPile poured(Recipe recipe, double restSeconds, Effort effort) {
        PileShape shape = recipe.shape;
        requireAffordable(recipe.material, shape, recipe.slabWidth, recipe.timeStep, restSeconds);
        GrainPile stack = stacked(recipe);
        double top = stack.grains().mapToDouble(stack::y).max().orElse(0);
        // A much higher stack than the reference's would still be falling.
        double fallSeconds = Math.max(FALL_SECONDS, 1.3 * Math.sqrt(2 * top / Gravity.G));
        GrainPile fallen = run(stack, Bounds.boxed(stack, shape.toe()), fallSeconds, recipe, effort.between(0, 0.55));
        GrainPile cut = fallen.keeping(grain -> fallen.y(grain) < shape.heightAt(fallen.x(grain)));
        GrainPile rested = run(cut, Bounds.spilling(cut, shape.toe()), restSeconds, recipe, effort.between(0.55, 1));
        return rested.keeping(grain -> rested.x(grain) > shape.toe());
    }

    private static double pouredCount(Material material, PileShape shape, double slabWidth) {
        double low = material.smallest();
        double high = material.largest();
        double meanVolume = Math.PI / 24 * (low + high) * (low * low + high * high);
        return Math.floor(POURED_SHARE * (shape.backWall() - shape.toe()) * shape.height() * slabWidth / meanVolume);
    }

    private static GrainPile stacked(Recipe recipe) {
        Material material = recipe.material;
        PileShape shape = recipe.shape;
        double length = shape.backWall() - shape.toe();
        if (Math.min(length, shape.heightAt(shape.backWall())) < 2 * material.largest()) {
            throw new InputException("pile", "must be at least two grains long and high");
        }
        int along = (int) (length / material.largest() + 1e-9);
        int across = (int) (recipe.slabWidth / material.largest() + 1e-9);
        double[] corner = {shape.toe(), 0, 0};
        double[] pitch = {length / along, material.largest(), recipe.slabWidth / across};
        Random random = new Random(recipe.seed);
        double[] spheres = new double[4 * (int) pouredCount(material, shape, recipe.slabWidth)];
        for (int grain = 0; grain < spheres.length / 4; grain++) {
            double radius =
                    (material.smallest() + random.nextDouble() * (material.largest() - material.smallest())) / 2;
            int[] cell = {grain % along, grain / (along * across), grain / along % across};
            for (int axis = 0; axis < 3; axis++) {
                spheres[4 * grain + axis] = corner[axis]
                        + cell[axis] * pitch[axis]
                        + radius
                        + random.nextDouble() * (pitch[axis] - 2 * radius);
            }
            spheres[4 * grain + 3] = radius;
        }
        return new GrainPile(material, recipe.slabWidth, shape.backWall(), spheres);
    }

    private static GrainPile run(GrainPile pile, Bounds bounds, double seconds, Recipe recipe, Effort effort) {
        try (Simulation simulation = new Simulation(pile, bounds, Shell.none(), recipe.timeStep, effort)) {
            long steps = Math.round(seconds / recipe.timeStep);
            for (long step = 1; step <= steps; step++) {
                simulation.step();
                if (step % 100 == 0 || step == steps) {
                    effort.progress().accept((double) step / steps);
                }
            }
            return new GrainPile(pile.material(), pile.slabWidth(), pile.backWall(), simulation.spheres());
        }
    }
}
