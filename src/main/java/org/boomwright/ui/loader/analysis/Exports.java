package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Supplier;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Xlsx;
import org.boomwright.ui.kit.Download;

/** The downloads of the results that a page shows at the moment. */
final class Exports extends Div {
    Exports() {
        addClassName("row");
    }

    /** The CSV file holds the first table, and the workbook all of them. */
    void offer(String fileName, Supplier<Report> report, Supplier<List<OutputTable>> tables) {
        removeAll();
        add(
                new Download("PDF", fileName + ".pdf", () -> Pdf.bytes(report.get())),
                new Download("XLSX", fileName + ".xlsx", () -> Xlsx.bytes(tables.get())),
                new Download(
                        "CSV", fileName + ".csv", () -> Csv.bytes(tables.get().get(0))));
    }
}
