package org.boomwright.loader;

import org.boomwright.hydraulics.Pump;

/** The working hydraulics. The holding pressure is what a closed cylinder resists before its relief valve opens. */
public record Hydraulics(
        double workingPressure,
        double holdingPressure,
        Pump pump,
        double bulkModulus,
        double boomLineVolume,
        double bucketLineVolume,
        double dampingPerPistonArea) {

    public double lineVolume(Drive drive) {
        return drive == Drive.BOOM ? boomLineVolume : bucketLineVolume;
    }
}
