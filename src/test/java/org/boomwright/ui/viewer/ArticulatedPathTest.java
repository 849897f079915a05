package org.boomwright.ui.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;
import org.junit.jupiter.api.Test;

class ArticulatedPathTest {
    private static final Machine MACHINE =
            Loaders.study("machine.rearAxleX_m", "-2").machine();
    private static final Pose POSE =
            Loaders.example("V.271").range().carriedLift().get(0);

    @Test
    void neitherAxleSlipsSidewaysWhileTheMachineReversesAndSteers() {
        ArticulatedPath path = new ArticulatedPath(MACHINE, frame(0, 0));
        List<Frame.Placement> before = path.advance(frame(0, 0));
        for (int step = 1; step <= 400; step++) {
            List<Frame.Placement> after = path.advance(frame(3 * Math.sin(step / 60.0), 0.7 * Math.sin(step / 45.0)));
            assertThat(slip(before.get(0), after.get(0), MACHINE.frontAxleX())).isCloseTo(0, within(1e-5));
            assertThat(slip(before.get(1), after.get(1), MACHINE.rearAxleX())).isCloseTo(0, within(1e-5));
            before = after;
        }
    }

    @Test
    void steeredLeftItsFrontAxleFollowsTheTurningCircle() {
        double steer = 0.5;
        double radius = (MACHINE.frontAxleX() * Math.cos(steer) - MACHINE.rearAxleX()) / Math.sin(steer);
        ArticulatedPath path = new ArticulatedPath(MACHINE, frame(0, steer));
        Vec2 centre = new Vec2(MACHINE.frontAxleX(), radius);

        for (int step = 1; step <= 100; step++) {
            Vec2 axle = axle(path.advance(frame(step / 10.0, steer)).get(0), MACHINE.frontAxleX());
            assertThat(axle.distanceTo(centre)).isCloseTo(radius, within(1e-3));
        }
    }

    private static double slip(Frame.Placement before, Frame.Placement after, double axleX) {
        Vec2 moved = axle(after, axleX).minus(axle(before, axleX));
        return Vec2.unit((before.heading() + after.heading()) / 2).cross(moved);
    }

    private static Vec2 axle(Frame.Placement frame, double axleX) {
        return new Vec2(frame.x(), -frame.z()).plus(Vec2.polar(axleX, frame.heading()));
    }

    private static LoaderFrame frame(double travel, double articulation) {
        return new LoaderFrame(0, POSE, travel, articulation, 0, Vec2.ZERO);
    }
}
