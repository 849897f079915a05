package org.boomwright.ui.loader.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.study.dig.StoredDig;
import org.boomwright.ui.widgets.SideBySide;

/** Digs side by side, each figure with its scatter over the piles. */
final class DigTable {
    private record Pile(StoredDig dig, int number, DugPile dug) {
        double fillFactor() {
            return dug.filledMass() / dig.study().payload();
        }

        /** A dig that stalls ends early, which must not make its technique look quick. */
        double digTime() {
            return dug.stall().isEmpty() ? dug.digTime() : Double.NaN;
        }
    }

    private record Figure(String label, String unit, String column, int decimals, ToDoubleFunction<Pile> value) {
        String scatter(StoredDig dig) {
            DescriptiveStatistics values = new DescriptiveStatistics(piles(dig).stream()
                    .mapToDouble(value)
                    .filter(Double::isFinite)
                    .toArray());
            if (values.getN() == 0) {
                return Numbers.NONE;
            }
            // A single pile tells nothing of the scatter, so it must not read as none.
            return Numbers.fixed(values.getMean(), decimals)
                    + (values.getN() == 1
                            ? ", in one pile"
                            : " ± " + Numbers.fixed(values.getStandardDeviation(), decimals));
        }
    }

    private static final List<Figure> FIGURES = List.of(
            new Figure("Fill factor", "", "fill_factor", 2, Pile::fillFactor),
            new Figure("Energy per tonne", "kJ/t", "energy_kJ_t", 1, pile -> pile.dug.work() / pile.dug.filledMass()),
            new Figure("Output", "t/h", "output_t_h", 0, pile -> 3.6 * pile.dug.output()),
            new Figure("Digging takes", "s", "dig_time_s", 1, Pile::digTime),
            peak(
                    "Peak horizontal force",
                    "kN",
                    "peak_Fx_kN",
                    load -> load.force().x()),
            peak("Peak vertical force", "kN", "peak_Fy_kN", load -> load.force().y()),
            peak("Peak moment about the edge", "kN·m", "peak_M_kNm", EdgeLoad::moment));

    private DigTable() {}

    /** The columns are keyed by their headings. */
    static OutputTable compared(Map<String, StoredDig> columns) {
        SideBySide<Map.Entry<String, StoredDig>> table =
                new SideBySide<>("Techniques compared", "", List.copyOf(columns.entrySet()), Map.Entry::getKey);
        FIGURES.forEach(figure -> table.row(figure.label, figure.unit, dig -> figure.scatter(dig.getValue())));
        table.row("Stalls", "", dig -> stalls(dig.getValue()));
        if (columns.values().stream().anyMatch(dig -> leaks(dig) > 0)) {
            table.row("Piles whose grains leaked through the shell", "", dig -> leaks(dig.getValue()));
        }
        return table.build();
    }

    static OutputTable table(List<StoredDig> digs) {
        OutputTable.Builder<Pile> table = OutputTable.over(
                        "Digs through grains",
                        digs.stream().flatMap(dig -> piles(dig).stream()).toList())
                .column("digging", pile -> pile.dig.plan().digging().plainName())
                .column("pile", Pile::number);
        FIGURES.forEach(figure -> table.column(figure.column, figure.value::applyAsDouble));
        return table.column("stall", pile -> pile.dug.stall())
                .column("leaked", pile -> pile.dug.leaked() ? "yes" : "no")
                .build();
    }

    private static Figure peak(String label, String unit, String column, ToDoubleFunction<EdgeLoad> load) {
        return new Figure(label, unit, column, 0, pile -> pile.dug.peak(load) / 1e3);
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

    private static List<Pile> piles(StoredDig dig) {
        return IntStream.range(0, dig.piles().size())
                .mapToObj(index -> new Pile(dig, index + 1, dig.piles().get(index)))
                .toList();
    }
}
