package org.boomwright.grains;

import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/**
 * Spheres whose diameters are spread evenly between two limits. Faults are named by the keys of a case file.
 *
 * @param density of one grain, not of the heap
 */
public record Material(
        double smallest,
        double largest,
        double density,
        double shearModulus,
        double poisson,
        double rollingStiffness,
        double rollingDamping,
        Surface grain,
        Surface steel,
        Surface ground) {
    /** The material of J. Pavlović's dissertation (University of Niš, 2021), which names no ground. */
    public static final Material PUBLISHED =
            of(0.0515, 0.0715, 1934, 1e7, 0.25, new Surface(0.75, 0.32, 0.2), new Surface(0.75, 0.25, 0.05));

    /** An assumed coarse gravel, far softer than rock so that its steps can be long. */
    public static final Material GRAVEL =
            of(0.08, 0.12, 2900, 1e7, 0.25, new Surface(0.3, 0.5, 0.4), new Surface(0.3, 0.4, 0.05));

    static final double FINEST = 0.001;
    static final double COARSEST = 2;

    private static final int WIDEST_SPREAD = 5;
    /** The share of a settled pile that is solid. */
    private static final double PACKING = 0.57;

    /** Rayleigh's time knows no damping; beyond this α, a restitution of 0.27, the usual step shrinks with it. */
    private static final double STABLE_DAMPING = 0.85;

    private static final int MOST_STEPS_IN_AN_INTERVAL = 1_000_000;

    public Material {
        Require.between("diameter_m", smallest, FINEST, COARSEST);
        requireEvenEnough("diameter_m", smallest, Require.between("diameter_m", largest, smallest, COARSEST));
        Require.between("grainDensity_kg_m3", density, 50, 25_000);
        Require.between("shearModulus_Pa", shearModulus, 1e5, 1e12);
        Require.between("poisson", poisson, 0, 0.5);
        Require.between("rollingStiffness_N_m", rollingStiffness, 0, 1e12);
        Require.between("rollingDamping_Ns_m", rollingDamping, 0, 1e9);
    }

    static void requireEvenEnough(String place, double smallest, double largest) {
        if (largest > WIDEST_SPREAD * smallest) {
            throw new InputException(
                    place, "the largest grain may be " + WIDEST_SPREAD + " times the smallest at most");
        }
    }

    /** With the usual rolling spring, on a rough ground. */
    public static Material of(
            double smallest,
            double largest,
            double density,
            double shearModulus,
            double poisson,
            Surface grain,
            Surface steel) {
        Surface ground = new Surface(grain.restitution(), 0.8, 0.8);
        return new Material(smallest, largest, density, shearModulus, poisson, 0, 0, grain, steel, ground)
                .resized(1, density);
    }

    /** With grains so heavy that a settled pile of them has about this density. */
    public Material withBulkDensity(double bulkDensity) {
        return resized(1, bulkDensity / PACKING);
    }

    public Material scaled(double factor) {
        return resized(factor, density);
    }

    /** The rolling spring is derived anew. */
    private Material resized(double factor, double grainDensity) {
        double diameter = factor * meanDiameter();
        double stiffness = 0.1 * shearModulus * diameter;
        double damping = 0.2 * Math.sqrt(stiffness * grainDensity * volume(diameter / 2));
        return new Material(
                factor * smallest,
                factor * largest,
                grainDensity,
                shearModulus,
                poisson,
                stiffness,
                damping,
                grain,
                steel,
                ground);
    }

    public double meanDiameter() {
        return (smallest + largest) / 2;
    }

    /** The usual width of the slab that stands for a pile. */
    public double slabWidth() {
        return 5 * meanDiameter();
    }

    /** The longest step that divides an interval and is stable. */
    public double timeStep() {
        return timeStep(smallest / 2);
    }

    public double timeStep(double smallestRadius) {
        double damping = Math.max(grain.damping(), Math.max(steel.damping(), ground.damping()));
        return Dig.INTERVAL
                / Math.ceil(Math.max(1, damping / STABLE_DAMPING) * Dig.INTERVAL / stableStep(smallestRadius));
    }

    /** Refuses a step that is too long for the smallest grain, or that does not divide an interval. */
    public int stepsInAnInterval(double timeStep, double smallestRadius) {
        String remedy = "; take " + Numbers.plain(Dig.INTERVAL) + " s divided by a whole number of at least "
                + (long) Math.ceil(Dig.INTERVAL / stableStep(smallestRadius));
        if (Require.positive("timeStep_s", timeStep) > stableStep(smallestRadius) * (1 + 1e-9)) {
            throw new InputException(
                    "timeStep_s",
                    Numbers.plain(timeStep) + " s is too long: a fifth of Rayleigh's time for the smallest grain is "
                            + Numbers.significant(stableStep(smallestRadius), 3) + " s" + remedy);
        }
        double steps = Math.rint(Dig.INTERVAL / timeStep);
        if (steps > MOST_STEPS_IN_AN_INTERVAL) {
            throw new InputException("timeStep_s", "is needlessly short" + remedy);
        }
        if (Math.abs(steps * timeStep / Dig.INTERVAL - 1) > 1e-5) {
            throw new InputException(
                    "timeStep_s",
                    Numbers.plain(timeStep) + " s does not divide " + Numbers.plain(Dig.INTERVAL) + " s" + remedy);
        }
        return (int) steps;
    }

    private double stableStep(double radius) {
        return 0.2 * Math.PI * radius * Math.sqrt(density / shearModulus) / (0.1631 * poisson + 0.8766);
    }

    double mass(double radius) {
        return density * volume(radius);
    }

    private static double volume(double radius) {
        return 4 * Math.PI / 3 * radius * radius * radius;
    }
}
