package org.boomwright.excavator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Laws that hold in every pose, tried at seeded random cylinder lengths. */
class StaticsPropertiesTest {
    private static final double NUDGE = 1e-6;

    @ParameterizedTest
    @ValueSource(strings = {"A", "C", "D", "E", "F_long"})
    void loopsCloseAndAnglesGiveTheSamePose(String name) {
        Excavator machine = Examples.machine(name);
        for (CylinderLengths lengths : randomLengths(machine)) {
            Pose pose = machine.pose(lengths).orElseThrow();
            assertThat(pose.lengths().boom()).isCloseTo(lengths.boom(), within(1e-9));
            assertThat(pose.lengths().stick()).isCloseTo(lengths.stick(), within(1e-9));
            assertThat(pose.lengths().bucket()).isCloseTo(lengths.bucket(), within(1e-9));
            Map<String, Vec2> again = machine.pose(pose.angles()).orElseThrow().pins();
            pose.pins()
                    .forEach((pin, at) -> assertThat(at.distanceTo(again.getOrDefault(pin, Vec2.ZERO)))
                            .as(pin)
                            .isLessThan(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "C", "E"})
    void momentArmsAreTheCylindersExtensionPerRadian(String name) {
        Excavator machine = Examples.machine(name);
        for (CylinderLengths lengths : randomLengths(machine)) {
            Pose pose = machine.pose(lengths).orElseThrow();
            for (Member member : Excavator.DRIVEN) {
                assertThat(pose.momentArm(member)).isCloseTo(extension(pose, member, member), within(1e-5));
            }
            assertThat(pose.bucketCylinderArmOnStick())
                    .isCloseTo(extension(pose, Member.STICK, Member.BUCKET), within(1e-5));
        }
    }

    /** A shovel has no loose linkage joint, so the balance of virtual work is exact for its lumped masses. */
    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void atItsLimitACylinderDoesTheWorkOfWeightsAndSoil(String name) {
        Excavator shovel = Examples.machine(name);
        for (CylinderLengths lengths : randomLengths(shovel)) {
            Pose pose = shovel.pose(lengths).orElseThrow();
            Digging digging = new Digging(pose, Heading.ALONG, new PointMass(Member.BUCKET, 0, Vec2.ZERO, 0));
            Vec2 direction = digging.direction(Math.toRadians(250));
            for (Member member : Excavator.DRIVEN) {
                Pose before = extended(shovel, lengths, member, -NUDGE);
                Pose after = extended(shovel, lengths, member, NUDGE);
                double limit = digging.limits(direction).of(Limit.valueOf(member.name()));
                double work = potentialEnergy(after)
                        - potentialEnergy(before)
                        - limit * direction.dot(after.tip().minus(before.tip()));
                double force = work / (2 * NUDGE);
                Actuator cylinder = shovel.cylinder(member);
                double rated = force > 0
                        ? shovel.work().pushForce(cylinder)
                        : -shovel.work().pullForce(cylinder);
                assertThat(force).isCloseTo(rated, withinPercentage(0.01));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B", "D", "F"})
    void atTheTippingLimitTheGroundReactionReachesAnEdge(String name) {
        Excavator machine = Examples.machine(name);
        Undercarriage base = machine.undercarriage();
        int checked = 0;
        for (CylinderLengths lengths : randomLengths(machine)) {
            Digging digging = new Digging(machine.pose(lengths).orElseThrow(), Heading.ALONG);
            Vec2 direction = digging.direction(machine.work().firstDirection());
            double limit = digging.limits(direction).stability();
            if (digging.fault().isEmpty() && Double.isFinite(limit)) {
                Wrench load = digging.load(digging.force(direction, limit, 0));
                double baseWeight = base.mass() * Gravity.G;
                double moment = load.momentAbout(new Vec2(0, -base.bearingHeight()))
                        - baseWeight * base.centre().x();
                double reactionAt = moment / (load.fy() - baseWeight);
                assertThat(Math.min(Math.abs(reactionAt - base.frontEdge()), Math.abs(reactionAt - base.rearEdge())))
                        .isLessThan(1e-6);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "E"})
    void thePointMassesAddUpToTheMachine(String name) {
        Excavator machine = Examples.machine(name);
        Pose pose = machine.pose(machine.lengthsAt(0.5, 0.5, 0.5)).orElseThrow();
        double slewing = pose.masses().stream().mapToDouble(PointMass::mass).sum();
        assertThat(slewing + machine.undercarriage().mass()).isCloseTo(machine.mass(), within(1e-6));
        assertThat(machine.pose(new CylinderLengths(50, 2.5, 2))).isEmpty();
    }

    private static List<CylinderLengths> randomLengths(Excavator machine) {
        SplittableRandom random = new SplittableRandom(6);
        List<CylinderLengths> lengths = new ArrayList<>();
        while (lengths.size() < 100) {
            CylinderLengths next = machine.lengthsAt(random.nextDouble(), random.nextDouble(), random.nextDouble());
            machine.pose(next).ifPresent(pose -> lengths.add(next));
        }
        return lengths;
    }

    private static double extension(Pose pose, Member joint, Member cylinder) {
        return (turned(pose, joint, NUDGE).cylinderLength(cylinder)
                        - turned(pose, joint, -NUDGE).cylinderLength(cylinder))
                / (2 * NUDGE);
    }

    private static Pose turned(Pose pose, Member joint, double by) {
        JointAngles angles = pose.angles();
        return pose.machine()
                .pose(new JointAngles(
                        angles.boom() + (joint == Member.BOOM ? by : 0),
                        angles.stick() + (joint == Member.STICK ? by : 0),
                        angles.bucket() + (joint == Member.BUCKET ? by : 0)))
                .orElseThrow();
    }

    private static Pose extended(Excavator machine, CylinderLengths lengths, Member member, double by) {
        return machine.pose(new CylinderLengths(
                        lengths.boom() + (member == Member.BOOM ? by : 0),
                        lengths.stick() + (member == Member.STICK ? by : 0),
                        lengths.bucket() + (member == Member.BUCKET ? by : 0)))
                .orElseThrow();
    }

    private static double potentialEnergy(Pose pose) {
        return pose.masses().stream()
                .mapToDouble(mass -> mass.mass() * Gravity.G * mass.at().y())
                .sum();
    }
}
