package org.boomwright.ui.calculators;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Values;
import org.boomwright.files.calculators.BuiltInCalculators;
import org.boomwright.input.InputException;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.Tone;

/** Shows any calculator, with the inputs that its {@link Address} holds. */
@Route(value = "calculators/:name", layout = MainLayout.class)
@AnonymousAllowed
@StyleSheet("context://styles/calculators.css")
public class CalculatorView extends Page implements BeforeEnterObserver {
    static final String NAME = "name";

    private static final int MOST_FAULTS_SHOWN = 5;

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String name = event.getRouteParameters().get(NAME).orElse("");
        BuiltInCalculators.gallery()
                .find(name)
                .ifPresentOrElse(
                        calculator -> show(calculator, event.getLocation().getQueryParameters()),
                        () -> event.rerouteToError(NotFoundException.class));
    }

    private void show(Calculator calculator, QueryParameters query) {
        Description about = calculator.description();
        reset(about.title(), about.question());
        List<InputException> faults = new ArrayList<>();
        Values values = new Address(calculator).read(query, faults::add);
        faults.stream()
                .limit(MOST_FAULTS_SHOWN)
                .forEach(fault -> add(new Notice(
                        Tone.WARNING, "This part of the address was left out. " + Problems.describe(fault))));
        Workbench workbench = new Workbench(calculator, values);
        addActions(workbench.downloads());
        add(workbench);
    }
}
