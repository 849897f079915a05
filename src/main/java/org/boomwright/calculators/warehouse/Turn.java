package org.boomwright.calculators.warehouse;

import org.boomwright.calculators.Contours;
import org.boomwright.geometry.Vec2;

/**
 * A turn on an arc without wheel slip, from the origin and heading along x. Left is positive.
 *
 * @param radius at the middle of the fixed axle; 0 turns on the spot
 */
record Turn(double wheelbase, double track, double radius, double headingChange) {
    double steeringAngle() {
        return Math.signum(headingChange) * Math.atan2(wheelbase, radius);
    }

    double axleTravel() {
        return radius * Math.abs(headingChange);
    }

    double steeredWheelTravel() {
        return Math.abs(headingChange) * Math.hypot(wheelbase, radius);
    }

    double leftWheelTravel() {
        return axleTravel() - track * headingChange / 2;
    }

    double rightWheelTravel() {
        return axleTravel() + track * headingChange / 2;
    }

    Vec2 centre() {
        return new Vec2(0, Math.signum(headingChange) * radius);
    }

    /** Of the fixed axle's middle. */
    Vec2 end() {
        Vec2 heading = Contours.tidy(Vec2.unit(Math.abs(headingChange)));
        return new Vec2(radius * heading.y(), Math.signum(headingChange) * radius * (1 - heading.x()));
    }

    /** Where a point of the vehicle is after a share of the turn. */
    Vec2 carried(Vec2 point, double share) {
        return point.minus(centre()).rotated(share * headingChange).plus(centre());
    }
}
