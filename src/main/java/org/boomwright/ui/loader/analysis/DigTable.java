package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.study.dig.StoredDig;
import org.boomwright.ui.kit.SimpleTable;

/** Digs side by side, each figure with its scatter over the piles. */
final class DigTable {
    private record Pile(StoredDig dig, int index) {
        DugPile dug() {
            return dig.piles().get(index);
        }
    }

    private record Figure(String label, String unit, String column, int decimals, ToDoubleFunction<Pile> value) {
        DescriptiveStatistics over(StoredDig dig) {
            return new DescriptiveStatistics(piles(dig).stream()
                    .mapToDouble(value)
                    .filter(Double::isFinite)
                    .toArray());
        }

        String scatter(StoredDig dig) {
            DescriptiveStatistics values = over(dig);
            return values.getN() == 0
                    ? Numbers.NONE
                    : Numbers.fixed(values.getMean(), decimals) + " ± "
                            + Numbers.fixed(values.getStandardDeviation(), decimals);
        }
    }

    private static final List<Figure> FIGURES = List.of(
            new Figure(
                    "Fill factor",
                    "",
                    "fill_factor",
                    2,
                    pile -> pile.dug().filledMass() / pile.dig.study().payload()),
            new Figure(
                    "Energy per tonne",
                    "kJ/t",
                    "energy_kJ_t",
                    1,
                    pile -> pile.dug().work() / pile.dug().filledMass()),
            new Figure(
                    "Output", "t/h", "output_t_h", 0, pile -> 3.6 * pile.dug().output()),
            new Figure("Digging takes", "s", "dig_time_s", 1, pile -> pile.dug().digTime()),
            new Figure(
                    "Peak horizontal force",
                    "kN",
                    "peak_Fx_kN",
                    0,
                    pile -> pile.dug().peak(load -> load.force().x()) / 1e3),
            new Figure(
                    "Peak vertical force",
                    "kN",
                    "peak_Fy_kN",
                    0,
                    pile -> pile.dug().peak(load -> load.force().y()) / 1e3),
            new Figure(
                    "Peak moment about the edge",
                    "kN·m",
                    "peak_M_kNm",
                    0,
                    pile -> pile.dug().peak(load -> load.moment()) / 1e3));

    private DigTable() {}

    /** The columns are keyed by their headings. */
    static SimpleTable shown(Map<String, StoredDig> columns) {
        SimpleTable table = new SimpleTable(
                "Techniques compared", row("", columns.keySet().stream().toList()));
        rows(columns).forEach(table::addRow);
        table.addClassName("dig-table");
        return table;
    }

    /** One sentence for each dig. */
    static List<String> printed(Map<String, StoredDig> columns) {
        return columns.entrySet().stream()
                .map(column -> column.getKey() + ". "
                        + rows(Map.of("", column.getValue())).stream()
                                .map(row -> String.join(": ", row))
                                .collect(Collectors.joining("; "))
                        + ".")
                .toList();
    }

    static OutputTable table(List<StoredDig> digs) {
        OutputTable.Builder<Pile> table = OutputTable.over(
                        "Digs through grains",
                        digs.stream().flatMap(dig -> piles(dig).stream()).toList())
                .column("digging", pile -> pile.dig.plan().digging().plainName())
                .column("pile", pile -> pile.index + 1);
        FIGURES.forEach(figure -> table.column(figure.column, pile -> {
            double value = figure.value.applyAsDouble(pile);
            return Double.isFinite(value) ? (Object) value : "";
        }));
        return table.column("stall", pile -> pile.dug().stall())
                .column("leaked", pile -> pile.dug().leaked() ? "yes" : "no")
                .build();
    }

    private static List<List<String>> rows(Map<String, StoredDig> columns) {
        List<List<String>> rows = new ArrayList<>();
        FIGURES.forEach(figure -> rows.add(row(
                figure.label + (figure.unit.isEmpty() ? "" : ", " + figure.unit),
                columns.values().stream().map(figure::scatter).toList())));
        rows.add(row("Stalls", columns.values().stream().map(DigTable::stalls).toList()));
        if (columns.values().stream().anyMatch(dig -> leaks(dig) > 0)) {
            rows.add(row(
                    "Piles whose grains leaked through the shell",
                    columns.values().stream()
                            .map(dig -> String.valueOf(leaks(dig)))
                            .toList()));
        }
        return rows;
    }

    private static long leaks(StoredDig dig) {
        return dig.piles().stream().filter(DugPile::leaked).count();
    }

    private static String stalls(StoredDig dig) {
        List<String> causes = dig.piles().stream()
                .map(DugPile::stall)
                .filter(cause -> !cause.isEmpty())
                .toList();
        return causes.isEmpty()
                ? "None"
                : causes.size() + " of " + dig.piles().size() + " ("
                        + causes.stream().distinct().collect(Collectors.joining("; ")) + ")";
    }

    private static List<String> row(String first, List<String> others) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }

    private static List<Pile> piles(StoredDig dig) {
        return IntStream.range(0, dig.piles().size())
                .mapToObj(index -> new Pile(dig, index))
                .toList();
    }
}
