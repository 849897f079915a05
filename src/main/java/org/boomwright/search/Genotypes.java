package org.boomwright.search;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.Arrays;

/** Translates between points of the unit cube and Jenetics' genotypes. */
final class Genotypes {
    /** A gene's upper limit is exclusive, but the best designs often lie on the cube's faces. */
    private static final double ABOVE_ONE = Math.nextUp(1.0);

    private Genotypes() {}

    static Genotype<DoubleGene> random(int dimensions) {
        return Genotype.of(DoubleChromosome.of(0, ABOVE_ONE, dimensions));
    }

    /** A point outside the cube moves to the nearest point on it. */
    static Genotype<DoubleGene> at(double[] position) {
        DoubleGene[] genes = new DoubleGene[position.length];
        Arrays.setAll(genes, i -> DoubleGene.of(Math.max(0, Math.min(1, position[i])), 0, ABOVE_ONE));
        return Genotype.of(DoubleChromosome.of(genes));
    }

    static double[] position(Genotype<DoubleGene> genotype) {
        double[] position = new double[genotype.chromosome().length()];
        Arrays.setAll(position, i -> genotype.chromosome().get(i).doubleValue());
        return position;
    }
}
