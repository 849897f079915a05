package org.boomwright.ui.account;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.boomwright.access.FirstVisit;
import org.boomwright.access.SignedIn;
import org.boomwright.ui.GuestLayout;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Panel;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.web.WebAttributes;

/** Where a designer signs in. */
@Route(value = "login", layout = GuestLayout.class)
@AnonymousAllowed
public class LoginView extends Page implements BeforeEnterObserver {
    private final FirstVisit firstVisit;
    private final SignedIn signedIn;

    LoginView(FirstVisit firstVisit, SignedIn signedIn) {
        this.firstVisit = firstVisit;
        this.signedIn = signedIn;
        addClassName("narrow");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (firstVisit.isPending()) {
            event.forwardTo(SetupView.class);
            return;
        }
        if (signedIn.account().isPresent()) {
            event.forwardTo("");
            return;
        }
        reset("Sign in", "Experts and stakeholders need no account: they open the link that they were sent.");
        LoginForm form = new LoginForm(texts());
        form.setAction("login");
        form.setForgotPasswordButtonVisible(false);
        form.setError(event.getLocation().getQueryParameters().getParameters().containsKey("error"));
        add(new Panel("", form), new Anchor("calculators", "Use the calculators without an account"));
    }

    private static LoginI18n texts() {
        boolean limited = VaadinSession.getCurrent().getSession().getAttribute(WebAttributes.AUTHENTICATION_EXCEPTION)
                instanceof LockedException;
        LoginI18n texts = LoginI18n.createDefault();
        texts.getForm().setTitle("Designer");
        texts.getForm().setUsername("Name");
        texts.getForm().setSubmit("Sign in");
        texts.getErrorMessage().setTitle(limited ? "Too many attempts" : "Wrong name or password");
        texts.getErrorMessage()
                .setMessage(
                        limited ? "Wait five minutes, then try again." : "An administrator can reset your password.");
        return texts;
    }
}
