package org.boomwright.calculators.backlash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Value;
import org.junit.jupiter.api.Test;

/** The source has no numbers, so the expected values are independently computed. */
class SlewingDriveBacklashTest {
    private static final Calculator DRIVE = new SlewingDriveBacklash();

    @Test
    void impactOfTheWorkedExample() {
        Case.of(DRIVE, "")
                .about("frequency_rad_s", 51.962)
                .about("acceleration_rad_s2", 24.074)
                .about("meanTorque_Nm", 421.11)
                .about("timeInPlay_s", 0.05164)
                .about("contactSpeed_rad_s", 19.365)
                .about("peakTorque_Nm", 1615.82)
                .about("timeOfPeak_s", 0.03716)
                .about("dynamicFactor", 3.8370)
                .about("roughDynamicFactor", 3.7689)
                .about("allowedApproachTorque_Nm", 61.287)
                .about("roughAllowedApproachTorque_Nm", 64.800)
                .finds("FAIL dynamic-factor", "WARNING contact-speed");
    }

    @Test
    void theAllowedApproachTorqueJustPasses() {
        Case.of(DRIVE, "approachTorque_Nm=" + Case.of(DRIVE, "").number("allowedApproachTorque_Nm"))
                .about("dynamicFactor", 2.4)
                .about("peakTorque_Nm", 1010.67)
                .finds("PASS dynamic-factor");
    }

    @Test
    void theTorqueCurvePeaksAndThenReturnsToZero() {
        Impact impact = new Impact(1.2, 15, 3000, 0.5, 450, 450, 60);
        assertThat(impact.shaftTorque(0.03716)).isCloseTo(1615.82, withinPercentage(0.1));
        assertThat(impact.shaftTorque(2 * impact.timeOfPeak())).isCloseTo(0, within(1e-9));
    }

    @Test
    void withoutPlayTheFactorIsTwoAndAnyTorqueWillDo() {
        assertThat(Case.of(DRIVE, "play_rad=0").exactly("dynamicFactor", 2).value("allowedApproachTorque_Nm"))
                .isEqualTo(Value.absent("no limit"));
    }

    @Test
    void loadSharing() {
        Case.of(DRIVE, "")
                .about("commonSpeed_rad_s", 101.149)
                .about("torque1_Nm", 267.86)
                .about("torque2_Nm", 232.14)
                .about("imbalance_percent", 7.143)
                .about("trim1_rad_s", -0.23810)
                .about("trim2_rad_s", 0.27473);
        Case.of(DRIVE, "noLoadSpeed2_rad_s=103.72").about("torque1_Nm", 302.68).about("torque2_Nm", 197.32);
        Case.of(DRIVE, "play_rad=0 noLoadSpeed2_rad_s=95")
                .finds("PASS dynamic-factor", "WARNING generator", "WARNING rated-speed");
    }

    /** At standstill they give (75 + 65) × 104.72 = 14 661 N·m. */
    @Test
    void stalledMotorsFail() {
        Case.of(DRIVE, "play_rad=0 sharedLoad_Nm=14700").finds("PASS dynamic-factor", "FAIL stalled");
    }

    @Test
    void refusesWhatCannotBeMet() {
        Case.assertRefused(DRIVE, "allowedFactor=2", "allowedFactor", "above 2");
        Case.assertRefused(DRIVE, "torque_Nm=60", "torque_Nm", "static resistance");
    }

    /** At the rated 100 rad/s the two lines give (75 + 65) × 4.72 = 660.8 N·m. */
    @Test
    void motorsThatRunBelowTheirRatedSpeedAreOverloaded() {
        Case.of(DRIVE, "play_rad=0 sharedLoad_Nm=660").finds("PASS dynamic-factor");
        Case.of(DRIVE, "play_rad=0 sharedLoad_Nm=662")
                .finds("PASS dynamic-factor", "FAIL motor-overload")
                .tells("354 N·m");
    }

    /** 1.2 kg·m² reach 15 rad/s within 0.5 rad under 270 N·m, well below what the dynamic factor allows here. */
    @Test
    void namesTheTorqueThatKeepsTheContactSlow() {
        Case.of(DRIVE, "stiffness_Nm_rad=300")
                .about("allowedApproachTorque_Nm", 612.87)
                .tells("below 270 N·m");
    }
}
