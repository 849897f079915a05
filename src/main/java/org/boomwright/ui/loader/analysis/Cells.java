package org.boomwright.ui.loader.analysis;

import java.math.BigDecimal;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.SimpleTable;

/** Tables that read the same on a page and in a file. */
final class Cells {
    private Cells() {}

    /** A number that keeps its decimals in every format. */
    static BigDecimal fixed(double value, int decimals) {
        return new BigDecimal(Numbers.fixed(value, decimals));
    }

    static SimpleTable shown(OutputTable table) {
        SimpleTable shown = new SimpleTable(table.name(), table.headers());
        for (int row = 0; row < table.size(); row++) {
            shown.addRow(table.row(row).stream()
                    .map(cell -> cell == null ? Numbers.NONE : cell)
                    .toList());
        }
        return shown;
    }
}
