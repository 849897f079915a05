package org.boomwright.ui.decision;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.decision.plots.DecisionPlots;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Duel;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Warnings;
import org.boomwright.decision.verdict.Weighting;
import org.boomwright.decision.verdict.Words;
import org.boomwright.decision.weights.Consensus;
import org.boomwright.input.words.Phrases;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** The answer: who wins, why, how surely, and what to beware of. It names no expert and links nowhere. */
@StyleSheet("context://styles/decision.css")
final class VerdictCard extends Section {
    private final H2 headline = new H2();
    private final Div badges = Layouts.row();
    private final Paragraph basis = Layouts.hint("");
    private final Paragraph reason = new Paragraph();
    private final Paragraph baseline = new Paragraph();
    private final Chart duel = new Chart();
    private final Finding firmness = new Finding("Other weights");
    private final Finding methods = new Finding("Other methods");
    private final Finding experts = new Finding("Experts");
    private final Div findings = new Div(firmness, methods, experts);
    private final Div warnings = Widgets.div("notices");
    private final Div cautionList = Widgets.div("notices");
    private final Details cautions = new Details("", cautionList);

    private final boolean forDesigner;

    /** Only the designer sees figures that could be those of a single expert. */
    VerdictCard(boolean forDesigner) {
        this.forDesigner = forDesigner;
        addClassNames("panel", "verdict");
        headline.getElement().setAttribute("aria-live", "polite");
        reason.addClassName("verdict-reason");
        findings.addClassName("verdict-findings");
        Div answer = Widgets.div("verdict-answer", Layouts.row(headline, badges), basis, reason, baseline, findings);
        Div top = Widgets.div("verdict-top", answer, duel);
        baseline.addClassName("verdict-baseline");
        cautions.addClassName("verdict-cautions");
        add(top, warnings, cautions);
    }

    void show(Outcome outcome) {
        Decision decision = outcome.decision();
        Summary summary = new Summary(decision);
        headline.setText(summary.headline());
        basis.setText(summary.basis());
        reason.setText(summary.reason());
        baseline.setText(summary.againstBaseline().orElse(""));
        showBadges(outcome);
        showCautions(outcome);

        Optional<Duel> lead = decision.lead();
        duel.setVisible(lead.isPresent());
        findings.setVisible(lead.isPresent());
        lead.map(DecisionPlots::duel).ifPresent(duel::setPlot);
        duel.setHeight(ChartSizes.forBars(decision.criteria().size()));

        boolean agreed = summary.methodsAgree();
        methods.show(agreed ? Tone.GOOD : Tone.WARNING, agreed ? "Agree" : "Differ", summary.methods());
        Optional<Consensus> consensus = decision.weighting().panel().consensus();
        experts.setVisible(consensus.isPresent());
        consensus.ifPresent(figure -> experts.show(
                figure.isHigh() ? Tone.GOOD : Tone.WARNING,
                Phrases.capitalised(figure.verdict().verb()),
                forDesigner ? summary.consensus() : summary.agreement()));

        showWarnings(outcome);
    }

    void showFirmness(Optional<Firmness> known) {
        known.ifPresentOrElse(
                found -> firmness.show(found.isFirm() ? Tone.GOOD : Tone.WARNING, found.grade(), found.statement()),
                () -> firmness.show(
                        Tone.NEUTRAL, "Checking", "Ranking every variant under thousands of other weights…"));
    }

    private void showWarnings(Outcome outcome) {
        List<String> all = new ArrayList<>(new Warnings(outcome.decision()).onRanking());
        all.addAll(outcome.cautionsOnWinner());
        if (!outcome.unvalued().isEmpty()) {
            all.add("On the short list, but left out for lack of a value on an own criterion: "
                    + Words.list(outcome.unvalued()) + ".");
        }
        new Summary(outcome.decision()).doubts().filter(doubts -> forDesigner).ifPresent(all::add);

        Widgets.fill(warnings, notices(all));
    }

    static Component[] notices(List<String> warnings) {
        return warnings.stream()
                .map(warning -> new Notice(Tone.WARNING, warning))
                .toArray(Component[]::new);
    }

    private void showCautions(Outcome outcome) {
        List<String> all = outcome.otherCautions();
        // Among several types, or with variants left out, a caution can be the very reason for the winner.
        if (cautionList.getComponentCount() == 0) {
            cautions.setOpened(outcome.decision().concepts().bestOfEachType().size() > 1 || hasOwnValues(outcome));
        }
        cautions.setVisible(!all.isEmpty());
        cautions.setSummaryText(Phrases.counted(all.size(), "caution") + " before you trust this ranking");
        Widgets.fill(cautionList, notices(all));
    }

    private static boolean hasOwnValues(Outcome outcome) {
        return outcome.decision().criteria().stream().anyMatch(OwnCriterion::isOwn);
    }

    private void showBadges(Outcome outcome) {
        badges.removeAll();
        Decision decision = outcome.decision();
        String winner = decision.ranking().first().id();
        if (decision.breaksRequirement(winner)) {
            badges.add(new Badge(Tone.ERROR, "Breaks a requirement"));
        }
        decision.inputs()
                .background()
                .map(background -> background.typeOf(winner))
                .filter(type -> !type.isEmpty())
                .ifPresent(type -> badges.add(new Badge(Tone.INFO, type)));
        badges.add(
                outcome.publishedValues()
                        ? new Badge(Tone.INFO, "Published values")
                        : new Badge(
                                Tone.NEUTRAL, hasOwnValues(outcome) ? "Simulated and own values" : "Simulated values"));
        if (outcome.frozen().isPresent()) {
            badges.add(new Badge(Tone.INFO, "Frozen"));
        }
        if (decision.weighting().source() == Weighting.Source.TRIAL) {
            badges.add(new Badge(Tone.WARNING, "What-if, not saved"));
        }
    }

    /** One test of the answer: its subject, a verdict in a word, and a sentence. */
    private static final class Finding extends Div {
        private final String subject;

        Finding(String subject) {
            this.subject = subject;
        }

        void show(Tone tone, String verdict, String sentence) {
            Widgets.fill(this, new Span(subject), new Badge(tone, verdict), new Paragraph(sentence));
        }
    }
}
