package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Consumer;
import java.util.function.Function;
import org.boomwright.input.InputException;
import org.boomwright.ui.widgets.Widgets;

/** Dialogs that ask before acting. */
public final class Dialogs {
    private Dialogs() {}

    /** Asks before something that cannot be undone. */
    public static void confirm(String question, String consequence, String verb, Runnable action) {
        confirm(question, consequence, verb, "Cancel", action);
    }

    /** The same for a page in another language. */
    public static void confirm(String question, String consequence, String verb, String cancel, Runnable action) {
        ConfirmDialog dialog = new ConfirmDialog(question, consequence, verb, confirmed -> action.run());
        dialog.setCancelable(true);
        dialog.setCancelText(cancel);
        dialog.setConfirmButtonTheme("error primary");
        dialog.open();
    }

    /** Opens something to look at. */
    public static Dialog show(String title, Component... content) {
        Dialog dialog = new Dialog(title);
        dialog.add(body(content));
        dialog.getFooter().add(Buttons.plain("Close", dialog::close));
        dialog.open();
        return dialog;
    }

    static Div body(Component... content) {
        return Widgets.div("stack dialog-body", content);
    }

    /** Opens a form. If the action throws an {@code InputException}, the form stays open with all that was typed. */
    public static Dialog form(String title, String verb, Runnable action, Component... content) {
        return form(title, verb, "Cancel", Problems::describe, action, content);
    }

    /** The same for a page in another language. */
    public static Dialog form(
            String title,
            String verb,
            String cancel,
            Function<InputException, String> wording,
            Runnable action,
            Component... content) {
        Dialog dialog = new Dialog(title);
        dialog.setCloseOnOutsideClick(false);
        Notice problem = new Notice();
        Div body = body(content);
        body.add(problem);
        dialog.add(body);
        Button submit = submit(dialog, verb, action, refused -> problem.show(Tone.ERROR, wording.apply(refused)));
        dialog.getFooter().add(Buttons.plain(cancel, dialog::close), submit);
        for (Component field : content) {
            if (field instanceof TextField || field instanceof PasswordField) {
                submit.addClickShortcut(com.vaadin.flow.component.Key.ENTER)
                        .listenOn(field)
                        .resetFocusOnActiveElement();
            }
        }
        dialog.open();
        if (content.length > 0 && content[0] instanceof Focusable<?> first) {
            first.focus();
        }
        return dialog;
    }

    /** The button that acts once and closes the dialog, unless the action refuses. */
    static Button submit(Dialog dialog, String verb, Runnable action, Consumer<InputException> refused) {
        return Buttons.primary(verb, () -> {
            try {
                // The second click of a double one arrives while the dialog is still fading.
                if (dialog.isOpened()) {
                    action.run();
                }
                dialog.close();
            } catch (InputException e) {
                refused.accept(e);
            }
        });
    }
}
