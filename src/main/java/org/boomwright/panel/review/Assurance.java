package org.boomwright.panel.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.Outcome;

/** How far a verdict can be trusted, in plain words. Nothing in it shows what a single expert answered. */
public final class Assurance {
    private final Outcome outcome;
    private final Decision decision;
    private final Language language;
    private final Phrasebook phrasebook;
    private final PlainVerdict verdict;
    private final String winner;

    /** One thing that speaks for the verdict or, if it warns, against it. */
    public record Point(boolean warns, String text) {}

    public Assurance(Outcome outcome, Language language) {
        this.outcome = outcome;
        this.language = language;
        decision = outcome.decision();
        phrasebook = new Phrasebook(language);
        verdict = new PlainVerdict(decision, language);
        winner = verdict.winner().id();
    }

    /** The warnings first. */
    public List<Point> points(Optional<Firmness> firmness) {
        List<Point> points = new ArrayList<>();
        verdict.breach(winner).ifPresent(breach -> points.add(new Point(true, breach + " " + bestFeasible())));
        outcome.cautionsOnWinner().forEach(caution -> points.add(new Point(true, phrasebook.sentences(caution))));
        points.add(weights());
        firmness.map(this::firmness).ifPresent(points::add);
        if (decision.lead().isPresent()) {
            methods().ifPresent(points::add);
        }
        decision.reversal()
                .ifPresent(reversal -> points.add(warning("review.reversal", verdict.variant(reversal.successor()))));
        for (int j = 0; j < decision.criteria().size(); j++) {
            if (verdict.criteria().get(j).goal() != decision.criteria().get(j).goal()) {
                points.add(warning(
                        "review.reversedGoal", verdict.name(verdict.criteria().get(j))));
            }
        }
        points.sort(Comparator.comparing(point -> !point.warns()));
        return points;
    }

    /** Where the values come from, and what no one has checked. */
    public String limits() {
        Stream<String> ownValues = outcome.sources().stream()
                .filter(source -> source.startsWith("The values of "))
                .map(phrasebook::sentences);
        return Stream.of(
                        Stream.of(language.text(outcome.publishedValues() ? "review.published" : "review.simulated")),
                        ownValues,
                        cautions(true).stream())
                .flatMap(sentences -> sentences)
                .collect(Collectors.joining(" "));
    }

    /** Those that neither {@link #points} nor {@link #limits} holds. */
    public List<String> cautions() {
        return cautions(false);
    }

    /** A frozen decision has its cautions as text alone, so their wording must tell what they are about. */
    private List<String> cautions(boolean onCoverage) {
        return outcome.otherCautions().stream()
                .filter(caution ->
                        onCoverage == (caution.startsWith("Not checked") || caution.endsWith("never checked.")))
                .map(phrasebook::sentences)
                .toList();
    }

    private String bestFeasible() {
        return decision.bestPassing()
                .map(place -> language.text("review.bestFeasible", place.id()))
                .orElseGet(() -> language.text("review.noneFeasible"));
    }

    private Point weights() {
        PanelWeights panel = decision.weighting().panel();
        return switch (decision.weighting().source()) {
            case EQUAL -> warning("review.weights.equal");
            case TYPED, TRIAL -> warning("review.weights.typed");
            case PANEL ->
                panel.consensus()
                        .map(consensus -> new Point(
                                !consensus.isHigh(),
                                language.text(
                                        "review.experts." + key(consensus.verdict()),
                                        panel.experts().size(),
                                        verdict.name(verdict.criteria().get(consensus.widest())))))
                        .orElseGet(() -> warning("review.weights.one"));
        };
    }

    private Point firmness(Firmness firmness) {
        String rival = firmness.nearestRival()
                .map(successor -> " " + language.text("review.upset", verdict.variant(successor)))
                .filter(unused -> !firmness.isFirm())
                .orElse("");
        // Rounded down, so that 100 % means every trial.
        String share = language.percent(Math.floor(100 * firmness.near().firstRankShare(winner)) / 100, 0);
        return new Point(
                !firmness.isFirm(), language.text("review.firmness." + key(firmness.level()), winner, share) + rival);
    }

    private Optional<Point> methods() {

        List<String> preferred = decision.dissent().stream()
                .map(ranking -> verdict.variant(ranking.first().id()))
                .distinct()
                .toList();
        if (!preferred.isEmpty()) {
            return Optional.of(warning("review.methods.differ", verdict.list(preferred)));
        }
        return decision.rankings().size() > 1
                ? Optional.of(new Point(false, language.text("review.methods.agree")))
                : Optional.empty();
    }

    private Point warning(String key, Object... arguments) {
        return new Point(true, language.text(key, arguments));
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
