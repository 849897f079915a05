package org.boomwright.ui;

import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;

/** The product's mark and name. */
final class Brand extends Span {
    Brand() {
        addClassName("brand");
        Image mark = new Image("icon.svg", "");
        mark.getElement().setAttribute("role", "presentation");
        add(mark, new Span("Boomwright"));
    }
}
