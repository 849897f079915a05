package org.boomwright.loader.analysis.cycle;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.loader.Drive;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loads;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Motion;
import org.boomwright.loader.Pose;
import org.boomwright.loader.criteria.CycleLoads;

/** One simulated loading cycle, at equal steps of time. */
public final class WorkCycle {
    /** 50 Hz at the published pace. */
    private static final double STEP = 0.02;

    private final Loader loader;
    private final Resistance resistance;
    private final Programme programme;
    private final Dynamics dynamics;
    private final Pile pile;
    private final Cut cut;
    private final List<CycleLoads.Joint> joints;
    private final double step;
    private final List<CycleSample> samples;

    /**
     * Simulates the cycle.
     *
     * @param slowdown how many times longer than the published cycle everything takes
     */
    public WorkCycle(Loader loader, Digging digging, Resistance resistance, double slowdown) {
        Machine machine = loader.study().machine();
        if (machine.frontAxleX() < 0 || machine.rearAxleX() > 0) {
            throw new InputException(
                    "machine.frontAxleX_m and rearAxleX_m",
                    "to steer, the machine needs one axle on each side of its articulation joint at x = 0");
        }
        this.loader = loader;
        this.resistance = resistance;
        programme = new Programme(loader.range(), digging, slowdown);
        dynamics = new Dynamics(loader, programme);
        pile = resistance instanceof Pile given ? given : Pile.gravel(machine);
        cut = new Cut(loader.study(), programme, pile);
        joints = new CycleLoads(loader).joints();
        step = STEP * slowdown;
        samples = IntStream.rangeClosed(0, (int) Math.round(duration() / step))
                .mapToObj(index -> sample(index * step))
                .toList();
    }

    public Loader loader() {
        return loader;
    }

    public List<CycleSample> samples() {
        return samples;
    }

    public List<Stage> stages() {
        return programme.stages();
    }

    public double duration() {
        return programme.dump().max();
    }

    /** Where the pile's face meets the ground, ahead of the articulation joint at the start. */
    public double pileToe() {
        return cut.toe();
    }

    public double pileSlope() {
        return pile.slope();
    }

    /** The oil that the pump gives a drive: positive to the piston side, negative to the rod side. */
    public double flow(CycleSample sample, Drive drive) {
        double extension = sample.motion().extension(drive);
        return extension * loader.suppliedArea(drive, extension);
    }

    /** What both drives give to the load. */
    public double suppliedEnergy() {
        return integral(sample -> Math.max(0, sample.power(Drive.BOOM)) + Math.max(0, sample.power(Drive.BUCKET)));
    }

    /** What the load gives back to both drives, which a valve turns into heat. */
    public double recoverableEnergy() {
        return integral(sample -> Math.max(0, -sample.power(Drive.BOOM)) + Math.max(0, -sample.power(Drive.BUCKET)));
    }

    /** Over the whole cycle, which starts and ends at rest. */
    public double integral(ToDoubleFunction<CycleSample> rate) {
        return step * samples.stream().mapToDouble(rate).sum();
    }

    private CycleSample sample(double time) {
        Programme.Instant now = programme.at(time);
        Pose pose = now.pose();
        double payload = loader.study().payload() * Math.max(0, cut.filled(time) - programme.dumpedShare(time));
        Vec2 force = Vec2.ZERO;
        double couple = 0;
        if (resistance instanceof ForceHistory history) {
            force = history.force(time);
            couple = history.couple(time);
        } else if (programme.dig().contains(time)) {
            force = cut.resistance(now, payload);
        }
        double possibleShare = force.length() > 0
                ? loader.hodograph(pose, payload).along(force.normalised()).force() / force.length()
                : 1;
        if (possibleShare < 1 && resistance instanceof Pile) {
            force = force.times(possibleShare);
        }
        Loads loads = loader.masses()
                .weights(pose, payload)
                .add(Masses.Carrier.BUCKET, pose.ow(), force)
                .addCouple(Masses.Carrier.BUCKET, couple);
        JointForces staticForces = loads.balance(pose);
        Dynamics.Effort effort = dynamics.effort(time, payload, loads, force);
        return new CycleSample(
                time,
                now.travel(),
                now.speed(),
                now.articulation(),
                now.articulationRate(),
                pose,
                now.motion(),
                payload,
                force,
                possibleShare < 1,
                staticForces,
                effort.linkage(),
                effort.traction(),
                effort.steering(),
                friction(effort.linkage(), now.motion()));
    }

    private double friction(JointForces forces, Motion motion) {
        return loader.study().structure().pinFriction()
                * joints.stream()
                        .mapToDouble(joint ->
                                forces.at(joint.place()) * joint.diameter() / 2 * motion.sliding(joint.place()))
                        .sum();
    }
}
