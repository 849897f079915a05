package org.boomwright.grains;

import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/** A pile as it is cut, before it settles: a face that rises from the toe to a level top, against a wall. */
public record PileShape(double toe, double slope, double height, double backWall) {
    public PileShape {
        Require.between("toe_m", toe, -GrainPile.FARTHEST, GrainPile.FARTHEST);
        Require.between("slope_deg", Math.toDegrees(slope), 5, 90);
        Require.between("height_m", Require.positive("height_m", height), 0, GrainPile.FARTHEST);
        if (Require.between("backWall_m", backWall, -GrainPile.FARTHEST, GrainPile.FARTHEST) <= toe) {
            throw new InputException("backWall_m", "must lie beyond the toe at " + Numbers.plain(toe) + " m");
        }
    }

    /** The pile for a bucket of {@link Bucket#REFERENCE_LENGTH}. */
    public static PileShape reference(double slope) {
        return new PileShape(5.5, slope, 2.4, 9.5);
    }

    public PileShape scaled(double factor) {
        return new PileShape(factor * toe, slope, factor * height, factor * backWall);
    }

    double heightAt(double x) {
        return Math.min(height, (x - toe) * StrictMath.tan(slope));
    }
}
