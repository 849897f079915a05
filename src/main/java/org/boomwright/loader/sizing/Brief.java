package org.boomwright.loader.sizing;

import org.boomwright.input.Require;

/** What a designer knows at the start: the operating mass, the bucket's volume and the density of what it loads. */
public record Brief(double mass, double bucketVolume, double materialDensity) {
    public static final double LIGHTEST_TONNES = 2;
    public static final double HEAVIEST_TONNES = 210;
    public static final double LOWEST_DENSITY = 50;
    public static final double HIGHEST_DENSITY = 5000;

    /** The place that a refusal of the volume names. */
    public static final String VOLUME = "Bucket volume";

    public Brief {
        Require.between("Operating mass", mass / 1e3, LIGHTEST_TONNES, HEAVIEST_TONNES);
        Require.positive(VOLUME, bucketVolume);
        Require.between("Bulk density", materialDensity, LOWEST_DENSITY, HIGHEST_DENSITY);
    }
}
