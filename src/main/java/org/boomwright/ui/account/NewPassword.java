package org.boomwright.ui.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import org.boomwright.access.Accounts;
import org.boomwright.input.InputException;

/** A new password, typed twice. */
final class NewPassword extends Div {
    private final PasswordField password = new PasswordField("New password");
    private final PasswordField repeated = new PasswordField("Repeat the password");

    NewPassword() {
        addClassName("stack");
        password.setHelperText("At least " + Accounts.SHORTEST_PASSWORD + " characters");
        password.setAutocomplete(Autocomplete.NEW_PASSWORD);
        repeated.setAutocomplete(Autocomplete.NEW_PASSWORD);
        add(password, repeated);
    }

    String value() {
        if (!password.getValue().equals(repeated.getValue())) {
            throw new InputException("Password", "the two entries differ");
        }
        return password.getValue();
    }
}
