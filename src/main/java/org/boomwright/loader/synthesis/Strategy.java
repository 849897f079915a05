package org.boomwright.loader.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.search.Candidate;
import org.boomwright.search.Workers;

/** How one mode searches, and what it keeps. The defaults suit a mode that has a single measure. */
abstract class Strategy {
    protected final Judge judge;
    protected final int mostVariants;

    Strategy(Judge judge, int mostVariants) {
        this.judge = judge;
        this.mostVariants = mostVariants;
    }

    static Strategy of(Judge judge, SynthesisSettings settings) {
        int most = settings.mostVariants();
        return switch (settings.mode()) {
            case PARETO -> new ParetoStrategy(judge, most);
            case TWO_STEP -> new TwoStepStrategy(judge, most);
            case IMPROVE ->
                new ImproveStrategy(judge, most, settings.reference().orElseThrow());
            case WEIGHTED ->
                new WeightedStrategy(judge, most, settings.preference().orElseThrow());
        };
    }

    /** Spends the part's evaluations, and returns the candidates worth a look. */
    abstract List<Candidate<Trial>> explore(PartSearch search);

    /** The mode's measure of a design by its criteria; less is better. */
    abstract double cost(ToDoubleFunction<LoaderCriterion> values);

    /** Drops near-duplicates and the surplus, and puts the best first. It serves one part as well as all together. */
    List<ScoredDesign> select(List<ScoredDesign> found, Workers workers) {
        List<Candidate<ScoredDesign>> bestFirst =
                found.stream().sorted(byCost()).map(this::located).toList();
        return judge.space().nearDuplicates().thin(bestFirst, mostVariants).stream()
                .map(Candidate::design)
                .toList();
    }

    /** Whether the selected designs all miss what the mode was asked for. */
    boolean nearestOnly(List<ScoredDesign> selected) {
        return false;
    }

    /** The next point of the convergence history. */
    Map<LoaderCriterion, Double> advance(Map<LoaderCriterion, Double> best, Map<LoaderCriterion, Double> found) {
        return best.isEmpty() || (!found.isEmpty() && costOf(found) < costOf(best)) ? found : best;
    }

    final Comparator<ScoredDesign> byCost() {
        return Comparator.comparingDouble(found -> cost(found.scores()::get));
    }

    final Candidate<ScoredDesign> located(ScoredDesign found) {
        return new Candidate<>(judge.space().positionOf(found.design()), Costs.of(found.scores()), 0, found);
    }

    private double costOf(Map<LoaderCriterion, Double> values) {
        return cost(criterion -> Objects.requireNonNull(values.get(criterion)));
    }
}
