package org.boomwright.loader;

import org.boomwright.geometry.Vec2;

/**
 * The forces in the linkage. Each is the whole force, however many cylinders or pins share it.
 *
 * @param boomDrive F3, positive when pushing
 * @param bucketDrive F4, positive when pushing
 * @param link F6, positive in tension
 * @param boomPivot R3, of the boom on the frame
 * @param bucketHinge R4, of the bucket on the boom
 * @param rockerPivot R5, of the rocker on the boom
 */
public record JointForces(
        double boomDrive, double bucketDrive, double link, Vec2 boomPivot, Vec2 bucketHinge, Vec2 rockerPivot) {

    public double drive(Drive drive) {
        return drive == Drive.BOOM ? boomDrive : bucketDrive;
    }

    /** The size of the force in a joint. */
    public double at(Pin joint) {
        return switch (joint) {
            case O3 -> boomPivot.length();
            case O4 -> bucketHinge.length();
            case O5 -> rockerPivot.length();
            case O23, O33 -> Math.abs(boomDrive);
            case O24, O54 -> Math.abs(bucketDrive);
            case O46, O56 -> Math.abs(link);
            case OW -> throw new IllegalArgumentException("The cutting edge is not a joint");
        };
    }
}
