package org.boomwright.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.junit.jupiter.api.Test;

class StaticsTest {
    private static final double STEP = 1e-6;

    private final SplittableRandom random = new SplittableRandom(1);

    private static double potential(Loader loader, Pose pose, double payload) {
        return loader.masses().all(pose, payload).stream()
                .mapToDouble(lump -> Gravity.G * lump.mass() * lump.at().y())
                .sum();
    }

    @Test
    void theDrivesDoTheVirtualWorkOfAllLoads() {
        for (Loader loader : Loaders.random(5, 200)) {
            Pose pose = Loaders.randomPose(loader.range(), random);
            Pose next = loader.range()
                    .pose(
                            pose.boomAngle() + STEP * random.nextDouble(-1, 1),
                            pose.floorAngle() + STEP * random.nextDouble(-1, 1));
            Vec2 force = Vec2.polar(1e5, random.nextDouble(Angles.TURN));
            JointForces forces = loader.forces(pose, 3000, force);
            double drives = Arrays.stream(Drive.values())
                    .mapToDouble(
                            drive -> forces.drive(drive) * (next.cylinderLength(drive) - pose.cylinderLength(drive)))
                    .sum();
            double loads = potential(loader, next, 3000)
                    - potential(loader, pose, 3000)
                    - force.dot(next.ow().minus(pose.ow()));

            assertThat(drives / STEP).isCloseTo(loads / STEP, within(10.0));
        }
    }

    @Test
    void thePossibleForceJustReachesTheLimitThatItNames() {
        Set<Limit> seen = EnumSet.noneOf(Limit.class);
        for (Loader loader : Loaders.random(6, 400)) {
            Pose pose = Loaders.randomPose(loader.range(), random);
            Vec2 direction = Vec2.unit(random.nextDouble(Angles.TURN));
            Hodograph.PossibleForce possible = loader.hodograph(pose, 2000).along(direction);
            if (possible.force() > 0) {
                seen.add(possible.limit());
                for (Limit limit : Limit.values()) {
                    double spare = spare(loader, pose, direction.times(possible.force()), limit);
                    assertThat(spare).isBetween(-1e-3, limit == possible.limit() ? 1e-3 : Double.MAX_VALUE);
                }
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Limit.values());
    }

    @Test
    void theEdgesAreWhereThePossibleForceEnds() {
        for (Loader loader : Loaders.random(7, 200)) {
            Hodograph hodograph =
                    loader.hodograph(Loaders.randomPose(loader.range(), random), random.nextDouble(20_000));
            for (Hodograph.Edge edge : hodograph.edges()) {
                Vec2 middle = edge.from().plus(edge.to()).times(0.5);

                assertThat(hodograph.along(middle.normalised()).force())
                        .isCloseTo(middle.length(), withinPercentage(1e-6));
                assertThat(edge.from().cross(edge.to())).isPositive();
            }
        }
    }

    @Test
    void theStandardCycleRunsOnFromOneOperationToTheNext() {
        StandardCycle cycle = new StandardCycle(Loaders.example("V.001"));

        assertThat(cycle.pose(Operation.DIG, 1)
                        .ow()
                        .distanceTo(cycle.pose(Operation.LIFT, 0).ow()))
                .isLessThan(1e-9);
        assertThat(cycle.pose(Operation.LIFT, 1)
                        .ow()
                        .distanceTo(cycle.pose(Operation.DUMP, 0).ow()))
                .isLessThan(1e-9);
        assertThat(cycle.pose(Operation.DUMP, 1).ow().y()).isCloseTo(2.895, within(1e-9));
    }

    private static double spare(Loader loader, Pose pose, Vec2 force, Limit limit) {
        Machine machine = loader.study().machine();
        List<Masses.Lump> lumps = loader.masses().all(pose, 2000);
        double weight =
                Gravity.G * lumps.stream().mapToDouble(Masses.Lump::mass).sum();
        double weightMoment = Gravity.G
                * lumps.stream()
                        .mapToDouble(lump -> lump.mass() * (lump.at().x() - machine.rearAxleX()))
                        .sum();
        double onFront = (weightMoment
                        - pose.ow().minus(new Vec2(machine.rearAxleX(), 0)).cross(force))
                / machine.wheelbase();
        JointForces forces = loader.forces(pose, 2000, force);
        return switch (limit) {
            case ADHESION -> 0.9 * weight - Math.abs(force.x());
            case TIPPING_FORWARD -> weight - force.y() - onFront;
            case TIPPING_BACKWARD -> onFront;
            case BOOM_PUSH -> 30e6 * loader.pushArea(Drive.BOOM) - forces.boomDrive();
            case BOOM_PULL -> 30e6 * loader.pullArea(Drive.BOOM) + forces.boomDrive();
            case BUCKET_PUSH -> 30e6 * loader.pushArea(Drive.BUCKET) - forces.bucketDrive();
            case BUCKET_PULL -> 30e6 * loader.pullArea(Drive.BUCKET) + forces.bucketDrive();
        };
    }
}
