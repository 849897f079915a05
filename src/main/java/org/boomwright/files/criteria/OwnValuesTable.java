package org.boomwright.files.criteria;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.input.InputException;

/** The values of own criteria as a table: a row for each variant, and a column for each criterion. */
public final class OwnValuesTable {
    private static final Column ID = Column.text("id").or("variant", "name", "alternative");

    private OwnValuesTable() {}

    /** An empty cell where there is no value, so that it serves as the form to fill in. */
    public static OutputTable of(List<OwnCriterion> criteria, List<String> variantIds) {
        OutputTable.Builder<String> table =
                OutputTable.over("Values", variantIds).column("id", id -> id);
        criteria.forEach(own -> table.column(heading(own), id -> own.values().get(id)));
        return table.build();
    }

    /** The criteria with only the values that the file gives for known variants. */
    public static List<OwnCriterion> read(
            InputFile file, List<OwnCriterion> criteria, Set<String> variantIds, Consumer<String> notes) {
        List<Column> columns = new ArrayList<>(List.of(ID));
        criteria.forEach(own -> columns.add(column(own)));
        Table table = Table.read(file, columns).requireRows();
        table.notes().forEach(notes);
        List<Table.Row> rows = known(table, variantIds, notes);
        List<OwnCriterion> read = new ArrayList<>();
        for (OwnCriterion own : criteria) {
            Map<String, Double> values = new HashMap<>();
            rows.forEach(row ->
                    row.optionalNumber(own.id()).ifPresent(value -> values.put(row.text(ID.name()), value)));
            read.add(own.withValues(values));
            if (values.isEmpty()) {
                notes.accept("The file gives no value for " + own.name() + ".");
            }
        }
        if (read.stream().allMatch(own -> own.values().isEmpty())) {
            throw new InputException(
                    file.name(),
                    "gives no value for a variant of this study; it needs the variants' names under id, and a column "
                            + heading(criteria.get(0)));
        }
        return read;
    }

    private static List<Table.Row> known(Table table, Set<String> variantIds, Consumer<String> notes) {
        List<Table.Row> known = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Table.Row row : table.rows()) {
            String id = row.text(ID.name());
            if (!variantIds.contains(id)) {
                unknown.add(id);
            } else if (seen.add(id)) {
                known.add(row);
            } else {
                throw row.fault(ID.name(), id + " is listed twice; keep one row");
            }
        }
        if (!unknown.isEmpty()) {
            notes.accept("Skipped, as the study has no such variant to rank: " + Words.list(unknown) + ".");
        }
        return known;
    }

    private static Column column(OwnCriterion own) {
        return Column.factor(own.id())
                .labelled(own.name())
                .or(heading(own), own.criterion().label())
                .inAnyUnit()
                .optional();
    }

    private static String heading(OwnCriterion own) {
        return own.name() + Words.bracketedUnit(own.criterion());
    }
}
