package org.boomwright.loader.forces;

import java.util.Optional;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Structure;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/** Sizes the pins and members of one loader as fully stressed steel. K5 and the design mass differ only in their loads. */
public final class Steelwork {
    /** A lever whose arms stand on one side can be built with its knee at either of their pins. */
    public static final int KNEES = 2;

    private static final double PIN_LENGTH_RATIO = 2;

    private final Loader loader;
    private final LinkageType type;
    private final Structure steel;
    private final double massPerForceLength;

    public Steelwork(Loader loader) {
        this.loader = loader;
        type = loader.design().linkage().type();
        steel = loader.study().structure();
        massPerForceLength = steel.steelDensity() / steel.allowedStress();
    }

    /** The drive whose cylinders bring this joint's pins with them. */
    public Optional<Drive> eyeOf(Joint joint) {
        return switch (joint.role()) {
            case BOOM_MOUNT, BOOM_EYE -> Optional.of(Drive.BOOM);
            case REAR, FRONT -> joint.index() == type.cylinder().index() ? Optional.of(Drive.BUCKET) : Optional.empty();
            case PIVOT, EDGE -> Optional.empty();
        };
    }

    /** How many pins share a joint's force. */
    public int pins(Joint joint) {
        Optional<Drive> drive = eyeOf(joint);
        if (drive.isPresent()) {
            return loader.study().machine().cylinders(drive.get());
        }
        return joint.role() == Joint.Role.PIVOT && (joint.index() == 0 || joint.equals(type.hinge())) ? 2 : 1;
    }

    /** The catalogue's pin in a cylinder's eye; elsewhere the least that stands bearing pressure, shear and bending. */
    public double pinDiameter(Joint joint, double force) {
        Optional<Drive> drive = eyeOf(joint);
        if (drive.isPresent()) {
            return loader.design().cylinder(drive.get()).pinDiameter();
        }
        double bush = steel.bushLengthRatio();
        double bearing = 1 / (bush * steel.pinBearing());
        double shear = 2 / (Math.PI * steel.pinShear());
        double bending = 8 * (PIN_LENGTH_RATIO - bush) / (Math.PI * steel.pinBending());
        return Math.sqrt(force / pins(joint) * Math.max(bearing, Math.max(shear, bending)));
    }

    public double pinMass(Joint joint, double diameter) {
        return pins(joint) * steel.steelDensity() * Math.PI / 4 * PIN_LENGTH_RATIO * diameter * diameter * diameter;
    }

    /** Of the boom's section under an axial force and a bending moment. */
    public double boomMassPerLength(double axialForce, double moment) {
        return massPerForceLength * (Math.abs(axialForce) + 6 * Math.abs(moment) / steel.boomSectionHeight());
    }

    /** Nothing for the cylinder, whose mass is the catalogue's. */
    public double barMass(Bar bar, Pose pose, JointForces forces) {
        return bar.isCylinder()
                ? 0
                : massPerForceLength
                        * Math.abs(forces.chain().thrust(bar.index()))
                        * pose.chain().length(bar.index());
    }

    /** As two beams that meet at a knee: the pivot of a lever that reverses, and otherwise one of its {@link #KNEES}. */
    public double leverMass(Lever lever, int knee, Pose pose, JointForces forces) {
        int body = lever.body();
        Vec2 pivot = pose.pin(lever.pivot());
        Vec2 driven = pose.pin(lever.driven().pin());
        Vec2 driving = pose.pin(lever.driving().pin());
        int bar = lever.reverses() || knee == 0 ? body - 1 : body;
        Vec2 loaded = bar == body ? driving : driven;
        Vec2 free = bar == body ? driven : driving;
        return beams(
                lever.reverses() ? pivot : free,
                loaded,
                lever.reverses() ? free : pivot,
                pose.chain().direction(bar).times(forces.chain().thrust(bar)));
    }

    private double beams(Vec2 knee, Vec2 loaded, Vec2 other, Vec2 force) {
        double moment = Math.abs(loaded.minus(knee).cross(force));
        double meanLength = (knee.distanceTo(loaded) + knee.distanceTo(other)) / 2;
        return massPerForceLength * 6 * moment / steel.rockerSectionHeight() * meanLength;
    }
}
