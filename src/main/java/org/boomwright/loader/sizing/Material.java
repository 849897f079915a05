package org.boomwright.loader.sizing;

/** What loaders commonly move, with a round, typical loose density in kg/m³ to start from. */
public enum Material {
    SAND_AND_GRAVEL("Sand and gravel", 1650),
    DRY_SAND("Dry sand", 1450),
    WET_SAND("Wet sand", 1850),
    CRUSHED_STONE("Crushed stone", 1600),
    EARTH("Earth", 1500),
    IRON_ORE("Iron ore", 2400),
    COAL("Coal", 850),
    GRAIN("Grain", 750),
    WOOD_CHIPS("Wood chips", 350);

    private final String plainName;
    private final double density;

    Material(String plainName, double density) {
        this.plainName = plainName;
        this.density = density;
    }

    public String plainName() {
        return plainName;
    }

    public double density() {
        return density;
    }
}
