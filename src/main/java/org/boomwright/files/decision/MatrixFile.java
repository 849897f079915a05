package org.boomwright.files.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.Table;
import org.boomwright.files.table.TablePreview;
import org.boomwright.files.table.Unit;
import org.boomwright.input.InputException;
import org.boomwright.loader.measures.Measure;

/** A table with one row per variant: an id, a column per criterion, and any other columns. */
public final class MatrixFile {
    private static final Column ID = Column.text("id").or("variant", "name", "alternative");
    private static final Pattern NUMBERED = Pattern.compile("(?i)K[1-9]\\d?");

    private static final Pattern SUMMARY_ROW = Pattern.compile("(?i)((grand )?totals?|sum|average|mean):?");

    private final InputFile file;
    private final TablePreview preview;

    /** The matrix, and what had to be assumed in reading it, to be shown as warnings. */
    public record Contents(DecisionMatrix matrix, List<String> notes) {}

    public MatrixFile(InputFile file) {
        this.file = file;
        preview = TablePreview.of(file, ID);
    }

    /** The columns K1, K2 and so on, by number. A table of linkages has them beside its dimensions. */
    public List<String> numberedColumns() {
        return preview.headings().stream()
                .map(MatrixFile::nameOf)
                .filter(NUMBERED.asMatchPredicate())
                .map(name -> name.toUpperCase(Locale.ROOT))
                .distinct()
                .sorted(Comparator.comparingInt(name -> Integer.parseInt(name.substring(1))))
                .toList();
    }

    public boolean hasColumn(String name) {
        return preview.headings().stream().anyMatch(heading -> heading.name().equalsIgnoreCase(name));
    }

    /** Every column that holds numbers, other than the id. */
    public List<String> numericColumns() {
        return preview.headings().stream()
                .filter(heading -> !heading.name().equalsIgnoreCase(ID.name()) && preview.isNumeric(heading))
                .map(Heading::name)
                .toList();
    }

    public Contents read(List<Criterion> criteria) {
        return file.locating(() -> {
            Criterion.checkIds(criteria.stream().map(Criterion::id).toList());
            List<Column> values = criteria.stream().map(this::column).toList();
            Table table = readNamingTheVariant(values).requireRows();
            Set<String> ids = new HashSet<>();
            List<DecisionMatrix.Row> rows = table.map(row -> {
                String id = row.text(ID.name());
                if (SUMMARY_ROW.matcher(id).matches()) {
                    throw row.fault(
                            ID.name(), "\"" + id + "\" would be ranked as a variant; remove this row, or rename it");
                }
                if (!ids.add(id)) {
                    throw row.fault(ID.name(), id + " is listed twice; give each variant its own id");
                }
                return new DecisionMatrix.Row(
                        id,
                        values.stream()
                                .mapToDouble(column -> row.number(column.name()))
                                .toArray());
            });
            return new Contents(new DecisionMatrix(criteria, rows), table.notes());
        });
    }

    /** A workbook of variants heads a criterion with its symbol and its name. */
    private static String nameOf(Heading heading) {
        return Measure.CRITERIA.stream()
                .filter(measure -> measure.label().equals(heading.name()))
                .map(Measure::key)
                .findFirst()
                .orElse(heading.name());
    }

    private Column column(Criterion criterion) {
        List<Heading> found = preview.headings().stream()
                .filter(heading -> nameOf(heading).equalsIgnoreCase(criterion.id())
                        || heading.title().equalsIgnoreCase(criterion.id()))
                .toList();
        if (found.size() != 1) {
            throw new InputException(
                    file.name(),
                    (found.isEmpty() ? "has no column" : "has more than one column") + " for the criterion "
                            + criterion.id());
        }
        Heading heading = found.get(0);
        // A ratio is the same in any unit, but an offset's span is not.
        Optional<Unit> expected = Unit.named(criterion.unit());
        if (criterion.offsetSpan() != null
                && expected.isPresent()
                && heading.unit().isPresent()
                && !expected.equals(heading.unit())) {
            throw new InputException(
                    "column " + heading.title(), "is in " + heading.unitText() + "; give it in " + criterion.unit());
        }
        return heading.asNumber();
    }

    /** The table reader knows a bad cell's row; people know it by its variant. */
    private Table readNamingTheVariant(List<Column> values) {
        List<Column> columns = new ArrayList<>(values);
        columns.add(ID);
        try {
            return preview.read(columns);
        } catch (InputException fault) {
            throw preview.read(List.of(ID)).rows().stream()
                    .filter(row -> fault.place().startsWith(row.place() + ","))
                    .findFirst()
                    .map(row -> new InputException(
                            fault.place() + " (variant " + row.text(ID.name()) + ")", fault.problem()))
                    .orElse(fault);
        }
    }
}
