package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableBody;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeader;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.List;

/** A short table that is shown whole and scrolls sideways on a phone. The first cell of each row names the row. */
public final class SimpleTable extends Div {

    private final NativeTableBody body = new NativeTableBody();
    private final List<String> headers;

    /** The name is read out by screen readers. */
    public SimpleTable(String name, List<String> headers) {
        this.headers = headers;
        addClassName("simple-table");
        getElement()
                .setAttribute("role", "group")
                .setAttribute("aria-label", name)
                .setAttribute("tabindex", "0");
        NativeTableRow head = new NativeTableRow();
        headers.forEach(
                header -> head.add(header.isEmpty() ? new NativeTableCell() : new NativeTableHeaderCell(header)));
        add(new NativeTable(new NativeTableHeader(head), body));
    }

    /** Each cell is a component, or anything else to be shown as text. */
    public NativeTableRow addRow(List<?> cells) {
        NativeTableRow row = new NativeTableRow();
        for (Object cell : cells) {
            NativeTableCell shown = cell instanceof Component component
                    ? new NativeTableCell(component)
                    : new NativeTableCell(cell.toString());
            int column = row.getElement().getChildCount();
            if (column < headers.size()) {
                // For the phone's layouts that have no header row.

                shown.getElement().setAttribute("data-header", headers.get(column));
            }
            row.add(shown);
        }
        body.add(row);
        return row;
    }

    /**
     * For words: every column aligns left, and on a phone each row becomes a block of labelled
     * lines. Otherwise all columns but the first align right, for numbers.
     */
    public SimpleTable ofText() {
        addClassName("of-text");
        return this;
    }
}
