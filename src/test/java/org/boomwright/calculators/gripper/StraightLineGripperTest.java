package org.boomwright.calculators.gripper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Graph;
import org.boomwright.drawing.Box;
import org.junit.jupiter.api.Test;

/** Checks within 0.1 % are against independently computed values; those with a stated margin are Pohrebniak's. */
class StraightLineGripperTest {
    private static final Calculator GRIPPER = new StraightLineGripper();

    @Test
    void publishedSchemeOne() {
        Case.of(GRIPPER, "task=analyse scheme=1 rod=1.37 extension=2.27 halfAngle_rad=1.09817")
                .about("leastJawX", -1.27)
                .about("greatestJawX", -1.23716)
                .about("straightness", 0.032838)
                .near("leastJawX", -1.27, 0.0005)
                .near("greatestJawX", -1.2372, 0.0005)
                .near("straightness", 0.033, 0.0005)
                .about("greatestSpeedRatio", 2.6569)
                .about("leastSpeedRatio", 1.2095)
                .near("greatestSpeedRatio", 2.7, 0.05)
                .finds("FAIL pressure-angle", "FAIL speed-band");
    }

    @Test
    void publishedSchemeTwo() {
        Case.of(GRIPPER, "task=analyse rod=1.86 extension=2.76 halfAngle_rad=1.15874")
                .about("greatestJawX", 3.62)
                .about("leastJawX", 3.56584)
                .about("straightness", 0.054164)
                .near("greatestJawX", 3.62, 0.005)
                .near("leastJawX", 3.57, 0.005)
                .near("straightness", 0.05, 0.005)
                .about("greatestSpeedRatio", 1.4839)
                .about("leastSpeedRatio", 0.5943)
                .near("greatestSpeedRatio", 1.48, 0.005)
                .finds("PASS pressure-angle", "FAIL speed-band");
    }

    @Test
    void publishedOptimum() {
        Case.of(GRIPPER, "task=analyse")
                .near("leastJawX", 3.05415, 0.00001)
                .near("straightness", 0.00085, 0.00001)
                .about("straightness", 0.000850)
                .about("greatestSpeedRatio", 1.05005)
                .about("leastSpeedRatio", 0.95879)
                .near("greatestSpeedRatio", 1.05, 0.0001)
                .about("fullTurnPressureAngle_rad", 0.53003)
                .about("pressureAngle_rad", 0.20764)
                .finds("PASS pressure-angle");
    }

    @Test
    void synthesis() {
        Case.of(GRIPPER, "")
                .about("rod", 1.97561)
                .about("extension", 2.07439)
                .about("straightness", 0.000907)
                .about("halfAngle_rad", 0.43998)
                .about("stroke", 0.89443)
                .about("pressureAngle_rad", 0.21729)
                .about("crankLength_mm", 55.902)
                .about("rodLength_mm", 110.44)
                .about("extensionLength_mm", 115.96)
                .about("leastJawForce_N", 340.73)
                .about("greatestJawForce_N", 376.60);
    }

    @Test
    void theClosedFormsAgreeWithTheSampledPath() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            SliderCrank linkage = new SliderCrank(
                    random.nextBoolean(),
                    random.nextDouble(1.05, 4),
                    random.nextDouble(0.1, 8),
                    random.nextDouble(0.05, 1.5));
            Box path = Box.around(Graph.steps(linkage.firstAngle(), linkage.lastAngle(), 1000).stream()
                    .map(linkage::jaw)
                    .toList());
            assertThat(linkage.straightness()).isCloseTo(path.width(), within(1e-4));
            assertThat(linkage.stroke()).isCloseTo(path.height(), within(1e-9));
        }
    }

    @Test
    void redundantConstraintsOfThePublishedGrippers() {
        Case.of(GRIPPER, "")
                .exactly("loops", 5)
                .exactly("jointFreedoms", 18)
                .exactly("redundantConstraints", 13)
                .exactly("redundantGripConstraints", 5);
        Case.of(
                        GRIPPER,
                        "jointsOf1=8 jointsOf3=6 jointsOf4=0 jointsOf5=1 gripConstraints=12 freeMobility=4 sharedConstraints=0")
                .exactly("jointFreedoms", 31)
                .exactly("redundantConstraints", 0)
                .exactly("redundantGripConstraints", 2);
    }

    @Test
    void refusesImpossibleCounts() {
        Case.assertRefused(GRIPPER, "links=17", "links", "at most 16");
        Case.assertRefused(GRIPPER, "jointsOf1=0 jointsOf3=14", "mobility", "at least 16");
        Case.assertRefused(GRIPPER, "gripConstraints=5", "gripConstraints", "at least 6");
    }
}
