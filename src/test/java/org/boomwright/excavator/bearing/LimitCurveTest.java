package org.boomwright.excavator.bearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.boomwright.geometry.Vec2;
import org.junit.jupiter.api.Test;

class LimitCurveTest {
    @Test
    void aStraightCurveAddsTheTwoShares() {
        assertThat(LimitCurve.straight(2000, 500, true).utilisation(500, 250)).isCloseTo(0.75, within(1e-12));
    }

    @Test
    void utilisationGrowsAlongEachRayAndIsOneOnTheCurve() {
        LimitCurve curve = LimitCurve.through(
                "curve", List.of(new Vec2(900, 300), new Vec2(0, 400), new Vec2(300, 600), new Vec2(1000, 0)));
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 200; i++) {
            int segment = random.nextInt(3);
            Vec2 from = curve.points().get(segment);
            Vec2 onCurve = from.plus(curve.points().get(segment + 1).minus(from).times(random.nextDouble()));
            double scale = random.nextDouble(3);
            assertThat(curve.utilisation(onCurve.x() * scale, onCurve.y() * scale))
                    .isCloseTo(scale, within(1e-9));
        }
    }

    @Test
    void aCurveThatStopsShortOfTheAxesAllowsNothingBeyondItsPoints() {
        LimitCurve curve = LimitCurve.through("curve", List.of(new Vec2(100, 500), new Vec2(800, 200)));
        assertThat(curve.utilisation(0, 500)).isCloseTo(1, within(1e-12));
        assertThat(curve.utilisation(800, 0)).isCloseTo(1, within(1e-12));
    }

    @Test
    void refusesTwoLimitsOnOneRay() {
        assertThatThrownBy(() -> LimitCurve.through("curve", List.of(new Vec2(1, 1), new Vec2(2, 2))))
                .hasMessageContaining("same ratio");
    }
}
