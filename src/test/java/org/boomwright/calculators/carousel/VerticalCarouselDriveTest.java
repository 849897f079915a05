package org.boomwright.calculators.carousel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Value;
import org.boomwright.geometry.Vec2;
import org.junit.jupiter.api.Test;

class VerticalCarouselDriveTest {
    private static final Calculator CAROUSEL = new VerticalCarouselDrive();

    private final Case example = Case.of(CAROUSEL, "");

    @Test
    void reproducesThePublishedDrive() {
        example.near("pitchDiameter_mm", 244, 0.5)
                .near("totalRatio", 91.94, 0.02)
                .near("ratedChainSpeed_m_s", 0.128, 0.0005)
                .percent("neededMotorSpeed_rpm", 922, 0.3)
                .percent("outOfBalance_kg", 1580, 0.3)
                .finds();
    }

    @Test
    void agreesWithAnIndependentCalculation() {
        example.about("pitchDiameter_mm", 244.33)
                .about("totalRatio", 91.929)
                .about("ratedChainSpeed_m_s", 0.12803)
                .about("neededMotorSpeed_rpm", 919.77)
                .about("outOfBalance_kg", 1576.4)
                .about("straightX_m", 0.38613)
                .about("greatestPivotY_m", 0.31954)
                .about("greatestTrackX_m", 0.48613)
                .about("greatestTrackY_m", 0.41954)
                .about("peakSpeedRatio", 2.6156)
                .about("peakVerticalRatio", 1.7808)
                .about("peakAcceleration_m_s2", 0.3486);
        example.row("steps", Value.of(-7)).about("speedRatio", 1);
        example.row("steps", Value.of(-3))
                .near("x_m", 0.33787, 1e-4)
                .near("y_m", 0.06295, 1e-4)
                .about("speedRatio", 1.9953);
        example.row("steps", Value.of(0))
                .near("x_m", 0.09874, 1e-4)
                .near("y_m", 0.30390, 1e-4)
                .about("speedRatio", 2.6156);
        example.row("track", Value.of(0)).near("x_m", 0.19874, 1e-4).near("y_m", 0.40390, 1e-4);
    }

    /** 2 × 1100 W × 0.9 over g and the rated 0.12803 m/s, or over 0.256 m/s. */
    @Test
    void aSlowerChainLiftsNoMoreAndAFasterOneLess() {
        Case.of(CAROUSEL, "chainSpeed_m_s=0.064")
                .about("outOfBalance_kg", 1576.4)
                .about("outOfBalanceInTurn_kg", 1576.4 / 1.7921);
        Case.of(CAROUSEL, "chainSpeed_m_s=0.256")
                .about("outOfBalance_kg", 788.42)
                .finds("WARNING motor-speed");
    }

    @Test
    void unequalArmsKeepTheirLengths() {
        Carousel carousel = new Carousel(0.05, 16, 5, 0.3, 0.22, Vec2.ZERO);
        for (double position : carousel.finePositions()) {
            assertThat(carousel.pivot(position).distanceTo(carousel.chainPin(position + 5)))
                    .isCloseTo(0.3, within(1e-12));
            assertThat(carousel.pivot(position).distanceTo(carousel.chainPin(position)))
                    .isCloseTo(0.22, within(1e-12));
        }
    }

    @Test
    void namesThePositionWhereTheArmsDoNotMeet() {
        Case.assertRefused(CAROUSEL, "leadingArm_m=0.15 trailingArm_m=0.15", "leadingArm_m", "s = -8 pitches");
        Case.assertRefused(CAROUSEL, "leadingArm_m=0.58", "leadingArm_m", "s = -2.");
    }

    @Test
    void aChainFarTooFastForItsMotorsFailsAndThrowsTheGoods() {
        Case.of(CAROUSEL, "chainSpeed_m_s=1")
                .finds("FAIL motor-speed", "WARNING goods-slide")
                .leadsWith("steepestRise", "peakSpeedRatio", "peakAcceleration_m_s2");
        Case.of(CAROUSEL, "chainSpeed_m_s=0.4 wormRatio=10").finds("WARNING goods-slide");
    }

    @Test
    void theLoadOnOneShelfFollowsItsTruePeakSpeed() {
        Case.of(CAROUSEL, "trailingArm_m=0.53")
                .about("peakVerticalRatio", 3.1761)
                .about("steepestRise", 3.5202)
                .about("outOfBalanceInTurn_kg", 1576.4 / 3.5202);
    }
}
