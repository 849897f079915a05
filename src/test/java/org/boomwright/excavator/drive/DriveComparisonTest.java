package org.boomwright.excavator.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boomwright.excavator.drive.Drives.CATALOGUE;

import java.util.stream.IntStream;
import org.boomwright.excavator.Actuator;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Undercarriage;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.StudyDefaults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriveComparisonTest {
    private static final ExcavatorStudy B = ExcavatorStudy.read(StudyDefaults.newStudy("B"));

    private final Elasticity elasticity = B.elasticity();

    @ParameterizedTest
    @CsvSource({"80.4, 31.36, 31.403, 0.9603, 0.854", "32, 91.13, 91.217, 0.9480, 0.790"})
    void gearboxAndUnitEfficiencies(double motor, double listed, double ratio, double gears, double unit) {
        Hardware hardware = Drives.hardware(80, motor, listed);
        PlanetaryTrain train = hardware.gearbox().train(listed).orElseThrow();
        assertThat(train.ratio()).isCloseTo(ratio, withinPercentage(0.05));
        assertThat(train.efficiency()).isCloseTo(gears, withinPercentage(0.05));
        assertThat(CATALOGUE.losses().unitEfficiency(hardware, 25e6, 150 / 60e3))
                .isCloseTo(unit, within(0.002));
    }

    @Test
    void theMapIsBlankWhereFrictionTakesAllTheTorque() {
        assertThat(CATALOGUE.losses().unitEfficiency(Drives.hardware(80, 28.1, 91.13), 3e6, 195 / 60e3))
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource({"80.4, 111.86, 2324.0, 7.74, 0.631", "200, 35.13, 7938.8, 4.49, 1.066"})
    void stiffnessAndTheSwingAfterAStop(double motor, double ratio, double stiffness, double hertz, double degrees) {
        Hardware hardware = Drives.hardware(355, motor, ratio);
        assertThat(elasticity.motorStiffness(hardware.motor())).isCloseTo(stiffness, withinPercentage(0.1));
        double inertia = B.stopPose().slewingInertia();
        assertThat(inertia).isCloseTo(1.181e6, withinPercentage(0.5));

        StopResponse stop = elasticity.stop(hardware, Drives.task("A"), B.stopPose());
        assertThat(stop.frequency()).isCloseTo(hertz, withinPercentage(0.5));
        assertThat(Math.toDegrees(stop.firstPeak())).isCloseTo(degrees, withinPercentage(0.5));
    }

    /** By hand for VB50/2: J·ω²/2M, J·ω/M and M/k, with 1.181e6 kg·m², 0.551 rad/s and 512.31 kN·m. */
    @Test
    void theReliefValveLimitsTheStop() {
        DriveTask task = Drives.task("A");
        DriveVariant variant =
                Drives.variant(Drives.hardware(355, 80.4, 111.86), 27.5e6, 2022.47 * Drives.RPM, task, CATALOGUE);
        StopResponse stop = elasticity.stop(variant, task, B.stopPose());

        assertThat(Math.toDegrees(stop.firstPeak())).isCloseTo(20.05, withinPercentage(0.5));
        assertThat(stop.stoppingTime()).isCloseTo(1.270, withinPercentage(0.5));
        assertThat(Math.toDegrees(stop.ringing())).isCloseTo(0.010499, withinPercentage(0.1));
    }

    /** Small steps of a mass on a spring that slips at the relief torque, from just opening to wide open. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, -1.1, 4})
    void theStopFollowsASteppedSimulation(double slewRate) {
        StopResponse stop = new StopResponse(8, 2, 0, slewRate, 4);
        double angle = 0;
        double rate = slewRate;
        double torque = 0;
        for (int step = 1; step <= 500_000; step++) {
            torque = Math.max(-4, Math.min(4, torque + 8 * rate * 1e-5));
            rate -= torque / 2 * 1e-5;
            angle += rate * 1e-5;
            if (step % 10_000 == 0) {
                assertThat(stop.angle(step * 1e-5)).isCloseTo(angle, within(2e-4));
            }
        }
    }

    @Test
    void groundAndDecay() {
        Undercarriage tracks = B.machine().undercarriage();
        assertThat(elasticity.ground().rollStiffness(tracks)).isCloseTo(7.057e9, withinPercentage(0.1));
        assertThat(elasticity.ground().rollDamping(tracks)).isCloseTo(7.057e7, withinPercentage(0.1));
        assertThat(elasticity.decayTest().decayRate()).isCloseTo(0.880, within(0.001));
    }

    /** Worked by hand: areas 0.061575 and 0.030159 m², 0.85 m of oil on each side, and lines of 0.010857 m³. */
    @Test
    void aCylinderAtHalfStroke() {
        Actuator boom = B.machine().boomCylinder();
        assertThat(elasticity.cylinderStiffness(Member.BOOM, boom, 3.65)).isCloseTo(1.1889e8, withinPercentage(0.05));
        assertThat(elasticity.cylinderDamping(Member.BOOM, boom)).isCloseTo(5.251e6, withinPercentage(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1.9, 2, 2.1, 8})
    void theFirstPeakIsTheLargestAngleAtAnyDamping(double decayRate) {
        StopResponse stop = new StopResponse(4, 1, decayRate, -0.5);
        double sampled = IntStream.range(0, 5000)
                .mapToDouble(i -> Math.abs(stop.angle(i * 1e-3)))
                .max()
                .orElseThrow();
        assertThat(stop.firstPeak()).isCloseTo(sampled, withinPercentage(0.01));
    }
}
