package org.boomwright.panel.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.concepts.Gain;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Words;
import org.boomwright.panel.language.Language;

/** A decision for a reader who is no engineer: who wins, and what it gains and gives up. */
public record PlainVerdict(Decision decision, Language language) {
    private static final int MOST_NAMED = 3;

    public Ranking.Place winner() {
        return decision.ranking().first();
    }

    /** The winner and the starred variants that are ranked, best first. Without any, the best of each concept. */
    public static List<Ranking.Place> shortList(Decision decision, List<String> starred) {
        List<Ranking.Place> chosen = decision.ranking().places().stream()
                .filter(place -> starred.contains(place.id()))
                .toList();
        return chosen.isEmpty()
                ? decision.contenders()
                : Stream.concat(Stream.of(decision.ranking().first()), chosen.stream())
                        .distinct()
                        .toList();
    }

    public String headline() {
        List<String> winners =
                decision.ranking().winners().stream().map(Ranking.Place::id).toList();
        return language.text(winners.size() == 1 ? "review.first" : "review.first.shared", list(winners));
    }

    /** With their true goals, which a setting can reverse for the ranking. */
    public List<Criterion> criteria() {
        return decision.inputs().matrix().criteria();
    }

    public double[] values(Ranking.Place place) {
        return decision.values(place);
    }

    /** The baseline. Where there is none, or for the baseline itself, the winner; and for the winner its next rival. */
    public Optional<DecisionMatrix.Row> yardstick(Ranking.Place place) {
        Optional<DecisionMatrix.Row> baseline = decision.concepts().baseline();
        if (baseline.isPresent() && !baseline.get().id().equals(place.id())) {
            return baseline;
        }
        return decision.contenders().stream()
                .filter(other -> !other.equals(place))
                .findFirst()
                .map(other -> decision.matrix().rows().get(other.row()));
    }

    /** Against the yardstick, in the order of the criteria; none for a single variant. */
    public List<Change> changes(Ranking.Place place) {
        return yardstick(place).stream()
                .flatMap(other -> IntStream.range(0, criteria().size())
                        .mapToObj(j ->
                                new Change(new Gain(criteria().get(j), values(place)[j], other.values()[j]), language)))
                .toList();
    }

    /** One sentence on what a variant gains and gives up against its yardstick. */
    public String trade(Ranking.Place place) {
        Optional<DecisionMatrix.Row> other = yardstick(place);
        if (other.isEmpty()) {
            return language.text("review.alone");
        }
        Ranking.Place rival =
                decision.ranking().byRow().get(decision.matrix().rows().indexOf(other.get()));
        String gains = side(place, rival, Gain::isBetter);
        String losses = side(place, rival, Gain::isWorse);
        String against = other.equals(decision.concepts().baseline()) ? "baseline" : "other";
        String balance =
                gains.isEmpty() ? (losses.isEmpty() ? "same" : "worse") : (losses.isEmpty() ? "better" : "both");
        return language.text(
                "review.trade." + against + "." + balance, variant(other.get().id()), gains, losses);
    }

    /** What a variant breaks, if anything. */
    public Optional<String> breach(String id) {
        return Optional.ofNullable(decision.inputs().brokenRequirements().get(id))
                .map(broken -> language.text("review.breach", id, new Phrasebook(language).terms(broken)));
    }

    /** One that cannot be built is never named without a word. */
    String variant(String id) {
        return decision.breaksRequirement(id) ? language.text("review.variant.broken", id) : id;
    }

    /** As it stands inside a sentence, where only German keeps the capital. */
    String name(Criterion criterion) {
        String name = language.criterionName(criterion);
        return language == Language.GERMAN
                ? name
                : Words.name(new Criterion(criterion.id(), name, "", criterion.goal(), "", null));
    }

    String list(List<String> items) {
        if (items.size() > MOST_NAMED) {
            return language.text("review.list.more", items.get(0), items.get(1), items.size() - 2);
        }
        return language.list(items);
    }

    /** The changes that do most in the ranking come first, as a long list is cut short. */
    private String side(Ranking.Place place, Ranking.Place rival, Predicate<Gain> side) {
        double[] advantages = decision.advantages(place, rival);
        List<Change> changes = changes(place);
        return list(IntStream.range(0, changes.size())
                .filter(j -> side.test(changes.get(j).gain()))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(advantages[j])))
                .map(j -> language.text(
                        "review.change", name(criteria().get(j)), changes.get(j).amount()))
                .toList());
    }
}
