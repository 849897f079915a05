package org.boomwright.excavator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.LoadRule;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.Listings;

/** The built-in examples, with the publication's conventions, as the excavator's tests use them. */
public final class Examples {
    private Examples() {}

    public static Excavator machine(String name) {
        return ExcavatorExamples.machine(name).machine();
    }

    public static Bearing bearing(String id) {
        return ExcavatorExamples.rows(Listings.BEARINGS).stream()
                .filter(bearing -> bearing.id().equals(id))
                .findAny()
                .orElseThrow();
    }

    public static MountedBearing mounted(String id, Excavator machine) {
        return new MountedBearing(bearing(id), machine.driveLayout(), new LoadRule.RotheErde());
    }

    public static JointAngles degrees(double boom, double stick, double bucket) {
        return new JointAngles(Math.toRadians(boom), Math.toRadians(stick), Math.toRadians(bucket));
    }

    /** Compares a value in SI units with a reference in thousands of them, such as kN. */
    public static void assertKilo(double actual, double reference, double percent) {
        assertThat(actual / 1e3).isCloseTo(reference, withinPercentage(percent));
    }
}
