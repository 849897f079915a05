package org.boomwright.excavator;

import org.boomwright.geometry.Vec2;

/**
 * What the machine stands on.
 *
 * @param frontEdge the tipping edge ahead of the slewing axis, when digging along the tracks
 * @param rearEdge the tipping edge behind it, negative
 * @param sideEdge the distance to either tipping edge when digging across the tracks
 */
public record Undercarriage(
        boolean tracked,
        double mass,
        Vec2 centre,
        double bearingHeight,
        double frontEdge,
        double rearEdge,
        double sideEdge,
        double gauge,
        double shoeWidth) {

    public double length() {
        return frontEdge - rearEdge;
    }
}
