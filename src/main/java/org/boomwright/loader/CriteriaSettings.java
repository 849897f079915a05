package org.boomwright.loader;

import java.util.List;
import java.util.OptionalDouble;
import org.boomwright.geometry.Interval;

/** How the criteria are measured. */
public record CriteriaSettings(Force force, Cycle cycle, Ride ride) {

    /**
     * Which poses and directions count in the directed digging force.
     *
     * @param bucketZone of the bucket angle θ4
     * @param directionLimits θw1…θw4, rising and within one turn: directions from the first to the second count with
     *     {@code directionFloor}, those from the third to the fourth in full
     */
    public record Force(
            double boomZoneEnd,
            Interval bucketZone,
            double referenceBoomRange,
            double referenceBucketRange,
            List<Double> directionLimits,
            double directionFloor) {
        public Force {
            directionLimits = List.copyOf(directionLimits);
        }
    }

    /** The standard cycle. The digging force's direction counts from the line O4–Ow. */
    public record Cycle(double digTime, double liftTime, double dumpTime, double forceDirection) {
        public double duration() {
            return digTime + liftTime + dumpTime;
        }
    }

    /** The ride test, with the tyres of one axle. A piston speed, where given, replaces the boom speed. */
    public record Ride(
            double tyreStiffness,
            double tyreDamping,
            double boomSpeed,
            OptionalDouble pistonSpeed,
            double stopAfter,
            double duration) {}
}
