package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.boomwright.ui.widgets.Widgets;

/** Arrangements that fold down to one column on a phone. */
public final class Layouts {
    private Layouts() {}

    /** Side by side, wrapping: for buttons, badges and a few fields. */
    public static Div row(Component... children) {
        return Widgets.div("row", children);
    }

    /** One below the other, evenly spaced. */
    public static Div stack(Component... children) {
        return Widgets.div("stack", children);
    }

    /** As many equal columns as fit, each wide enough for a chart. */
    public static Div columns(Component... children) {
        return Widgets.div("columns", children);
    }

    /** A grid of form fields. */
    public static Div fields(Component... children) {
        return Widgets.div("fields", children);
    }

    /** A narrow column of inputs beside a wide one of results. */
    public static Div sidebar(Component inputs, Component results) {
        return Widgets.div("with-sidebar", inputs, results);
    }

    /** A long form beside a drawing that stays in view while the form scrolls. */
    public static Div besideDrawing(Component form, Component drawing) {
        return Widgets.div("beside-drawing", form, drawing);
    }

    /** Small print under a heading or a figure. */
    public static Paragraph hint(String text) {
        Paragraph hint = new Paragraph(text);
        hint.addClassName("hint");
        return hint;
    }
}
