package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.panel.review.Phrasebook;
import org.boomwright.panel.review.PlainVerdict;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;

/** The first screen: who wins, what it gains and gives up, and the winner in motion. */
final class WinnerCard extends Section {
    private final Language language;
    private final Div words = Widgets.div("winner-words");
    private final Div motion = Widgets.div("winner-motion");
    private final Div labels = Widgets.div("winner-labels");
    private final LastShown playing = new LastShown();

    WinnerCard(Language language) {
        this.language = language;
        addClassNames("panel", "winner");
        words.getElement().setAttribute("aria-live", "polite");
        add(words, motion, labels);
    }

    static StudyKindUi.Showcase motion(StudyKindUi kind, Study study, Language language) {
        return kind.motion(study, viewer -> {
            viewer.setLabels(language::text);
            viewer.setNames(new Phrasebook(language)::terms);
        });
    }

    void show(Presentation presentation, StudyKindUi kind) {
        Outcome outcome = presentation.outcome();
        PlainVerdict verdict = new PlainVerdict(outcome.decision(), language);
        String winner = verdict.winner().id();
        Div headline = Layouts.row(new H2(verdict.headline()));
        if (outcome.decision().breaksRequirement(winner)) {
            headline.add(new Badge(Tone.ERROR, language.text("review.broken")));
        }
        Widgets.fill(words, headline, new Paragraph(verdict.trade(verdict.winner())));

        Div badges = Layouts.row(new Badge(
                Tone.NEUTRAL,
                language.text(
                        "review.ranked", outcome.decision().matrix().rows().size())));
        presentation.type(winner, language).ifPresent(type -> badges.add(new Badge(Tone.INFO, type)));
        outcome.frozen()
                .ifPresent(frozen -> badges.add(new Badge(Tone.INFO, language.text("review.frozen", frozen.name()))));
        boolean drawn = presentation.drawable().contains(winner);
        Widgets.fill(
                labels,
                badges,
                Layouts.hint(language.text(drawn ? "review.motion." + kind.kind() : "review.notDrawn", winner)));

        motion.setVisible(drawn);
        if (playing.changesTo(presentation.look(drawn ? List.of(winner) : List.of()))) {
            motion.removeAll();
            if (drawn) {
                StudyKindUi.Showcase showcase = motion(kind, presentation.study(), language);
                showcase.show().accept(List.of(winner));
                motion.add(showcase.component());
            }
        }
    }
}
