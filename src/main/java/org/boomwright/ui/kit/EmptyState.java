package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;

/** Stands where there is nothing yet, and says what to do next. */
public final class EmptyState extends Div {
    public EmptyState(VaadinIcon icon, String title, String nextStep, Component... actions) {
        addClassName("empty-state");
        add(icon.create(), new H2(title), new Paragraph(nextStep), Layouts.row(actions));
    }
}
