package org.boomwright.loader.synthesis;

import java.util.Comparator;
import java.util.List;
import org.boomwright.loader.measures.MeasureValues;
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

    static Strategy of(Judge judge, SynthesisSettings settings, int most) {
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
    abstract double cost(MeasureValues values);

    /** Drops near-duplicates and the surplus, and puts the best first. It serves one part as well as all together. */
    List<ScoredDesign> select(List<ScoredDesign> found, Workers workers) {
        List<Candidate<ScoredDesign>> bestFirst =
                found.stream().sorted(byCost()).map(this::located).toList();
        return judge.space().nearDuplicates().thin(bestFirst, mostVariants).stream()
                .map(Candidate::design)
                .toList();
    }

    /** Puts what has been selected for several types in one order. */
    List<ScoredDesign> ordered(List<ScoredDesign> selected) {
        return selected.stream().sorted(byCost()).toList();
    }

    /** Whether the selected designs all miss what the mode was asked for. */
    boolean nearestOnly(List<ScoredDesign> selected) {
        return false;
    }

    /** The next point of the convergence history. */
    MeasureValues advance(MeasureValues best, MeasureValues found) {
        return best.isEmpty() || (!found.isEmpty() && cost(found) < cost(best)) ? found : best;
    }

    final Comparator<ScoredDesign> byCost() {
        return Comparator.comparingDouble(found -> cost(found.scores().values()));
    }

    /** As many as may be kept, spread over their front. */
    final List<ScoredDesign> onFront(List<ScoredDesign> found, Workers workers) {
        List<Candidate<ScoredDesign>> located =
                found.stream().map(this::located).toList();
        return judge.costs().front().best(located, judge.space().nearDuplicates(), mostVariants, workers).stream()
                .map(Candidate::design)
                .toList();
    }

    private Candidate<ScoredDesign> located(ScoredDesign found) {
        return new Candidate<>(
                judge.space().positionOf(found.design()),
                judge.costs().of(found.scores().values()),
                0,
                found);
    }
}
