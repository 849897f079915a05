package org.boomwright.loader.numerics;

import java.util.Arrays;

/** Small square matrices as arrays of rows. */
public final class Matrices {
    private static final double SERIES_NORM = 0.5;
    /** With the norm above, the first term left out is below 1e-8. */
    private static final int SERIES_TERMS = 8;

    private Matrices() {}

    public static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][];
        for (int row = 0; row < left.length; row++) {
            product[row] = product(left[row], right);
        }
        return product;
    }

    /** A row vector times a matrix. */
    public static double[] product(double[] row, double[][] matrix) {
        double[] product = new double[matrix[0].length];
        for (int index = 0; index < row.length; index++) {
            double factor = row[index];
            if (factor != 0) {
                double[] added = matrix[index];
                for (int column = 0; column < product.length; column++) {
                    product[column] += factor * added[column];
                }
            }
        }
        return product;
    }

    /** A matrix times a column vector. */
    public static double[] product(double[][] matrix, double[] column) {
        double[] product = new double[matrix.length];
        for (int row = 0; row < matrix.length; row++) {
            product[row] = dot(matrix[row], column);
        }
        return product;
    }

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }

    /** By Gauss–Jordan elimination, which needs no pivoting for a positive definite matrix such as a mass matrix. */
    public static double[][] inverseOfPositiveDefinite(double[][] matrix) {
        double[][] inverse = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        for (int pivot = 0; pivot < inverse.length; pivot++) {
            double[] pivotRow = inverse[pivot];
            double scale = 1 / pivotRow[pivot];
            pivotRow[pivot] = 1;
            for (int column = 0; column < inverse.length; column++) {
                pivotRow[column] *= scale;
            }
            for (int row = 0; row < inverse.length; row++) {
                if (row != pivot) {
                    double factor = inverse[row][pivot];
                    inverse[row][pivot] = 0;
                    for (int column = 0; column < inverse.length; column++) {
                        inverse[row][column] -= factor * pivotRow[column];
                    }
                }
            }
        }
        return inverse;
    }

    /** exp(matrix·time), by scaling, a Taylor series and squaring. */
    public static double[][] exponential(double[][] matrix, double time) {
        double norm = 0;
        for (double[] row : matrix) {
            double sum = 0;
            for (double entry : row) {
                sum += Math.abs(entry * time);
            }
            norm = Math.max(norm, sum);
        }
        int squarings = Math.max(0, Math.getExponent(norm / SERIES_NORM) + 1);
        double step = Math.scalb(time, -squarings);
        double[][] result = new double[matrix.length][matrix.length];
        for (int term = SERIES_TERMS + 1; term >= 1; term--) {
            result = product(matrix, result);
            for (int row = 0; row < matrix.length; row++) {
                for (int column = 0; column < matrix.length; column++) {
                    result[row][column] *= step / term;
                }
                result[row][row] += 1;
            }
        }
        for (int squaring = 0; squaring < squarings; squaring++) {
            result = product(result, result);
        }
        return result;
    }
}
