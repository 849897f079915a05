package org.boomwright.loader.numerics;

/** Small square matrices as arrays of rows. */
public final class Matrices {
    private static final double SERIES_NORM = 0.5;
    /** 1/0!, 1/1! … 1/8!. With the norm above, the first term left out is below 1e-8. */
    private static final double[] SERIES = {
        1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0
    };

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
        int column = 0;
        // Five sums at a time stay in registers, which for rows this short is several times faster than a vector loop.
        for (; column + 5 <= product.length; column += 5) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            double fifth = 0;
            for (int index = 0; index < row.length; index++) {
                double[] added = matrix[index];
                first += row[index] * added[column];
                second += row[index] * added[column + 1];
                third += row[index] * added[column + 2];
                fourth += row[index] * added[column + 3];
                fifth += row[index] * added[column + 4];
            }
            product[column] = first;
            product[column + 1] = second;
            product[column + 2] = third;
            product[column + 3] = fourth;
            product[column + 4] = fifth;
        }
        for (; column < product.length; column++) {
            for (int index = 0; index < row.length; index++) {
                product[column] += row[index] * matrix[index][column];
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
        double[][] inverse = scaled(matrix, 1);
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

    /** exp(matrix·time), by scaling, a Taylor series in powers of the cube (Paterson and Stockmeyer) and squaring. */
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
        double[][] first = scaled(matrix, step);
        double[][] second = product(first, first);
        double[][] third = product(second, first);
        double[][] result = scaled(matrix, 0);
        for (int term = SERIES.length - 3; term >= 0; term -= 3) {
            for (int row = 0; row < matrix.length; row++) {
                for (int column = 0; column < matrix.length; column++) {
                    result[row][column] +=
                            SERIES[term + 1] * first[row][column] + SERIES[term + 2] * second[row][column];
                }
                result[row][row] += SERIES[term];
            }
            result = term > 0 ? product(result, third) : result;
        }
        for (int squaring = 0; squaring < squarings; squaring++) {
            result = product(result, result);
        }
        return result;
    }

    private static double[][] scaled(double[][] matrix, double factor) {
        double[][] scaled = new double[matrix.length][];
        for (int row = 0; row < matrix.length; row++) {
            scaled[row] = matrix[row].clone();
            for (int column = 0; column < scaled[row].length; column++) {
                scaled[row][column] *= factor;
            }
        }
        return scaled;
    }
}
