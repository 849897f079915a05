package org.boomwright.calculators.limiter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Finding;
import org.boomwright.calculators.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The source has no numbers, so the expected values are independently computed. */
class CraneOverloadLimiterTest {
    private static final Calculator LIMITER = new CraneOverloadLimiter();

    @Test
    void workedExample() {
        Case.of(LIMITER, "")
                .about("stiffness_N_m", 2.4e6)
                .about("bridgeFrequency_rad_s", 40.825)
                .about("groundTime_s", 0.15968)
                .about("reducedMass_kg", 8571.4)
                .about("airborneFrequency_rad_s", 16.733)
                .about("airborneAmplitude_kN", 35.857)
                .about("tripForce_kN", 107.910)
                .about("airborneTime_s", 0.016561)
                .about("closingSpeed_m_s", 0.24046)
                .about("coastingForce_kN", 84.086)
                .about("ringing_kN", 1.6657)
                .about("tripFreeSpeed_m_s", 0.06840)
                .about("stiffestLimiter_N_m", 4.783e6)
                .finds("PASS overload", "WARNING rated-load-trips");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                     | 1.1000 | 1.1170 | 10.401 | 10.403 | trips after lift-off
            limiterStiffness_N_m=5e5               | 1.1405 | 1.1575 |  7.946 |  7.946 | trips after lift-off
            limiterStiffness_N_m=5e6               | 1.2346 | 1.2516 |  2.641 |  2.641 | trips after lift-off
            speed_m_s=0.05                         | 1.0731 | 1.0731 |      0 |      0 | no trip
            load_kg=30000                          | 1.1000 | 1.1177 | 17.376 | 17.377 | trips on the ground
            load_kg=30000 limiterStiffness_N_m=5e5 | 1.1710 | 1.1887 | 13.930 | 13.929 | trips on the ground
            load_kg=11300 limiterStiffness_N_m=5e5 | 1.1678 | 1.1854 | 13.295 | 13.294 | trips, then the load lifts
            """)
    void everyRegime(
            String changes, double overload, double upper, double stroke, double integratedStroke, String regime) {
        Case result = Case.of(LIMITER, changes)
                .about("overload", overload)
                .about("upperOverload", upper)
                .about("limiterStroke_mm", stroke)
                .about("limiterStroke_mm", integratedStroke)
                .says("regime", regime);
        assertThat(result.results().findings().get(0).kind())
                .isEqualTo(upper <= 1.25 ? Finding.Kind.PASS : Finding.Kind.FAIL);
    }

    /** The drum's energy goes into the springs: S² = G*² + m₁·v₀²·c, to which the ringing is added. */
    @Test
    void aLimiterThatPassesWithItsLoadMayFailWithASnaggedHook() {
        Case.of(LIMITER, "limiterStiffness_N_m=3e6")
                .about("stiffestSnaggedLimiter_N_m", 1.18245e6)
                .about("stiffestLimiter_N_m", 4.783e6)
                .finds("PASS overload", "FAIL snagged-hook", "WARNING rated-load-trips");
        Case.of(LIMITER, "").about("snaggedStroke_mm", 17.376);
    }

    @Test
    void theStiffestLimiterMayBeNoneOrAny() {
        Case.of(LIMITER, "tripFactor=1.25").says("stiffestLimiter_N_m", "none");
        Case.of(LIMITER, "speed_m_s=0.1").says("stiffestLimiter_N_m", "any");
    }

    @Test
    void theStagesJoinAndEndAtThePeak() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            PickUp pickUp = hoist(random).pickUp();
            double force = 0;
            for (PickUp.Stage stage : pickUp.stages()) {
                assertThat(stage.force().applyAsDouble(0)).isCloseTo(force, within(1e-3));
                force = stage.force().applyAsDouble(stage.duration());
            }
            assertThat(force).isCloseTo(pickUp.peakForce(), within(1e-3));
        }
    }

    @Test
    void tensioningEndsAtTheFirstCrossingEvenIfTheForceRisesInWaves() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            Hoist hoist = hoist(random);
            double time = hoist.firstTimeAt(hoist.weight());
            assertThat(hoist.groundForce(time)).isCloseTo(hoist.weight(), within(1e-3));
            assertThat(Graph.steps(0, 0.9999 * time, 1000).stream()
                            .mapToDouble(hoist::groundForce)
                            .max()
                            .orElseThrow())
                    .isLessThan(hoist.weight());
        }
    }

    private static Hoist hoist(Random random) {
        return new Hoist(
                1e4,
                random.nextDouble(8e3, 13e3),
                6e4,
                6e3,
                random.nextDouble(3e5, 8e6),
                4e6,
                random.nextDouble(0.02, 0.6),
                1.1,
                random.nextInt(4) * 1e6,
                20);
    }

    @Test
    void refusesAHeavyLimiter() {
        Case.assertRefused(LIMITER, "limiterMass_kg=201", "limiterMass_kg", "200 kg");
    }

    /** The drum's ½ × 60 000 kg × v₀² against 107.91 kN takes 49.04 mm at 0.42 m/s, and 69.5 mm at 0.5. */
    @Test
    void aLimiterThatMeetsItsStopFails() {
        Case.of(LIMITER, "speed_m_s=0.42").finds("PASS overload", "WARNING rated-load-trips");
        Case.of(LIMITER, "speed_m_s=0.5")
                .finds("PASS overload", "FAIL travel", "WARNING rated-load-trips")
                .tells("69.5 mm");
        Case.of(LIMITER, "speed_m_s=0.5 limiterTravel_mm=70").finds("PASS overload", "WARNING rated-load-trips");
    }
}
