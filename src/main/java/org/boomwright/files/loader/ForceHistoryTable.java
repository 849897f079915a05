package org.boomwright.files.loader;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.input.InputException;
import org.boomwright.loader.analysis.cycle.ForceHistory;

/** The load on the cutting edge over time as a table.  */
public final class ForceHistoryTable {
    private static final int MOST_ROWS = 100_000;
    private static final double LARGEST = 1e6;
    private static final String TIME = "t_s";
    private static final String FORWARD = "Wx_kN";
    private static final String UPWARD = "Wy_kN";
    private static final String MOMENT = "Mz_kNm";

    private ForceHistoryTable() {}

    public static ForceHistory read(InputFile file, Consumer<String> warnings) {
        Table table = Table.read(
                file,
                Column.number(TIME).or("time_s"),
                Column.number(FORWARD).or("Fx_kN"),
                Column.number(UPWARD).or("Fy_kN"),
                Column.number(MOMENT).optional());
        if (table.size() < 2 || table.size() > MOST_ROWS) {
            throw new InputException(
                    file.name(), "must have between 2 and " + MOST_ROWS + " rows, but has " + table.size());
        }
        LogTable.requireRising(table, TIME);
        table.notes().forEach(warnings);
        return new ForceHistory(
                table.numbers(TIME),
                inSi(table, FORWARD),
                inSi(table, UPWARD),
                table.has(MOMENT) ? inSi(table, MOMENT) : new double[table.size()]);
    }

    static OutputTable table(ForceHistory history) {
        return OutputTable.of(
                "Force history",
                List.of(TIME, FORWARD, UPWARD, MOMENT),
                history.time().length,
                row -> List.of(
                        history.time()[row],
                        history.forward()[row] / 1e3,
                        history.upward()[row] / 1e3,
                        history.moment()[row] / 1e3));
    }

    private static double[] inSi(Table table, String column) {
        return IntStream.range(0, table.size())
                .mapToDouble(row -> table.row(row).between(column, -LARGEST, LARGEST) * 1e3)
                .toArray();
    }
}
