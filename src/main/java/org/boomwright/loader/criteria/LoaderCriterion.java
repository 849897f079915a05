package org.boomwright.loader.criteria;

/** The six criteria. Their values are always in the unit named here, as in every table of them. */
public enum LoaderCriterion {
    LEVELLING(
            "K1",
            "Levelling error",
            "°",
            3,
            "How far a full bucket tilts from its carry angle on the way up, on average. Less tilt spills less."),
    DIGGING_FORCE(
            "K2",
            "Digging force",
            "kN",
            2,
            "The force that the cutting edge can exert, averaged over the poses and directions that matter in digging."),
    FRICTION(
            "K3",
            "Friction loss",
            "W",
            0,
            "The power lost in the nine joints during a dig, lift and dump. Less loss means less fuel and wear."),
    CYCLE_TIME(
            "K4",
            "Cycle time",
            "s",
            2,
            "How long the pump takes to dig, lift and dump once. A shorter time loads more in an hour."),
    MASS(
            "K5",
            "Mass",
            "kg",
            0,
            "The steel that boom, rocker, link, pins and cylinders need to carry the digging forces."),
    RIDE(
            "K6",
            "Ride",
            "m·s",
            5,
            "How much the rear axle bounces when the loaded boom starts and stops. Less is calmer for the driver.");

    private final String symbol;
    private final String plainName;
    private final String unit;
    private final int decimals;
    private final String explanation;

    LoaderCriterion(String symbol, String plainName, String unit, int decimals, String explanation) {
        this.symbol = symbol;
        this.plainName = plainName;
        this.unit = unit;
        this.decimals = decimals;
        this.explanation = explanation;
    }

    /** K1…K6, which is also the column in files. */
    public String symbol() {
        return symbol;
    }

    public String plainName() {
        return plainName;
    }

    public String unit() {
        return unit;
    }

    /** How many decimals tell two variants apart. */
    public int decimals() {
        return decimals;
    }

    public String explanation() {
        return explanation;
    }

    public boolean maximised() {
        return this == DIGGING_FORCE;
    }
}
