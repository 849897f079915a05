package org.boomwright.excavator.drive;

import java.util.Comparator;
import java.util.List;

/** All the feasible variants of one set of hardware, under a short id such as D07. */
public record HardwareSet(String id, Hardware hardware, List<DriveVariant> variants) {
    public HardwareSet {
        variants = List.copyOf(variants);
    }

    /** Whatever it asks of the parts; see {@link #workingPoint}. */
    public DriveVariant mostEfficient() {
        return variants.stream()
                .max(Comparator.comparingDouble(DriveVariant::efficiency))
                .orElseThrow();
    }

    /** The operating point that stands for the set: the most efficient, within the parts' ratings if any is. */
    public DriveVariant workingPoint(DriveTask task) {
        return variants.stream()
                .filter(variant -> variant.withinRatings(task))
                .max(Comparator.comparingDouble(DriveVariant::efficiency))
                .orElseGet(this::mostEfficient);
    }

    /** Whether some operating point keeps to the gearbox's rated torque and to the rated speeds. */
    public boolean withinRatings(DriveTask task) {
        return variants.stream().anyMatch(variant -> variant.withinRatings(task));
    }
}
