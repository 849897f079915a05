package org.boomwright.calculators.odometry;

import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.junit.jupiter.api.Test;

/** Steps, paths, counts, range and voltage are published; the heading figures are independently computed. */
class WheelOdometryResolutionTest {
    private static final Calculator ODOMETRY = new WheelOdometryResolution();

    @Test
    void workedExample() {
        Case.of(ODOMETRY, "")
                .near("step_cm", 1.025, 0.001)
                .exactly("straightCounts", 100)
                .exactly("straightError_cm", 0)
                .near("pivotPath_cm", 87.9646, 0.001)
                .near("spinPath_cm", 43.9823, 0.001)
                .exactly("pivotCounts", 86)
                .exactly("spinCounts", 43)
                .near("pivotStep_deg", 4.1949, 0.001)
                .near("spinStep_deg", 8.3897, 0.001)
                .near("pivotError_deg", 0.7588, 0.001)
                .near("spinError_deg", 0.7588, 0.001)
                .near("range_mm", 150, 0.001)
                .near("voltage_V", 0.391007, 0.00001)
                .finds();
        Case.of(ODOMETRY, "pulses=8").near("step_cm", 1.28125, 0.001);
    }

    @Test
    void quarterTurn() {
        Case.of(ODOMETRY, "turn_deg=90")
                .exactly("pivotCounts", 21)
                .near("pivotError_deg", -1.9077, 0.001)
                .exactly("spinCounts", 11)
                .near("spinError_deg", 2.2871, 0.001);
    }

    @Test
    void halvesRoundUp() {
        Case.of(ODOMETRY, "distance_cm=2.5625").exactly("straightCounts", 3).near("straightError_cm", 0.5125, 1e-9);
    }

    @Test
    void readingsBeyondTheSensorsAreCaught() {
        Case.of(ODOMETRY, "echo_us=115").finds("WARNING echo");
        Case.assertRefused(ODOMETRY, "analogReading=1024", "analogReading", "at most 1023");
    }
}
