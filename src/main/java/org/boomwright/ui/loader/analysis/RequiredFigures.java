package org.boomwright.ui.loader.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.ui.loader.controls.Shortfalls;

/** What a study requires beside what is achieved: by the machine alone, or by each of some variants. */
final class RequiredFigures {
    static final String TITLE = "Required and achieved";

    private RequiredFigures() {}

    /** The sheets go by their column's name, and share the study. */
    static OutputTable table(Map<String, BrochureSheet> sheets) {
        List<BrochureSheet.Row> rows = sheets.values().iterator().next().rows();
        List<Integer> required = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).required().isPresent())
                .boxed()
                .toList();
        OutputTable.Builder<Integer> table = OutputTable.over(TITLE, required)
                .column(
                        "Figure",
                        row -> rows.get(row).figure().label() + " ("
                                + rows.get(row).figure().unit().symbol() + ")")
                .column("Required", row -> rows.get(row).written(rows.get(row).required()));
        sheets.forEach((name, sheet) -> table.column(name, index -> {
            BrochureSheet.Row row = sheet.rows().get(index);
            return (row.written(row.achieved()) + " " + Shortfalls.word(row)).strip();
        }));
        return table.build();
    }
}
