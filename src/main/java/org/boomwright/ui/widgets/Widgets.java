package org.boomwright.ui.widgets;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Collection;
import java.util.function.Consumer;

/** What takes Vaadin several statements, in one. */
public final class Widgets {
    private Widgets() {}

    /** A block with these CSS classes, separated by spaces. */
    public static Div div(String classes, Component... children) {
        Div div = new Div(children);
        div.setClassName(classes);
        return div;
    }

    public static <T> Select<T> select(String label, Collection<T> items, ItemLabelGenerator<T> name, T chosen) {
        Select<T> select = new Select<>();
        select.setLabel(label);
        select.setItems(items);
        select.setItemLabelGenerator(name);
        select.setValue(chosen);
        return select;
    }

    /** A button that looks like a link in running text. */
    public static Button inlineButton(String text, Runnable action) {
        Button button = new Button(text, click -> action.run());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
        return button;
    }

    /** Hears the values that the user enters, but not those that the page sets. */
    public static <V> void onEdit(HasValue<?, V> field, Consumer<? super V> listener) {
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                listener.accept(change.getValue());
            }
        });
    }

    /** Makes these the parent's only children. */
    public static void fill(HasComponents parent, Component... children) {
        parent.removeAll();
        parent.add(children);
    }
}
