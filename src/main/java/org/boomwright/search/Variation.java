package org.boomwright.search;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Adds children to a population and leaves the parents in it. Most children are a parent moved by the difference of
 * two of its neighbours. Good designs lie in narrow valleys that run askew to the coordinates, and such a step follows
 * the valley where a change of single coordinates leaves it.
 */
final class Variation<T> implements Alterer<DoubleGene, Candidate<T>> {
    private static final double SHARE_MUTATED = 0.1;
    private static final double SHARE_CROSSED = 0.1;
    private static final double SHARE_ONE_GROUP = 0.5;
    private static final double SHARE_FEW_COORDINATES = 0.2;
    private static final double CHANCE_OF_A_COORDINATE = 0.3;
    private static final double SHORTEST_STEP = 0.5;
    private static final double LONGEST_STEP = 1.2;
    private static final double MOST_RIVALS = 25;
    private static final double MUTATION_INDEX = 20;

    private final List<int[]> groups;
    private final int[] all;
    private final int children;

    Variation(SearchProblem<T> problem, int children) {
        this.groups = problem.groups();
        this.all = IntStream.range(0, problem.dimensions()).toArray();
        this.children = children;
    }

    @Override
    public AltererResult<DoubleGene, Candidate<T>> alter(
            Seq<Phenotype<DoubleGene, Candidate<T>>> parents, long generation) {
        RandomGenerator random = RandomRegistry.random();
        double[][] positions =
                parents.stream().map(parent -> parent.fitness().position()).toArray(double[][]::new);
        List<Phenotype<DoubleGene, Candidate<T>>> population = new ArrayList<>(parents.asList());
        for (int i = 0; i < children; i++) {
            double[] child = child(positions[i % positions.length], positions, random);
            population.add(Phenotype.of(Genotypes.at(child), generation));
        }
        return new AltererResult<>(ISeq.of(population), children);
    }

    private double[] child(double[] parent, double[][] population, RandomGenerator random) {
        double[] child = parent.clone();
        int[] group = groups.get(random.nextInt(groups.size()));
        double choice = random.nextDouble();
        if (choice < SHARE_MUTATED) {
            mutate(child, random);
        } else if (choice < SHARE_MUTATED + SHARE_CROSSED) {
            cross(child, neighbour(parent, all, population, random), group, random);
        } else {
            shift(child, random.nextDouble() < SHARE_ONE_GROUP ? group : all, population, random);
        }
        if (Arrays.equals(child, parent)) {
            mutate(child, random);
        }
        return child;
    }

    /** Differential variation. Moving only a few coordinates now and then serves those that are independent. */
    private static void shift(double[] child, int[] coordinates, double[][] population, RandomGenerator random) {
        double[] from = neighbour(child, coordinates, population, random);
        double[] to = neighbour(child, coordinates, population, random);
        double step = logUniform(SHORTEST_STEP, LONGEST_STEP, random);
        boolean few = random.nextDouble() < SHARE_FEW_COORDINATES;
        for (int coordinate : coordinates) {
            if (!few || random.nextDouble() < CHANCE_OF_A_COORDINATE) {
                child[coordinate] += step * (to[coordinate] - from[coordinate]);
            }
        }
    }

    /** Takes over one part of the design whole; a design of one part takes each coordinate by chance instead. */
    private void cross(double[] child, double[] donor, int[] group, RandomGenerator random) {
        for (int coordinate : group) {
            if (group.length < all.length || random.nextBoolean()) {
                child[coordinate] = donor[coordinate];
            }
        }
    }

    /** Deb's polynomial mutation of one or more coordinates: the only source of values that the population lacks. */
    private static void mutate(double[] child, RandomGenerator random) {
        do {
            double size = 1 - StrictMath.pow(random.nextDouble(), 1 / (MUTATION_INDEX + 1));
            child[random.nextInt(child.length)] += random.nextBoolean() ? size : -size;
        } while (random.nextBoolean());
    }

    /** The nearest of a few members drawn by lot. Their number varies, and so does the reach of a step. */
    private static double[] neighbour(
            double[] parent, int[] coordinates, double[][] population, RandomGenerator random) {
        double[] nearest = parent;
        double least = Double.POSITIVE_INFINITY;
        for (int rivals = (int) logUniform(1, MOST_RIVALS, random); rivals > 0; rivals--) {
            double[] other = population[random.nextInt(population.length)];
            double distance = 0;
            for (int coordinate : coordinates) {
                double difference = other[coordinate] - parent[coordinate];
                distance += difference * difference;
            }
            if (distance > 0 && distance < least) {
                least = distance;
                nearest = other;
            }
        }
        return nearest;
    }

    private static double logUniform(double least, double most, RandomGenerator random) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
