package org.boomwright.grains;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.boomwright.files.InputFile;
import org.boomwright.files.grains.DigCase;
import org.boomwright.files.grains.MaterialJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;

/** The example's dig through the three piles for which LAMMPS's results are known. */
public final class ReferenceDigs {
    public static final Path EXAMPLE = Path.of("examples/pile/case.json");
    public static final Path FOLDER = Path.of("src/test/resources/pile");
    public static final DigCase CASE = DigCase.read(EXAMPLE, note -> {});
    public static final Material MATERIAL =
            MaterialJson.read(Json.read(InputFile.at(EXAMPLE)).get("material"));

    private ReferenceDigs() {}

    /** From 1 to 3. */
    public static GrainPile pile(int number) {
        return pile(number, 1);
    }

    /** With its slab some times side by side. */
    public static GrainPile pile(int number, int repeats) {
        List<Table.Row> rows = table("grains-" + number + ".csv", "x_m", "y_m", "z_m", "radius_m")
                .rows();
        double[] spheres = Stream.iterate(0, slab -> slab + 1)
                .limit(repeats)
                .flatMapToDouble(slab -> rows.stream()
                        .flatMapToDouble(row -> DoubleStream.of(
                                row.number("x_m"),
                                row.number("y_m"),
                                row.number("z_m") + 0.5 * slab,
                                row.number("radius_m"))))
                .toArray();
        return GrainPile.of(MATERIAL, 0.5 * repeats, 9.5, spheres, String::valueOf);
    }

    public static Table table(String name, String... columns) {
        return Table.read(
                InputFile.at(FOLDER.resolve(name)),
                Stream.of(columns).map(Column::number).toList());
    }

    public static Dig open(GrainPile pile, Effort effort) {
        return new Dig(pile, CASE.bucket(), CASE.path().after(0), CASE.path().duration(), CASE.timeStep(), effort);
    }

    /** Follows the path for some seconds at most. */
    public static DigResult follow(Dig dig, double seconds) {
        while (dig.time() < Math.min(seconds, CASE.path().intervals() * Dig.INTERVAL) - 1e-9) {
            dig.advance(CASE.path().after(dig.time() + Dig.INTERVAL));
        }
        return dig.result();
    }

    public static DigResult dig(GrainPile pile, int threads, double seconds) {
        try (Dig dig = open(pile, Effort.on(threads))) {
            return follow(dig, seconds);
        }
    }
}
