package org.boomwright.loader;

import org.boomwright.geometry.Vec2;

/** The loader without its linkage: chassis, boom and bucket. */
public record Machine(
        Vec2 boomPivot,
        double frontAxleX,
        double rearAxleX,
        double wheelRadius,
        double wheelMassPerAxle,
        double widthOverTyres,
        double tyreWidth,
        Body rearFrame,
        Body frontFrame,
        Boom boom,
        Bucket bucket,
        double rockerMass,
        double linkMass,
        int boomCylinders,
        int bucketCylinders) {

    /** The body's centre is in boom coordinates: x from O3 towards O4. */
    public record Boom(double length, Body body) {}

    /**
     * The body's centre is in bucket coordinates: x from O4 towards the cutting edge Ow.
     *
     * @param length from O4 to Ow
     * @param floorAngle αw, by which the floor is rolled back from the line O4–Ow
     */
    public record Bucket(double length, double floorAngle, double volume, double width, Body body) {
        /** Breakout force is stated this far behind the cutting edge. */
        private static final double BREAKOUT_SETBACK = 0.1;

        /** The horizontal distance from O4 to the breakout force, with the floor flat. */
        public double breakoutArm() {
            return length * Math.cos(floorAngle) - BREAKOUT_SETBACK;
        }
    }

    public double wheelbase() {
        return frontAxleX - rearAxleX;
    }

    public int cylinders(Drive drive) {
        return drive == Drive.BOOM ? boomCylinders : bucketCylinders;
    }
}
