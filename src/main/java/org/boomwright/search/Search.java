package org.boomwright.search;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An elitist evolution: every survivor has one child a generation, and parents and children compete for the places. */
public final class Search<T> {
    private static final double GROWTH_EXPONENT = 2;

    static {
        // Jenetics loads its default generator although we never use it, and some runtimes lack its module, jdk.random.
        System.getProperties().putIfAbsent("io.jenetics.util.defaultRandomGenerator", "Random");
    }

    private final SearchProblem<T> problem;
    private final ConstrainedSelector<T> selector;
    private final Workers workers;
    private final Observer<T> observer;

    /**
     * How long and how wide to search. The population grows from its first size to its last as the evaluations are
     * spent: a small one converges quickly, and a large one then fills in the front.
     *
     * @param starts points to begin from, beside random ones
     */
    public record Plan(int evaluations, long seed, int firstPopulation, int lastPopulation, List<double[]> starts) {
        public Plan {
            if (evaluations < 1 || firstPopulation < 1 || lastPopulation < firstPopulation) {
                throw new IllegalArgumentException("A search needs evaluations and a population that does not shrink");
            }
            starts = List.copyOf(starts);
        }

        private int populationAfter(int spent) {
            double growth = Math.pow((double) spent / evaluations, GROWTH_EXPONENT);
            return firstPopulation + (int) (growth * (lastPopulation - firstPopulation));
        }
    }

    /** Follows a search, on the thread that runs it. It may throw to end the search. */
    @FunctionalInterface
    public interface Observer<T> {
        /** Called after each generation with its new candidates and with the survivors that bred them. */
        void generation(List<Candidate<T>> evaluated, List<Candidate<T>> parents);
    }

    public Search(SearchProblem<T> problem, Survival survival, Workers workers, Observer<T> observer) {
        this.problem = problem;
        this.selector = new ConstrainedSelector<>(survival, workers);
        this.workers = workers;
        this.observer = observer;
    }

    /** Spends exactly the plan's evaluations, and returns the last parents with their children. */
    public List<Candidate<T>> run(Plan plan) {
        return RandomRegistry.with(new SplittableRandom(plan.seed()), random -> evolve(plan));
    }

    private List<Candidate<T>> evolve(Plan plan) {
        ISeq<Phenotype<DoubleGene, Candidate<T>>> population = evaluate(firstGeneration(plan));
        int spent = population.size();
        for (long generation = 1; spent < plan.evaluations(); generation++) {
            int size = plan.populationAfter(spent);
            int children = Math.min(size, plan.evaluations() - spent);
            population = engine(size, children)
                    .evolve(EvolutionStart.of(population, generation))
                    .population();
            spent += children;
        }
        return population.map(Phenotype::fitness).asList();
    }

    private ISeq<Phenotype<DoubleGene, Candidate<T>>> firstGeneration(Plan plan) {
        return Stream.concat(
                        plan.starts().stream().map(Genotypes::at),
                        Stream.generate(() -> Genotypes.random(problem.dimensions())))
                .limit(Math.min(plan.evaluations(), plan.starts().size() + 2L * plan.firstPopulation()))
                .map(genotype -> Phenotype.<DoubleGene, Candidate<T>>of(genotype, 0))
                .collect(ISeq.toISeq());
    }

    /**
     * All survivors pass through the alterer, which keeps them beside their children. The engine's own steps stay on
     * this thread, because on a pool they would draw random numbers in no fixed order.
     */
    private Engine<DoubleGene, Candidate<T>> engine(int size, int children) {
        return new Engine.Builder<>(this::evaluate, () -> Genotypes.random(problem.dimensions()))
                .optimize(Optimize.MINIMUM)
                .populationSize(size)
                .offspringFraction(1)
                .offspringSelector(selector)
                .alterers(new Variation<>(problem, children))
                .constraint(Constraint.of(phenotype -> true))
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .executor(Runnable::run)
                .build();
    }

    private ISeq<Phenotype<DoubleGene, Candidate<T>>> evaluate(Seq<Phenotype<DoubleGene, Candidate<T>>> population) {
        int[] fresh = IntStream.range(0, population.size())
                .filter(index -> population.get(index).nonEvaluated())
                .toArray();
        MSeq<Phenotype<DoubleGene, Candidate<T>>> result = MSeq.<Phenotype<DoubleGene, Candidate<T>>>ofLength(
                        population.size())
                .setAll(population);
        workers.forEach(fresh.length, i -> {
            Phenotype<DoubleGene, Candidate<T>> phenotype = population.get(fresh[i]);
            result.set(fresh[i], phenotype.withFitness(problem.evaluate(Genotypes.position(phenotype.genotype()))));
        });
        if (fresh.length > 0) {
            observer.generation(
                    IntStream.of(fresh)
                            .mapToObj(result::get)
                            .map(Phenotype::fitness)
                            .toList(),
                    population.stream()
                            .filter(Phenotype::isEvaluated)
                            .map(Phenotype::fitness)
                            .toList());
        }
        return result.toISeq();
    }
}
