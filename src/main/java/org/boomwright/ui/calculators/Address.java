package org.boomwright.ui.calculators;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Values;
import org.boomwright.input.InputException;

/** A calculator's address, whose query holds the inputs that differ from the worked example. */
record Address(Calculator calculator) {
    /** A parameter at fault is reported, and its input keeps the example's value. */
    Values read(QueryParameters query, Consumer<InputException> faults) {
        Values values = Values.example(calculator);
        for (Map.Entry<String, List<String>> parameter : query.getParameters().entrySet()) {
            try {
                values = values.withText(parameter.getKey(), String.join(" ", parameter.getValue()));
            } catch (InputException fault) {
                faults.accept(fault);
            }
        }
        return values;
    }

    void replace(Values values) {
        UI.getCurrent().getPage().getHistory().replaceState(null, location(values));
    }

    /** Adds a step to the browser's history. */
    void push(Values values) {
        UI.getCurrent().getPage().getHistory().pushState(null, location(values));
    }

    private Location location(Values values) {
        return new Location("calculators/" + calculator.description().name(), QueryParameters.simple(values.changes()));
    }
}
