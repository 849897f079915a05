package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;

/** A titled card on a page; what is added to it stacks inside. */
public class Panel extends Section {
    private final Div actions = Layouts.row();

    public Panel(String title, Component... content) {
        addClassName("panel");
        if (!title.isEmpty()) {
            Div header = new Div(new H2(title), actions);
            header.addClassName("panel-header");
            add(header);
        }
        add(content);
    }

    /** Puts buttons or badges beside the title. */
    public final Panel withActions(Component... components) {
        actions.add(components);
        return this;
    }
}
