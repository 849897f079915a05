package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.search.Candidate;
import org.boomwright.search.Search;
import org.boomwright.search.SearchProblem;
import org.boomwright.search.Survival;
import org.boomwright.search.Workers;
import org.jspecify.annotations.Nullable;

/** One seeded part of a synthesis while it runs: it hands out the budget to a strategy's stages, and keeps the books. */
final class PartSearch {
    private static final int MILESTONES = 100;

    private static final int FIRST_POPULATION = 100;

    /** A population needs about this many evaluations a member to converge. */
    private static final int EVALUATIONS_PER_MEMBER = 25;

    private static final int PREVIEW_SIZE = 200;

    private final Judge judge;
    private final Strategy strategy;
    private final int budget;
    private final SplittableRandom seeds;
    private final Workers workers;
    private final SynthesisMonitor monitor;

    private final Map<Constraint, Integer> broken = new EnumMap<>(Constraint.class);

    private final List<Milestone> history = new ArrayList<>();
    private final Map<Measure, Double> missedCaps = new EnumMap<>(Measure.class);
    private MeasureValues best = MeasureValues.NONE;
    private @Nullable Candidate<Trial> closest;
    private int spent;
    private int nextMilestone;

    PartSearch(Strategy strategy, int budget, long seed, Workers workers, SynthesisMonitor monitor) {
        this.judge = strategy.judge;
        this.strategy = strategy;
        this.budget = budget;
        this.seeds = new SplittableRandom(seed);
        this.workers = workers;
        this.monitor = monitor;
    }

    SynthesisResult run() {
        return result(strategy.select(confirmed(strategy.explore(this), Resolution.FULL), workers));
    }

    int remaining() {
        return budget - spent;
    }

    /** Runs one search, whose population grows to the wanted size if its evaluations allow. */
    List<Candidate<Trial>> stage(
            SearchProblem<Trial> problem, Survival survival, int evaluations, int wanted, List<double[]> starts) {
        int affordable = Math.max(10, evaluations / EVALUATIONS_PER_MEMBER);
        int first = Math.min(FIRST_POPULATION, affordable);
        int last = Math.max(first, Math.min(wanted, affordable));
        return new Search<>(problem, survival, workers, this::observe)
                .run(new Search.Plan(evaluations, seeds.nextLong(), first, last, starts));
    }

    private void observe(List<Candidate<Trial>> evaluated, List<Candidate<Trial>> parents) {
        evaluated.forEach(this::count);
        spent += evaluated.size();
        if (spent >= nextMilestone || spent == budget) {
            // Closer together at the start, where the most happens.
            nextMilestone = spent + Math.min(budget / MILESTONES, spent / 4);
            history.add(new Milestone(spent, best.only(judge.study().measures())));
        }
        if (!monitor.progress((double) spent / budget, () -> preview(parents))) {
            throw new CancellationException("The synthesis was cancelled");
        }
    }

    private void count(Candidate<Trial> candidate) {
        Trial trial = candidate.design();
        if (trial.acceptable()) {
            best = strategy.advance(best, trial.known());
            return;
        }
        trial.broken().forEach(constraint -> broken.merge(constraint, 1, Integer::sum));
        trial.missedCaps().forEach(measure -> missedCaps.merge(measure, 1.0, Double::sum));
        if (closest == null || candidate.violation() < closest.violation()) {
            closest = candidate;
        }
    }

    /** The leader and an even sample of the rest. They are few, since the search waits meanwhile. */
    private SynthesisResult preview(List<Candidate<Trial>> parents) {
        List<Candidate<Trial>> bestFirst = parents.stream()
                .filter(parent -> parent.design().acceptable())
                .sorted(Comparator.comparingDouble(
                        parent -> strategy.cost(parent.design().known())))
                .toList();
        return result(confirmed(sample(bestFirst, PREVIEW_SIZE), Resolution.SCREENED));
    }

    private List<ScoredDesign> confirmed(List<Candidate<Trial>> candidates, Resolution resolution) {
        return judge.confirmed(
                candidates.stream()
                        .map(Candidate::design)
                        .filter(Trial::acceptable)
                        .map(Trial::design)
                        .toList(),
                resolution,
                workers);
    }

    private static <T> List<T> sample(List<T> all, int most) {
        int count = Math.min(all.size(), most);
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }

    private SynthesisResult result(List<ScoredDesign> designs) {
        return new SynthesisResult(
                designs,
                strategy.nearestOnly(designs),
                spent,
                history,
                new Rejections(broken, new MeasureValues(missedCaps)),
                Optional.ofNullable(designs.isEmpty() ? closest : null)
                        .map(candidate -> candidate.design().design()));
    }
}
