package org.boomwright.ui.account;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import org.boomwright.access.Account;
import org.boomwright.access.FirstVisit;
import org.boomwright.input.InputException;
import org.boomwright.ui.GuestLayout;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Panel;

/** The first visit, which creates the administrator. */
@Route(value = "setup", layout = GuestLayout.class)
@AnonymousAllowed
public class SetupView extends Page implements BeforeEnterObserver {
    private final FirstVisit firstVisit;
    private final TextField token = new TextField("Set-up token");
    private final TextField login = new TextField("Name");
    private final NewPassword password = new NewPassword();
    private final Notice problem = new Notice();

    SetupView(FirstVisit firstVisit) {
        this.firstVisit = firstVisit;
        addClassName("narrow");
        reset(
                "Welcome to Boomwright",
                "Create the first account. It is the administrator, who can add other designers.");
        token.setHelperText("The server printed it on its console when it started.");
        login.setAutocomplete(Autocomplete.USERNAME);
        login.setAutofocus(true);
        Button create = Buttons.primary("Create account", this::create);
        create.addClickShortcut(com.vaadin.flow.component.Key.ENTER).resetFocusOnActiveElement();
        add(new Panel("", token, login, password, problem, create));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (firstVisit.isPending()) {
            token.setVisible(firstVisit.needsToken(VaadinServletRequest.getCurrent()));
        } else {
            event.forwardTo(LoginView.class);
        }
    }

    private void create() {
        HttpServletRequest request = VaadinServletRequest.getCurrent().getHttpServletRequest();
        try {
            Account account =
                    firstVisit.createAdministrator(request, token.getValue(), login.getValue(), password.value());
            request.login(account.login(), password.value());
            request.changeSessionId();
            UI.getCurrent().getPage().setLocation(".");
        } catch (InputException e) {
            problem.show(e);
        } catch (ServletException e) {
            UI.getCurrent().navigate(LoginView.class);
        }
    }
}
