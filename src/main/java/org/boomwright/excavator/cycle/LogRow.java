package org.boomwright.excavator.cycle;

import org.boomwright.excavator.CylinderLengths;
import org.boomwright.excavator.Member;

/**
 * One instant of a measured cycle.
 *
 * @param row its number in the file, for messages
 * @param lift how far the undercarriage has risen at the tilt sensor
 * @param slewMotor the motor's two lines; the first drives the slewing angle up
 */
public record LogRow(
        int row,
        double time,
        double lift,
        double slewAngle,
        CylinderLengths lengths,
        Pressures slewMotor,
        Pressures boom,
        Pressures stick,
        Pressures bucket) {

    /** For a cylinder, the first is on the piston side and the second on the rod side. */
    public record Pressures(double first, double second) {}

    /** Of what drives a member that slews, other than a jaw. */
    public Pressures pressures(Member member) {
        return switch (member) {
            case PLATFORM -> slewMotor;
            case BOOM -> boom;
            case STICK -> stick;
            case BUCKET -> bucket;
            case UNDERCARRIAGE, JAW -> throw new IllegalArgumentException("A log has no pressures of the " + member);
        };
    }
}
