package org.boomwright.loader.mechanism;

/**
 * A rocker or lever, pivoted on the boom.
 *
 * @param body from 1 for the lever next to the frame
 * @param driven the arm to the bar from the frame's side
 * @param driving the arm to the bar towards the bucket
 * @param bend by which the driven arm is turned out of line with the driving one
 */
public record Lever(
        int body,
        String plainName,
        Joint pivot,
        Dimension pivotX,
        Dimension pivotY,
        Arm driven,
        Arm driving,
        Dimension bend) {

    /** Where a pin stands from its pivot while the boom is level. */
    public enum Side {
        ABOVE,
        BELOW;

        int sign() {
            return this == ABOVE ? 1 : -1;
        }
    }

    /** From the pivot to one of the two other pins. */
    public record Arm(Joint pin, Dimension length, Side side) {}

    /** Whether its arms point opposite ways, so that it reverses the motion. */
    public boolean reverses() {
        return driven.side != driving.side;
    }
}
