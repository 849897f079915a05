package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Operation;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.StandardCycle;
import org.boomwright.loader.Structure;
import org.boomwright.loader.numerics.Quadrature;

/** What the standard cycle does to a loader: the pins it needs, and friction (K3), time (K4) and mass (K5). */
public final class CycleLoads {
    private static final List<Quadrature.Node> NODES = Quadrature.clenshawCurtis(24);
    private static final double PIN_LENGTH_RATIO = 2;
    private static final Pin[] JOINTS = Pin.joints().toArray(Pin[]::new);

    private final Loader loader;
    private final Structure steel;
    private final Map<Operation, Double> times = new EnumMap<>(Operation.class);
    private final List<Joint> joints = new ArrayList<>();
    private double boomMass;
    private double rockerMass;
    private double linkMass;

    /**
     * One joint over the cycle.
     *
     * @param peakForce on all its pins together
     * @param fromCatalogue whether the pin comes with the cylinder, rather than being sized from the peak force
     * @param frictionPower the mean over the cycle
     */
    public record Joint(
            Pin pin,
            double peakForce,
            int pins,
            double diameter,
            boolean fromCatalogue,
            double mass,
            double frictionPower) {}

    /** The parts of K5. Boom, rocker and link are fully stressed members, averaged over the dig. */
    public record MassParts(double boom, double rocker, double link, double cylinders, double pins) {
        public double total() {
            return boom + rocker + link + cylinders + pins;
        }
    }

    public CycleLoads(Loader loader) {
        this.loader = loader;
        this.steel = loader.study().structure();
        StandardCycle cycle = new StandardCycle(loader);
        double[] peakForce = new double[JOINTS.length];
        double[] forceTimesAngle = new double[JOINTS.length];
        for (Operation operation : Operation.values()) {
            double time = 0;
            for (Quadrature.Node node : NODES) {
                StandardCycle.State state = cycle.state(operation, node.at());
                for (int joint = 0; joint < JOINTS.length; joint++) {
                    double force = state.forces().at(JOINTS[joint]);
                    peakForce[joint] = Math.max(peakForce[joint], force);
                    forceTimesAngle[joint] +=
                            node.weight() * force * state.motion().sliding(JOINTS[joint]);
                }
                time += node.weight() * pumpTime(operation.drive(), state);
                if (operation == Operation.DIG) {
                    addMembers(state, node.weight());
                }
            }
            times.put(operation, time);
        }
        for (int joint = 0; joint < JOINTS.length; joint++) {
            joints.add(joint(JOINTS[joint], peakForce[joint], forceTimesAngle[joint]));
        }
    }

    public List<Joint> joints() {
        return Collections.unmodifiableList(joints);
    }

    public double frictionPower() {
        return joints.stream().mapToDouble(Joint::frictionPower).sum();
    }

    double time() {
        return time(Operation.DIG) + time(Operation.LIFT) + time(Operation.DUMP);
    }

    /** How long the pump needs for one operation. */
    public double time(Operation operation) {
        return Objects.requireNonNull(times.get(operation));
    }

    public MassParts mass() {
        return new MassParts(
                boomMass,
                rockerMass,
                linkMass,
                loader.masses().boomDrive() + loader.masses().bucketDrive(),
                joints.stream().mapToDouble(Joint::mass).sum());
    }

    private double pumpTime(Drive drive, StandardCycle.State state) {
        double extension = state.motion().extension(drive);
        double area = extension > 0 ? loader.pushArea(drive) : loader.pullArea(drive);
        double pressure = state.forces().drive(drive) * Math.signum(extension) / area;
        return area * Math.abs(extension) / loader.study().hydraulics().pump().flow(pressure);
    }

    private void addMembers(StandardCycle.State state, double share) {
        Linkage linkage = loader.design().linkage();
        Pose pose = state.pose();
        double massPerForceLength = share * steel.steelDensity() / steel.allowedStress();
        for (BoomSpan span : BoomSpan.of(pose, state.forces())) {
            boomMass += massPerForceLength
                    * (Math.abs(span.axialForce()) + 6 * span.meanMoment() / steel.boomSectionHeight())
                    * span.length();
        }
        double rockerMoment = state.forces().bucketDrive()
                * pose.o54().minus(pose.o5()).cross(pose.bucketCylinder().direction());
        rockerMass += massPerForceLength
                * 6
                * Math.abs(rockerMoment)
                / steel.rockerSectionHeight()
                * (linkage.rockerCylinderArm() + linkage.rockerLinkArm())
                / 2;
        linkMass += massPerForceLength * Math.abs(state.forces().link()) * linkage.linkLength();
    }

    private Joint joint(Pin pin, double peakForce, double forceTimesAngle) {
        Optional<Drive> eyeOf = switch (pin) {
            case O23, O33 -> Optional.of(Drive.BOOM);
            case O24, O54 -> Optional.of(Drive.BUCKET);
            default -> Optional.empty();
        };
        int pins = eyeOf.map(loader.study().machine()::cylinders).orElse(pin == Pin.O3 || pin == Pin.O4 ? 2 : 1);
        double diameter =
                eyeOf.isPresent() ? loader.design().cylinder(eyeOf.get()).pinDiameter() : pinDiameter(peakForce / pins);
        double mass = pins * steel.steelDensity() * Math.PI / 4 * diameter * diameter * PIN_LENGTH_RATIO * diameter;
        double work = steel.pinFriction() * diameter / 2 * forceTimesAngle;
        return new Joint(
                pin,
                peakForce,
                pins,
                diameter,
                eyeOf.isPresent(),
                mass,
                work / loader.study().criteria().cycle().duration());
    }

    /** The least that stands bearing pressure, double shear and bending. */
    private double pinDiameter(double force) {
        double bush = steel.bushLengthRatio();
        double bearing = 1 / (bush * steel.pinBearing());
        double shear = 2 / (Math.PI * steel.pinShear());
        double bending = 8 * (PIN_LENGTH_RATIO - bush) / (Math.PI * steel.pinBending());
        return Math.sqrt(force * Math.max(bearing, Math.max(shear, bending)));
    }
}
