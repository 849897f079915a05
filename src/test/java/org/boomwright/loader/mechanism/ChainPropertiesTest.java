package org.boomwright.loader.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Jam;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Motion;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Pile;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.sizing.PinSurvey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Properties that every linkage type must have, on seeded random linkages and poses. */
class ChainPropertiesTest {
    private static final double STEP = 1e-6;

    private static void inRandomPoses(LinkageType type, BiConsumer<Loader, Pose> check) {
        SplittableRandom random = new SplittableRandom(7);
        for (Loader loader : Loaders.random(Loaders.STUDY, type, 1, 25)) {
            for (int pose = 0; pose < 8; pose++) {
                check.accept(loader, Loaders.randomPose(loader.range(), random));
            }
        }
    }

    /** The rate of a quantity as θ3 and θ4 change at the given rates. */
    private static double rate(Loader loader, Pose pose, double boom, double bucket, ToDoubleFunction<Pose> quantity) {
        DoubleUnaryOperator after = time -> quantity.applyAsDouble(
                loader.range().pose(pose.boomAngle() + boom * time, pose.floorAngle() + (boom + bucket) * time));
        return Angles.signed(after.applyAsDouble(STEP) - after.applyAsDouble(-STEP)) / (2 * STEP);
    }

    @ParameterizedTest
    @EnumSource
    void bothWaysOfPosingAgreeAndKeepEveryLength(LinkageType type) {
        inRandomPoses(type, (loader, pose) -> {
            Pose driven = loader.range()
                    .kinematics()
                    .atCylinderLength(pose.boomAngle(), pose.cylinderLength(Drive.BUCKET))
                    .orThrow();
            Geometry geometry = loader.design().linkage().geometry();

            assertThat(driven.floorAngle()).isCloseTo(pose.floorAngle(), within(1e-9));
            type.points()
                    .forEach(pin -> assertThat(driven.pin(pin).distanceTo(pose.pin(pin)))
                            .isLessThan(1e-9));
            type.bars()
                    .forEach(bar -> bar.length()
                            .ifPresent(length -> assertThat(pose.pin(bar.rear()).distanceTo(pose.pin(bar.front())))
                                    .isCloseTo(geometry.get(length), within(1e-9))));
            type.levers()
                    .forEach(lever -> Stream.of(lever.driven(), lever.driving())
                            .forEach(arm -> assertThat(pose.pin(arm.pin()).distanceTo(pose.pin(lever.pivot())))
                                    .isCloseTo(geometry.get(arm.length()), within(1e-9))));
        });
    }

    @ParameterizedTest
    @EnumSource
    void leverArmsAndSpeedsMatchFiniteDifferences(LinkageType type) {
        inRandomPoses(type, (loader, pose) -> {
            assertThat(rate(loader, pose, 1, 0, at -> at.cylinderLength(Drive.BOOM)))
                    .isCloseTo(pose.lever(Drive.BOOM), within(1e-6));
            assertThat(rate(loader, pose, 1, 0, at -> at.cylinderLength(Drive.BUCKET)))
                    .isCloseTo(pose.couplingLever(), within(1e-6));
            assertThat(rate(loader, pose, 0, 1, at -> at.cylinderLength(Drive.BUCKET)))
                    .isCloseTo(pose.lever(Drive.BUCKET), within(1e-6));
            assertThat(pose.lever(Drive.BUCKET) > 0).isEqualTo(type.pistonSideDigs());
            Motion motion = Motion.of(pose, 0.7, -0.4);
            double behind = 0;
            for (Bar bar : type.bars()) {
                double own = rate(
                        loader,
                        pose,
                        0.7,
                        -0.4,
                        at -> at.chain().direction(bar.index()).angle());
                double ahead = rate(
                        loader,
                        pose,
                        0.7,
                        -0.4,
                        at -> at.pin(bar.front())
                                .minus(at.chain().pivot(bar.index() + 1))
                                .angle());
                Masses.Lump carried = new Masses.Lump(Masses.Carrier.ROCKER, 1, Vec2.ZERO, 0, bar.index() + 1);
                assertThat(motion.turning(carried)).isCloseTo(ahead, within(1e-5));
                assertThat(motion.sliding(bar.rear())).isCloseTo(Math.abs(own - behind), within(1e-5));
                assertThat(motion.sliding(bar.front())).isCloseTo(Math.abs(own - ahead), within(1e-5));
                behind = ahead;
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void driveForcesMatchVirtualWork(LinkageType type) {
        Vec2 edgeForce = new Vec2(-60e3, -80e3);
        inRandomPoses(type, (loader, pose) -> {
            JointForces forces = loader.forces(pose, 3000, edgeForce);
            // In meganewton metres, which keeps a step's work far below a half turn.
            ToDoubleFunction<Pose> work = at -> (edgeForce.dot(at.ow())
                            + forces.boomDrive() * at.cylinderLength(Drive.BOOM)
                            + forces.bucketDrive() * at.cylinderLength(Drive.BUCKET)
                            - loader.masses().all(at, 3000).stream()
                                    .mapToDouble(lump ->
                                            Gravity.G * lump.mass() * lump.at().y())
                                    .sum())
                    / 1e6;

            assertThat(rate(loader, pose, 1, 0, work)).isCloseTo(0, within(1e-6));
            assertThat(rate(loader, pose, 0, 1, work)).isCloseTo(0, within(1e-6));
        });
    }

    @ParameterizedTest
    @EnumSource
    void theSurveyOfTheEdgeFindsTheLeastTransmissionAngleOfTheWholeRange(LinkageType type) {
        for (Loader loader : Loaders.random(LoaderExample.checkedStudy(), type, 2, 40)) {
            WorkingRange range = loader.range();
            double least = Math.PI;
            for (int row = 0; row <= 60; row++) {
                double boomAngle = row == 60
                        ? range.keyPoses().carry()
                        : range.keyPoses().lift().at(row / 59.0);
                Interval swing = range.floorAngles(boomAngle);
                for (int column = 0; column <= 20; column++) {
                    least = Math.min(
                            least,
                            range.pose(boomAngle, swing.at(column / 20.0)).transmissionAngle());
                }
            }
            assertThat(Math.toDegrees(range.transmissionAngle())).isCloseTo(Math.toDegrees(least), within(0.1));
        }
    }

    @ParameterizedTest
    @EnumSource
    void pinsFromCadGiveTheLinkageBack(LinkageType type) {
        inRandomPoses(type, (loader, pose) -> {
            Map<Joint, Vec2> mirrored = type.points().stream()
                    .collect(Collectors.toMap(
                            pin -> pin,
                            pin -> new Vec2(3 - pose.pin(pin).x(), pose.pin(pin).y() - 1)));
            Geometry measured =
                    new PinSurvey(type, mirrored).linkage(Loaders.STUDY).geometry();

            type.dimensions()
                    .forEach(dimension -> assertThat(measured.get(dimension))
                            .isCloseTo(loader.design().linkage().geometry().get(dimension), within(1e-9)));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aSlowWorkCycleNeedsTheStaticMoments(LinkageType type) {
        Loader loader = Loader.of(
                        Loaders.STUDY, Loaders.ofEachType().get(type.ordinal()).design())
                .orElseThrow();
        WorkCycle slow = new WorkCycle(loader, Digging.STRAIGHT, Pile.gravel(Loaders.STUDY.machine()), 100);
        double peak = slow.samples().stream()
                .mapToDouble(sample -> Math.abs(sample.staticMoment(Drive.BUCKET)))
                .max()
                .orElseThrow();

        assertThat(slow.samples())
                .allSatisfy(sample -> assertThat(sample.moment(Drive.BUCKET))
                        .isCloseTo(sample.staticMoment(Drive.BUCKET), within(1e-3 * peak)));
    }

    @Test
    void aPinThatCannotBePlacedIsNamed() {
        Geometry shortLink = LinkageType.TOOL_CARRIER.sample(2.707).with("a8_mm", 0.01);

        Jam jam = (Jam) new Kinematics(Loaders.STUDY.machine(), new Linkage(shortLink)).atFloorAngle(0, 0);

        assertThat(jam.reason())
                .startsWith("O78 cannot be placed: the rear link")
                .contains("a8", "a78");
    }

    /** Stored designs and tables name the dimensions by these keys. */
    @Test
    void theEightBarsAddTheirDimensionsAfterTheCommonOnes() {
        assertThat(LinkageType.dimensionsOf(List.of(LinkageType.values())).stream()
                        .skip(14)
                        .map(Dimension::key))
                .containsExactly("x37_mm", "y37_mm", "a74_mm", "a78_mm", "alpha7_deg", "a8_mm", "a76_mm");
    }
}
