package org.boomwright.excavator.drive;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.boomwright.excavator.Actuator;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.Undercarriage;

/**
 * What makes a machine springy: the oil in its drives and lines, and the ground under its tracks.
 *
 * @param motorLine for motors that bring no bore of their own
 * @param cylinders of the boom, the stick and the bucket
 */
public record Elasticity(
        double bulkModulus,
        double viscosity,
        Line motorLine,
        Map<Member, CylinderOil> cylinders,
        Ground ground,
        Stop stop,
        DecayTest decayTest) {

    /** A pipe or hose between a valve and what it drives. */
    public record Line(double bore, double length) {
        double volume() {
            return Math.PI * bore * bore * length / 4;
        }
    }

    /**
     * What a cylinder's stiffness and damping depend on, beyond its bore, rod and stroke.
     *
     * @param clearance the barrel's bore less the piston's diameter
     */
    public record CylinderOil(Line line, double clearance, double pistonLength) {}

    /**
     * The soil under the grousers of the tracks.
     *
     * @param stiffness pressure per metre of sinking
     */
    public record Ground(double grouser, double shoePitch, int grousersPerShoe, double stiffness, double dampingTime) {

        /** The undercarriage's stiffness against rolling, in N·m/rad. */
        public double rollStiffness(Undercarriage tracks) {
            double shoes = Math.ceil(tracks.length() / shoePitch - 1e-9);
            double perTrack = tracks.shoeWidth() * grouser * shoes * grousersPerShoe * stiffness;
            return perTrack * tracks.gauge() * tracks.gauge() / 2;
        }

        /** In N·m·s/rad. */
        public double rollDamping(Undercarriage tracks) {
            return 2 * rollStiffness(tracks) * dampingTime;
        }
    }

    /** The pose in which the platform is stopped, and its slewing rate just before; empty for the required speed. */
    public record Stop(JointAngles angles, OptionalDouble slewRate) {}

    /** Two amplitudes of a measured stop, which lie half of {@code interval} apart. */
    public record DecayTest(double interval, double firstAmplitude, double secondAmplitude) {
        /** In 1/s. */
        public double decayRate() {
            return 2 / interval * Math.log(firstAmplitude / secondAmplitude);
        }
    }

    /** Of a blocked motor at its own shaft, in N·m/rad: the oil on both of its sides acts as a spring. */
    public double motorStiffness(Motor motor) {
        Line line = new Line(motor.lineBore().orElse(motorLine.bore()), motorLine.length());
        double perRadian = Losses.perRadian(motor.displacement());
        return 2 * perRadian * perRadian * bulkModulus / (motor.displacement() / 2 + line.volume());
    }

    /** Of all the drives together at the platform, in N·m/rad. */
    double slewStiffness(Hardware hardware, DriveTask task) {
        double ratio = hardware.ratio() * task.ring().ratio(hardware.gearbox());
        return task.drives() * motorStiffness(hardware.motor()) * ratio * ratio;
    }

    /** How the platform stops in a pose, with the relief valve set to the variant's pressure. */
    public StopResponse stop(DriveVariant variant, DriveTask task, Pose pose) {
        return stop(variant.hardware(), task, pose, variant.slewTorque());
    }

    /** As if no relief valve opened, which holds only for a stop from a crawl. */
    public StopResponse stop(Hardware hardware, DriveTask task, Pose pose) {
        return stop(hardware, task, pose, Double.POSITIVE_INFINITY);
    }

    private StopResponse stop(Hardware hardware, DriveTask task, Pose pose, double reliefTorque) {
        return new StopResponse(
                slewStiffness(hardware, task),
                pose.slewingInertia(),
                decayTest.decayRate(),
                stop.slewRate().orElse(task.speed()),
                reliefTorque);
    }

    /** Of one blocked cylinder, in N/m. A length outside the stroke counts as the nearer end. */
    public double cylinderStiffness(Member member, Actuator cylinder, double length) {
        double stroke = cylinder.maxLength() - cylinder.minLength();
        double extension = Math.max(0, Math.min(stroke, length - cylinder.minLength()));
        double piston = cylinder.pistonArea() / cylinder.count();
        double annulus = cylinder.annulusArea() / cylinder.count();
        double line = oil(member).line().volume();
        return bulkModulus
                * (piston * piston / (piston * extension + line)
                        + annulus * annulus / (annulus * (stroke - extension) + line));
    }

    /** Of one cylinder, from the oil that is squeezed past its piston, in N·s/m. */
    public double cylinderDamping(Member member, Actuator cylinder) {
        double slenderness = cylinder.bore() / oil(member).clearance();
        return Math.PI * viscosity * oil(member).pistonLength() * slenderness * slenderness * (3 + 0.75 * slenderness);
    }

    private CylinderOil oil(Member member) {
        return Objects.requireNonNull(cylinders.get(member));
    }
}
