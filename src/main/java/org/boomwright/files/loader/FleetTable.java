package org.boomwright.files.loader;

import java.util.Map;
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;
import org.boomwright.loader.sizing.Fleet;
import org.boomwright.loader.sizing.Fleet.Figure;
import org.boomwright.loader.sizing.Sizing;

/** The production wheel loaders that ship with the product. */
public final class FleetTable {
    private static final double EXAMPLE_MASS = 15_000;
    private static final Fleet BUILT_IN = read(InputFile.example("loader/fleet.csv"));

    private FleetTable() {}

    /** Sizing from these machines and the 15 t example. */
    public static Sizing sizing() {
        return new Sizing(LoaderExample.checkedStudy(), EXAMPLE_MASS, BUILT_IN);
    }

    private static Fleet read(InputFile file) {
        Table table = Table.read(
                file,
                Column.text("maker"),
                Column.text("model"),
                Column.number("mass_kg"),
                Column.number("engine_kW"),
                Column.number("bucket_min_m3"),
                Column.number("bucket_max_m3"),
                Column.number("breakout_kN"),
                Column.number("lift_s"),
                Column.number("dump_s"),
                Column.number("lower_s"));
        return new Fleet(table.map(row -> new Fleet.Member(
                row.text("maker") + " " + row.text("model"),
                row.positive("mass_kg"),
                Map.of(
                        Figure.BUCKET_VOLUME,
                        (row.positive("bucket_min_m3") + row.positive("bucket_max_m3")) / 2,
                        Figure.BREAKOUT_FORCE,
                        row.positive("breakout_kN") * 1e3,
                        Figure.ENGINE_POWER,
                        row.positive("engine_kW") * 1e3,
                        Figure.LIFT_TIME,
                        row.positive("lift_s"),
                        Figure.DUMP_TIME,
                        row.positive("dump_s"),
                        Figure.LOWER_TIME,
                        row.positive("lower_s")))));
    }
}
