package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.dom.DomEventListener;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.panel.language.Language;

/** Criteria to be put in order by mouse, touch or keyboard. {@code scripts/sortable-list.js} follows the pointer. */
final class SortableList extends Div {
    private static final String FROM = "event.detail.from";
    private static final String TO = "event.detail.to";

    private final List<String> order;
    private final CriterionCards cards;
    private final Language language;
    private final OrderedList rows = Html.styled("sortable", new OrderedList());
    private final Span announcement = Html.text("read-aloud", "");

    SortableList(List<String> order, CriterionCards cards, Language language) {
        this.order = new ArrayList<>(order);
        this.cards = cards;
        this.language = language;
        announcement.getElement().setAttribute("role", "status");
        DomEventListener drop = event -> move(
                (int) event.getEventData().getNumber(FROM),
                (int) event.getEventData().getNumber(TO),
                ".handle");
        rows.getElement().addEventListener("reorder", drop).addEventData(FROM).addEventData(TO);
        add(rows, announcement);
        draw();
    }

    List<String> order() {
        return List.copyOf(order);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJavaScript("context://scripts/sortable-list.js");
    }

    /** The rows are made anew, so the focus is handed on to the same control of the row that moved. */
    private void move(int from, int to, String control) {
        if (Math.min(from, to) < 0 || Math.max(from, to) >= order.size()) {
            return;
        }
        order.add(to, order.remove(from));
        draw();
        announcement.setText(language.text("order.moved", cards.name(order.get(to)), to + 1, order.size()));
        rows.getElement().executeJs("this.children[$0].querySelector($1).focus()", to, control);
    }

    private void draw() {
        rows.removeAll();
        for (int place = 0; place < order.size(); place++) {
            rows.add(row(place));
        }
    }

    private ListItem row(int place) {
        String id = order.get(place);
        NativeButton handle = Html.styled("handle", new NativeButton());
        handle.add(VaadinIcon.MENU.create());
        handle.setAriaLabel(language.text("order.drag", cards.name(id)));
        return new ListItem(
                handle,
                Html.text("place", String.valueOf(place + 1)),
                Html.styled("name", new NativeButton(cards.name(id), click -> cards.explain(id))),
                arrow(place, place - 1, "up", VaadinIcon.ANGLE_UP),
                arrow(place, place + 1, "down", VaadinIcon.ANGLE_DOWN));
    }

    private NativeButton arrow(int from, int to, String direction, VaadinIcon icon) {
        NativeButton arrow = Html.styled(direction, new NativeButton());
        arrow.add(icon.create());
        arrow.setAriaLabel(language.text("order." + direction, cards.name(order.get(from))));
        // Not disabled outright: it must keep the focus when its row reaches the end.
        arrow.getElement().setAttribute("aria-disabled", String.valueOf(to < 0 || to >= order.size()));
        arrow.addClickListener(click -> move(from, to, "." + direction));
        return arrow;
    }
}
