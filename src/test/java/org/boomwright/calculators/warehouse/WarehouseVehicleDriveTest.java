package org.boomwright.calculators.warehouse;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.geometry.Vec2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The source has no numbers, so the expected values are independently computed. */
class WarehouseVehicleDriveTest {
    private static final Calculator VEHICLE = new WarehouseVehicleDrive();
    private static final double PERCENTAGE = 0.01;

    @ParameterizedTest
    @CsvSource({
        "1.5,  90,  38.660, 3.0174,  1.7279,  2.9845,  1.5,  1.5",
        "0,    90,  90,     1.8850, -0.62832, 0.62832, 0,    0",
        "1.5, -90, -38.660, 3.0174,  2.9845,  1.7279,  1.5, -1.5"
    })
    void turns(
            double radius,
            double heading,
            double steering,
            double steered,
            double left,
            double right,
            double x,
            double y) {
        Case.of(VEHICLE, "turnRadius_m=" + radius + " headingChange_deg=" + heading)
                .percent("steeringAngle_deg", steering, PERCENTAGE)
                .percent("steeredWheelTravel_m", steered, PERCENTAGE)
                .percent("leftWheelTravel_m", left, PERCENTAGE)
                .percent("rightWheelTravel_m", right, PERCENTAGE)
                .percent("endX_m", x, PERCENTAGE)
                .percent("endY_m", y, PERCENTAGE);
    }

    @Test
    void traction() {
        Case.of(VEHICLE, "")
                .percent("acceleration_m_s2", 0.45, PERCENTAGE)
                .percent("tractiveForce_N", 1650.85, PERCENTAGE)
                .percent("wheelPower_W", 2476.28, PERCENTAGE)
                .percent("motorPower_W", 1456.63, PERCENTAGE)
                .percent("gearRatio", 26.180, PERCENTAGE)
                .percent("motorTorque_Nm", 4.6366, PERCENTAGE)
                .percent("wheelTorque_Nm", 103.18, PERCENTAGE);
    }

    @Test
    void theDrawnVehicleArrivesAtTheEndPosition() {
        Turn turn = new Turn(1.2, 0.8, 2, -4);
        assertThat(turn.carried(Vec2.ZERO, 1).distanceTo(turn.end())).isLessThan(1e-12);
    }

    /** 1650.85 N over half of 1500 kg × g × cos 3°. On 1.5 m, a grip of 0.6 holds up to 2.971 m/s. */
    @Test
    void theTyresMustGrip() {
        Case.of(VEHICLE, "").about("neededGrip", 0.22468).finds();
        Case.of(VEHICLE, "grip=0.22").finds("FAIL wheel-spin");
        Case.of(VEHICLE, "speed_m_s=2.95").finds();
        Case.of(VEHICLE, "speed_m_s=3").finds("WARNING turn-speed");
    }

    @Test
    void refusesATurnOfNothing() {
        Case.assertRefused(VEHICLE, "headingChange_deg=0", "headingChange_deg", "must not be 0");
    }

    @Test
    void noRunUpHelpsOnASlopeThatIsTooSteep() {
        Case.of(VEHICLE, "runUp_m=0.25").tells("Lengthen the run-up");
        Case.of(VEHICLE, "slope_deg=20").tells("ease the slope");
    }

    /** The driven wheels run on radii of √(1.2² + 1.5²) and 1.5 + 0.4 m. */
    @Test
    void theGearRatioLimitsTheSpeedInATurn() {
        Case.of(VEHICLE, "headingChange_deg=-90")
                .about("tricycleTurnSpeed_m_s", 1.1713)
                .about("differentialTurnSpeed_m_s", 1.1842);
    }
}
