package org.boomwright.ui.editing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.history.Edit;
import org.boomwright.study.history.History;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** Who changed what in a study, the newest edit first, with a way back to each version. */
@Route(value = "studies/:study/history", layout = MainLayout.class)
@PermitAll
public class HistoryView extends StudyPage {
    private static final int EDITS_AT_ONCE = 25;
    private static final int CHANGES_AT_ONCE = 4;

    private final History history;
    private final Div list = Widgets.div("stack history");
    private int shown = EDITS_AT_ONCE;

    HistoryView(History history) {
        this.history = history;
    }

    @Override
    protected void show(Study study) {
        reset(
                "History",
                "Who changed what in the machine, the variants, the criteria, the short list and the decision's settings. "
                        + History.LIMITS);
        add(list);
        refresh();
        onChange(this::refresh, StudyTopic.STUDY, StudyTopic.PARTS);
    }

    private void refresh() {
        List<Edit> edits = history.list(study().id());
        list.removeAll();
        if (edits.isEmpty()) {
            list.add(new EmptyState(
                    VaadinIcon.TIME_BACKWARD,
                    "No edits yet",
                    "Each change to the study appears here, and can be taken back."));
            return;
        }
        for (int index = edits.size() - 1; index >= Math.max(0, edits.size() - shown); index--) {
            list.add(card(edits.get(index), index == edits.size() - 1));
        }
        if (edits.size() > shown) {
            list.add(Layouts.row(Buttons.plain("Show older edits", () -> {
                shown += EDITS_AT_ONCE;
                refresh();
            })));
        } else {
            int oldest = edits.get(0).number() - 1;
            list.add(new Panel(
                            oldest == 0
                                    ? "Version 0: before the first edit"
                                    : "Version " + oldest + ": the oldest that is kept")
                    .withActions(restoreButton(oldest)));
        }
    }

    private Panel card(Edit edit, boolean current) {
        String deed = switch (edit.action()) {
            case EDIT -> "edited";
            case UNDO -> "edit " + edit.target() + " undone";
            case REDO -> "edit redone";
            case RESTORE -> "version " + edit.target() + " restored";
        };
        Panel card = new Panel(
                "Version " + edit.number() + ": " + deed + (edit.author().isEmpty() ? "" : " by " + edit.author()));
        card.withActions(
                Layouts.hint(Times.format(edit.madeAt())),
                current ? new Badge(Tone.GOOD, "Current") : restoreButton(edit.number()));
        List<Edit.Change> changes = edit.changes();
        if (changes.isEmpty()) {
            card.add(Layouts.hint("This changed no value."));
            return card;
        }
        card.add(table(
                "Changes in version " + edit.number(), changes.subList(0, Math.min(CHANGES_AT_ONCE, changes.size()))));
        if (changes.size() > CHANGES_AT_ONCE) {
            card.add(new Details(
                    "More changes",
                    table(
                            "More changes in version " + edit.number(),
                            changes.subList(CHANGES_AT_ONCE, changes.size()))));
        }
        return card;
    }

    private static SimpleTable table(String name, List<Edit.Change> changes) {
        SimpleTable table = new SimpleTable(name, List.of("Field", "Before", "After")).ofText();
        changes.forEach(change -> table.addRow(List.of(change.field(), change.before(), change.after())));
        return table;
    }

    private Button restoreButton(int version) {
        Runnable restore = () -> {
            history.restore(study().id(), version);
            rebuild();
            Problems.done("Version " + version + " is restored.");
        };
        String warning =
                "This takes back every later edit, whoever made it. Runs, answers and frozen decisions stay. You can undo it.";
        Button button = Buttons.plain(
                "Restore",
                () -> Dialogs.form("Restore version " + version + "?", "Restore", restore, new Paragraph(warning)));
        button.addThemeVariants(ButtonVariant.LUMO_SMALL);
        button.setAriaLabel("Restore version " + version);
        return ViewOnly.locked(button);
    }
}
