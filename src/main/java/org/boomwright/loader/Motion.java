package org.boomwright.loader;

import org.boomwright.geometry.Vec2;

/** The angular speeds of the members, against the frame, and the speeds at which the cylinders extend. */
public record Motion(
        double boom,
        double bucket,
        double rocker,
        double link,
        double boomCylinder,
        double bucketCylinder,
        double boomExtension,
        double bucketExtension) {

    /** From the rates of θ3 and θ4. */
    public static Motion of(Pose pose, double boomRate, double bucketRate) {
        double rocker = boomRate + pose.rockerRatio() * bucketRate;
        double bucket = boomRate + bucketRate;
        Vec2 o5 = swing(pose.o3(), pose.o5(), boomRate);
        Vec2 o4 = swing(pose.o3(), pose.o4(), boomRate);
        Vec2 o33 = swing(pose.o3(), pose.o33(), boomRate);
        Vec2 o54 = o5.plus(swing(pose.o5(), pose.o54(), rocker));
        Vec2 o56 = o5.plus(swing(pose.o5(), pose.o56(), rocker));
        Vec2 o46 = o4.plus(swing(pose.o4(), pose.o46(), bucket));
        return new Motion(
                boomRate,
                bucket,
                rocker,
                strutRate(pose.link(), o56.minus(o46)),
                strutRate(pose.boomCylinder(), o33),
                strutRate(pose.bucketCylinder(), o54),
                pose.boomCylinder().direction().dot(o33),
                pose.bucketCylinder().direction().dot(o54));
    }

    /** The boom turns while the bucket cylinder keeps its length. */
    public static Motion lifting(Pose pose, double boomRate) {
        return of(pose, boomRate, -boomRate * pose.couplingLever() / pose.lever(Drive.BUCKET));
    }

    public double extension(Drive drive) {
        return drive == Drive.BOOM ? boomExtension : bucketExtension;
    }

    /** The angular speed of a member against the front frame. */
    public double turning(Masses.Carrier member) {
        return switch (member) {
            case REAR_FRAME, FRONT_FRAME -> 0;
            case BOOM -> boom;
            case ROCKER -> rocker;
            case BUCKET -> bucket;
        };
    }

    /** The velocity of a point of a member against the front frame. */
    public Vec2 velocity(Pose pose, Masses.Carrier member, Vec2 point) {
        Vec2 pivot = switch (member) {
            case REAR_FRAME, FRONT_FRAME, BOOM -> pose.o3();
            case ROCKER -> pose.o5();
            case BUCKET -> pose.o4();
        };
        return swing(pose.o3(), pivot, boom).plus(swing(pivot, point, turning(member)));
    }

    /** How fast the two members of a joint turn against each other, without sign. */
    public double sliding(Pin joint) {
        return Math.abs(
                switch (joint) {
                    case O3 -> boom;
                    case O4 -> bucket - boom;
                    case O5 -> rocker - boom;
                    case O23 -> boomCylinder;
                    case O33 -> boomCylinder - boom;
                    case O24 -> bucketCylinder;
                    case O54 -> bucketCylinder - rocker;
                    case O56 -> link - rocker;
                    case O46 -> link - bucket;
                    case OW -> throw new IllegalArgumentException("The cutting edge is not a joint");
                });
    }

    private static Vec2 swing(Vec2 pivot, Vec2 point, double rate) {
        return point.minus(pivot).perpendicular().times(rate);
    }

    private static double strutRate(Pose.Strut strut, Vec2 relativeVelocity) {
        return strut.direction().cross(relativeVelocity) / strut.length();
    }
}
