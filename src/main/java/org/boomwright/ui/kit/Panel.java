package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import org.boomwright.ui.widgets.Widgets;

/** A titled card on a page; what is added to it stacks inside. */
public class Panel extends Section {
    private final Div actions = Layouts.row();

    public Panel(String title, Component... content) {
        addClassName("panel");
        if (!title.isEmpty()) {
            add(Widgets.div("panel-header", new H2(title), actions));
        }
        add(content);
    }

    /** Puts buttons or badges beside the title. */
    public final Panel withActions(Component... components) {
        actions.add(components);
        return this;
    }
}
