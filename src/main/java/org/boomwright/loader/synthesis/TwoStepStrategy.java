package org.boomwright.loader.synthesis;

import java.util.List;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.Check;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.GeometryChecks;
import org.boomwright.loader.JamException;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.criteria.Levelling;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.search.Candidate;
import org.boomwright.search.Niches;
import org.boomwright.search.Spacing;

/**
 * The genetic algorithm chooses the geometry for levelling alone, and the catalogue then gives the cylinders. The
 * publication opens the catalogue only for its final geometries, and loses nine in ten of them there. Here each
 * geometry meets the catalogue at once, so that one which takes no cylinder is steered towards one that does.
 */
final class TwoStepStrategy extends Strategy {
    /** Levelling depends on the bucket's linkage alone, so without this the variants would differ only in the boom's. */
    private static final double BUCKET_LINKAGES_APART = 0.08;

    /** With fewer of its parameters free, the bucket linkage has too few shapes to keep that far apart. */
    private static final int FEWEST_FREE_PARAMETERS = 5;

    private final boolean asksMore;

    TwoStepStrategy(Judge judge, int mostVariants) {
        super(judge, mostVariants);
        asksMore = judge.asksMore();
    }

    @Override
    List<Candidate<Trial>> explore(PartSearch search) {
        return explore(search, search.remaining());
    }

    List<Candidate<Trial>> explore(PartSearch search, int evaluations) {
        int[] bucketLinkage = judge.space().geometry(Drive.BUCKET).toArray();
        Spacing apart = bucketLinkage.length >= FEWEST_FREE_PARAMETERS
                ? new Spacing(bucketLinkage, BUCKET_LINKAGES_APART)
                : judge.space().nearDuplicates();
        return search.stage(
                judge.judgedBy(position -> evaluate(judge.space().linkageAt(position))),
                new Niches(apart),
                evaluations,
                mostVariants,
                List.of());
    }

    @Override
    double cost(MeasureValues values) {
        return values.get(Measure.LEVELLING);
    }

    private Candidate<Trial> evaluate(Linkage linkage) {
        GeometryChecks geometry = GeometryChecks.of(judge.study(), linkage, judge.resolution());
        if (!geometry.hold()) {
            return unusable(linkage, geometry);
        }
        WorkingRange range = geometry.workingRange().orElseThrow();
        try {
            CylinderChoice choice = CylinderChoice.of(range, judge.space().cylinders());
            Design design = new Design(linkage, choice.boom(), choice.bucket());
            // Judged on its cylinders alone, a near miss there would outrank every design that gets further.
            if (asksMore) {
                return judge.evaluate(design, Measure.LEVELLING);
            }
            if (!Check.allHold(choice.checks())) {
                return judge.rejected(design, choice.checks(), Check.squashed(Check.totalViolation(choice.checks())));
            }
            double levelling = Levelling.error(range);
            Trial trial =
                    new Trial(design, MeasureValues.NONE.with(Measure.LEVELLING, levelling), List.of(), List.of());
            return new Candidate<>(judge.space().positionOf(design), new double[] {levelling}, 0, trial);
        } catch (JamException jammed) {
            return unusable(linkage, GeometryChecks.jammed(judge.study(), jammed.jam()));
        }
    }

    /** Ranks behind every geometry that lacks only its cylinders. */
    private Candidate<Trial> unusable(Linkage linkage, GeometryChecks geometry) {
        Cylinder any = judge.space().cylinders().get(judge.space().cylinders().size() / 2);
        return judge.rejected(new Design(linkage, any, any), geometry.checks(), 1 + geometry.violation());
    }
}
