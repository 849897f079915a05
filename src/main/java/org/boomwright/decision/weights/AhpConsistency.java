package org.boomwright.decision.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Circle;

/**
 * Saaty's consistency check on the most likely values of an expert's pairwise judgments.
 *
 * @param ratio zero when the judgments agree with one another perfectly
 * @param judgments every pair, the one furthest from what the others imply first
 * @param circles answers that contradict each other in order. Without one, a high ratio is only a matter of strength
 */
public record AhpConsistency(double ratio, List<Judgment> judgments, List<Circle> circles) {
    public static final double LIMIT = 0.10;

    private static final int FEWEST_WITH_A_CYCLE = 3;
    private static final double[] RANDOM_INDEX = {0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49};
    private static final int SHOWN = 3;
    private static final double TIE = 1e-9;
    private static final double CONVERGED = 1e-12;
    private static final int MOST_ITERATIONS = 10_000;

    public AhpConsistency {
        judgments = List.copyOf(judgments);
        circles = List.copyOf(circles);
    }

    public AhpConsistency(double ratio, List<Judgment> judgments) {
        this(ratio, judgments, List.of());
    }

    /**
     * One pair, held against the rest.
     *
     * @param factor how many times too large or too small the given answer is, at least 1
     * @param impliedRatio the weight of the pair's first criterion over its second
     * @param suggested the answer nearest to that ratio
     */
    public record Judgment(Answers.Pair pair, double factor, double impliedRatio, AhpAnswer suggested) {}

    public boolean warns() {
        return ratio > LIMIT || !circles.isEmpty();
    }

    /** The judgments to look at again: the worst three if the check warns, out of the circles if there are any. */
    public List<Judgment> toReview() {
        return judgments.stream()
                .filter(judgment -> circles.isEmpty() ? warns() : isInACircle(judgment.pair()))
                .limit(SHOWN)
                .toList();
    }

    private boolean isInACircle(Answers.Pair pair) {
        return circles.stream()
                .flatMap(circle -> circle.answers().stream())
                .anyMatch(answer -> answer.compares(pair.criterion(), pair.against()));
    }

    static AhpConsistency of(AhpMatrix matrix, Answers answers) {
        List<String> criteria = answers.criteria();
        int size = matrix.size();
        RealMatrix likely = matrix.likely();
        double[] vector = principalVector(likely);
        double eigenvalue = Arrays.stream(likely.operate(vector)).sum();
        double ratio = size < FEWEST_WITH_A_CYCLE
                ? 0
                : Math.max(0, (eigenvalue - size) / ((size - 1) * RANDOM_INDEX[size - FEWEST_WITH_A_CYCLE]));
        List<Judgment> judgments = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                double implied = vector[i] / vector[j];
                double error = likely.getEntry(i, j) / implied;
                Answers.Pair pair = new Answers.Pair(criteria.get(i), criteria.get(j));
                insert(judgments, new Judgment(pair, Math.max(error, 1 / error), implied, nearest(pair, implied)));
            }
        }
        return new AhpConsistency(ratio, judgments, Circles.in(answers));
    }

    /** Keeps near-ties in the order of asking, which a comparator with a tolerance cannot promise. */
    private static void insert(List<Judgment> sorted, Judgment judgment) {
        int at = sorted.size();
        while (at > 0 && judgment.factor() > sorted.get(at - 1).factor() + TIE) {
            at--;
        }
        sorted.add(at, judgment);
    }

    private static AhpAnswer nearest(Answers.Pair pair, double ratio) {
        double distance = Math.abs(Math.log(ratio));
        AhpTerm term = AhpTerm.offered().stream()
                .filter(offered -> offered != AhpTerm.ABOUT_EQUAL)
                .min(Comparator.comparingDouble(
                        offered -> Math.abs(Math.log(offered.value().likely()) - distance)))
                .orElseThrow();
        return ratio >= 1 || !term.takesASide()
                ? new AhpAnswer(pair.criterion(), pair.against(), term)
                : new AhpAnswer(pair.against(), pair.criterion(), term);
    }

    /** Power iteration, which converges for any positive matrix (Perron). The vector sums to one. */
    private static double[] principalVector(RealMatrix matrix) {
        double[] vector = Weights.equal(matrix.getRowDimension()).toArray();
        double change = 1;
        for (int step = 0; step < MOST_ITERATIONS && change > CONVERGED; step++) {
            double[] next = Weights.of(matrix.operate(vector)).toArray();
            change = MathArrays.distanceInf(next, vector);
            vector = next;
        }
        return vector;
    }
}
