package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.Values;
import org.boomwright.calculators.gallery.Gallery;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.calculators.BuiltInCalculators;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.widgets.Widgets;

@Route(value = "calculators", layout = MainLayout.class)
@AnonymousAllowed
@StyleSheet("context://styles/calculators.css")
public class GalleryView extends Page implements BeforeEnterObserver {
    private static final String SEARCH = "search";
    private static final int LONGEST_SEARCH = 100;
    private static final int SKETCH_WIDTH = 280;
    private static final int SKETCH_HEIGHT = 150;

    /** The sketches of the worked examples never change, and some take a simulation to make. */
    private static final Map<String, Drawing> POSTERS = new ConcurrentHashMap<>();

    private final Gallery gallery = BuiltInCalculators.gallery();
    private final TextField search = new TextField();
    private final Div found = Layouts.stack();

    public GalleryView() {
        reset(
                "Calculators",
                "Quick design calculations from published methods. Each opens on a worked example, and its address keeps your inputs.");
        search.setAriaLabel("Search the calculators");
        search.setPlaceholder("Search: crane, torque, stroke…");
        search.setPrefixComponent(VaadinIcon.SEARCH.create());
        search.setClearButtonVisible(true);
        search.setMaxLength(LONGEST_SEARCH);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addClassName("calculator-search");
        Widgets.onEdit(search, this::searchFor);
        addActions(search);
        add(found);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String words = event.getLocation()
                .getQueryParameters()
                .getSingleParameter(SEARCH)
                .orElse("");
        search.setValue(words.substring(0, Math.min(words.length(), LONGEST_SEARCH)));
        list();
    }

    private void searchFor(String words) {
        search.setValue(words);
        QueryParameters query = words.isBlank() ? QueryParameters.empty() : QueryParameters.of(SEARCH, words);
        UI.getCurrent().getPage().getHistory().replaceState(null, new Location("calculators", query));
        list();
    }

    private void list() {
        found.removeAll();
        List<Calculator> matches = gallery.search(search.getValue());
        for (Subject subject : Subject.values()) {
            Div cards = Widgets.div("calculator-cards");
            matches.stream()
                    .filter(calculator -> calculator.description().subject() == subject)
                    .map(GalleryView::card)
                    .forEach(cards::add);
            if (cards.getComponentCount() > 0) {
                H2 heading = new H2(subject.title());
                heading.addClassName("calculator-subject");
                found.add(heading, cards);
            }
        }
        if (matches.isEmpty()) {
            found.add(new EmptyState(
                    VaadinIcon.SEARCH,
                    "No calculator matches",
                    "Try fewer or more general words.",
                    Buttons.plain("Show all", () -> searchFor(""))));
        }
    }

    private static Component card(Calculator calculator) {
        Description about = calculator.description();
        Drawing poster = POSTERS.computeIfAbsent(
                about.name(),
                name -> calculator
                        .calculate(Values.example(calculator))
                        .sketch()
                        .poster());
        RouterLink card = new RouterLink(CalculatorView.class, new RouteParameters(CalculatorView.NAME, about.name()));
        card.addClassName("calculator-card");
        card.add(
                DrawingView.thumbnail(poster, SKETCH_WIDTH, SKETCH_HEIGHT),
                new H3(about.title()),
                new Paragraph(about.question()));
        return card;
    }
}
