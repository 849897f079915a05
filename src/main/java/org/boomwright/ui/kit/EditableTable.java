package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.boomwright.ui.editing.ViewOnly;

/** The frame of a table whose rows are added, edited and removed one at a time, each through a dialog. */
public abstract class EditableTable extends Panel {
    /** Stands in the place of an index for a row that is being added. */
    protected static final int NEW_ROW = -1;

    protected EditableTable(String title, String rowName) {
        super(title);
        withActions(ViewOnly.locked(Buttons.plain(VaadinIcon.PLUS, "Add a " + rowName, () -> editRow(NEW_ROW))));
    }

    /** Opens the form of the row at an index, or of a {@link #NEW_ROW}. */
    protected abstract void editRow(int row);

    /** Asks first. */
    protected abstract void removeRow(int row);

    protected final Component[] rowButtons(int row, String name) {
        return new Component[] {
            ViewOnly.locked(Buttons.icon(VaadinIcon.PENCIL, "Edit " + name, () -> editRow(row))),
            ViewOnly.locked(Buttons.icon(VaadinIcon.TRASH, "Remove " + name, () -> removeRow(row)))
        };
    }

    /** A button that brings back the built-in rows once the user has confirmed it. */
    protected static Button restoreButton(String text, String question, String consequence, Runnable restore) {
        return ViewOnly.locked(Buttons.plain(text, () -> Dialogs.confirm(question, consequence, "Restore", restore)));
    }
}
