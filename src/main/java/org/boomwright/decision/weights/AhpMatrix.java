package org.boomwright.decision.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.boomwright.decision.Weights;

/** The complete, reciprocal matrix of fuzzy pairwise judgments. */
final class AhpMatrix {
    private static final double SAME_PEAK = 1e-12;

    private final Fuzzy[][] cells;

    private AhpMatrix(Fuzzy[][] cells) {
        this.cells = cells;
    }

    static AhpMatrix of(Answers answers, WeightSettings settings) {
        int size = answers.criteria().size();
        Fuzzy[][] cells = new Fuzzy[size][size];
        for (int i = 0; i < size; i++) {
            cells[i][i] = Fuzzy.ONE;
        }
        for (AhpAnswer answer : answers.ahp()) {
            int more = answers.criteria().indexOf(answer.more());
            int less = answers.criteria().indexOf(answer.less());
            cells[more][less] = settings.valueOf(answer.term(), answer.triple());
            cells[less][more] = cells[more][less].reciprocal();
        }
        return new AhpMatrix(cells);
    }

    static AhpMatrix geometricMean(List<AhpMatrix> matrices, double[] says) {
        int size = matrices.get(0).size();
        Fuzzy[][] cells = new Fuzzy[size][size];
        for (int i = 0; i < size; i++) {
            int row = i;
            List<Fuzzy[]> rows =
                    matrices.stream().map(matrix -> matrix.cells[row]).toList();
            Arrays.setAll(
                    cells[row],
                    j -> Fuzzy.geometricMean(rows.stream().map(each -> each[j]).toList(), says));
        }
        return new AhpMatrix(cells);
    }

    int size() {
        return cells.length;
    }

    RealMatrix likely() {
        return MatrixUtils.createRealMatrix(Arrays.stream(cells)
                .map(row -> Arrays.stream(row).mapToDouble(Fuzzy::likely).toArray())
                .toArray(double[][]::new));
    }

    FuzzyWeights weights(WeightSettings.AhpRule rule) {
        return switch (rule) {
            case BUCKLEY -> buckley();
            case CHANG -> chang();
        };
    }

    private FuzzyWeights buckley() {
        List<Fuzzy> fuzzy = Fuzzy.shares(Arrays.stream(cells)
                .map(row -> Fuzzy.geometricMean(List.of(row), Means.equalSays(size())))
                .toList());
        return new FuzzyWeights(
                fuzzy, Weights.of(fuzzy.stream().mapToDouble(Fuzzy::centroid).toArray()));
    }

    private FuzzyWeights chang() {
        List<Fuzzy> extents = Fuzzy.shares(
                Arrays.stream(cells).map(row -> Fuzzy.sum(List.of(row))).toList());
        double[] degrees = IntStream.range(0, size())
                .mapToDouble(i -> extents.stream()
                        .mapToDouble(rival -> possibilityOfAtLeast(extents.get(i), rival))
                        .min()
                        .orElseThrow())
                .toArray();
        return new FuzzyWeights(extents, Weights.of(degrees));
    }

    /** The height at which the two triangles cross. */
    private static double possibilityOfAtLeast(Fuzzy own, Fuzzy rival) {
        if (own.likely() >= rival.likely() - SAME_PEAK) {
            return 1;
        }
        if (rival.low() >= own.high()) {
            return 0;
        }
        return (own.high() - rival.low()) / ((own.high() - own.likely()) + (rival.likely() - rival.low()));
    }
}
