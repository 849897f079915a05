package org.boomwright.loader.ride;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.boomwright.geometry.Angles;
import org.boomwright.loader.numerics.Matrices;

/**
 * One natural oscillation.
 *
 * @param frequency undamped, in hertz
 * @param dampingRatio as a share of critical damping, neglecting the coupling between modes
 * @param dominant the coordinate that holds most of its spring energy
 */
public record Mode(double frequency, double dampingRatio, Coordinate dominant) {
    private static final double SYMMETRY_TOLERANCE = 1e-9;

    static List<Mode> of(double[][] mass, double[][] damping, double[][] stiffness) {
        RealMatrix upper =
                new CholeskyDecomposition(symmetric(MatrixUtils.createRealMatrix(mass)), SYMMETRY_TOLERANCE, 0).getLT();
        RealMatrix toShape = MatrixUtils.inverse(upper);
        EigenDecomposition eigen = new EigenDecomposition(symmetric(toShape.transpose()
                .multiply(MatrixUtils.createRealMatrix(stiffness))
                .multiply(toShape)));
        List<Mode> modes = new ArrayList<>();
        for (int index = 0; index < mass.length; index++) {
            double[] shape = toShape.operate(eigen.getEigenvector(index)).toArray();
            double circular = Math.sqrt(Math.max(Double.MIN_NORMAL, eigen.getRealEigenvalue(index)));
            double[] springForce = Matrices.product(stiffness, shape);
            Coordinate dominant = Arrays.stream(Coordinate.values(), 0, mass.length)
                    .max(Comparator.comparingDouble(
                            coordinate -> shape[coordinate.ordinal()] * springForce[coordinate.ordinal()]))
                    .orElseThrow();
            modes.add(new Mode(
                    circular / Angles.TURN,
                    Matrices.dot(shape, Matrices.product(damping, shape)) / (2 * circular),
                    dominant));
        }
        modes.sort(Comparator.comparingDouble(Mode::frequency));
        return modes;
    }

    /** Evens out rounding errors, which the decompositions would take for asymmetry. */
    private static RealMatrix symmetric(RealMatrix matrix) {
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }
}
