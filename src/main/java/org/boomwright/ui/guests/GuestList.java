package org.boomwright.ui.guests;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boomwright.panel.Guest;

/** A list of guests that redraws only the rows whose items have changed, as hundreds may be answering at once. */
@StyleSheet("context://styles/guests.css")
public final class GuestList<T> extends UnorderedList {
    private final GuestDialogs dialogs;
    private final Function<T, Guest> guestOf;
    private final BiConsumer<T, GuestRow> painter;
    private final Map<String, GuestRow> rows = new HashMap<>();
    private Set<T> shown = Set.of();

    public GuestList(GuestDialogs dialogs, Function<T, Guest> guestOf, BiConsumer<T, GuestRow> painter) {
        this.dialogs = dialogs;
        this.guestOf = guestOf;
        this.painter = painter;
        addClassName("guest-list");
    }

    public void show(List<T> items) {
        Set<String> ids = items.stream().map(guestOf).map(Guest::id).collect(Collectors.toSet());
        for (String id : List.copyOf(rows.keySet())) {
            if (!ids.contains(id)) {
                remove(rows.remove(id));
            }
        }
        for (T item : items) {
            if (!shown.contains(item)) {
                painter.accept(item, rows.computeIfAbsent(guestOf.apply(item).id(), id -> newRow()));
            }
        }
        shown = Set.copyOf(items);
        setVisible(!items.isEmpty());
    }

    private GuestRow newRow() {
        GuestRow row = new GuestRow(dialogs);
        add(row);
        return row;
    }
}
