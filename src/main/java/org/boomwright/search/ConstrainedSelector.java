package org.boomwright.search;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.IdentityHashMap;
import java.util.List;

/** Selects feasible candidates first, by a {@link Survival} rule, and fills up with the least infeasible. */
final class ConstrainedSelector<T> implements Selector<DoubleGene, Candidate<T>> {
    private final Survival survival;
    private final Workers workers;

    ConstrainedSelector(Survival survival, Workers workers) {
        this.survival = survival;
        this.workers = workers;
    }

    @Override
    public ISeq<Phenotype<DoubleGene, Candidate<T>>> select(
            Seq<Phenotype<DoubleGene, Candidate<T>>> population, int count, Optimize optimize) {
        List<Candidate<T>> feasible = population.stream()
                .map(Phenotype::fitness)
                .filter(Candidate::feasible)
                .toList();
        if (feasible.size() <= count) {
            return population.stream().sorted().limit(count).collect(ISeq.toISeq());
        }
        IdentityHashMap<Candidate<T>, Phenotype<DoubleGene, Candidate<T>>> owners =
                new IdentityHashMap<>(population.size());
        population.forEach(phenotype -> owners.put(phenotype.fitness(), phenotype));
        return survival.choose(feasible, count, workers).stream()
                .map(owners::get)
                .collect(ISeq.toISeq());
    }
}
