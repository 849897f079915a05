package org.boomwright.ui.kit;

import com.vaadin.flow.component.html.Div;
import java.util.function.Supplier;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Xlsx;

/** A row that offers one table as CSV and as XLSX. */
public final class TableDownloads extends Div {
    /** The name has no extension. The table is made when a link is clicked, outside the page's lock. */
    public TableDownloads(String fileName, Supplier<OutputTable> table) {
        addClassName("row");
        add(
                new Download("CSV", fileName + ".csv", () -> Csv.bytes(table.get())),
                new Download("XLSX", fileName + ".xlsx", () -> Xlsx.bytes(table.get())));
    }
}
