package org.boomwright.loader.analysis.dig;

import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.grains.Bucket;
import org.boomwright.grains.Effort;
import org.boomwright.grains.GrainPile;
import org.boomwright.grains.Material;
import org.boomwright.grains.PileShape;
import org.boomwright.grains.Piles;
import org.boomwright.input.Require;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.analysis.pace.GrainLoads;

/**
 * The pile that a loader digs into. Its size follows the bucket's length.
 *
 * @param depth how much further the edge enters than it must to fill the bucket
 */
public record Heap(Material material, double slope, double depth) {
    public static final double LEAST_SLOPE_DEGREES = 20;
    public static final double MOST_SLOPE_DEGREES = 70;
    public static final double MOST_DEPTH = 1;

    private static final double WATER = 1000;

    public Heap {
        Require.between("Pile slope", Math.rint(Math.toDegrees(slope)), LEAST_SLOPE_DEGREES, MOST_SLOPE_DEGREES);
        Require.between("Dig deeper by", depth, -MOST_DEPTH, MOST_DEPTH);
    }

    /** Against the bucket for which pile and materials are sized. */
    static double scale(LoaderStudy study) {
        return study.machine().bucket().length() / Bucket.REFERENCE_LENGTH;
    }

    /** Of the settled pile. */
    public double bulkDensity() {
        return WATER * material.density() / material.withBulkDensity(WATER).density();
    }

    /** Refuses at once a dig that would take too many grains or steps. */
    public void requireAffordable(LoaderStudy study) {
        Piles.requireAffordable(
                material, shape(study), material.slabWidth(), material.timeStep(), GrainLoads.LONGEST_DIG);
    }

    /** Placed by volume, since a material of another density than the study's fills the bucket with another mass. */
    GrainPile before(List<Vec2> way, LoaderStudy study, long seed, Effort effort) {
        Machine.Bucket bucket = study.machine().bucket();
        return Piles.built(material, shape(study), seed, effort)
                .placed(way, bucket.width(), Piles.USUAL_CUT * bucket.volume() * bulkDensity())
                .shifted(-depth);
    }

    private PileShape shape(LoaderStudy study) {
        return PileShape.reference(slope).scaled(scale(study));
    }
}
