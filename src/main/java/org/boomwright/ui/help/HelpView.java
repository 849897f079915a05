package org.boomwright.ui.help;

import com.vaadin.flow.component.Html;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.Page;

/** One chapter of the manual. */
@Route(value = HelpView.ROUTE + "/:chapter?", layout = MainLayout.class)
@AnonymousAllowed
@StyleSheet("context://styles/manual.css")
public class HelpView extends Page implements BeforeEnterObserver {
    static final String ROUTE = "help";

    /** The router changes the address only after the server has answered. */
    private static final String SHOW_SECTION =
            "setTimeout(() => document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView(), 100)";

    static String path(String chapterAndSection) {
        return ROUTE + "/" + chapterAndSection;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Manual.find(event.getRouteParameters().get("chapter").orElse(Manual.FIRST))
                .ifPresentOrElse(this::show, () -> event.rerouteToError(NotFoundException.class));
    }

    /** The table of contents, for the menu. */
    public SideNav chapters() {
        SideNav nav = new SideNav("Manual");
        Manual.chapters().forEach(chapter -> nav.addItem(new SideNavItem(chapter.title(), path(chapter.name()))));
        return nav;
    }

    private void show(Manual.Chapter chapter) {
        addClassName("manual-page");
        reset(chapter.title(), "");
        add(new Html(chapter.html()));
        getElement().executeJs(SHOW_SECTION);
    }
}
