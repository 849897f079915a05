package org.boomwright.loader.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.input.InputException;
import org.boomwright.loader.Check;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.search.Candidate;
import org.boomwright.search.Niches;
import org.boomwright.search.SearchProblem;
import org.boomwright.search.Workers;

/**
 * Designs that beat a reference on all criteria. The first stage raises the smallest of the gains. If that
 * gets above zero, the second spreads over the front of the better designs; if not, it goes on as the first.
 */
final class ImproveStrategy extends Strategy {
    /** A gain must be large enough to show in the printed digits. */
    private static final double LEAST_GAIN = 1e-5;

    private final Variant reference;
    private final double[] referenceCosts;

    ImproveStrategy(Judge judge, int mostVariants, Variant reference) {
        super(judge, mostVariants);
        this.reference = reference;
        Evaluation evaluation = Evaluation.of(judge.study(), reference.design());
        String place = "Reference " + reference.id();
        if (evaluation.scores().isEmpty()) {
            String advice = evaluation.broken().get(0).advice();
            throw new InputException(
                    place, "has no criteria to beat, as it does not assemble or has a dead point. " + advice);
        }
        this.referenceCosts = judge.costs().of(evaluation.scores().get().values());
        if (Arrays.stream(referenceCosts).anyMatch(Double::isNaN)) {
            throw new InputException(place, "has no value for one of the study's criteria, so it cannot be beaten");
        }
    }

    @Override
    List<Candidate<Trial>> explore(PartSearch search) {
        SearchProblem<Trial> smallestGain = judge.problem(scores -> new double[] {cost(scores)});
        Niches niches = new Niches(judge.space().nearDuplicates());
        List<Candidate<Trial>> first = search.stage(
                smallestGain,
                niches,
                search.remaining() / 2,
                1,
                reference.design().linkage().type() == judge.space().type()
                        ? List.of(judge.space().positionOf(reference.design()))
                        : List.of());
        List<double[]> starts = first.stream().sorted().map(Candidate::position).toList();
        boolean beaten = first.stream()
                .anyMatch(candidate -> candidate.feasible() && candidate.objectives()[0] < 0);
        List<Candidate<Trial>> second = beaten
                ? search.stage(
                        judge.judgedBy(this::amongTheBetter),
                        judge.costs().front(),
                        search.remaining(),
                        mostVariants,
                        starts)
                : search.stage(smallestGain, niches, search.remaining(), 1, starts);
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The largest relative loss against the reference, which is negative if all are gains. */
    @Override
    double cost(MeasureValues values) {
        double worst = Double.NEGATIVE_INFINITY;
        double[] costs = judge.costs().of(values);
        for (int criterion = 0; criterion < costs.length; criterion++) {
            double loss = costs[criterion] - referenceCosts[criterion];
            // The machine alone sets some figures, such as the hinge height, so it is enough to match them.
            boolean matched = loss == 0
                    && Measure.FIGURES.contains(judge.costs().criteria().get(criterion));
            worst = matched ? worst : Math.max(worst, loss);
        }
        return (Double.isInfinite(worst) ? 0 : worst) + LEAST_GAIN;
    }

    @Override
    List<ScoredDesign> select(List<ScoredDesign> found, Workers workers) {
        List<ScoredDesign> better = found.stream().filter(this::beatsReference).toList();
        if (better.isEmpty()) {
            return super.select(
                    found.stream()
                            .filter(other -> !other.design().equals(reference.design()))
                            .toList(),
                    workers);
        }
        return super.ordered(onFront(better, workers));
    }

    /** Once one type beats the reference, those that merely come near it are left out. */
    @Override
    List<ScoredDesign> ordered(List<ScoredDesign> selected) {
        List<ScoredDesign> better =
                selected.stream().filter(this::beatsReference).toList();
        return super.ordered(better.isEmpty() ? selected : better);
    }

    @Override
    boolean nearestOnly(List<ScoredDesign> selected) {
        return !selected.isEmpty() && !beatsReference(selected.get(0));
    }

    private boolean beatsReference(ScoredDesign found) {
        return cost(found.scores().values()) < 0;
    }

    private Candidate<Trial> amongTheBetter(double[] position) {
        Candidate<Trial> candidate = judge.evaluate(judge.space().designAt(position), judge.costs()::of);
        if (!candidate.feasible()) {
            return candidate;
        }
        double violation = Check.squashed(Math.max(0, cost(candidate.design().known())));
        return new Candidate<>(candidate.position(), candidate.objectives(), violation, candidate.design());
    }
}
