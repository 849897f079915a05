package org.boomwright.loader;

/** The steel, sections and allowed stresses from which members and pins are sized. */
public record Structure(
        double steelDensity,
        double youngModulus,
        double rodYield,
        double allowedStress,
        double boomSectionHeight,
        double rockerSectionHeight,
        double pinFriction,
        double bushLengthRatio,
        double pinBearing,
        double pinShear,
        double pinBending) {}
