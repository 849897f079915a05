package org.boomwright.files.decision;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boomwright.files.Spelling;
import org.boomwright.files.columns.Cells;
import org.boomwright.files.table.Heading;

/** Tells from its title and first cells what a column of a decision table is for. */
final class MatrixColumns {
    static final List<String> ID_TITLES = List.of("id", "variant", "name", "alternative");
    private static final Pattern NAMING = Pattern.compile(
            "|(alternati[vf]|variant|option|model|candidate|supplier|design|concept|item|machine|product|naziv|nombre|bezeichnung)[a-z]{0,4}(id|no|name|criteria)?|вариант|方案");
    private static final Pattern COUNTING =
            Pattern.compile("|n[or]?|nº|num(ber|ero|mer)?|s[lr]?no?|index|idx|row|pos|lfdnr|rb|序号");
    private static final Pattern RANK = Pattern.compile(
            "(old|new|previous|final|overall|topsis|vikor|ahp|saw)?(rank(ing|s)?|place|placing|position|order|rang|rango|rangfolge|platz|puesto|posición|classement|peringkat|sıra(lama)?|место|ранг|排名|名次)(old|new|\\d*)");
    private static final Pattern RESULT = Pattern.compile(
            "(total|final|overall|weighted|topsis|vikor|performance)?(score|sum|total|result|utility|closeness(coefficient)?)|cci?|ci|summe|gesamt|nutzwert");

    private static final Pattern CODE = Pattern.compile(
            "(?i)(.*[ _.-])?(id|code|sku)|(serial|part|article|item|ref\\.?)[ _.-]*(no\\.?|nr\\.?|number|#)");

    private MatrixColumns() {}

    /** A column headed as an id; or else the first with distinct names; or else one that numbers the rows. */
    static Optional<Heading> id(List<Heading> headings, List<Cells> firstRows) {
        List<Cells> rows = firstRows.stream()
                .filter(row -> headings.stream()
                                .filter(heading -> !Double.isNaN(row.value(heading.index())))
                                .count()
                        > 1)
                .toList();
        return ID_TITLES.stream()
                .flatMap(title ->
                        headings.stream().filter(heading -> key(heading).equals(title)))
                .findFirst()
                .or(() -> headings.stream()
                        // An untitled last column holds remarks.
                        .filter(heading -> !heading.title().isEmpty() || heading.index() < headings.size() - 1)
                        .filter(heading -> holdsNames(heading, rows))
                        .findFirst())
                .or(() -> headings.stream()
                        .filter(heading -> !cells(heading, rows).isEmpty())
                        .limit(1)
                        .filter(first -> NAMING.matcher(key(first)).matches()
                                || CODE.matcher(first.name()).matches()
                                || counts(first, rows)
                                || !holdsNumbers(first, rows))
                        .findFirst());
    }

    /** One bare number is enough, so that a mistyped cell cannot hide a column. With units, most cells must be numbers. */
    static boolean holdsNumbers(Heading heading, List<Cells> rows) {
        List<Cells> numeric = rows.stream()
                .filter(row -> !Double.isNaN(row.value(heading.index())))
                .toList();
        return numeric.stream()
                        .anyMatch(row -> letters(row.cell(heading.index())).isEmpty())
                || numeric.size() * 2 > cells(heading, rows).size();
    }

    /** Why a column of numbers is no criterion, unless the user says that it is. */
    static Optional<String> whyNoCriterion(Heading heading, List<Heading> headings, List<Cells> variants) {
        if (isRank(heading, variants)) {
            return Optional.of("holds an earlier ranking");
        }
        if (CODE.matcher(heading.name()).matches()) {
            return Optional.of("only labels the rows");
        }
        if (counts(heading, variants)) {
            return Optional.of("only counts the rows");
        }
        boolean besideRank = headings.stream().anyMatch(other -> isRank(other, variants));
        return Optional.of("holds an earlier result")
                .filter(why -> besideRank && RESULT.matcher(key(heading)).matches());
    }

    /** It could also be a criterion, so it stays one. */
    static boolean looksLikeAResult(Heading heading, List<Cells> variants) {
        double[] sorted = variants.stream()
                .mapToDouble(row -> row.value(heading.index()))
                .sorted()
                .toArray();
        return RESULT.matcher(key(heading)).matches()
                || key(heading).matches("(total|final|overall).*score")
                || (sorted.length > 2 && risesByOne(sorted) && sorted[0] == 1);
    }

    /** A "Position" may also be a score, and then it need not start at 1 or stay within the number of rows. */
    private static boolean isRank(Heading heading, List<Cells> variants) {
        DoubleSummaryStatistics values =
                variants.stream().mapToDouble(row -> row.value(heading.index())).summaryStatistics();
        return key(heading).matches(".*rank(ing|s)?\\d*|rank(of|by|in|old|new|topsis|vikor).*")
                || (RANK.matcher(key(heading)).matches() && values.getMin() == 1 && values.getMax() <= variants.size());
    }

    private static boolean counts(Heading heading, List<Cells> rows) {
        double[] values = rows.stream()
                .mapToDouble(row -> row.value(heading.index()))
                .filter(value -> !Double.isNaN(value))
                .toArray();
        boolean titled = COUNTING.matcher(key(heading)).matches();
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        boolean rising = IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
        return values.length > 1
                && whole
                && heading.unitText().isEmpty()
                && (titled ? rising : values.length > 2 && risesByOne(values) && (values[0] == 0 || values[0] == 1));
    }

    private static boolean risesByOne(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
    }

    /** "320D" and "950 GC" are names, where "71 dB" and "68 dB" are not. */
    private static boolean holdsNames(Heading heading, List<Cells> rows) {
        List<String> cells = cells(heading, rows);
        List<String> units = cells.stream()
                .map(MatrixColumns::letters)
                .filter(unit -> !unit.isEmpty())
                .toList();
        boolean mostlyBare = units.size() * 2 < cells.size();
        boolean measured = holdsNumbers(heading, rows)
                && (heading.index() > 0 || Set.copyOf(units).size() <= 1 || mostlyBare);
        return !measured && cells.size() * 2 > rows.size() && Set.copyOf(cells).size() == cells.size();
    }

    private static List<String> cells(Heading heading, List<Cells> rows) {
        return rows.stream()
                .map(row -> row.cell(heading.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static String letters(String cell) {
        return cell.replaceAll("(?<=\\d)[eE](?=[-+]?\\d)|\\P{L}", "");
    }

    private static String key(Heading heading) {
        return Spelling.key(heading.name());
    }
}
