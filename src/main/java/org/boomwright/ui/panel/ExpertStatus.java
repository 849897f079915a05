package org.boomwright.ui.panel;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.AhpConsistency;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.PipreciaResult;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.input.Numbers;
import org.boomwright.panel.Expert;
import org.boomwright.panel.PanelSettings;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** How far one expert has come. It holds all that their row shows, so an equal status needs no redrawing. */
record ExpertStatus(Expert expert, List<Criterion> criteria, PanelSettings settings, boolean secondRound) {
    enum Stage {
        NOT_STARTED("Not started", Tone.NEUTRAL),
        UNDER_WAY("Under way", Tone.INFO),
        FINISHED("Finished", Tone.GOOD),
        OUTDATED("A new criterion to answer on", Tone.WARNING);

        private final String text;
        private final Tone tone;

        Stage(String text, Tone tone) {
            this.text = text;
            this.tone = tone;
        }
    }

    Stage stage() {
        if (expert.isOutdated(criteria)) {
            return Stage.OUTDATED;
        }
        if (settings.questionnaires().stream().allMatch(answers()::isComplete)) {
            return Stage.FINISHED;
        }
        return expert.hasAnswers() ? Stage.UNDER_WAY : Stage.NOT_STARTED;
    }

    /** Whether the designer is still waiting for this expert. */
    boolean isAwaited() {
        return stage() != Stage.FINISHED || (secondRound && !expert.stance().reconsidered());
    }

    Div meters() {
        Div meters = Widgets.div("meters");
        for (Questionnaire part : settings.questionnaires()) {
            int answered = answers().answered(part);
            int questions = part.questions(criteria.size());
            Div meter = new Div(new Span(part.method() + " "), new Span(answered + " of " + questions));
            meter.getStyle().set("--share", 100 * answered / questions + "%");
            meters.add(meter);
        }
        return meters;
    }

    Div badges() {
        Stage stage = stage();
        Badge progress = new Badge(stage.tone, stage.text);
        Instant answeredAt = expert.answeredAt();
        if (answeredAt != null) {
            progress.setTitle("Last answer: " + Times.format(answeredAt));
        }
        Div badges = Layouts.row(progress);
        if (expert.origin() != Expert.Origin.LINK) {
            badges.add(origin(expert));
        }
        if (secondRound && stage == Stage.FINISHED) {
            inSecondRound().ifPresent(badges::add);
        }
        if (expert.stance().say() != 1) {
            badges.add(new Badge(
                    Tone.NEUTRAL, "Weight " + Numbers.plain(expert.stance().say())));
        }
        if (!expert.counted()) {
            badges.add(new Badge(Tone.NEUTRAL, "Left out of the weights"));
        }
        if (stage != Stage.OUTDATED) {
            Answers asked = settings.asked(answers());
            ExpertWeights.of(new ExpertAnswers(expert.name(), asked), WeightSettings.DEFAULT)
                    .ifPresent(weights -> warn(badges, weights));
        }
        return badges;
    }

    static Badge origin(Expert expert) {
        return new Badge(
                Tone.INFO,
                switch (expert.origin()) {
                    case LINK -> "Answered by link";
                    case PAPER -> "From paper";
                    case PUBLISHED -> "Published";
                });
    }

    private Answers answers() {
        return expert.answersAbout(criteria);
    }

    private Optional<Badge> inSecondRound() {
        Optional<Answers> first = expert.firstRoundAbout(criteria);
        if (first.isEmpty()) {
            return Optional.of(new Badge(Tone.INFO, "Joined in round 2"));
        }
        if (!first.get().equals(answers())) {
            return Optional.of(new Badge(Tone.GOOD, "Round 2: revised"));
        }
        if (expert.stance().reconsidered()) {
            return Optional.of(new Badge(Tone.GOOD, "Round 2: kept"));
        }
        return expert.origin() == Expert.Origin.LINK
                ? Optional.of(new Badge(Tone.NEUTRAL, "Round 2: awaited"))
                : Optional.empty();
    }

    private void warn(Div badges, ExpertWeights weights) {
        weights.consistency()
                .filter(AhpConsistency::warns)
                .ifPresent(found -> badges.add(new Badge(
                        Tone.WARNING, found.circles().isEmpty() ? "Strengths do not fit" : "Inconsistent pairs")));
        weights.contradictions().stream()
                .findFirst()
                .flatMap(widest -> criteria.stream()
                        .filter(criterion -> criterion.id().equals(widest.criterion()))
                        .findFirst())
                .ifPresent(criterion -> badges.add(new Badge(Tone.WARNING, "Parts differ on " + criterion.name())));
        if (weights.piprecia().filter(PipreciaResult::passesDisagree).isPresent()) {
            badges.add(new Badge(Tone.WARNING, "Passes disagree"));
        }
    }
}
