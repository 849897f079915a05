package org.boomwright.excavator.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.boomwright.excavator.Digging;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.Limit;
import org.boomwright.excavator.LimitForces;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.PointMass;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * The simulated work cycle of a face shovel that digs along its tracks.
 *
 * @param limits for each sample while the shovel digs, what the machine could exert in the direction of the force
 */
public record ShovelCycle(Cut cut, CycleResult result, List<LimitForces> limits) {
    /** With ten samples to a ramp, the peak of its acceleration is missed by 1.2 % at most. */
    private static final int LEAST_SAMPLES_IN_RAMP = 10;

    private static final double LEAST_CARRIED_SHARE = 0.85;

    public static ShovelCycle simulate(Excavator shovel, ShovelTask task, Payload payload, MountedBearing bearing) {
        if (!shovel.isShovel()) {
            throw new InputException(
                    "attachment", "only a face shovel's cycle can be simulated; use a log for a backhoe");
        }
        double steps = Math.floor(task.timing().end() / task.step() + 1e-9);
        if (steps >= ShovelTask.MOST_SAMPLES) {
            throw new InputException(
                    "step_s", "gives more than " + ShovelTask.MOST_SAMPLES + " samples; take a longer step");
        }
        Cut cut = Cut.of(shovel, task);
        ShovelPath path = new ShovelPath(shovel, task, cut);
        List<Motion> motions = IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> path.at(i * task.step()))
                .toList();
        double diggingTime = task.timing().fill().end();
        double deepest = IntStream.range(0, motions.size())
                .filter(i -> i * task.step() < diggingTime)
                .mapToDouble(i -> cutDepth(motions.get(i).pose(), task))
                .max()
                .orElse(0);

        List<CycleSample> samples = new ArrayList<>();
        List<LimitForces> limits = new ArrayList<>();
        for (Motion motion : motions) {
            double time = samples.size() * task.step();
            Pose pose = motion.pose();
            PointMass soil = payload.at(time, pose);
            Vector3D force = Vector3D.ZERO;
            if (time < diggingTime) {
                Digging digging = new Digging(pose, Heading.ALONG, soil);
                double progress = time / diggingTime;
                ShovelTask.Pile pile = task.pile();
                Vec2 direction = digging.direction(
                        pile.firstDirection() + progress * (pile.lastDirection() - pile.firstDirection()));
                double depth = cutDepth(pose, task);
                double inPlane = resistance(pile, progress) * shovel.bucketWidth() * depth;
                force = digging.force(direction, inPlane, depth > 0 ? depth / deepest : 0);
                limits.add(digging.limits(direction));
            }
            List<PointMass> masses = pose.masses();
            masses.add(soil);
            CycleSample.Soil onBucket =
                    new CycleSample.Soil(force, shovel.work().sideOffset(), soil.mass(), false);
            samples.add(CycleSample.of(time, motion, masses, CycleSample.LEVEL_GRAVITY, onBucket, bearing));
        }
        List<String> warnings = overloads(samples, limits);
        warnings.addAll(understatements(task, cut, payload, motions.get(0).pose()));
        return new ShovelCycle(cut, new CycleResult(List.copyOf(samples), warnings), List.copyOf(limits));
    }

    /** Per area of the cut, when a share of the digging time has passed. */
    private static double resistance(ShovelTask.Pile pile, double progress) {
        double waves = Math.sin(Math.PI * progress / 4) * Math.sin(pile.rippleWaves() * Math.PI * progress);
        return pile.cuttingResistance() * (1 + pile.ripple() * (3 + waves)) * Math.sqrt(1 - progress * progress);
    }

    /** How much of the line from the tip to the bucket's joint is inside the pile. */
    private static double cutDepth(Pose pose, ShovelTask task) {
        Vec2 face = Vec2.unit(task.pile().faceAngle());
        double tipInside = pose.tip().minus(task.startTip()).cross(face);
        double jointInside = pose.joint(Member.BUCKET).minus(task.startTip()).cross(face);
        if (tipInside <= 0) {
            return 0;
        }
        double length = pose.tip().distanceTo(pose.joint(Member.BUCKET));
        return jointInside >= 0 ? length : length * tipInside / (tipInside - jointInside);
    }

    /** Settings with which the slewing torque comes out too low. The soil's table follows neither bucket nor timing. */
    private static List<String> understatements(ShovelTask task, Cut cut, Payload payload, Pose pose) {
        List<String> warnings = new ArrayList<>();
        Move out = task.timing().slewOut();
        double carried = payload.at((out.start() + out.upToSpeed()) / 2, pose).mass();
        if (carried < LEAST_CARRIED_SHARE * cut.mass()) {
            warnings.add("The bucket cuts " + Numbers.significant(cut.mass() / 1e3, 3) + " t but slews out with "
                    + Numbers.significant(carried / 1e3, 3)
                    + " t, so the torque is too low: edit the soil in the bucket.");
        }
        double ramp = Math.min(out.shortestRamp(), task.timing().slewBack().shortestRamp());
        if (ramp < LEAST_SAMPLES_IN_RAMP * task.step()) {
            warnings.add("The time step can miss the torque's peak: take "
                    + Numbers.significant(ramp / LEAST_SAMPLES_IN_RAMP, 2) + " s or less.");
        }
        return warnings;
    }

    private static List<String> overloads(List<CycleSample> samples, List<LimitForces> limits) {
        List<String> warnings = new ArrayList<>();
        for (Limit limit : Limit.values()) {
            int[] beyond = IntStream.range(0, limits.size())
                    .filter(i -> samples.get(i).inPlaneForce() > limits.get(i).of(limit))
                    .toArray();
            if (beyond.length > 0) {
                warnings.add("The pile's resistance exceeds the "
                        + limit.label().toLowerCase(Locale.ROOT)
                        + " limit between "
                        + Numbers.fixed(samples.get(beyond[0]).time(), 2) + " and "
                        + Numbers.fixed(samples.get(beyond[beyond.length - 1]).time(), 2) + " s.");
            }
        }
        return warnings;
    }
}
