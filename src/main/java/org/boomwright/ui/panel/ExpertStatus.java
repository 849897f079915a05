package org.boomwright.ui.panel;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.Instant;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.AhpConsistency;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.PipreciaResult;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.panel.Expert;
import org.boomwright.panel.PanelSettings;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.kit.Tone;

/** How far one expert has come. It holds all that their row shows, so an equal status needs no redrawing. */
record ExpertStatus(Expert expert, List<Criterion> criteria, PanelSettings settings) {
    enum Stage {
        NOT_STARTED("Not started", Tone.NEUTRAL),
        UNDER_WAY("Under way", Tone.INFO),
        FINISHED("Finished", Tone.GOOD),
        OUTDATED("To be confirmed: the criteria changed", Tone.WARNING);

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
        if (settings.questionnaires().stream().allMatch(expert.answers()::isComplete)) {
            return Stage.FINISHED;
        }
        return expert.hasAnswers() ? Stage.UNDER_WAY : Stage.NOT_STARTED;
    }

    Div meters() {
        Div meters = new Div();
        meters.addClassName("meters");
        for (Questionnaire part : settings.questionnaires()) {
            int answered = expert.isOutdated(criteria) ? 0 : expert.answers().answered(part);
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
        if (!expert.counted()) {
            badges.add(new Badge(Tone.NEUTRAL, "Left out of the weights"));
        }
        if (stage != Stage.OUTDATED) {
            Answers asked = settings.asked(expert.answers());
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

    private static void warn(Div badges, ExpertWeights weights) {
        if (weights.consistency().filter(AhpConsistency::warns).isPresent()) {
            badges.add(new Badge(Tone.WARNING, "Inconsistent pairs"));
        }
        if (weights.piprecia().filter(PipreciaResult::passesDisagree).isPresent()) {
            badges.add(new Badge(Tone.WARNING, "Passes disagree"));
        }
    }
}
