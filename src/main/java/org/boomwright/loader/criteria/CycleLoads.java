package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boomwright.loader.Drive;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Motion;
import org.boomwright.loader.Operation;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.StandardCycle;
import org.boomwright.loader.forces.Steelwork;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.numerics.Quadrature;

/** What the standard cycle does to a loader: the pins it needs, and friction (K3), time (K4) and mass (K5). */
public final class CycleLoads {
    private static final List<Quadrature.Node> NODES = Quadrature.clenshawCurtis(24);
    private static final List<Quadrature.Node> DRAFT_NODES = Quadrature.clenshawCurtis(6);

    private final Loader loader;
    private final LinkageType type;
    private final Steelwork steel;
    private final double[] times = new double[Operation.values().length];
    private final List<Joint> joints = new ArrayList<>();
    private final double[][] leverMasses;
    private final double[] peakForces;
    private final double[] forcesTimesAngles;
    private double boomMass;
    private double linkMass;

    /**
     * One joint over the cycle.
     *
     * @param peakForce on all its pins together
     * @param fromCatalogue whether the pin comes with the cylinder, rather than being sized from the peak force
     * @param frictionPower the mean over the cycle
     */
    public record Joint(
            org.boomwright.loader.mechanism.Joint place,
            double peakForce,
            int pins,
            double diameter,
            boolean fromCatalogue,
            double mass,
            double frictionPower) {

        /** Of a Z-bar. */
        public Joint(
                Pin pin,
                double peakForce,
                int pins,
                double diameter,
                boolean fromCatalogue,
                double mass,
                double frictionPower) {
            this(pin.in(LinkageType.Z_BAR), peakForce, pins, diameter, fromCatalogue, mass, frictionPower);
        }

        /** Of a Z-bar. */
        public Pin pin() {
            return Pin.of(place);
        }
    }

    /** The parts of K5, with all levers under {@code rocker} and all links under {@code link}. */
    public record MassParts(double boom, double rocker, double link, double cylinders, double pins) {
        public double total() {
            return boom + rocker + link + cylinders + pins;
        }
    }

    public CycleLoads(Loader loader) {
        this(loader, Resolution.FULL);
    }

    public CycleLoads(Loader loader, Resolution resolution) {
        this.loader = loader;
        type = loader.design().linkage().type();
        steel = new Steelwork(loader);
        leverMasses = new double[type.levers().size()][Steelwork.KNEES];
        StandardCycle cycle = new StandardCycle(loader);
        peakForces = new double[type.joints().size()];
        forcesTimesAngles = new double[peakForces.length];
        for (Operation operation : Operation.values()) {
            for (Quadrature.Node node : resolution == Resolution.DRAFT ? DRAFT_NODES : NODES) {
                add(operation, cycle.state(operation, node.at()), node.weight());
            }
        }
        for (int index = 0; index < peakForces.length; index++) {
            joints.add(joint(index));
        }
    }

    private void add(Operation operation, StandardCycle.State state, double share) {
        var places = type.joints();
        JointForces forces = state.forces();
        Motion motion = state.motion();
        for (int joint = 0; joint < peakForces.length; joint++) {
            double force = forces.at(places.get(joint));
            peakForces[joint] = Math.max(peakForces[joint], force);
            forcesTimesAngles[joint] += share * force * motion.sliding(places.get(joint));
        }
        times[operation.ordinal()] += share * pumpTime(operation.drive(), state);
        if (operation == Operation.DIG) {
            addMembers(state, share);
        }
    }

    public List<Joint> joints() {
        return Collections.unmodifiableList(joints);
    }

    public double frictionPower() {
        return sum(Joint::frictionPower);
    }

    /** How long the pump needs for all three operations. */
    public double time() {
        return time(Operation.DIG) + time(Operation.LIFT) + time(Operation.DUMP);
    }

    /** How long the pump needs for one operation. */
    public double time(Operation operation) {
        return times[operation.ordinal()];
    }

    /** Fully stressed members, averaged over the dig. */
    public MassParts mass() {
        double levers = 0;
        for (double[] byKnee : leverMasses) {
            levers += Math.min(byKnee[0], byKnee[1]);
        }
        return new MassParts(
                boomMass,
                levers,
                linkMass,
                loader.masses().boomDrive() + loader.masses().bucketDrive(),
                sum(Joint::mass));
    }

    private double sum(ToDoubleFunction<Joint> part) {
        double sum = 0;
        for (Joint joint : joints) {
            sum += part.applyAsDouble(joint);
        }
        return sum;
    }

    private double pumpTime(Drive drive, StandardCycle.State state) {
        double extension = state.motion().extension(drive);
        double area = loader.suppliedArea(drive, extension);
        double pressure = state.forces().drive(drive) * Math.signum(extension) / area;
        return area * Math.abs(extension) / loader.study().hydraulics().pump().flow(pressure);
    }

    private void addMembers(StandardCycle.State state, double share) {
        Pose pose = state.pose();
        JointForces forces = state.forces();
        for (BoomSpan span : BoomSpan.of(pose, forces)) {
            boomMass += share * steel.boomMassPerLength(span.axialForce(), span.meanMoment()) * span.length();
        }
        for (int lever = 0; lever < leverMasses.length; lever++) {
            for (int knee = 0; knee < Steelwork.KNEES; knee++) {
                leverMasses[lever][knee] +=
                        share * steel.leverMass(type.levers().get(lever), knee, pose, forces);
            }
        }
        for (Bar bar : type.bars()) {
            linkMass += share * steel.barMass(bar, pose, forces);
        }
    }

    private Joint joint(int index) {
        var place = type.joints().get(index);
        double diameter = steel.pinDiameter(place, peakForces[index]);
        double work = loader.study().structure().pinFriction() * diameter / 2 * forcesTimesAngles[index];
        return new Joint(
                place,
                peakForces[index],
                steel.pins(place),
                diameter,
                steel.eyeOf(place).isPresent(),
                steel.pinMass(place, diameter),
                work / loader.study().criteria().cycle().duration());
    }
}
