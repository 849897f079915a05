package org.boomwright.files.decision;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.columns.Cells;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.Table;
import org.boomwright.files.table.TablePreview;
import org.boomwright.files.table.Unit;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.measures.Measure;

/** A table with one row per variant: an id, a column per criterion, and any other columns. */
public final class MatrixFile {
    private static final Column ID = Column.text("id").or(MatrixColumns.ID_TITLES.toArray(String[]::new));
    private static final Column BROKEN =
            Column.text("broken").or("broken constraints").optional();
    private static final Pattern NUMBERED = Pattern.compile("(?i)K[1-9]\\d?");
    private static final int MOST_ROW_NOTES = 10;
    private static final int VARIANTS_PER_MEGABYTE = 2050;

    private final InputFile file;
    private final TablePreview preview;
    private final Optional<Heading> id;
    private final List<Heading> numeric;
    private final MatrixRows rows;

    /**
     * The matrix, and what was skipped or guessed in reading it, to be shown as warnings.
     *
     * @param broken by id, the constraints that a variant breaks, as {@code evaluate} lists them
     */
    public record Contents(DecisionMatrix matrix, List<String> notes, Map<String, String> broken) {
        public Contents(DecisionMatrix matrix, List<String> notes) {
            this(matrix, notes, Map.of());
        }
    }

    public MatrixFile(InputFile file) {
        this.file = file;
        preview = TablePreview.of(file, ID);
        List<Cells> first = preview.firstRows();
        id = MatrixColumns.id(preview.allHeadings(), first);
        numeric = preview.headings().stream()
                .filter(heading -> !id.equals(Optional.of(heading)) && MatrixColumns.holdsNumbers(heading, first))
                .toList();
        rows = new MatrixRows(
                preview.rowsAbove(),
                first,
                id.map(Heading::index).orElse(-1),
                numeric.stream().mapToInt(Heading::index).toArray());
        refusePairs();
        refuseTransposed();
    }

    /** The columns K1, K2 and so on, by number. A table of linkages has them beside its dimensions. */
    public List<String> numberedColumns() {
        return preview.headings().stream()
                .map(this::nameOf)
                .filter(NUMBERED.asMatchPredicate())
                .map(name -> name.toUpperCase(Locale.ROOT))
                .distinct()
                .sorted(Comparator.comparingInt(name -> Integer.parseInt(name.substring(1))))
                .toList();
    }

    public boolean hasColumn(String name) {
        return preview.headings().stream().anyMatch(heading -> heading.name().equalsIgnoreCase(name));
    }

    /** Every column that holds numbers, other than the id, running numbers and an earlier ranking. */
    public List<String> numericColumns() {
        return numericColumns(List.of());
    }

    /** A column that the user has named is a criterion, whatever it looks like. */
    public List<String> numericColumns(Collection<String> named) {
        return numeric.stream()
                .filter(heading ->
                        whyNoCriterion(heading).isEmpty() || named.stream().anyMatch(name -> means(name, heading)))
                .map(this::nameOf)
                .toList();
    }

    /** The id of the criterion that a user names, perhaps by its whole title. */
    public String criterionNamed(String name) {
        return heading(name).map(this::nameOf).orElse(name.strip());
    }

    /** The direction that the file gives a criterion, in a row of its own or in brackets after its name. */
    public Optional<Criterion.Goal> goal(String criterion) {
        return heading(criterion)
                .flatMap(heading -> rows.goal(heading.index())
                        .or(() -> MatrixRows.goalNamed(heading.unitText())
                                .filter(goal -> heading.unit().isEmpty()))
                        .or(() -> MatrixRows.goalNamed(heading.title().replaceFirst(".*(?=[↑↓]$)", ""))
                                .filter(goal -> heading.title().matches(".+[↑↓]"))));
    }

    public Contents read(List<Criterion> criteria) {
        return file.locating(() -> {
            try {
                Criterion.checkIds(Criterion.ids(criteria));
            } catch (InputException e) {
                throw new InputException(
                        e.place(),
                        e.problem() + "; choose with --criteria among "
                                + numeric.stream().map(this::nameOf).collect(Collectors.joining(", ")));
            }
            List<Heading> chosen = criteria.stream().map(this::column).toList();
            List<Column> values = chosen.stream().map(Heading::asNumber).toList();
            List<String> notes = new ArrayList<>();
            Table table = readNamingTheVariant(values, notes).requireRows();
            refuseMoreThanFit(table.size());
            Set<String> ids = new HashSet<>();
            Map<String, String> broken = new HashMap<>();
            List<DecisionMatrix.Row> variants = table.map(row -> {
                String name = id.isPresent() ? row.text(ID.name()) : Integer.toString(ids.size() + 1);
                if (!ids.add(name)) {
                    throw row.fault(ID.name(), name + " is listed twice; give each variant its own id");
                }
                String breaks = row.text(BROKEN.name());
                if (!breaks.isEmpty()) {
                    broken.put(name, breaks.contains(",") ? breaks : breaks.replace(" ", ", "));
                }
                DoubleStream numbers = values.stream().mapToDouble(column -> row.number(column.name()));
                return new DecisionMatrix.Row(name, numbers.toArray());
            });
            notes.addAll(table.notes());
            notes.addAll(notesOnColumns(chosen));
            notes.addAll(notesOnSettings(chosen));
            return new Contents(new DecisionMatrix(criteria, variants), notes, broken);
        });
    }

    private List<String> notesOnColumns(List<Heading> chosen) {
        List<String> notes = new ArrayList<>();
        if (cornerSaysCriteria()) {
            notes.add(file.name() + ": its rows were ranked, although their column is headed "
                    + Spelling.quoted(id.orElseThrow().title()) + "; if they are the criteria, transpose the table.");
        }
        if (id.isEmpty()) {
            notes.add(file.name() + " has no column of names, so its variants are numbered from 1.");
        }
        for (Heading heading : numberedColumns().isEmpty() ? numeric : List.<Heading>of()) {
            String column = file.name() + ": the column " + Spelling.quoted(heading.title());
            if (!chosen.contains(heading)) {
                whyNoCriterion(heading)
                        .ifPresent(why -> notes.add(column + " " + why
                                + ", so it is no criterion; to make it one, name it with --min or --max."));
            } else if (MatrixColumns.looksLikeAResult(heading, rows.variants())) {
                notes.add(
                        column
                                + " counts as a criterion, but looks like an earlier result; if it is one, name the others with --criteria.");
            }
        }
        return notes;
    }

    /** What the file's rows of weights and directions leave for the user to do. */
    private List<String> notesOnSettings(List<Heading> chosen) {
        List<String> notes = new ArrayList<>();
        for (Cells row : Stream.concat(preview.rowsAbove().stream(), preview.firstRows().stream())
                .toList()) {
            MatrixRows.Kind kind = rows.kindOf(row).orElse(MatrixRows.Kind.SUMMARY);
            String place = file.name() + ": row " + row.number();
            if (kind == MatrixRows.Kind.WEIGHTS
                    && chosen.stream().allMatch(heading -> row.value(heading.index()) >= 0)) {
                notes.add(place + " as an option is --weights "
                        + chosen.stream()
                                .map(heading -> Numbers.plain(row.value(heading.index())))
                                .collect(Collectors.joining(",")));
            }
            List<String> unread = chosen.stream()
                    .filter(heading -> kind == MatrixRows.Kind.DIRECTIONS
                            && rows.goal(heading.index()).isEmpty())
                    .map(this::nameOf)
                    .toList();
            if (!unread.isEmpty()) {
                notes.add(place + " gives no clear direction for " + String.join(", ", unread)
                        + "; write min or max there, or use --min and --max.");
            }
        }
        return notes;
    }

    private Optional<String> whyNoCriterion(Heading heading) {
        return MatrixColumns.whyNoCriterion(heading, numeric, rows.variants());
    }

    /** An AHP matrix has the same names along both sides, and ones on its diagonal. */
    private void refusePairs() {
        List<Cells> first = rows.variants();
        if (first.size() > 1
                && first.stream()
                        .allMatch(row -> preview.headings().stream()
                                .anyMatch(heading -> heading.title().equalsIgnoreCase(rows.name(row))
                                        && row.value(heading.index()) == 1))) {
            throw new InputException(
                    file.name(),
                    "compares its rows in pairs, as AHP does; give a table with a row for each variant and a column for each criterion");
        }
    }

    private boolean cornerSaysCriteria() {
        return id.filter(heading ->
                        Spelling.key(heading.title()).matches("(criteri|kriteri|attribut)[a-z]{0,3}(id|name|code)?"))
                .isPresent();
    }

    /** A column of weights, or criteria C1, C2… beside alternatives A1, A2…, show a table that is turned on its side. */
    private void refuseTransposed() {
        boolean weightColumn = numeric.stream()
                .anyMatch(
                        heading -> MatrixRows.kindNamed(heading.title()).equals(Optional.of(MatrixRows.Kind.WEIGHTS)));
        boolean rowsOfCriteria = !rows.variants().isEmpty()
                && rows.variants().stream().allMatch(row -> rows.name(row).matches("[CK]\\d{1,2}"));
        boolean columnsOfVariants = numeric.stream()
                        .filter(heading -> heading.title().matches("[AV]\\d{1,2}"))
                        .count()
                > 1;
        if ((cornerSaysCriteria() && (weightColumn || rowsOfCriteria))
                || (columnsOfVariants && (cornerSaysCriteria() || rowsOfCriteria))) {
            throw new InputException(
                    file.name(),
                    "has its criteria in rows; transpose it, so that each row is a variant and each column a criterion");
        }
    }

    private void refuseMoreThanFit(int variants) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        if (variants > megabytes * VARIANTS_PER_MEGABYTE) {
            throw new InputException(
                    file.name(),
                    "has " + variants
                            + " variants, but the limit is a million for each 512 MB of memory; start Java with -Xmx"
                            + (variants / 1_000_000 + 1) * 512 + "m, or rank fewer");
        }
    }

    /** A workbook of variants heads a criterion with its symbol and its name. Columns of one name keep their units. */
    private String nameOf(Heading heading) {
        boolean twin = preview.headings().stream()
                .anyMatch(other ->
                        other.index() != heading.index() && other.name().equalsIgnoreCase(heading.name()));
        return Measure.CRITERIA.stream()
                .filter(measure -> measure.label().equals(heading.name()))
                .map(Measure::key)
                .findFirst()
                .orElse(twin && !NUMBERED.matcher(heading.name()).matches() ? heading.title() : heading.name());
    }

    private boolean means(String name, Heading heading) {
        return nameOf(heading).equalsIgnoreCase(name.strip()) || heading.title().equalsIgnoreCase(name.strip());
    }

    private Optional<Heading> heading(String name) {
        return preview.headings().stream()
                .filter(heading -> means(name, heading))
                .findFirst()
                .or(() -> Optional.of(numeric.stream()
                                .filter(heading -> abbreviates(name, heading))
                                .toList())
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0)));
    }

    /** In another spelling, or by the symbol in front, as C1 for "C1 Top speed". */
    private static boolean abbreviates(String name, Heading heading) {
        return Stream.of(heading.title(), heading.name(), heading.title().split("[ :]", 2)[0])
                .map(Spelling::key)
                .anyMatch(Spelling.key(name)::equals);
    }

    private Heading column(Criterion criterion) {
        List<Heading> found = preview.headings().stream()
                .filter(heading -> means(criterion.id(), heading))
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
        return heading;
    }

    /** The table reader knows a bad cell's row; people know it by its variant. */
    private Table readNamingTheVariant(List<Column> values, List<String> notes) {
        List<Column> columns = new ArrayList<>(id.map(ID::at).stream().toList());
        columns.addAll(values);
        columns.add(BROKEN);
        try {
            return preview.read(columns, row -> isNoVariant(row, notes));
        } catch (InputException fault) {
            throw preview.firstRows().stream()
                    .filter(row -> fault.place().contains("row " + row.number() + ", column")
                            && !rows.name(row).isEmpty())
                    .findFirst()
                    .map(row ->
                            new InputException(fault.place() + " (variant " + rows.name(row) + ")", fault.problem()))
                    .orElse(fault);
        }
    }

    private boolean isNoVariant(Cells row, List<String> notes) {
        Optional<MatrixRows.Kind> kind = rows.kindOf(row);
        if (kind.isPresent() && notes.size() < MOST_ROW_NOTES) {
            String name = rows.name(row).isEmpty() ? "" : " (" + Spelling.quoted(rows.name(row)) + ")";
            notes.add(file.name() + ": row " + row.number() + name + " was not ranked, as it seems to hold "
                    + kind.get().meaning()
                    + (kind.get() == MatrixRows.Kind.DIRECTIONS
                                    && preview.firstRows().stream().noneMatch(first -> first.number() == row.number())
                            ? ", which count only among the first 200 rows"
                            : "")
                    + ". If it is a variant, put a number in its name.");
        }
        return kind.isPresent();
    }
}
