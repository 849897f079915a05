package org.boomwright.ui.decision;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import org.boomwright.panel.outcome.FrozenDecision;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.study.Study;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.Times;

/** The decisions that were kept for the record. */
final class FrozenTab extends Evidence {
    private final Study study;
    private final FrozenDecisions frozen;

    FrozenTab(Study study, FrozenDecisions frozen) {
        this.study = study;
        this.frozen = frozen;
    }

    @Override
    void show(Outcome outcome) {
        refresh();
    }

    void refresh() {
        removeAll();
        List<FrozenDecision> all = frozen.list(study);
        if (all.isEmpty()) {
            add(
                    new EmptyState(
                            VaadinIcon.LOCK,
                            "No decision is frozen yet",
                            "Press Freeze to keep a decision with its variants, answers, settings and report. No later edit changes it."));
            return;
        }
        SimpleTable table = new SimpleTable("Frozen decisions", List.of("Name", "Result", "Frozen on", "")).ofText();
        for (FrozenDecision each : all) {
            table.addRow(List.of(
                    new Anchor(StudyLinks.path(study, "decision?frozen=" + each.number()), each.name()),
                    each.headline(),
                    Times.format(each.frozenAt()),
                    ViewOnly.locked(Buttons.icon(VaadinIcon.TRASH, "Delete " + each.name(), () -> askToDelete(each)))));
        }
        add(new Panel("Frozen decisions", table));
    }

    private void askToDelete(FrozenDecision decision) {
        Dialogs.confirm(
                "Delete “" + decision.name() + "”?",
                "Its record of the variants, answers and settings is lost for good.",
                "Delete",
                () -> frozen.delete(study, decision.number()));
    }
}
