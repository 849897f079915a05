package org.boomwright.loader;

import org.boomwright.geometry.Vec2;

/** Collects the outer loads on boom, rocker and bucket, and finds the joint forces that balance them without friction. */
public final class Loads {
    private final Resultant boom = new Resultant();
    private final Resultant rocker = new Resultant();
    private final Resultant bucket = new Resultant();

    private static final class Resultant {
        double x;
        double y;
        double momentAboutOrigin;

        Vec2 force() {
            return new Vec2(x, y);
        }

        double momentAbout(Vec2 point) {
            return momentAboutOrigin - point.cross(force());
        }
    }

    public Loads add(Masses.Carrier member, Vec2 at, Vec2 force) {
        Resultant resultant = on(member);
        resultant.x += force.x();
        resultant.y += force.y();
        resultant.momentAboutOrigin += at.cross(force);
        return this;
    }

    public Loads addCouple(Masses.Carrier member, double moment) {
        on(member).momentAboutOrigin += moment;
        return this;
    }

    /** Takes moments on the bucket, the rocker and the boom in turn. */
    public JointForces balance(Pose pose) {
        double link = -bucket.momentAbout(pose.o4()) / pose.linkOnBucket();
        Vec2 linkPull = pose.link().direction().times(link);
        Vec2 hinge = bucket.force().plus(linkPull);

        double bucketDrive = (link * pose.linkOnRocker() - rocker.momentAbout(pose.o5())) / pose.cylinderOnRocker();
        Vec2 rockerPivot = rocker.force()
                .minus(linkPull)
                .plus(pose.bucketCylinder().direction().times(bucketDrive));

        double onBoom = boom.momentAbout(pose.o3())
                + pose.o4().minus(pose.o3()).cross(hinge)
                + pose.o5().minus(pose.o3()).cross(rockerPivot);
        double boomDrive = -onBoom / pose.lever(Drive.BOOM);
        Vec2 boomPivot = boom.force()
                .plus(hinge)
                .plus(rockerPivot)
                .plus(pose.boomCylinder().direction().times(boomDrive));
        return new JointForces(boomDrive, bucketDrive, link, boomPivot, hinge, rockerPivot);
    }

    Vec2 totalForce() {
        return boom.force().plus(rocker.force()).plus(bucket.force());
    }

    double totalMomentAbout(Vec2 point) {
        return boom.momentAbout(point) + rocker.momentAbout(point) + bucket.momentAbout(point);
    }

    private Resultant on(Masses.Carrier member) {
        return switch (member) {
            case BOOM -> boom;
            case ROCKER -> rocker;
            case BUCKET -> bucket;
            case REAR_FRAME, FRONT_FRAME ->
                throw new IllegalArgumentException("The frames' loads do not reach the linkage");
        };
    }
}
