package org.boomwright.loader.checks;

import java.util.Arrays;
import java.util.List;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Assembly;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.mechanism.Chain;
import org.boomwright.loader.mechanism.ChainPose;

/**
 * The working range as 121 boom angles by 41 floor angles, on which it finds the least of some gaps. It looks at every
 * few poses, and from each dip that could be the deepest it walks downhill; only the poses that it visits are made.
 */
final class PoseGrid {
    private static final int ROWS = 120;
    private static final int COLUMNS = 40;
    private static final int MOST_DIPS = 3;

    private final WorkingRange range;
    private final boolean signOnly;
    private final int rowStep;
    private final int columnStep;

    /** How far a gap can dip below its values at the poses looked at. */
    private final double dip;

    private final Row[] rows = new Row[ROWS + 1];
    private final ChainPose[] coarse;
    private final int coarseColumns;

    private record Row(Chain.Boom boom, Interval swing, ChainPose[] poses) {}

    /** The least margin, and where it is. */
    record Least(Gap gap, double margin, ChainPose pose) {
        Clearance of(Constraint constraint) {
            return new Clearance(constraint, margin, gap.part(), gap.obstacle(), new Pose(pose));
        }
    }

    /** With {@code signOnly}, a margin that is clearly positive is not followed down. */
    PoseGrid(WorkingRange range, boolean signOnly) {
        this.range = range;
        this.signOnly = signOnly;
        rowStep = signOnly ? 20 : 8;
        columnStep = signOnly ? 10 : 5;
        dip = (signOnly ? 0.04 : 0.03) * range.study().machine().boom().length();
        coarseColumns = COLUMNS / columnStep + 1;
        coarse = new ChainPose[(ROWS / rowStep + 1) * coarseColumns];
        Arrays.setAll(coarse, index -> pose(index / coarseColumns * rowStep, index % coarseColumns * columnStep));
    }

    /** Of one gap or more. It gives up at the first margin below {@code floor}, and returns that. */
    Least least(List<Gap> gaps, double floor) {
        double[][] margins = new double[gaps.size()][];
        double[] lowest = new double[gaps.size()];
        Least least = new Least(gaps.get(0), Double.POSITIVE_INFINITY, coarse[0]);
        for (int index = 0; index < margins.length; index++) {
            Gap gap = gaps.get(index);
            margins[index] = new double[coarse.length];
            int place = lookAt(gap, margins[index], least.margin, floor);
            lowest[index] = margins[index][place];
            if (lowest[index] < least.margin) {
                least = new Least(gap, lowest[index], coarse[place]);
                if (least.margin < floor) {
                    return least;
                }
            }
        }
        for (int index = 0; index < margins.length; index++) {
            if (lowest[index] < worthFollowing(least.margin)) {
                least = followDips(gaps.get(index), margins[index], least);
            }
        }
        return least;
    }

    /** Fills in a gap's margins at the coarse poses until one is below the floor, and returns the place of the lowest. */
    private int lookAt(Gap gap, double[] margins, double leastSoFar, double floor) {
        int lowest = 0;
        double enough = worthFollowing(leastSoFar);
        for (int place = 0; place < coarse.length; place++) {
            margins[place] = gap.margin().in(coarse[place], enough);
            if (margins[place] <= margins[lowest]) {
                lowest = margins[place] < margins[lowest] ? place : lowest;
                enough = Math.min(enough, worthFollowing(margins[place]));
                if (margins[place] < floor) {
                    break;
                }
            }
        }
        return lowest;
    }

    private double worthFollowing(double least) {
        return (signOnly && least > 0 ? 0 : least) + dip;
    }

    private Least followDips(Gap gap, double[] margins, Least known) {
        Least least = known;
        boolean[] followed = new boolean[margins.length];
        for (int dips = 0; dips < (signOnly ? 1 : MOST_DIPS); dips++) {
            int start = -1;
            // A hair less, so that a margin which came back as "enough" is not taken for a dip.
            double lowest = worthFollowing(least.margin) - 1e-9;
            for (int place = 0; place < margins.length; place++) {
                if (margins[place] < lowest && !followed[place] && isDip(margins, place)) {
                    start = place;
                    lowest = margins[place];
                }
            }
            if (start < 0) {
                break;
            }
            followed[start] = true;
            Least found = downhill(gap, start / coarseColumns * rowStep, start % coarseColumns * columnStep, lowest);
            least = found.margin < least.margin ? found : least;
        }
        return least;
    }

    /** Of a level stretch, only the first place counts. */
    private boolean isDip(double[] margins, int place) {
        int column = place % coarseColumns;
        double margin = margins[place];
        return (column == 0 || margin < margins[place - 1])
                && (column == coarseColumns - 1 || margin <= margins[place + 1])
                && (place < coarseColumns || margin < margins[place - coarseColumns])
                && (place + coarseColumns >= margins.length || margin <= margins[place + coarseColumns]);
    }

    private Least downhill(Gap gap, int startRow, int startColumn, double startMargin) {
        int row = startRow;
        int column = startColumn;
        double least = startMargin;
        int rowStride = rowStep / 2;
        int columnStride = columnStep / 2;
        while (true) {
            int fromRow = row;
            int fromColumn = column;
            for (int up = -1; up <= 1; up++) {
                for (int across = -1; across <= 1; across++) {
                    int nextRow = Math.max(0, Math.min(ROWS, fromRow + up * rowStride));
                    int nextColumn = Math.max(0, Math.min(COLUMNS, fromColumn + across * columnStride));
                    boolean skipped =
                            (nextRow == fromRow && nextColumn == fromColumn) || (signOnly && up != 0 && across != 0);
                    double margin = skipped ? least : gap.margin().in(pose(nextRow, nextColumn), least + dip);
                    if (margin < least - 1e-9) {
                        least = margin;
                        row = nextRow;
                        column = nextColumn;
                    }
                }
            }
            if (row == fromRow && column == fromColumn) {
                if (rowStride == 1 && columnStride == 1) {
                    return new Least(gap, least, pose(row, column));
                }
                rowStride = Math.max(1, rowStride / 2);
                columnStride = Math.max(1, columnStride / 2);
            }
        }
    }

    private ChainPose pose(int rowIndex, int column) {
        Row row = rows[rowIndex];
        if (row == null) {
            double boomAngle = range.keyPoses().lift().at((double) rowIndex / ROWS);
            row = new Row(
                    range.kinematics().chain().boomAt(boomAngle),
                    range.floorAngles(boomAngle),
                    new ChainPose[COLUMNS + 1]);
            rows[rowIndex] = row;
        }
        if (row.poses[column] == null) {
            row.poses[column] = Assembly.of(row.boom.atFloorAngle(row.swing.at((double) column / COLUMNS)))
                    .orThrow()
                    .chain();
        }
        return row.poses[column];
    }
}
