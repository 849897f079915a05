package org.boomwright.files.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion.Goal;
import org.boomwright.files.columns.Cells;

/**
 * Tells the variants of a decision table from the rows that published tables keep among them: weights, directions,
 * extremes and sums. Such a row is known by its name or, whatever the language, by its numbers.
 */
final class MatrixRows {
    enum Kind {
        WEIGHTS(
                "weights, which count only if given with --weights",
                "weight(s|ing|ings|age)?|importance|priorit(y|ies)|w[ij]|gewicht(e|ung|ungen)?|pesos?|pesi|ponderaci[oó]n|poids"
                        + "|te[zž]in[ae]|wag[ai]|bobot|a[gğ][iı]rl[iı]k(lar)?|веса?|权重"),
        DIRECTIONS(
                "the criteria's directions",
                "types?|directions?|goals?|objectives?|impacts?|benefit|beneficial|optimi[sz]ation|richtung|atribut|jenis|tipo|typ|tip|smer|тип|类型"),
        SUMMARY(
                "a summary of the variants",
                "min(imum|imal|imo)?|max(imum|imal|imo)?|m[ií]nimo|m[aá]ximo|best|worst|ideal|nadir|utopia|optim(um|al)|pis|nis"
                        + "|lowest|highest|totals?|sum|average|avg|mean|median|std|stdev|sd|deviation|range|thresholds?|targets?"
                        + "|summe|gesamt|mittelwert|beste[rs]?|schlechteste[rs]?|suma|promedio|mejor|peor|somme|moyenne|ukupno|zbir"
                        + "|prosek|итого|сумма|среднее|мин|макс|最大值?|最小值?|合计|平均值?");

        private final String meaning;
        private final Pattern word;

        Kind(String meaning, String words) {
            this.meaning = meaning;
            this.word = Pattern.compile(words);
        }

        String meaning() {
            return meaning;
        }
    }

    private static final Pattern FILLER = Pattern.compile(
            "criteri(a|on|os?)|attributes?|values?|solutions?|of|the|de|del|positive|negative|anti|non|grand|sub|standard|dev"
                    + "|normali[sz]ed|relative|cost|final|point|case|ahp|entropy|wert|valor|kriterij?uma|w");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern MORE = Pattern.compile(
            "(?iu)max(\\.|imum|imi[sz]e|imi[sz]ation)?|benefit|beneficial|benef[ií]cio|b[ée]n[ée]fice|profit|nutzen|fayda|keuntungan|zysk|效益型?|(more|higher|larger)( is better| the better)?|макс|[+↑▲]");
    private static final Pattern LESS = Pattern.compile(
            "(?iu)min(\\.|imum|imi[sz]e|imi[sz]ation)?|cost[eo]?|custo|co[uû]t|maliyet|biaya|koszt|成本型?|non.?benefi(t|cial)|kosten|(less|lower|smaller)( is better| the better)?|мин|[-−–↓▼]");
    /** Understood only in a row that is known to hold directions. */
    private static final Map<String, String> INITIALS = Map.of("b", "benefit", "c", "cost", "nb", "cost");
    /** Names that a real variant may have too. */
    private static final Pattern SELF_PRAISE = Pattern.compile("(?i)optim(um|al)|target|best|ideal|max|min");

    private static final int LONGEST_NAME = 40;
    private static final int FEWEST_FOR_A_PATTERN = 3;

    private final int idColumn;
    private final int[] columns;
    private final Map<Integer, Kind> byNumbers = new HashMap<>();
    private final Map<Integer, Goal> goals = new HashMap<>();
    private final Set<Integer> despiteTheirNames = new HashSet<>();
    private final List<Cells> variants = new ArrayList<>();

    /** {@code columns} are those with numbers; {@code idColumn} is -1 if the variants have no names. */
    MatrixRows(List<Cells> aboveHeader, List<Cells> firstRows, int idColumn, int[] columns) {
        this.idColumn = idColumn;
        this.columns = columns;
        firstRows.stream()
                .filter(row -> kindOf(row).isEmpty() && values(row).length > 0)
                .forEach(variants::add);
        for (Cells row : List.copyOf(variants)) {
            if (!isNumbered(name(row))
                    && isSigns(row)
                    && variants.stream()
                                    .filter(other ->
                                            Arrays.stream(values(other)).allMatch(value -> Math.abs(value) <= 1))
                                    .count()
                            == 1) {
                setAside(row, Kind.DIRECTIONS);
            }
        }
        firstRows.stream()
                .filter(row -> SELF_PRAISE.matcher(name(row)).matches() && isAmongTheOthers(row))
                .forEach(row -> despiteTheirNames.add(row.number()));
        List<Cells> shares = variants.stream().filter(this::addsUpToOne).toList();
        if (shares.size() == 1
                && (name(shares.get(0)).matches("(?i)w?")
                        || (!isNumbered(name(shares.get(0))) && isFarBelowTheOthers(shares.get(0))))) {
            setAside(shares.get(0), Kind.WEIGHTS);
        }
        while (!variants.isEmpty() && repeatsTheOthers(variants.get(variants.size() - 1))) {
            setAside(variants.get(variants.size() - 1), Kind.SUMMARY);
        }
        Stream.concat(aboveHeader.stream(), firstRows.stream())
                .filter(row -> kindOf(row).equals(Optional.of(Kind.DIRECTIONS)))
                .forEach(this::takeGoals);
    }

    /** Those among the first rows. */
    List<Cells> variants() {
        return variants;
    }

    /** Empty for a variant. */
    Optional<Kind> kindOf(Cells row) {
        if (byNumbers.containsKey(row.number())) {
            return Optional.of(byNumbers.get(row.number()));
        }
        if (despiteTheirNames.contains(row.number())) {
            return Optional.empty();
        }
        return isDirectionWords(row) ? Optional.of(Kind.DIRECTIONS) : kindNamed(name(row));
    }

    /** What a row of directions says about a column. */
    Optional<Goal> goal(int column) {
        return Optional.ofNullable(goals.get(column));
    }

    static Optional<Goal> goalNamed(String text) {
        return MORE.matcher(text).matches()
                ? Optional.of(Goal.MAX)
                : Optional.of(Goal.MIN).filter(min -> LESS.matcher(text).matches());
    }

    String name(Cells row) {
        String id = idColumn < 0 ? "" : row.cell(idColumn);
        return id.isEmpty() && Double.isNaN(row.value(0)) ? row.cell(0) : id;
    }

    /** Every word must belong, so "Max 200" and "Type B" stay variants. */
    static Optional<Kind> kindNamed(String name) {
        if (name.length() > LONGEST_NAME || isNumbered(name)) {
            return Optional.empty();
        }
        // A symbol in brackets, as in "Ideal (A+)", says nothing more.
        List<String> words = BETWEEN_WORDS
                .splitAsStream(name.toLowerCase(Locale.ROOT).replaceFirst("(?<=\\S)\\s*\\(.{1,4}\\)$", ""))
                .filter(word -> !word.isEmpty() && !FILLER.matcher(word).matches())
                .toList();
        List<Kind> kinds = words.stream()
                .flatMap(word -> Arrays.stream(Kind.values())
                        .filter(kind -> kind.word.matcher(word).matches())
                        .limit(1))
                .toList();
        return kinds.size() == words.size() ? kinds.stream().min(Kind::compareTo) : Optional.empty();
    }

    private static boolean isNumbered(String name) {
        return name.chars().anyMatch(Character::isDigit);
    }

    private void setAside(Cells row, Kind kind) {
        byNumbers.put(row.number(), kind);
        variants.remove(row);
    }

    private void takeGoals(Cells row) {
        for (int column : columns) {
            Optional<Goal> goal = isSigns(row) && !Double.isNaN(row.value(column))
                    ? Optional.of(row.value(column) > 0 ? Goal.MAX : Goal.MIN)
                    : goalNamed(INITIALS.getOrDefault(row.cell(column).toLowerCase(Locale.ROOT), row.cell(column)));
            goal.ifPresent(found -> goals.put(column, found));
        }
    }

    /** Dashes alone are missing values, unless the row's name says more. */
    private boolean isDirectionWords(Cells row) {
        int words = 0;
        boolean onlyDashes = true;
        for (int column : columns) {
            String cell = row.cell(column);
            if (!cell.isEmpty()) {
                if (Character.isDigit(cell.charAt(0)) || goalNamed(cell).isEmpty()) {
                    return false;
                }
                words++;
                onlyDashes &= cell.matches("[-−–]");
            }
        }
        return words > 1 && !onlyDashes;
    }

    private boolean isSigns(Cells row) {
        double[] values = values(row);
        return values.length > 1
                && Arrays.stream(values).allMatch(value -> Math.abs(value) == 1)
                && Arrays.stream(values).anyMatch(value -> value < 0);
    }

    private boolean addsUpToOne(Cells row) {
        DoubleSummaryStatistics values = Arrays.stream(values(row)).summaryStatistics();
        double whole =
                Arrays.stream(columns).anyMatch(column -> row.cell(column).endsWith("%")) ? 100 : 1;
        return values.getCount() > 1 && values.getMin() >= 0 && Math.abs(values.getSum() / whole - 1) < 0.011;
    }

    private boolean isAmongTheOthers(Cells row) {
        return Arrays.stream(columns)
                                .filter(column -> others(row, column).anyMatch(value -> value < row.value(column))
                                        && others(row, column).anyMatch(value -> value > row.value(column)))
                                .count()
                        * 2
                > columns.length;
    }

    private boolean isFarBelowTheOthers(Cells row) {
        long below = Arrays.stream(columns)
                .filter(column -> row.cell(column).endsWith("%")
                        ? variants.stream()
                                .allMatch(other ->
                                        other.equals(row) || !other.cell(column).endsWith("%"))
                        : row.value(column) * 2 <= others(row, column).min().orElse(0))
                .count();
        return variants.size() > 2 && below * 2 > values(row).length;
    }

    /** Each number is the least, the greatest or the sum of those above it, which are too varied for that to be chance. */
    private boolean repeatsTheOthers(Cells row) {
        int[] filled = Arrays.stream(columns)
                .filter(column -> !Double.isNaN(row.value(column)))
                .toArray();
        boolean symbol = name(row).matches("\\p{L}{1,2}\\s*[-+*−⁺⁻]");
        return filled.length >= (symbol ? 2 : FEWEST_FOR_A_PATTERN)
                && !isNumbered(name(row))
                && (symbol || name(row).length() != 1)
                && variants.stream()
                        .noneMatch(other -> !symbol && !other.equals(row) && Arrays.equals(values(other), values(row)))
                && (symbol || Arrays.stream(values(row)).anyMatch(value -> value > 10 || value != Math.rint(value)))
                && IntStream.of(filled).allMatch(column -> {
                    DoubleSummaryStatistics above = others(row, column).summaryStatistics();
                    double value = row.value(column);
                    return (symbol || others(row, column).distinct().count() >= FEWEST_FOR_A_PATTERN)
                            && (value == above.getMin()
                                    || value == above.getMax()
                                    || Math.abs(value - above.getSum()) < 1e-9 * Math.abs(value));
                });
    }

    private DoubleStream others(Cells row, int column) {
        return variants.stream()
                .filter(other -> !other.equals(row))
                .mapToDouble(other -> other.value(column))
                .filter(value -> !Double.isNaN(value));
    }

    private double[] values(Cells row) {
        return Arrays.stream(columns)
                .mapToDouble(row::value)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }
}
