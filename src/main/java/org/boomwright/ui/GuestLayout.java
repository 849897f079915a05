package org.boomwright.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** The frame, without navigation, of the pages for people who are not signed in. */
@AnonymousAllowed
public class GuestLayout extends Div implements RouterLayout {
    public GuestLayout() {
        addClassName("guest-layout");
        Header bar = new Header(new Brand(), new ThemeToggle());
        bar.addClassName("top-bar");
        add(bar);
    }
}
