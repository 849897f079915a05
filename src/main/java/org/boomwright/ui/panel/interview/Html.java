package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;

/** The small elements that the screens are made of. */
final class Html {
    private Html() {}

    static Div box(String className, Component... children) {
        return styled(className, new Div(children));
    }

    static Span text(String className, String text) {
        return styled(className, new Span(text));
    }

    static <T extends HasStyle> T styled(String className, T component) {
        component.addClassNames(className.split(" "));
        return component;
    }

    static Div group(String className, String name, Component... children) {
        Div group = box(className, children);
        group.getElement().setAttribute("role", "group").setAttribute("aria-label", name);
        return group;
    }

    /**
     * One answer to tap.
     *
     * @param sentence the whole answer, for those who do not see the button's place on the screen
     * @param strength from 0 to 1, drawn as a bar behind the words
     */
    static NativeButton choice(String words, String sentence, double strength, boolean chosen, Runnable choose) {
        NativeButton choice = styled("choice", new NativeButton(words, click -> choose.run()));
        choice.setAriaLabel(sentence);
        choice.getElement().setAttribute("aria-pressed", String.valueOf(chosen));
        choice.getStyle().set("--strength", Math.round(100 * strength) + "%");
        return choice;
    }

    /** A track filled to a share from 0 to 1. It only repeats a figure that stands beside it. */
    static Div bar(double share) {
        Div bar = box("share-bar");
        bar.getStyle().set("--share", Math.round(1000 * share) / 10.0 + "%");
        return bar;
    }
}
