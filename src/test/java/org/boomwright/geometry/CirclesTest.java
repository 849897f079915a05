package org.boomwright.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CirclesTest {
    @Test
    void meetsOnTheAskedSide() {
        Vec2 left = Circles.meetLeft(Vec2.ZERO, 3, new Vec2(5, 0), 4).orElseThrow();
        Vec2 right = Circles.meetRight(Vec2.ZERO, 3, new Vec2(5, 0), 4).orElseThrow();

        assertThat(left.distanceTo(new Vec2(1.8, 2.4))).isLessThan(1e-12);
        assertThat(right.distanceTo(new Vec2(1.8, -2.4))).isLessThan(1e-12);
    }

    @Test
    void distantNestedAndConcentricCirclesDoNotMeet() {
        assertThat(Circles.meetLeft(Vec2.ZERO, 1, new Vec2(5, 0), 1)).isEmpty();
        assertThat(Circles.meetLeft(Vec2.ZERO, 5, new Vec2(1, 0), 1)).isEmpty();
        assertThat(Circles.meetLeft(Vec2.ZERO, 1, Vec2.ZERO, 1)).isEmpty();
        assertThat(Circles.slack(Vec2.ZERO, 1, new Vec2(5, 0), 1)).isEqualTo(-3);
        assertThat(Circles.slack(Vec2.ZERO, 5, new Vec2(1, 0), 1)).isEqualTo(-3);
    }
}
