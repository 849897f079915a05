package org.boomwright.loader.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericsTest {
    private static Samples sampled(int steps, DoubleUnaryOperator function) {
        return Samples.of(
                IntStream.rangeClosed(0, steps).boxed().toList(),
                step -> function.applyAsDouble((double) step / steps));
    }

    private static double sum(List<Quadrature.Node> nodes, DoubleUnaryOperator function) {
        return nodes.stream()
                .mapToDouble(node -> node.weight() * function.applyAsDouble(node.at()))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.44, 0.98})
    void findsAMinimumBetweenSamples(double at) {
        DoubleUnaryOperator dip = x -> -Math.cos(3 * (x - at));

        assertThat(sampled(8, dip).least()).isCloseTo(-1, within(2e-3));
        assertThat(sampled(8, dip).least(dip)).isCloseTo(-1, within(1e-7));
    }

    @Test
    void integratesAMagnitudeAcrossItsZeros() {
        assertThat(sampled(32, x -> Math.sin(3 * Math.PI * x)).meanMagnitude()).isCloseTo(2 / Math.PI, within(1e-4));
        assertThat(sampled(2, x -> x - 0.25).meanMagnitude()).isCloseTo(0.3125, within(1e-12));
        assertThat(sampled(2, x -> 0).meanMagnitude()).isZero();
    }

    @Test
    void quadraturesAreExactWhereTheyShouldBe() {
        assertThat(sum(Quadrature.splitAt(new Interval(-1, 2), 1, 7, 0, -5), x -> Math.abs(x * x * x)))
                .isCloseTo(4.25, within(1e-12));
        assertThat(sum(Quadrature.clenshawCurtis(24), Math::exp)).isCloseTo(Math.E - 1, within(1e-12));
    }

    @Test
    void theExponentialOfASpinIsARotation() {
        double[][] turned = Matrices.exponential(new double[][] {{0, -1}, {1, 0}}, 40);

        assertThat(turned[0]).containsExactly(new double[] {Math.cos(40), -Math.sin(40)}, within(1e-6));
    }
}
