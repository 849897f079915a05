package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.widgets.Widgets;

/** The small elements that the screens are made of. */
final class Html {
    private Html() {}

    static Span text(String className, String text) {
        return styled(className, new Span(text));
    }

    static <T extends HasStyle> T styled(String className, T component) {
        component.addClassNames(className.split(" "));
        return component;
    }

    /** The button that ends a screen. */
    static Button onward(String text, Runnable action) {
        return styled("onward", Buttons.primary(text, action));
    }

    static Div group(String className, String name, Component... children) {
        Div group = Widgets.div(className, children);
        group.getElement().setAttribute("role", "group").setAttribute("aria-label", name);
        return group;
    }

    /** A track filled to a share from 0 to 1. It only repeats a figure that stands beside it. */
    static Div bar(double share) {
        Div bar = Widgets.div("share-bar");
        bar.getStyle().set("--share", Math.round(1000 * share) / 10.0 + "%");
        return bar;
    }
}
