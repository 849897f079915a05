package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.html.Div;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.Study;
import org.boomwright.study.run.Run;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Tone;

/** How the page names a run and its state. */
final class RunWords {
    private RunWords() {}

    static String search(SynthesisSettings settings) {
        return settings.reference()
                .map(reference -> "Improve " + reference.id())
                .orElse(settings.mode().plainName());
    }

    static Div badges(Study study, Run run) {
        Div badges = Layouts.row(
                switch (run.status()) {
                    case QUEUED -> new Badge(Tone.NEUTRAL, "Waiting");
                    case RUNNING -> new Badge(Tone.INFO, "Running");
                    case FINISHED -> new Badge(Tone.GOOD, "Finished");
                    case FAILED -> new Badge(Tone.ERROR, "Failed");
                    case CANCELLED -> new Badge(Tone.NEUTRAL, "Cancelled");
                });
        if (run.isOutOfDate(study)) {
            badges.add(new Badge(Tone.WARNING, "Out of date"));
        }
        return badges;
    }
}
