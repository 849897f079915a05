package org.boomwright.loader.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Hodograph;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.LinkageType;
import org.junit.jupiter.api.Test;

class DataSheetTest {
    private final Loader loader = Loaders.example("V.001");
    private final DataSheet sheet = new DataSheet(loader);

    @Test
    void dimensionsFollowFromTheRequirements() {
        Pose dumping = sheet.dumping(loader.range().keyPoses().top());
        double top = Math.toRadians(47.90);

        assertThat(dumping.ow().y()).isCloseTo(2.895, within(1e-9));
        assertThat(sheet.reach(dumping))
                .isCloseTo(
                        0.745 + 2.707 * Math.cos(top) + 1.285 * Math.cos(Math.toRadians(59.79)) - 1.515 - 0.74,
                        within(1e-3));
        assertThat(sheet.fullDump().floorAngle()).isLessThanOrEqualTo(dumping.floorAngle());
        assertThat(Math.toDegrees(sheet.fullDump().transmissionAngle())).isCloseTo(5, within(1e-6));
    }

    @Test
    void aLinkageThatCouldSwingOnDumpsOnlyUntilTheEdgeMeetsTheBoom() {
        double[] dimensions = {
            433.4, 262.97, 1407.9, -3.8, 356.5, 334.96, 1346.8, 613.6, 406.2, 83.19, 776.2, 710.5, 14.01, 1050, 2338.9,
            -99.7, 543.4, 660.6, -35, 679
        };
        Linkage freeSwinging = Linkage.of(
                LinkageType.TP,
                dimension -> dimension.fromUnit(
                        dimensions[LinkageType.TP.dimensions().indexOf(dimension)]));
        Pose dumped = new DataSheet(Loader.of(Loaders.STUDY, Loaders.WINNER.with(freeSwinging))
                        .orElseThrow())
                .fullDump();

        assertThat(Math.toDegrees(dumped.floorAngle())).isCloseTo(-180 + 47.90 + 14.79, within(0.01));
    }

    @Test
    void theRatedLoadsBringTheMachineToItsLimits() {
        for (LiftCapacity capacity : sheet.liftCapacity()) {
            JointForces forces = loader.forces(capacity.pose(), capacity.hydraulic(), Vec2.ZERO);
            Hodograph atTipping =
                    loader.hodograph(capacity.pose(), capacity.straightTipping().orElseThrow());

            assertThat(Math.max(loader.pistonPressure(Drive.BOOM, forces), loader.pistonPressure(Drive.BUCKET, forces)))
                    .isCloseTo(30e6, within(1.0));
            assertThat(atTipping.tippingForce(new Vec2(0, -1)).orElseThrow()).isCloseTo(0, within(1e-3));
        }
    }

    @Test
    void steeringCostsTheRearFramesLostLever() {
        LiftCapacity top = sheet.liftCapacity().get(sheet.liftCapacity().size() - 1);
        double lost = (7510 * 1.62 + 745 * 1.515) * (1 - Math.cos(Math.toRadians(40)));
        double arm = top.pose()
                        .o4()
                        .plus(new Vec2(0.54, 0.24).rotatedBy(top.pose().bucketAxis()))
                        .x()
                - 1.515;

        assertThat(top.straightTipping().orElseThrow()
                        - top.articulatedTipping().orElseThrow())
                .isCloseTo(lost / arm, within(1e-3));
        assertThat(sheet.ratedLoad().orElseThrow())
                .isEqualTo(sheet.articulatedTippingLoad().orElseThrow() / 2);
    }

    @Test
    void returningToDigKeepsTheCylinderOfTheFullDump() {
        Pose lowered = loader.range()
                .pose(loader.range().keyPoses().ground(), sheet.returnToDig().orElseThrow());

        assertThat(lowered.cylinderLength(Drive.BUCKET))
                .isCloseTo(sheet.fullDump().cylinderLength(Drive.BUCKET), within(1e-9));
    }
}
