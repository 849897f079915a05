package org.boomwright.excavator.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boomwright.excavator.Examples.assertKilo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.excavator.Examples;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.PointMass;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.cycle.CycleResult.Peak;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.geometry.Gravity;
import org.junit.jupiter.api.Test;

class ShovelCycleTest {
    private static final ShovelCycle A = simulate(atThePublishedSpeed());

    @Test
    void theCutHoldsOneBucketLoad() {
        assertThat(A.cut().crowdDistance()).isCloseTo(1.798, withinPercentage(0.2));
        assertThat(Math.toDegrees(A.cut().curlAngle())).isCloseTo(55.71, withinPercentage(0.2));
        assertThat(A.cut().mass()).isCloseTo(11_176, withinPercentage(0.1));
        ExcavatorStudy b = ExcavatorStudy.read(StudyDefaults.newStudy("B"));
        assertThat(Cut.of(b.machine(), b.cycle()).mass()).isCloseTo(13_621, withinPercentage(0.1));
    }

    @Test
    void dumpsInThePublishedPoseAndReturnsToTheStart() {
        Pose dump = A.result().samples().get(1200).motion().pose();
        assertThat(Math.toDegrees(dump.angles().boom())).isCloseTo(50.526, within(0.01));
        assertThat(Math.toDegrees(dump.angles().stick())).isCloseTo(-42.292, within(0.01));
        Motion last = A.result().samples().get(2100).motion();
        assertThat(last.pose().tip().x()).isCloseTo(5.2, within(1e-9));
        assertThat(last.pose().tip().y()).isCloseTo(0, within(1e-9));
        assertThat(last.slewAngle()).isCloseTo(0, within(1e-9));
    }

    @Test
    void peaksMatchAnIndependentCalculation() {
        CycleResult result = A.result();
        assertKilo(result.peak(Peak.IN_PLANE_FORCE), 479.3, 1);
        assertKilo(result.peak(Peak.EQUIVALENT_FORCE), 2474, 1);
        assertKilo(result.peak(Peak.EQUIVALENT_MOMENT), 3431, 1);
        assertKilo(result.peak(Peak.HOLDING_TORQUE), 645.3, 1);
        CycleResult.Demand demand = result.demand().orElseThrow();
        assertKilo(demand.torque(), 845.2, 1);
        assertThat(demand.time()).isCloseTo(9.26, withinPercentage(1));
        assertThat(demand.speed() * 30 / Math.PI).isCloseTo(5.26, withinPercentage(1));
        assertThat(100 * demand.friction() / demand.torque()).isCloseTo(2.1, within(0.1));
    }

    @Test
    void warnsOfStrokesAndOfAPileThatMovesTheMachine() {
        assertThat(A.result().warnings())
                .anyMatch(warning -> warning.contains("stick cylinder runs from 2.145 to 3.646"));
        ObjectNode hard = StudyDefaults.newStudy("A");
        hard.withObject("/cycle").put("cutting_resistance_kN_m2", 600).put("step_s", 0.1);
        assertThat(simulate(hard).result().warnings())
                .anyMatch(warning -> warning.contains("sliding limit"))
                .anyMatch(warning -> warning.contains("tipping limit"))
                .anyMatch(warning -> warning.contains("bucket cylinder limit"))
                .anyMatch(warning -> warning.contains("overloads the bearing"));
    }

    /** The energy is taken from positions alone, so this checks every inertial term and its sign. */
    @Test
    void withoutSoilTheDrivesPowerIsTheRateOfChangeOfEnergy() {
        ObjectNode document = atThePublishedSpeed();
        document.withObject("/cycle").put("cutting_resistance_kN_m2", 0).put("step_s", 0.002);
        ExcavatorStudy study = ExcavatorStudy.read(document);
        List<CycleSample> samples = ShovelCycle.simulate(
                        study.machine(),
                        study.cycle(),
                        new Payload(List.of()),
                        Examples.mounted("AL6", study.machine()))
                .result()
                .samples();
        for (int i = 4111; i < samples.size() - 2; i += 97) {
            CycleSample sample = samples.get(i);
            double power = sample.slewTorque() * sample.motion().slewRate();
            for (Member member : study.machine().slewingMembers()) {
                power += sample.jointPower(member);
            }
            double change = (energy(samples, i + 1, 0.002) - energy(samples, i - 1, 0.002)) / 0.004;
            assertThat(power).as("at %s s", sample.time()).isCloseTo(change, within(60.0));
        }
    }

    @Test
    void aPointOutOfReachIsNamed() {
        ObjectNode document = StudyDefaults.newStudy("A");
        document.withObject("/cycle").set("dump_point_m", Json.array(20, 6));
        assertThatThrownBy(() -> simulate(document)).hasMessageStartingWith("dump_point_m: is out of reach");
    }

    @Test
    void aMovesRateAndAccelerationAreItsDerivatives() {
        Move move = new Move(1, 2.5, 3, 3.7);
        for (double time = 0.9013; time < 3.8; time += 0.05) {
            assertThat(move.rate(time))
                    .isCloseTo((move.progress(time + 1e-6) - move.progress(time - 1e-6)) / 2e-6, within(1e-6));
            assertThat(move.acceleration(time))
                    .isCloseTo((move.rate(time + 1e-6) - move.rate(time - 1e-6)) / 2e-6, within(1e-6));
        }
    }

    @Test
    void aLightPayloadAndACoarseStepAreSaidToUnderstateTheTorque() {
        ObjectNode document = atThePublishedSpeed();
        document.withObject("/work").put("soil_density_kg_m3", 3000);
        document.withObject("/cycle").put("step_s", 0.5);

        assertThat(simulate(document).result().warnings())
                .anyMatch(warning -> warning.contains("so the torque is too low"))
                .anyMatch(warning -> warning.contains("take 0.13 s or less"));
        assertThat(A.result().warnings()).noneMatch(warning -> warning.contains("torque"));
    }

    /** Half a cosine wave up to ω in t has a peak acceleration of π·ω/2t. */
    @Test
    void aSwingNeedsItsInertiaTimesItsPeakAcceleration() {
        ExcavatorStudy study = ExcavatorStudy.read(StudyDefaults.newStudy("E"));
        Pose pose = study.stopPose();
        double soilRadius =
                pose.point(Member.BUCKET, study.machine().bucket().centre()).x();
        double inertia = pose.slewingInertia() + 0.6 * 1800 * soilRadius * soilRadius;

        CycleResult.Demand demand = CycleResult.ofSwing(
                        pose, 1.1, 3, study.mount(study.bearings().get(10)))
                .demand()
                .orElseThrow();

        assertThat(demand.time()).isCloseTo(1.5, withinPercentage(2));
        assertThat(demand.speed()).isCloseTo(1.1, withinPercentage(1e-6));
        assertThat(demand.torque() - demand.friction()).isCloseTo(inertia * Math.PI * 1.1 / 6, withinPercentage(0.05));
    }

    /** The brisk slewing that reaches the published speed, for which the independent figures hold. */
    private static ObjectNode atThePublishedSpeed() {
        ObjectNode document = StudyDefaults.newStudy("A");
        ObjectNode times = document.withObject("/cycle/times_s");
        times.set("slew_out", Json.array(8, 10.15, 10.85, 13));
        times.set("jaw_open", Json.array(11.5, 12.5, 14, 15));
        times.set("slew_back", Json.array(15, 16.3, 17.85, 19.15));
        times.set("lower", Json.array(16.8, 18.3, 19.5, 21));
        for (JsonNode row : document.at("/tables/payload/rows")) {
            if (row.get("t_s").asDouble() > 8) {
                ((ObjectNode) row).put("t_s", row.get("t_s").asDouble() - 5.5);
            }
        }
        return document;
    }

    private static ShovelCycle simulate(ObjectNode document) {
        ExcavatorStudy study = ExcavatorStudy.read(document);
        return ShovelCycle.simulate(
                study.machine(), study.cycle(), study.payload(), Examples.mounted("AL6", study.machine()));
    }

    private static double energy(List<CycleSample> samples, int index, double step) {
        Motion before = samples.get(index - 1).motion();
        Motion now = samples.get(index).motion();
        Motion after = samples.get(index + 1).motion();
        double energy = 0;
        List<PointMass> masses = now.pose().masses();
        for (int k = 0; k < masses.size(); k++) {
            double speed = onGround(after, k).distance(onGround(before, k)) / (2 * step);
            energy += masses.get(k).mass()
                    * (speed * speed / 2 + Gravity.G * masses.get(k).at().y());
        }
        for (Member member : now.pose().machine().slewingMembers()) {
            Vector3D spin = new Vector3D(
                            0,
                            after.slewAngle() - before.slewAngle(),
                            after.pose().inclination(member) - before.pose().inclination(member))
                    .scalarMultiply(1 / (2 * step));
            energy += spin.dotProduct(now.pose()
                            .machine()
                            .link(member)
                            .inertia()
                            .times(spin, now.pose().inclination(member)))
                    / 2;
        }
        return energy;
    }

    private static Vector3D onGround(Motion motion, int index) {
        PointMass mass = motion.pose().masses().get(index);
        double cos = Math.cos(motion.slewAngle());
        double sin = Math.sin(motion.slewAngle());
        return new Vector3D(
                mass.at().x() * cos + mass.z() * sin,
                mass.at().y(),
                mass.z() * cos - mass.at().x() * sin);
    }
}
