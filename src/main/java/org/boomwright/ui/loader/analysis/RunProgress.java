package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;

/** One line for an unfinished dig or measurement: what it is, how far it has come, and a way to stop it. */
final class RunProgress extends Div {
    private final String title;
    private final Run run;
    private final Span words = new Span();
    private final ProgressBar bar = new ProgressBar();

    RunProgress(String title, Run run, Runnable cancel) {
        this.title = title;
        this.run = run;
        addClassName("dig-progress");
        bar.getElement().setAttribute("aria-label", title);
        add(words, bar, ViewOnly.locked(Buttons.plain("Cancel", cancel)));
        show(run);
    }

    void update(Runs runs) {
        runs.find(run.studyId(), run.number()).ifPresent(this::show);
    }

    private void show(Run now) {
        words.setText(title + ": "
                + (now.status() == Run.Status.QUEUED ? "waiting" : Math.round(100 * now.progress()) + " %"));
        bar.setValue(now.progress());
    }
}
