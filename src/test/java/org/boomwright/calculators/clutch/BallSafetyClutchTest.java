package org.boomwright.calculators.clutch;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Value;
import org.junit.jupiter.api.Test;

/** No published result is legible, so the expected values are independently computed. */
class BallSafetyClutchTest {
    private static final Calculator CLUTCH = new BallSafetyClutch();

    @Test
    void workedExample() {
        Case.of(CLUTCH, "")
                .about("springRate_N_mm", 5.6187)
                .about("springForce_N", 22.475)
                .about("releaseTorque_Nm", 0.56187)
                .about("publishedFormulaTorque_Nm", 2.4972)
                .about("springPerBallTorque_Nm", 2.0227)
                .about("tangentialForce_N", 6.2430)
                .about("axialForce_N", 6.2430)
                .about("normalForce_N", 8.8289)
                .about("springIndex", 11.25)
                .about("shearStress_MPa", 45.385)
                .about("neededWire_mm", 6.9087)
                .about("neededPreload_mm", 31.596)
                .finds();
    }

    @Test
    void variationsOfTheExample() {
        Case.of(CLUTCH, "grooveDepth_mm=10")
                .about("springForce_N", 56.187)
                .about("releaseTorque_Nm", 1.4047)
                .about("publishedFormulaTorque_Nm", 6.2430);
        Case.of(CLUTCH, "wireDiameter_mm=2")
                .about("releaseTorque_Nm", 0.035117)
                .about("springIndex", 22.5)
                .finds("WARNING spring-index", "FAIL needed-preload");
        Case.of(CLUTCH, "flankAngle_deg=20").about("releaseTorque_Nm", 1.5437).finds();
        Case.of(CLUTCH, "flankAngle_deg=70").about("releaseTorque_Nm", 0.20450).finds("FAIL needed-preload");
        Case.of(CLUTCH, "preload_mm=20").about("releaseTorque_Nm", 3.3712).about("liftOffTorque_Nm", 2.8093);
        Case.of(CLUTCH, "preload_mm=20 friction=0.1").about("releaseTorque_Nm", 4.6941);
    }

    @Test
    void aSelfLockingClutchHasNoTorque() {
        Case locked = Case.of(CLUTCH, "flankAngle_deg=20 friction=0.2").finds("FAIL self-locking");
        assertThat(locked.value("releaseTorque_Nm")).isEqualTo(Value.absent("self-locking"));
    }

    @Test
    void eitherSizingGivesTheWantedTorque() {
        Case sized = Case.of(CLUTCH, "friction=0.1 preload_mm=3");
        Case.of(CLUTCH, "friction=0.1 preload_mm=3 wireDiameter_mm=" + sized.number("neededWire_mm"))
                .near("releaseTorque_Nm", 5, 1e-9);
        Case.of(CLUTCH, "friction=0.1 preload_mm=" + sized.number("neededPreload_mm"))
                .near("releaseTorque_Nm", 5, 1e-9);
    }

    @Test
    void warnsOfAnUnusualFlankAndATooStiffSpring() {
        Case.of(CLUTCH, "flankAngle_deg=15 targetTorque_Nm=0.1")
                .finds("WARNING flank-angle", "WARNING too-stiff", "WARNING needed-wire-index");
    }

    /** 20 N·m needs 800 N, which is 142.4 mm at 5.6187 N/mm, and 800/22.475 times the example's stress. */
    @Test
    void advisesNoPreloadThatTheSpringCannotBear() {
        Case.of(CLUTCH, "targetTorque_Nm=20")
                .about("neededPreload_mm", 138.38)
                .about("neededPreloadStress_MPa", 1615.5)
                .finds("FAIL needed-preload")
                .leadsWith("releaseTorque_Nm", "normalForce_N", "neededWire_mm");
        Case.of(CLUTCH, "preload_mm=138")
                .finds("FAIL spring", "FAIL needed-wire")
                .leadsWith("neededPreload_mm", "shearStress_MPa");
    }

    /** Half the coil diameter leaves 5 × (22.5 − 4) = 92.5 mm of travel, of which the lift takes 4. */
    @Test
    void theCoilsMustHaveRoomWhateverTheStress() {
        Case.of(CLUTCH, "allowedStress_MPa=5000 preload_mm=88 targetTorque_Nm=12")
                .finds();
        Case.of(CLUTCH, "allowedStress_MPa=5000 preload_mm=89 targetTorque_Nm=12")
                .finds("FAIL spring", "FAIL needed-wire");
    }

    @Test
    void refusesPartsThatDoNotFit() {
        Case.assertRefused(CLUTCH, "balls=16", "ballDiameter_mm", "16 balls");
        Case.assertRefused(CLUTCH, "grooveDepth_mm=11", "grooveDepth_mm", "10 mm");
        Case.assertRefused(CLUTCH, "wireDiameter_mm=45", "wireDiameter_mm", "coil diameter");
    }

    /** With 30 coils and 120 mm of travel it is 248 mm long and buckles after 139 mm; with 140 mm, after 114. */
    @Test
    void aSlenderSpringBucklesAndIsNotAdvised() {
        Case.of(CLUTCH, "activeCoils=30 preload_mm=116 targetTorque_Nm=2.82").finds();
        Case.of(CLUTCH, "activeCoils=30 preload_mm=136 targetTorque_Nm=3.3")
                .finds("WARNING spring-buckles", "WARNING needed-preload-buckles");
        Case.of(CLUTCH, "activeCoils=50")
                .finds("WARNING needed-wire-index", "WARNING needed-preload-buckles")
                .leadsWith("releaseTorque_Nm", "normalForce_N");
    }

    /** 8.8289 N flattens a 10 mm ball to a radius of (3FR/4E*)^⅓ = 0.06596 mm, and the peak is 1.5 times the mean. */
    @Test
    void aBallMayDentItsFlank() {
        Case.of(CLUTCH, "").about("contactPressure_MPa", 968.9);
        Case.of(CLUTCH, "wireDiameter_mm=10 preload_mm=4 targetTorque_Nm=45").finds();
        Case.of(CLUTCH, "wireDiameter_mm=10 preload_mm=4 targetTorque_Nm=47").finds("WARNING contact-pressure");
    }

    /** A 10 mm ball touches a flank of 45° at 5 × (1 − sin 45°) = 1.46 mm above its lowest point. */
    @Test
    void warnsWhereTheFormulaDoesNotHold() {
        Case.of(CLUTCH, "grooveDepth_mm=1.5").finds();
        Case.of(CLUTCH, "grooveDepth_mm=1.4").finds("WARNING shallow-groove");
        Case.of(CLUTCH, "flankAngle_deg=20 friction=0.14 targetTorque_Nm=10").finds("WARNING nearly-locking");
    }
}
