package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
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

    private static final int PREVIEW_SIZE = 300;
    private static final int UNSCORED_PREVIEW_SIZE = 40;

    private final Judge judge;
    private final Strategy strategy;
    private final int budget;
    private final SplittableRandom seeds;
    private final Workers workers;
    private final SynthesisMonitor monitor;

    private final Map<Constraint, Integer> broken = new EnumMap<>(Constraint.class);
    private final Map<LoaderCriterion, Integer> missedCaps = new EnumMap<>(LoaderCriterion.class);
    private final List<Milestone> history = new ArrayList<>();
    private Map<LoaderCriterion, Double> best = Map.of();
    private @Nullable Candidate<Trial> closest;
    private int spent;
    private int nextMilestone;

    PartSearch(Judge judge, Strategy strategy, int budget, long seed, Workers workers, SynthesisMonitor monitor) {
        this.judge = judge;
        this.strategy = strategy;
        this.budget = budget;
        this.seeds = new SplittableRandom(seed);
        this.workers = workers;
        this.monitor = monitor;
    }

    SynthesisResult run() {
        return result(strategy.select(accepted(strategy.explore(this)), workers));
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
            history.add(new Milestone(spent, best));
        }
        if (!monitor.progress((double) spent / budget, () -> preview(parents))) {
            throw new CancellationException("The synthesis was cancelled");
        }
    }

    private void count(Candidate<Trial> candidate) {
        Trial trial = candidate.design();
        if (trial.acceptable()) {
            best = strategy.advance(best, knownCriteria(trial));
            return;
        }
        trial.broken().forEach(constraint -> broken.merge(constraint, 1, Integer::sum));
        trial.missedCaps().forEach(criterion -> missedCaps.merge(criterion, 1, Integer::sum));
        if (closest == null || candidate.violation() < closest.violation()) {
            closest = candidate;
        }
    }

    private static Map<LoaderCriterion, Double> knownCriteria(Trial trial) {
        Scores scores = trial.scores();
        if (scores == null) {
            return Map.of(LoaderCriterion.LEVELLING, trial.levelling());
        }
        Map<LoaderCriterion, Double> values = new EnumMap<>(LoaderCriterion.class);
        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            values.put(criterion, scores.get(criterion));
        }
        return values;
    }

    /** The leader and an even sample of the rest. Those still to be scored are few, since the search waits meanwhile. */
    private SynthesisResult preview(List<Candidate<Trial>> parents) {
        boolean scored = parents.stream().anyMatch(parent -> parent.design().scores() != null);
        List<Candidate<Trial>> shown =
                scored ? parents : sample(parents.stream().sorted().toList(), UNSCORED_PREVIEW_SIZE);
        return result(sample(accepted(shown).stream().sorted(strategy.byCost()).toList(), PREVIEW_SIZE));
    }

    private List<ScoredDesign> accepted(List<Candidate<Trial>> candidates) {
        return candidates.stream()
                .flatMap(candidate -> judge.accepted(candidate.design()).stream())
                .toList();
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
                new Rejections(broken, missedCaps),
                Optional.ofNullable(designs.isEmpty() ? closest : null)
                        .map(candidate -> candidate.design().design()));
    }
}
