package org.boomwright.loader.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.boomwright.geometry.Interval;

/** Rules that turn an integral into a weighted sum. */
public final class Quadrature {
    private static final int MOST_GAUSS_POINTS = 16;
    private static final List<List<Node>> GAUSS = IntStream.rangeClosed(1, MOST_GAUSS_POINTS)
            .mapToObj(Quadrature::gauss)
            .toList();

    /** A place to evaluate the integrand, and the length that it stands for. */
    public record Node(double at, double weight) {}

    private Quadrature() {}

    /**
     * Gauss–Legendre nodes for an integrand that is smooth except at the given kinks, which may lie anywhere.
     *
     * @param spacing the mean distance between nodes; every piece gets at least two
     */
    public static List<Node> splitAt(Interval range, double spacing, double... kinks) {
        return splitWithSlivers(range, spacing, 0, kinks);
    }

    /** The same, but a piece that is narrower than {@code sliver} gets only its midpoint. */
    public static List<Node> splitWithSlivers(Interval range, double spacing, double sliver, double... kinks) {
        double[] ends = Arrays.copyOf(kinks, kinks.length + 1);
        ends[kinks.length] = range.max();
        Arrays.sort(ends);
        List<Node> nodes = new ArrayList<>(MOST_GAUSS_POINTS);
        double from = range.min();
        for (double end : ends) {
            double width = range.clamp(end) - from;
            if (width > 0) {
                int points = width < sliver ? 1 : (int) Math.min(MOST_GAUSS_POINTS, 1 + Math.ceil(width / spacing));
                for (Node node : GAUSS.get(points - 1)) {
                    nodes.add(new Node(from + node.at * width, node.weight * width));
                }
                from = range.clamp(end);
            }
        }
        return nodes;
    }

    /**
     * The Clenshaw–Curtis rule on 0…1, for an even number of steps. It includes both ends and crowds towards them, which
     * is where a linkage comes nearest to its dead points and its forces peak.
     */
    public static List<Node> clenshawCurtis(int steps) {
        List<Node> nodes = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double angle = Math.PI * step / steps;
            double weight = 1;
            for (int wave = 1; wave <= steps / 2; wave++) {
                weight -= (wave == steps / 2 ? 1 : 2) * Math.cos(2 * wave * angle) / (4.0 * wave * wave - 1);
            }
            boolean end = step == 0 || step == steps;
            nodes.add(new Node((1 - Math.cos(angle)) / 2, weight / steps * (end ? 0.5 : 1)));
        }
        return List.copyOf(nodes);
    }

    private static List<Node> gauss(int points) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
        return IntStream.range(0, points)
                .mapToObj(index -> new Node(rule.getPoint(index), rule.getWeight(index)))
                .toList();
    }
}
