package org.boomwright.calculators.towercrane;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The source has no numbers, so the expected values are from an independent simulation. */
class TowerCraneSlewingDynamicsTest {
    private static final Calculator CRANE = new TowerCraneSlewingDynamics();
    private static final String CONSTANT = "law=constant driveResistance_Nm=0 platformResistance_Nm=0 duration_s=10";

    @ParameterizedTest
    @CsvSource({"3, 0.18625, 0.70034, 3.1910, 4.2101", "4, 0.18707, 0.71295, 3.1868, 4.1229"})
    void naturalFrequencies(int mass, double first, double second, double third, double fourth) {
        Case.of(CRANE, "duration_s=0.1 loadOnMass=" + mass)
                .about("frequency1_Hz", first)
                .about("frequency2_Hz", second)
                .about("frequency3_Hz", third)
                .about("frequency4_Hz", fourth);
    }

    @ParameterizedTest
    @CsvSource({
        "'',           70.58, 66.48, 54.94, 10.74, 0.2623, 2.132, 99.76, 29.02",
        "loadOnMass=4, 71.73, 67.63, 56.08, 55.58, 0.2677, 2.136, 99.75, 29.13",
        CONSTANT + ",  40,    62.78, 65.89, 44.33, 0.3146, 2.476, 24.39, 17.05"
    })
    void startUp(
            String changes,
            double motor,
            double drive,
            double tower,
            double jib,
            double twist,
            double swing,
            double angle,
            double work) {
        Case.of(CRANE, changes)
                .percent("peakMotorTorque_kNm", motor, 1)
                .percent("drivePeakTorque_kNm", drive, 1)
                .percent("towerPeakTorque_kNm", tower, 1)
                .percent("jibPeakTorque_kNm", jib, 1)
                .percent("towerPeakTwist_deg", twist, 1)
                .percent("peakSwing_deg", swing, 1)
                .percent("finalAngle_deg", angle, 1)
                .percent("driveWork_kJ", work, 1)
                .near("energyResidual", 0, 1e-4)
                .finds();
    }

    @Test
    void aThousandTimesStifferCraneIsRigid() {
        Case.of(
                        CRANE,
                        CONSTANT
                                + " driveStiffness_Nm_rad=6e10 towerStiffness_Nm_rad=1.2e10 jibStiffness_Nm_rad=2e10 driveDamping_Nms_rad=1e8 towerDamping_Nms_rad=6e7 jibDamping_Nms_rad=8e7")
                .near("frequency1_Hz", 0.19047, 0.00001)
                .near("peakSwing_deg", 2.4575, 0.0001)
                .near("rigidSwingFrequency_Hz", 0.19048, 0.00001)
                .near("rigidPeakSwing_deg", 2.4579, 0.0001);
    }

    @Test
    void aViolentStartKeepsTheEnergyBalanceAndWarnsOfTheSwing() {
        Case.of(CRANE, "rampTime_s=0 targetSpeed_rad_s=0.6 torqueLimit_Nm=1e6")
                .near("peakMotorTorque_kNm", 1000, 1e-9)
                .near("energyResidual", 0, 1e-6)
                .finds("WARNING swing", "WARNING radial-swing");
    }

    /** The peaks are those of independent runs of 40 and 70 s; the angle is that after 2 s. */
    @Test
    void aShortSimulatedTimeStillMeetsThePeaks() {
        Case.of(CRANE, "duration_s=2")
                .about("towerPeakTorque_kNm", 54.940)
                .about("peakSwing_deg", 2.1320)
                .about("finalAngle_deg", 0.64414)
                .finds();
        Case.of(CRANE, "duration_s=2 torqueLimit_Nm=2e4")
                .about("towerPeakTorque_kNm", 14.492)
                .about("peakSwing_deg", 0.61088);
        Case.of(CRANE, "rampTime_s=400").finds("WARNING cut-short");
    }

    @Test
    void leadsWithTheLoadedJib() {
        Case.of(CRANE, "")
                .about("loadedJibPeakTorque_kNm", 55.58)
                .leadsWith("drivePeakTorque_kNm", "towerPeakTorque_kNm", "loadedJibPeakTorque_kNm", "peakSwing_deg");
    }

    @Test
    void aDriveWeakerThanTheResistanceFails() {
        Case.of(CRANE, "law=constant torque_Nm=9000").finds("FAIL no-start");
    }

    @Test
    void refusesWhatItCannotFollow() {
        Case.assertRefused(CRANE, "towerHeadInertia_kgm2=0.01", "duration_s", "too long");
        Case.assertRefused(CRANE, "towerHeadInertia_kgm2=1e-7", "jibStiffness_Nm_rad", "million times");
    }

    @Test
    void theExampleTakesAFractionOfTheAllowedWork() {
        Crane crane = new Crane(
                new double[] {2.4e5, 4e5, 5e4, 937_500},
                new double[] {6e7, 1.2e7, 2e7},
                new double[] {1e5, 6e4, 8e4},
                new double[] {2000, 8000, 0, 0},
                2,
                5000,
                25,
                20);
        StartUp run = StartUp.simulate(crane, new Drive.Ramp(0.07, 8, 8e6, 1e5), 300, StartUp.MOST_EVALUATIONS)
                .orElseThrow();
        assertThat(run.evaluations()).isLessThan(StartUp.MOST_EVALUATIONS / 10);
    }

    /** At 25 m the load leans out by 10° from √(g tan 10° / 25 m) = 0.263 rad/s, however gentle the start. */
    @Test
    void warnsOfTheOutwardSwingThatItDoesNotSimulate() {
        Case.of(CRANE, "targetSpeed_rad_s=0.25 rampTime_s=30").finds();
        Case.of(CRANE, "targetSpeed_rad_s=0.28 rampTime_s=30").finds("WARNING radial-swing");
    }

    /** 10 kN·m of resistance on a slope of 8e5 N·m·s/rad costs 0.0125 of the 0.07 rad/s. */
    @Test
    void saysThatASoftDriveMissesItsSpeed() {
        Case.of(CRANE, "slope_Nms_rad=8e5").finds("WARNING slow").tells("0.0575 rad/s");
    }

    @Test
    void aLoadThatFliesAboveTheJibFails() {
        Case.of(CRANE, "law=constant torque_Nm=3e6 duration_s=5").tells("above the jib");
    }

    @Test
    void saysWhenThePublishedModelUnderstatesThePeaks() {
        String longJib = "law=constant duration_s=10 outreach_m=80 ropeLength_m=10 ";
        assertThat(Case.of(CRANE, longJib + "loadOnMass=4").finds().number("peakSwing_deg"))
                .isGreaterThan(1.1
                        * Case.of(CRANE, longJib).finds("WARNING load-at-tip").number("peakSwing_deg"));
    }
}
