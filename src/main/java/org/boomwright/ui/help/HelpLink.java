package org.boomwright.ui.help;

import static java.util.Map.entry;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.router.Route;
import java.util.Map;
import java.util.Optional;

/** Opens the manual, in a tab of its own, at the section about the page that is shown. */
public final class HelpLink extends Anchor {
    /** By the last part of a page's route. */
    static final Map<String, String> SECTIONS = Map.ofEntries(
            entry("", "guide"),
            entry("history", "studies#undo-and-history"),
            entry("new-loader", "sizing"),
            entry("machine", "sizing#marks-on-the-machine-page"),
            entry("synthesis", "search"),
            entry("variants", "variants"),
            entry("viewer", "viewer"),
            entry("analysis/sheet", "loader-analysis#data-sheet"),
            entry("analysis/cycle", "loader-analysis#work-cycle"),
            entry("analysis/pins", "loader-analysis#pins-and-boom"),
            entry("analysis/ride", "loader-analysis#ride"),
            entry("analysis/log", "loader-analysis#field-logs"),
            entry("criteria", "decision#criteria"),
            entry("experts", "panel"),
            entry("decision", "decision#the-decision-page"),
            entry("review", "review"),
            entry("new-excavator", "excavator#using-it"),
            entry("excavator", "excavator#using-it"),
            entry("bearing", "excavator#what-the-verdicts-mean"),
            entry("cycle", "excavator#using-it"),
            entry("drives", "excavator#what-the-verdicts-mean"),
            entry("calculators", "calculators#the-list"),
            entry("calculators/:name", "calculators#on-the-page"),
            entry("administration", "deployment#accounts"),
            entry("password", "deployment#accounts"));

    public HelpLink() {
        super(HelpView.ROUTE, "Help", AnchorTarget.BLANK);
        addClassName("help-link");
    }

    public void explain(Component page) {
        Optional<String> section = section(page.getClass());
        setVisible(section.isPresent());
        section.map(HelpView::path).ifPresent(this::setHref);
    }

    static Optional<String> section(Class<?> view) {
        return Optional.ofNullable(view.getAnnotation(Route.class))
                .map(route -> SECTIONS.get(route.value().replaceFirst("^studies/(:study/)?", "")));
    }
}
