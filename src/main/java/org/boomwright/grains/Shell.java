package org.boomwright.grains;

import java.util.List;
import org.boomwright.geometry.Vec2;

/** The bucket's polyline where it is at this step. Each segment is a wall with two sides. */
final class Shell implements Walls {
    private final List<Vec2> profile;
    private final double[] xs;
    private final double[] ys;
    private final double[] anchorXs;
    private final double[] anchorYs;
    private final double[] inverseSquaredLengths;
    private BucketPose from;
    private BucketPose to;
    private double edgeX;
    private double edgeY;
    private double speedX;
    private double speedY;
    private double spin;
    private double left;
    private double right;
    private double bottom;
    private double top;

    Shell(List<Vec2> profile, BucketPose start) {
        this.profile = profile;
        xs = new double[profile.size()];
        ys = new double[profile.size()];
        anchorXs = new double[profile.size()];
        anchorYs = new double[profile.size()];
        inverseSquaredLengths = new double[Math.max(0, profile.size() - 1)];
        for (int wall = 0; wall < count(); wall++) {
            Vec2 side = profile.get(wall + 1).minus(profile.get(wall));
            inverseSquaredLengths[wall] = 1 / side.dot(side);
        }
        from = start;
        to = start;
        moveTo(0);
    }

    static Shell none() {
        return new Shell(List.of(), new BucketPose(0, 0, 0));
    }

    void setOut(BucketPose start, BucketPose end, double seconds) {
        from = start;
        to = end;
        speedX = (end.x() - start.x()) / seconds;
        speedY = (end.y() - start.y()) / seconds;
        spin = (end.floorAngle() - start.floorAngle()) / seconds;
    }

    /** Goes to a share of the way on which it has set out. */
    void moveTo(double share) {
        BucketPose pose = from.towards(to, share);
        edgeX = pose.x();
        edgeY = pose.y();
        double cos = StrictMath.cos(pose.floorAngle());
        double sin = StrictMath.sin(pose.floorAngle());
        for (int i = 0; i < xs.length; i++) {
            Vec2 point = profile.get(i);
            xs[i] = edgeX + cos * point.x() - sin * point.y();
            ys[i] = edgeY + sin * point.x() + cos * point.y();
        }
    }

    /** Notes where it is while the grains near it are listed. */
    void anchor() {
        left = bottom = Double.POSITIVE_INFINITY;
        right = top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            anchorXs[i] = xs[i];
            anchorYs[i] = ys[i];
            left = Math.min(left, xs[i]);
            right = Math.max(right, xs[i]);
            bottom = Math.min(bottom, ys[i]);
            top = Math.max(top, ys[i]);
        }
    }

    boolean hasStrayed(double distance) {
        for (int i = 0; i < xs.length; i++) {
            double x = xs[i] - anchorXs[i];
            double y = ys[i] - anchorYs[i];
            if (x * x + y * y > distance * distance) {
                return true;
            }
        }
        return false;
    }

    /** Whether a segment lies vertically below a point. */
    boolean isBelow(double x, double y) {
        for (int i = 0; i < count(); i++) {
            if ((xs[i] <= x) != (xs[i + 1] <= x)
                    && y > ys[i] + (x - xs[i]) * (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i])) {
                return true;
            }
        }
        return false;
    }

    double momentOf(double x, double y, double forceX, double forceY) {
        return (x - edgeX) * forceY - (y - edgeY) * forceX;
    }

    @Override
    public int count() {
        return inverseSquaredLengths.length;
    }

    @Override
    public boolean mayBeNear(double x, double y, double distance) {
        return x < right + distance && x > left - distance && y < top + distance && y > bottom - distance;
    }

    @Override
    public double squaredDistance(int wall, double x, double y) {
        double share = nearestShare(wall, x, y);
        double offX = x - xs[wall] - share * (xs[wall + 1] - xs[wall]);
        double offY = y - ys[wall] - share * (ys[wall + 1] - ys[wall]);
        return offX * offX + offY * offY;
    }

    @Override
    public void meet(int wall, double x, double y, ContactBatch batch, int contact) {
        double share = nearestShare(wall, x, y);
        double nearX = xs[wall] + share * (xs[wall + 1] - xs[wall]);
        double nearY = ys[wall] + share * (ys[wall + 1] - ys[wall]);
        batch.normal.set(contact, x - nearX, y - nearY, 0);
        batch.sliding.x[contact] -= speedX - spin * (nearY - edgeY);
        batch.sliding.y[contact] -= speedY + spin * (nearX - edgeX);
    }

    private double nearestShare(int wall, double x, double y) {
        double along = (x - xs[wall]) * (xs[wall + 1] - xs[wall]) + (y - ys[wall]) * (ys[wall + 1] - ys[wall]);
        return Math.max(0, Math.min(1, along * inverseSquaredLengths[wall]));
    }
}
