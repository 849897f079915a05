package org.boomwright.loader.mechanism;

import java.util.Arrays;
import org.boomwright.geometry.Vec2;

/** The forces in a linkage. Each is the whole force, however many cylinders or pins share it. */
public final class ChainForces {
    private final LinkageType type;
    private final double boomDrive;

    /** For each body x and y of its pivot's force, then the thrust of the bar that starts on it. */
    private final double[] values;

    ChainForces(LinkageType type, double boomDrive, double[] values) {
        this.type = type;
        this.boomDrive = boomDrive;
        this.values = values;
    }

    /** From forces that were found elsewhere, by bar and by body. */
    public static ChainForces of(LinkageType type, double boomDrive, double[] thrusts, Vec2... pivots) {
        double[] values = new double[3 * pivots.length];
        for (int body = 0; body < pivots.length; body++) {
            values[3 * body] = pivots[body].x();
            values[3 * body + 1] = pivots[body].y();
            values[3 * body + 2] = body < thrusts.length ? thrusts[body] : 0;
        }
        return new ChainForces(type, boomDrive, values);
    }

    public LinkageType type() {
        return type;
    }

    /** F3, positive when pushing. */
    public double boomDrive() {
        return boomDrive;
    }

    /** F4, positive when pushing. */
    public double bucketDrive() {
        return thrust(type.members().cylinder);
    }

    /** Positive when a bar pushes. */
    public double thrust(int bar) {
        return values[3 * bar + 2];
    }

    /** The force of a lever or the bucket on the boom or, for the frame, of the boom on it. */
    public Vec2 pivot(int body) {
        return new Vec2(values[3 * body], values[3 * body + 1]);
    }

    /** The size of the force in a joint. */
    public double at(Joint joint) {
        return switch (joint.role()) {
            case BOOM_MOUNT, BOOM_EYE -> Math.abs(boomDrive);
            case PIVOT ->
                Math.sqrt(values[3 * joint.index()] * values[3 * joint.index()]
                        + values[3 * joint.index() + 1] * values[3 * joint.index() + 1]);
            case REAR, FRONT -> Math.abs(thrust(joint.index()));
            case EDGE -> throw new IllegalArgumentException("The cutting edge is not a joint");
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChainForces forces
                && type == forces.type
                && Double.compare(boomDrive, forces.boomDrive) == 0
                && Arrays.equals(values, forces.values);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(boomDrive) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "F3 = " + boomDrive + ", F4 = " + bucketDrive();
    }
}
