package org.boomwright.loader.analysis.dig;

import java.util.OptionalDouble;
import org.boomwright.grains.Material;
import org.boomwright.loader.LoaderStudy;

/** The materials to choose from. */
public enum Stock {
    GRAVEL("Gravel, assumed", 35),
    PUBLISHED("As published", 50),
    OWN("Your own", 35);

    private final String plainName;
    private final double slopeDegrees;

    Stock(String plainName, double slopeDegrees) {
        this.plainName = plainName;
        this.slopeDegrees = slopeDegrees;
    }

    public String plainName() {
        return plainName;
    }

    public double slopeDegrees() {
        return slopeDegrees;
    }

    /** With grains that grow with the bucket. The gravel has the study's bulk density, and one's own starts as that. */
    public Material material(LoaderStudy study) {
        Material usual = this == PUBLISHED
                ? Material.PUBLISHED
                : Material.GRAVEL.withBulkDensity(study.site().materialDensity());
        return usual.scaled(Heap.scale(study));
    }

    /** The angle of repose as LAMMPS simulates it at the reference's size: the gravel's is the mean of three piles. */
    public OptionalDouble repose() {
        return this == OWN ? OptionalDouble.empty() : OptionalDouble.of(Math.toRadians(this == GRAVEL ? 34.7 : 30));
    }
}
