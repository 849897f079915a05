package org.boomwright.loader.forces;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.study.StudyValue;

/**
 * The greatest static force that each joint can meet, and the pin that it needs. Impact, side loads and fatigue are not
 * in it.
 *
 * @param joints in the type's order; none if no force on the cutting edge keeps the machine within its limits
 */
public record DesignLoads(List<JointLoad> joints) {
    private static final int BOOM_STEPS = 60;
    private static final int FLOOR_STEPS = 20;
    private static final double PIN_STEP = 0.005;

    /**
     * One joint.
     *
     * @param force on all its pins together
     * @param diameter the catalogue's in a cylinder's eye; elsewhere sized for the force, and rounded up to 5 mm
     * @param bearingPressure on the projected area of the bushes
     */
    public record JointLoad(
            Joint joint,
            double force,
            LoadCase worst,
            int pins,
            double diameter,
            boolean fromCatalogue,
            double bearingPressure) {}

    /** Over every boom angle, from a flat floor to rolled back: the poses in which a loader digs and carries. */
    public static DesignLoads of(Loader loader) {
        return over(loader, swing -> new Interval(swing.clamp(0), swing.max()));
    }

    /** With the dumped poses too. Near a dead point these loads are far larger, so a dumped bucket needs a stop. */
    public static DesignLoads overWholeRange(Loader loader) {
        return over(loader, swing -> swing);
    }

    /** The bearing pressure that the pins which come with the cylinders may have. */
    public static double allowedInEyes(LoaderStudy study) {
        return study.find(StudyValue.EYE_BEARING).orElse(study.structure().pinBearing());
    }

    public Optional<JointLoad> at(Joint joint) {
        return joints.stream().filter(load -> load.joint.equals(joint)).findFirst();
    }

    private static DesignLoads over(Loader loader, UnaryOperator<Interval> floorAngles) {
        WorkingRange range = loader.range();
        List<Joint> joints = loader.design().linkage().type().joints();
        LoadCase[] worst = new LoadCase[joints.size()];
        ForcePolygon polygon = new ForcePolygon();
        for (int row = 0; row <= BOOM_STEPS; row++) {
            double boomAngle = range.keyPoses().lift().at((double) row / BOOM_STEPS);
            Interval swing = floorAngles.apply(range.floorAngles(boomAngle));
            for (int column = 0; column <= FLOOR_STEPS; column++) {
                for (LoadCase load :
                        LoadCase.in(loader, range.pose(boomAngle, swing.at((double) column / FLOOR_STEPS)), polygon)) {
                    for (int index = 0; index < worst.length; index++) {
                        Joint joint = joints.get(index);
                        if (worst[index] == null
                                || load.forces().at(joint)
                                        > worst[index].forces().at(joint)) {
                            worst[index] = load;
                        }
                    }
                }
            }
        }
        return new DesignLoads(IntStream.range(0, worst.length)
                .filter(index -> worst[index] != null)
                .mapToObj(index -> sized(loader, joints.get(index), worst[index]))
                .toList());
    }

    private static JointLoad sized(Loader loader, Joint joint, LoadCase worst) {
        Steelwork steel = new Steelwork(loader);
        double force = worst.forces().at(joint);
        boolean fromCatalogue = steel.eyeOf(joint).isPresent();
        double needed = steel.pinDiameter(joint, force);
        double diameter = fromCatalogue ? needed : PIN_STEP * Math.max(1, Math.ceil(needed / PIN_STEP));
        double area = steel.pins(joint) * loader.study().structure().bushLengthRatio() * diameter * diameter;
        return new JointLoad(joint, force, worst, steel.pins(joint), diameter, fromCatalogue, force / area);
    }
}
