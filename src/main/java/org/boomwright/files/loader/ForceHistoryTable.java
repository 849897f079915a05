package org.boomwright.files.loader;

import static org.boomwright.files.table.Heading.named;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.files.table.TablePreview;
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

    private static final Predicate<Heading> ALONG_Z = named("[fw]z|.*(forcez|zforce).*");

    private static final List<Column> COLUMNS = List.of(
            Column.time(TIME).or("time_s").labelled("Time").orLikely(named("time.*|zeit")),
            Column.number(FORWARD)
                    .or("Fx_kN")
                    .labelled("Forward force")
                    .orLikely(named(".*(forcex|xforce|fx|horizontal).*")),
            Column.number(UPWARD)
                    .or("Fy_kN")
                    .labelled("Upward force")
                    .orLikely(named(".*(forcey|yforce|fy|vertical).*|fz")),
            Column.number(MOMENT)
                    .labelled("Moment")
                    .orLikely(named("tz|m|torque|.*(torquez|ztorque|momentz|zmoment).*"))
                    .optional());

    private ForceHistoryTable() {}

    public static ForceHistory read(InputFile file, Consumer<String> warnings) {
        TablePreview preview = TablePreview.of(file, COLUMNS.toArray(Column[]::new));
        Table table = preview.read(COLUMNS);
        if (table.size() < 2 || table.size() > MOST_ROWS) {
            throw new InputException(
                    file.name(), "must have between 2 and " + MOST_ROWS + " rows, but has " + table.size());
        }
        table.requireRising(TIME);
        table.notes().forEach(warnings);
        double[] moment = table.has(MOMENT) ? inSi(table, MOMENT) : new double[table.size()];
        boolean zIsUp = table.heading(UPWARD).filter(ALONG_Z).isPresent();
        if (zIsUp && table.heading(MOMENT).filter(named(".*y.*")).isPresent()) {
            Arrays.setAll(moment, row -> 0 - moment[row]);
            warnings.accept(file.name()
                    + ": with x forward and z up, a moment about y is clockwise, so its sign was reversed.");
        } else if (!zIsUp && preview.headings().stream().anyMatch(ALONG_Z)) {
            warnings.accept(file.name() + " also has a force along z, but "
                    + Spelling.quoted(table.heading(UPWARD).orElseThrow().title())
                    + " was taken as the upward force. If z points up, assign that force, and the moment about y.");
        }
        return new ForceHistory(table.numbers(TIME), inSi(table, FORWARD), inSi(table, UPWARD), moment);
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
