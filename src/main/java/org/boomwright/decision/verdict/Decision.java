package org.boomwright.decision.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.decision.concepts.Background;
import org.boomwright.decision.concepts.Concepts;
import org.boomwright.decision.findings.Reversal;
import org.boomwright.decision.ranking.RankAcceptability.Draw;
import org.boomwright.decision.ranking.Ranker;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** The result of a set of inputs. It is safe to share between threads, and works out each ranking when first asked. */
public final class Decision {
    private static final int LEADERS = 3;

    private final DecisionInputs inputs;
    private final DecisionMatrix matrix;
    private final Weighting weighting;
    private final Map<RankingMethod, Ranker> rankers;
    private final List<String> refusals;
    private final Map<RankingMethod, Ranking> rankings = new ConcurrentHashMap<>();
    private final Map<RankingMethod, Optional<Reversal>> reversals = new ConcurrentHashMap<>();
    private volatile @Nullable Concepts concepts;

    private Decision(
            DecisionInputs inputs,
            DecisionMatrix matrix,
            Weighting weighting,
            Map<RankingMethod, Ranker> rankers,
            List<String> refusals) {
        this.inputs = inputs;
        this.matrix = matrix;
        this.weighting = weighting;
        this.rankers = rankers;
        this.refusals = refusals;
    }

    /** Refuses inputs that the deciding method cannot rank. Another method that cannot is merely left out. */
    public static Decision of(DecisionInputs inputs) {
        DecisionSettings settings = inputs.settings();
        DecisionMatrix matrix = new DecisionMatrix(
                inputs.matrix().criteria().stream().map(settings::applyTo).toList(),
                inputs.matrix().rows());
        RankingSettings ranking = settings.ranking();
        Map<RankingMethod, Ranker> rankers = new EnumMap<>(RankingMethod.class);
        rankers.put(ranking.method(), new Ranker(matrix, ranking));
        List<String> refusals = new ArrayList<>();
        for (RankingMethod method : RankingMethod.values()) {
            try {
                rankers.computeIfAbsent(method, other -> new Ranker(matrix, ranking.with(other)));
            } catch (InputException refused) {
                refusals.add(method.title() + " is left out: " + refused.getMessage() + ".");
            }
        }
        return new Decision(inputs, matrix, Weighting.of(inputs), rankers, List.copyOf(refusals));
    }

    /** The same variants under weights that are only being tried out. */
    public Decision whatIf(Weights weights) {
        return new Decision(
                inputs, matrix, new Weighting(weights, Weighting.Source.TRIAL, weighting.panel()), rankers, refusals);
    }

    public DecisionInputs inputs() {
        return inputs;
    }

    /** The variants, with the criteria's goals and rules as the settings leave them. */
    public DecisionMatrix matrix() {
        return matrix;
    }

    public List<Criterion> criteria() {
        return matrix.criteria();
    }

    public Weighting weighting() {
        return weighting;
    }

    public Weights weights() {
        return weighting.weights();
    }

    /** The ranking by the deciding method. */
    public Ranking ranking() {
        return ranking(inputs.settings().ranking().method());
    }

    /** The ranking by each method that can rank these variants. */
    public List<Ranking> rankings() {
        return rankers.keySet().stream().map(this::ranking).toList();
    }

    /** Why a method is missing from {@link #rankings()}. */
    public List<String> refusals() {
        return refusals;
    }

    /** Each criterion's share in separating the variants under the deciding method; empty if none does. */
    public Optional<Weights> influence() {
        return ranker().influence(weights());
    }

    /** The id of the variant that would come first under other weights, such as one expert's own. */
    public String winnerUnder(Weights other) {
        return ranker().winner(other);
    }

    /** Present if the winner is known to depend on which other variants are listed. */
    public Optional<Reversal> reversal() {
        Set<String> broken = inputs.brokenRequirements().keySet();
        return reversals.computeIfAbsent(ranking().method(), method -> ranker().reversal(weights(), ranking(), broken));
    }

    public boolean breaksRequirement(String variantId) {
        return inputs.brokenRequirements().containsKey(variantId);
    }

    /** The highest-ranked variant that breaks no requirement. */
    public Optional<Ranking.Place> bestPassing() {
        return ranking().places().stream()
                .filter(place -> !breaksRequirement(place.id()))
                .findFirst();
    }

    /** The rankings by other methods in which the winner is not first. */
    public List<Ranking> dissent() {
        int winner = ranking().first().row();
        return rankings().stream()
                .filter(other -> other.winners().stream().noneMatch(place -> place.row() == winner))
                .toList();
    }

    /** In the order of the criteria. */
    public double[] values(Ranking.Place place) {
        return matrix.rows().get(place.row()).values();
    }

    /** A variant as it stands in a sentence, so that one that cannot be built is never offered without a word. */
    public String named(String variantId) {
        return Words.variant(variantId, breaksRequirement(variantId));
    }

    /** Among the variants that break no requirement; none unless the inputs have a background. */
    public Concepts concepts() {
        Concepts known = concepts;
        if (known == null) {
            known = new Concepts(
                    matrix,
                    inputs.background().isPresent() ? ranking().places() : List.of(),
                    this::breaksRequirement,
                    inputs.background().orElse(Background.NONE));
            concepts = known;
        }
        return known;
    }

    /** The best variant of each concept or, without two concepts, the leaders of the ranking. The winner comes first. */
    public List<Ranking.Place> contenders() {
        List<Ranking.Place> leaders = concepts().leaders();
        return leaders.size() < 2
                ? ranking().top(LEADERS)
                : Stream.concat(Stream.of(ranking().first()), leaders.stream())
                        .distinct()
                        .toList();
    }

    /** The winner against the next contender, so not against its twin. Empty for a single variant. */
    public Optional<Duel> lead() {
        return contenders().stream().skip(1).findFirst().map(this::duel);
    }

    /** The winner against any other variant. */
    public Duel duel(Ranking.Place rival) {
        Ranking.Place winner = ranking().first();
        double[] advantages = advantages(winner, rival);
        List<Duel.Difference> differences = IntStream.range(0, advantages.length)
                .mapToObj(
                        j -> new Duel.Difference(criteria().get(j), values(winner)[j], values(rival)[j], advantages[j]))
                .sorted(Comparator.comparingDouble(difference -> -difference.advantage()))
                .toList();
        return new Duel(ranking().method(), winner, rival, differences);
    }

    /** What each criterion does for one variant against another, under the deciding method. */
    public double[] advantages(Ranking.Place variant, Ranking.Place rival) {
        return ranker().advantages(weights(), variant, rival);
    }

    /** Scores the variants many thousand times, so keep the result. Empty for a single variant. */
    public Optional<Firmness> firmness() {
        if (matrix.rows().size() < 2) {
            return Optional.empty();
        }
        return Optional.of(new Firmness(
                ranking().first().id(),
                criteria(),
                weights(),
                ranker().weightIntervals(weights()),
                ranker().acceptability(weights(), Draw.NEAR_WEIGHTS),
                ranker().acceptability(weights(), Draw.ANY_WEIGHTS),
                inputs.brokenRequirements().keySet()));
    }

    private Ranking ranking(RankingMethod method) {
        return rankings.computeIfAbsent(method, wanted -> ranker(wanted).rank(weights()));
    }

    private Ranker ranker() {
        return ranker(inputs.settings().ranking().method());
    }

    private Ranker ranker(RankingMethod method) {
        return Optional.ofNullable(rankers.get(method)).orElseThrow();
    }
}
