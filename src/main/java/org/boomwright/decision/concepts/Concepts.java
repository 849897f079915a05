package org.boomwright.decision.concepts;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Words;

/** The few really different choices among a matrix's variants, the best first. Immutable. */
public final class Concepts {
    public static final String EXPLANATION =
            "Similar variants are grouped, and each group is named by what its best variant is best at.";

    private final DecisionMatrix matrix;
    private final List<Concept> all;
    private final Optional<DecisionMatrix.Row> baseline;

    /** Variants that are {@code unfit}, such as those that break a requirement, belong to no concept. */
    public Concepts(
            DecisionMatrix matrix, List<Ranking.Place> bestFirst, Predicate<String> unfit, Background background) {
        this.matrix = matrix;
        all = Grouping.of(
                matrix,
                bestFirst.stream().filter(place -> !unfit.test(place.id())).toList(),
                background);
        baseline = background
                .baseline()
                .flatMap(id -> matrix.rows().stream()
                        .filter(row -> row.id().equals(id))
                        .findFirst());
    }

    public List<Concept> all() {
        return all;
    }

    /** Each concept's best variant. */
    public List<Ranking.Place> leaders() {
        return all.stream().map(Concept::best).toList();
    }

    /** The concept whose best variant this is. */
    public Optional<Concept> ledBy(String id) {
        return all.stream().filter(concept -> concept.best().id().equals(id)).findFirst();
    }

    /** For each type, the concept that holds its best variant. */
    public List<Concept> bestOfEachType() {
        Set<String> seen = new HashSet<>();
        return all.stream().filter(concept -> seen.add(concept.type())).toList();
    }

    public List<Criterion> criteria() {
        return matrix.criteria();
    }

    /** In the order of the criteria. */
    public double[] values(Ranking.Place place) {
        return matrix.rows().get(place.row()).values();
    }

    /** Empty if none is marked, or if it is not among the ranked variants. */
    public Optional<DecisionMatrix.Row> baseline() {
        return baseline;
    }

    /** Empty without a baseline, and for the baseline itself. */
    public Optional<Gain> gain(Ranking.Place place, int criterion) {
        return baseline.filter(row -> !row.id().equals(place.id())).map(row -> gain(place, row.values(), criterion));
    }

    /** Such as "Against the baseline V.001, R1.001 gains on mass (12 %). It loses on ride (3 %)."; empty as for a gain. */
    public Optional<String> againstBaseline(Ranking.Place place) {
        return baseline.filter(row -> !row.id().equals(place.id()))
                .map(row -> trade(place, "the baseline " + row.id(), row.values()));
    }

    /** What the best of a type gains and gives up against the best of the other types; empty if there is one type. */
    public Optional<String> againstOtherTypes(Concept concept) {
        return all.stream()
                .filter(other -> !other.type().equals(concept.type()))
                .findFirst()
                .map(other ->
                        trade(concept.best(), other.best().id() + " (" + other.type() + ")", values(other.best())));
    }

    private String trade(Ranking.Place place, String rival, double[] rivals) {
        List<Gain> gains = IntStream.range(0, rivals.length)
                .mapToObj(j -> gain(place, rivals, j))
                .toList();
        return "Against " + rival + ", " + place.id() + " gains on " + named(gains, Gain::isBetter) + ". It loses on "
                + named(gains, Gain::isWorse) + ".";
    }

    private Gain gain(Ranking.Place place, double[] against, int criterion) {
        return new Gain(criteria().get(criterion), values(place)[criterion], against[criterion]);
    }

    private static String named(List<Gain> gains, Predicate<Gain> side) {
        List<String> all = gains.stream()
                .filter(side)
                .map(gain -> Words.name(gain.criterion()) + " (" + gain.amount() + ")")
                .toList();
        int last = all.size() - 1;
        return last < 0
                ? "nothing"
                : (last == 0 ? "" : String.join(", ", all.subList(0, last)) + " and ") + all.get(last);
    }
}
