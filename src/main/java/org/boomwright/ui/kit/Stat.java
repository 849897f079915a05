package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import org.boomwright.input.Numbers;
import org.boomwright.ui.widgets.Widgets;

/** One headline figure with its name and unit. */
public final class Stat extends Div {
    public Stat(String label, String value, String unit) {
        addClassName("stat");
        Span figure = new Span(value);
        figure.addClassName("stat-value");
        Span unitText = new Span(Numbers.withUnit("", unit));
        unitText.addClassName("stat-unit");
        add(new Div(label), new Div(figure, unitText));
    }

    /** A wrapping grid for several figures. */
    public static Div group(Component... stats) {
        return Widgets.div("stats", stats);
    }
}
