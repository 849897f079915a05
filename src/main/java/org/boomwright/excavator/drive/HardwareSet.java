package org.boomwright.excavator.drive;

import java.util.Comparator;
import java.util.List;

/** All the feasible variants of one set of hardware, under a short id such as D07. */
public record HardwareSet(String id, Hardware hardware, List<DriveVariant> variants) {
    public HardwareSet {
        variants = List.copyOf(variants);
    }

    /** The operating point that stands for the set when sets are compared. */
    public DriveVariant mostEfficient() {
        return variants.stream()
                .max(Comparator.comparingDouble(DriveVariant::efficiency))
                .orElseThrow();
    }
}
