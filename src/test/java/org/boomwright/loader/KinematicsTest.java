package org.boomwright.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.junit.jupiter.api.Test;

class KinematicsTest {
    private static final double STEP = 1e-6;

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void keyPosesOfTheExample() {
        KeyPoses key = Loaders.STUDY.keyPoses();

        assertThat(DoubleStream.of(key.lowest(), key.ground(), key.carry(), key.top())
                        .map(Math::toDegrees)
                        .toArray())
                .containsExactly(new double[] {-40.94, -38.06, -35.50, 47.90}, within(0.005));
    }

    @Test
    void everyLoopClosesAndBothWaysOfPosingAgree() {
        for (Loader loader : Loaders.random(2, 200)) {
            Linkage linkage = loader.design().linkage();
            Pose pose = Loaders.randomPose(loader.range(), random);
            Pose again = loader.range()
                    .kinematics()
                    .atCylinderLength(pose.boomAngle(), pose.cylinderLength(Drive.BUCKET))
                    .orThrow();

            assertThat(new double[] {
                        pose.o56().distanceTo(pose.o46()),
                        pose.o56().distanceTo(pose.o5()),
                        pose.o54().distanceTo(pose.o5()),
                        pose.o46().distanceTo(pose.o4())
                    })
                    .containsExactly(
                            new double[] {
                                linkage.linkLength(),
                                linkage.rockerLinkArm(),
                                linkage.rockerCylinderArm(),
                                linkage.bucketArm()
                            },
                            within(1e-12));
            assertThat(again.floorAngle()).isCloseTo(pose.floorAngle(), within(1e-9));
            for (Pin pin : Pin.values()) {
                assertThat(again.pin(pin).distanceTo(pose.pin(pin))).isLessThan(1e-9);
            }
        }
    }

    @Test
    void leverArmsAndSpeedsAreTheDerivativesOfThePose() {
        for (Loader loader : Loaders.random(3, 200)) {
            Pose pose = Loaders.randomPose(loader.range(), random);
            double boomRate = random.nextDouble(-1, 1);
            double bucketRate = random.nextDouble(-1, 1);
            Pose next = loader.range()
                    .pose(pose.boomAngle() + STEP * boomRate, pose.floorAngle() + STEP * (boomRate + bucketRate));
            ToDoubleFunction<ToDoubleFunction<Pose>> rate =
                    value -> Angles.signed(value.applyAsDouble(next) - value.applyAsDouble(pose)) / STEP;
            Motion motion = Motion.of(pose, boomRate, bucketRate);

            assertThat(rate.applyAsDouble(at -> at.cylinderLength(Drive.BOOM)))
                    .isCloseTo(pose.lever(Drive.BOOM) * boomRate, within(1e-4))
                    .isCloseTo(motion.boomExtension(), within(1e-4));
            assertThat(rate.applyAsDouble(at -> at.cylinderLength(Drive.BUCKET)))
                    .isCloseTo(pose.couplingLever() * boomRate + pose.lever(Drive.BUCKET) * bucketRate, within(1e-4))
                    .isCloseTo(motion.bucketExtension(), within(1e-4));
            assertThat(rate.applyAsDouble(at -> at.link().direction().angle())).isCloseTo(motion.link(), within(1e-4));
            assertThat(rate.applyAsDouble(at -> at.o54().minus(at.o5()).angle()))
                    .isCloseTo(motion.rocker(), within(1e-4));
            assertThat(rate.applyAsDouble(at -> at.bucketCylinder().direction().angle()))
                    .isCloseTo(motion.bucketCylinder(), within(1e-4));
        }
    }

    @Test
    void walkingTheEdgeFindsWhatAGridOverTheWholeRangeFinds() {
        for (Loader loader : Loaders.random(4, 60)) {
            WorkingRange range = loader.range();
            double leastAngle = Double.MAX_VALUE;
            double shortest = Double.MAX_VALUE;
            for (int row = 0; row <= 300; row++) {
                double boomAngle = range.keyPoses().lift().at(row / 300.0);
                Interval swing = range.floorAngles(boomAngle);
                for (int column = 0; column <= 20; column++) {
                    Pose pose = range.pose(boomAngle, swing.at(column / 20.0));
                    leastAngle = Math.min(leastAngle, pose.transmissionAngle());
                    shortest = Math.min(shortest, pose.cylinderLength(Drive.BUCKET));
                }
            }
            assertThat(Math.toDegrees(range.transmissionAngle())).isCloseTo(Math.toDegrees(leastAngle), within(0.02));
            assertThat(range.travel(Drive.BUCKET).shortest()).isCloseTo(shortest, within(1e-5));
        }
    }

    @Test
    void aJamNamesItsCauseAndGrowsWithTheFault() {
        Linkage linkage = Loaders.WINNER.linkage();
        GeometryChecks tooShort = GeometryChecks.of(Loaders.STUDY, linkage.with(Parameter.LINK_LENGTH, 0.5));
        GeometryChecks shorter = GeometryChecks.of(Loaders.STUDY, linkage.with(Parameter.LINK_LENGTH, 0.4));

        assertThat(tooShort.workingRange()).isEmpty();
        assertThat(tooShort.checks().get(0).advice()).contains("lengthen the link");
        assertThat(shorter.violation()).isGreaterThan(tooShort.violation()).isLessThan(2);
        assertThat(new Kinematics(Loaders.STUDY.machine(), linkage).atCylinderLength(0, 9))
                .isInstanceOfSatisfying(
                        Jam.class, jam -> assertThat(jam.cause()).isEqualTo(Jam.Cause.CYLINDER_MISSES_ROCKER));
    }
}
