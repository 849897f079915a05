package org.boomwright.panel.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.decision.verdict.Weighting;
import org.boomwright.decision.weights.Consensus;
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
        List<String> limits = new ArrayList<>();
        limits.add(language.text(outcome.publishedValues() ? "review.published" : "review.simulated"));
        outcome.sources().stream()
                .filter(source -> source.startsWith("The values of "))
                .forEach(source -> limits.add(phrasebook.sentences(source)));
        limits.addAll(cautions(true));
        return String.join(" ", limits);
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
        Weighting.Source source = decision.weighting().source();
        if (source != Weighting.Source.PANEL) {
            return warning(source == Weighting.Source.EQUAL ? "review.weights.equal" : "review.weights.typed");
        }
        PanelWeights panel = decision.weighting().panel();
        Consensus consensus = panel.consensus().orElse(null);
        if (consensus == null) {
            return warning("review.weights.one");
        }
        String widest = verdict.name(verdict.criteria().get(consensus.widest()));
        String key = "review.experts." + key(consensus.verdict());
        return new Point(!consensus.isHigh(), language.text(key, panel.experts().size(), widest));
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
