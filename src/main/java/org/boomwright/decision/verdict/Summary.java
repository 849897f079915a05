package org.boomwright.decision.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.decision.weights.Consensus;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;

/** A decision in sentences. None of them names an expert, so they can be shown to anybody who may see the ranking. */
public record Summary(Decision decision) {

    /** Such as "V.271 ranks first". */
    public String headline() {
        List<String> winners =
                decision.ranking().winners().stream().map(Ranking.Place::id).toList();
        return Words.list(winners) + (winners.size() == 1 ? " ranks first" : " share first place");
    }

    /** What was ranked, how, and under whose weights. */
    public String basis() {
        int variants = decision.matrix().rows().size();
        return Phrases.counted(variants, "variant") + ", ranked by "
                + decision.ranking().method().phrase() + " under "
                + decision.weighting().phrase() + ".";
    }

    public String reason() {
        return decision.lead()
                .map(lead -> introduction(lead.rival()) + against(lead.rival()))
                .orElse("There is only one variant, so there is nothing to compare.");
    }

    /** Why the winner is ahead of any other variant. */
    public String against(Ranking.Place rival) {
        return decision.duel(rival).statement()
                + (decision.breaksRequirement(rival.id()) ? " " + rival.id() + " breaks a requirement." : "");
    }

    /** Says why the rival is not simply the runner-up. */
    private String introduction(Ranking.Place rival) {
        return decision.concepts()
                .ledBy(rival.id())
                .map(concept -> "The next concept is led by " + rival.id() + " ("
                        + (concept.type().isEmpty() ? "" : concept.type() + ", ") + "rank " + Words.count(rival.rank())
                        + "). ")
                .orElse("");
    }

    /** What the winner gains and gives up against the baseline, if there is one. */
    public Optional<String> againstBaseline() {
        return decision.concepts().againstBaseline(decision.ranking().first());
    }

    public boolean methodsAgree() {
        return decision.dissent().isEmpty();
    }

    /** Which methods pick the same winner, and what the others prefer. */
    public String methods() {
        Ranking.Place winner = decision.ranking().first();
        List<Ranking> dissent = decision.dissent();
        List<String> agreeing = decision.rankings().stream()
                .filter(ranking -> !dissent.contains(ranking))
                .map(ranking -> ranking.method().phrase())
                .toList();
        StringBuilder text = new StringBuilder(winner.id() + " is first by " + Words.list(agreeing) + ".");
        for (Ranking other : dissent) {
            List<String> preferred = other.winners().stream()
                    .map(place -> decision.named(place.id()))
                    .toList();
            text.append(" " + other.method().title() + " prefers " + Words.list(preferred) + " and gives " + winner.id()
                    + " rank " + Words.count(other.byRow().get(winner.row()).rank()) + ".");
        }
        return text.toString();
    }

    /** The verdict on the experts without a figure of any single one or camp, for readers outside the panel. */
    public String agreement() {
        Consensus consensus = decision.weighting().panel().consensus().orElse(null);
        if (consensus == null) {
            return "Consensus is not applicable with fewer than two experts.";
        }
        return "The experts " + consensus.verdict().verb()
                + (consensus.opposed()
                        ? ": they put the criteria in opposite orders (consensus "
                        : ": consensus is " + consensus.level() + " (")
                + Words.percent(consensus.agreement()) + ").";
    }

    /** That verdict, with the criterion on which the experts are furthest apart, and their camps. */
    public String consensus() {
        PanelWeights panel = decision.weighting().panel();
        return agreement() + panel.consensus().map(this::widest).orElse("") + camps(panel);
    }

    private String widest(Consensus consensus) {
        Consensus.Spread spread = consensus.spreads().get(consensus.widest());
        if (Words.percent(spread.lowest()).equals(Words.percent(spread.highest()))) {
            return " They give the same weights.";
        }
        return " They differ most on " + Words.name(decision.criteria().get(consensus.widest()))
                + ", to which they give from " + Words.percent(spread.lowest()) + " to "
                + Words.percent(spread.highest()) + ".";
    }

    private String camps(PanelWeights panel) {
        List<String> camps = panel.camps().stream()
                .map(camp -> camp.experts().size() + (camp.experts().size() == 1 ? " stresses " : " stress ")
                        + Words.name(decision.criteria().get(camp.favourite(panel.team()))) + " and would pick "
                        + decision.named(decision.winnerUnder(camp.weights())))
                .toList();
        return camps.isEmpty() ? "" : " They form " + camps.size() + " camps: " + String.join("; ", camps) + ".";
    }

    /** Says so if the weights rest on experts who contradict themselves. */
    public Optional<String> doubts() {
        long count = decision.weighting().panel().experts().stream()
                .filter(expert -> !expert.contradictions().isEmpty()
                        || expert.consistency()
                                .filter(check -> !check.circles().isEmpty())
                                .isPresent())
                .count();
        return count == 0 || decision.weighting().source() != Weighting.Source.PANEL
                ? Optional.empty()
                : Optional.of(
                        "The answers of " + Phrases.counted(count, "expert")
                                + " contradict themselves, and count all the same. The remarks on the experts' weights say where.");
    }

    /** Every setting that the result depends on, a sentence each. */
    public List<String> settings() {
        WeightSettings weighting = decision.inputs().settings().weighting();
        RankingSettings ranking = decision.inputs().settings().ranking();
        List<String> offsets = new ArrayList<>();
        for (Criterion criterion : decision.criteria()) {
            if (criterion.offsetSpan() != null) {
                offsets.add(criterion.id() + " (span " + Numbers.plain(criterion.offsetSpan()) + Words.unit(criterion)
                        + ")");
            }
        }
        return List.of(
                "The ranking is by " + ranking.method().phrase() + ". " + RankingMethod.TOPSIS.title() + " works on "
                        + ranking.topsisNormalisation().title() + " normalisation, and VIKOR with v = "
                        + Numbers.plain(ranking.vikorBalance()) + ".",
                "Utility is the ratio to the best value"
                        + (offsets.isEmpty()
                                ? "."
                                : ", but the offset from it for " + String.join(", ", offsets) + "."),
                "F-AHP weights follow " + (weighting.ahpRule() == WeightSettings.AhpRule.BUCKLEY ? "Buckley" : "Chang")
                        + ". F-FUCOM " + (weighting.keepFucomOrder() ? "keeps" : "need not keep")
                        + " each expert's order.",
                weighting.useTriples()
                        ? "Imported answers count with the numbers on their forms."
                        : "Each answer counts as its term on the scale.",
                "The random trials start from seed " + ranking.seed() + ".");
    }
}
