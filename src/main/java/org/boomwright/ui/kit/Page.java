package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.HasDynamicTitle;
import org.boomwright.ui.widgets.Widgets;

/** A page with a title, a sentence that says what it is for, and actions; what is added to it stacks below. */
public class Page extends Main implements HasDynamicTitle {
    private final H1 heading = new H1();
    private final Paragraph purpose = new Paragraph();
    private final Div actions = Layouts.row();
    private final Div header = Widgets.div("page-header", new Div(heading, purpose), actions);

    public Page() {
        addClassName("page");
    }

    /** Empties the page and gives it its header. */
    public final void reset(String title, String purposeText) {
        removeAll();
        actions.removeAll();
        heading.setText(title);
        purpose.setText(purposeText);
        purpose.setVisible(!purposeText.isEmpty());
        add(header);
    }

    /** Puts buttons or links beside the title. */
    public final void addActions(Component... components) {
        actions.add(components);
    }

    /** It stays through every {@link #reset}. */
    final void addToHeader(Component component) {
        header.add(component);
    }

    @Override
    public String getPageTitle() {
        return heading.getText() + " · Boomwright";
    }
}
