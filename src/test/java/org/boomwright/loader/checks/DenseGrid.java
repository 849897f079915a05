package org.boomwright.loader.checks;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Loader;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.ChainPose;

/** The clearances of a design by brute force: every gap in each of 121 × 41 poses. */
public final class DenseGrid {
    private DenseGrid() {}

    /** In metres. The cross tube stands at the place that the quick method has chosen for it. */
    public static Map<Constraint, Double> margins(Loader loader) {
        Gaps gaps = new Gaps(loader.study(), loader.design());
        Map<Constraint, List<Gap>> pairs = new EnumMap<>(Constraint.class);
        for (Constraint constraint : Clearances.CONSTRAINTS) {
            if (constraint == Constraint.CLEAR_CROSS_TUBE) {
                pairs.put(constraint, gaps.crossTube(new Clearances(loader, Resolution.FULL).crossTube()));
            } else if (constraint != Constraint.CLEAR_HEIGHT) {
                pairs.put(constraint, gaps.of(constraint));
            }
        }
        Map<Constraint, Double> least = new EnumMap<>(Constraint.class);
        WorkingRange range = loader.range();
        for (int row = 0; row <= 120; row++) {
            double boomAngle = range.keyPoses().lift().at(row / 120.0);
            Interval swing = range.floorAngles(boomAngle);
            for (int column = 0; column <= 40; column++) {
                ChainPose pose = range.pose(boomAngle, swing.at(column / 40.0)).chain();
                pairs.forEach((constraint, list) -> {
                    double known = least.getOrDefault(constraint, Double.POSITIVE_INFINITY);
                    for (Gap gap : list) {
                        known = Math.min(known, gap.margin().in(pose, known));
                        least.put(constraint, known);
                    }
                });
            }
        }
        return least;
    }
}
