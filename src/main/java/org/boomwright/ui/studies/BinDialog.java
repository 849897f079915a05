package org.boomwright.ui.studies;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.boomwright.study.sharing.Bin;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.widgets.Widgets;

/** A designer's deleted studies, to restore or to delete for good. */
final class BinDialog {
    private BinDialog() {}

    static void open(Bin bin, String ownerId, Runnable afterChange) {
        Dialog dialog = Dialogs.show("Bin");
        dialog.setWidth("36rem");
        Runnable done = () -> {
            dialog.close();
            afterChange.run();
        };
        Div list = Layouts.stack(Layouts.hint("A study stays here for " + Bin.DAYS
                + " days. When you restore it, its personal links, shares and unfinished runs work again."));
        for (Bin.Entry entry : bin.list(ownerId)) {
            Button restore = Buttons.plain("Restore", () -> {
                bin.restore(ownerId, entry.studyId());
                done.run();
                Problems.done("Restored “" + entry.name() + "”.");
            });
            restore.setAriaLabel("Restore " + entry.name());
            Button delete = Buttons.icon(
                    VaadinIcon.TRASH,
                    "Delete " + entry.name() + " for good",
                    () -> Dialogs.confirm(
                            "Delete this study for good?",
                            "“" + entry.name()
                                    + "” goes with its variants, runs, answers, comments and history. This cannot be undone.",
                            "Delete for good",
                            () -> {
                                bin.deleteForGood(ownerId, entry.studyId());
                                done.run();
                            }));
            Div row = Widgets.div(
                    "action-row",
                    new Div(new Span(entry.name()), Layouts.hint("Kept until " + Times.format(entry.goesAt()))),
                    restore,
                    delete);
            list.add(row);
        }
        dialog.add(list);
    }
}
