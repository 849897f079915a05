package org.boomwright.ui.account;

import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;
import org.boomwright.access.Accounts;
import org.boomwright.access.SignedIn;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Panel;

/** Where designers change their own password. */
@Route(value = "password", layout = MainLayout.class)
@PermitAll
public class PasswordView extends Page {
    PasswordView(Accounts accounts, SignedIn signedIn, AuthenticationContext authentication) {
        addClassName("narrow");
        reset("Change password", "You are then signed out everywhere, and sign in again with the new one.");
        PasswordField current = new PasswordField("Current password");
        current.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        NewPassword password = new NewPassword();
        add(new Panel("", current, password, Buttons.primary("Change password", () -> {
            accounts.changePassword(signedIn.require(), current.getValue(), password.value());
            authentication.logout();
        })));
    }
}
