package org.boomwright.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.security.AuthenticationContext;
import java.util.Optional;
import org.boomwright.access.Account;
import org.boomwright.access.SignedIn;
import org.boomwright.study.Study;
import org.boomwright.ui.help.HelpLink;
import org.boomwright.ui.help.HelpView;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.widgets.Widgets;

/** The frame of a designer's pages: the main menu, and the steps of the open study. */
@AnonymousAllowed
public class MainLayout extends AppLayout implements AfterNavigationObserver {
    private final Div studySteps = new Div();
    private final HelpLink help = new HelpLink();
    private String shownPath = "";

    MainLayout(SignedIn signedIn, AuthenticationContext authentication) {
        Optional<Account> account = signedIn.account();
        DrawerToggle toggle = new DrawerToggle();
        toggle.setAriaLabel("Menu");
        Header bar = new Header(toggle, new Brand(), help, new ThemeToggle());
        bar.add(account.<Component>map(found -> accountMenu(found, authentication))
                .orElseGet(() -> new Anchor("login", "Sign in")));
        bar.addClassName("top-bar");
        addToNavbar(
                bar,
                new ServerWatch(
                        "The server does not answer. This page is not up to date, and nothing can be saved until it is back."));

        SideNav main = new SideNav();
        main.getElement().setAttribute("aria-label", "Main menu");
        main.addItem(new SideNavItem("Studies", "", VaadinIcon.FOLDER_OPEN_O.create()));
        SideNavItem calculators = new SideNavItem("Calculators", "calculators", VaadinIcon.CALC.create());
        calculators.setMatchNested(true);
        main.addItem(calculators);
        if (account.filter(Account::administrator).isPresent()) {
            main.addItem(new SideNavItem("Administration", "administration", VaadinIcon.USERS.create()));
        }
        addToDrawer(Widgets.div("drawer", main, studySteps));
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        String path = event.getLocation().getPath();
        if (!path.equals(shownPath)) {
            shownPath = path;
            getElement().executeJs("scrollTo(0, 0); this.shadowRoot?.querySelector('[content]')?.scrollTo(0, 0)");
        }
        help.explain(getContent());
        studySteps.removeAll();
        if (getContent() instanceof StudyPage page) {
            studySteps.add(steps(page.study()));
        } else if (getContent() instanceof HelpView manual) {
            SideNav chapters = manual.chapters();
            chapters.addClassName("study-steps");
            studySteps.add(chapters);
        }
    }

    private static SideNav steps(Study study) {
        SideNav nav = new SideNav(study.name());
        nav.addClassName("study-steps");
        for (Class<? extends Component> view : StudyLinks.steps(study)) {
            StudyStep step = view.getAnnotation(StudyStep.class);
            SideNavItem item = new SideNavItem(
                    step.label(), StudyLinks.path(study, view), step.icon().create());
            item.setClassName("minor", step.minor());
            nav.addItem(item);
        }
        return nav;
    }

    private static MenuBar accountMenu(Account account, AuthenticationContext authentication) {
        MenuBar menu = new MenuBar();
        menu.setId("account-menu");
        menu.addThemeVariants(MenuBarVariant.LUMO_TERTIARY, MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
        MenuItem item = menu.addItem(account.login());
        item.getSubMenu().addItem("Change password", click -> UI.getCurrent().navigate("password"));
        item.getSubMenu().addItem("Sign out", click -> authentication.logout());
        return menu;
    }
}
