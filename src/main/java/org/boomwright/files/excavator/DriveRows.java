package org.boomwright.files.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import java.util.Arrays;
import java.util.List;
import org.boomwright.excavator.drive.FittedEfficiency;
import org.boomwright.excavator.drive.Gearbox;
import org.boomwright.excavator.drive.Motor;
import org.boomwright.excavator.drive.PlanetaryTrain;
import org.boomwright.excavator.drive.Pump;
import org.boomwright.files.excavator.Listing.Field;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/** The columns of the catalogues of pumps, motors and gearboxes, and of the fitted efficiencies. */
final class DriveRows {
    private static final Field NAME = Field.text("id", "Name");
    private static final Field DISPLACEMENT = Field.number("displacement_cm3", "Displacement", "cm³");
    private static final Field PRESSURE = Field.number("max_pressure_MPa", "Rated pressure", "MPa");
    private static final Field SPEED = Field.number("max_speed_rpm", "Rated speed", "rpm");
    private static final Field INERTIA =
            Field.number("inertia_kgm2", "Inertia", "kg·m²").mayBeEmpty();
    private static final Field MASS = Field.number("mass_kg", "Mass", "kg");
    private static final Field NOTE = Field.text("note", "Note").mayBeEmpty();

    static final List<Field> PUMP = List.of(
            NAME,
            Field.text("circuit", "Circuit", "open", "closed"),
            Field.number("sections", "Sections", "").mayBeEmpty(),
            DISPLACEMENT.hinted("Of one section"),
            PRESSURE,
            SPEED,
            INERTIA,
            MASS.mayBeEmpty().hinted("Without it, drives with this pump cannot be ranked"),
            NOTE);

    static final List<Field> MOTOR = List.of(
            NAME,
            DISPLACEMENT,
            PRESSURE,
            SPEED,
            INERTIA,
            MASS,
            Field.number("line_bore_mm", "Line bore", "mm").mayBeEmpty().hinted("If it differs from the study's"),
            NOTE);

    static final List<Field> GEARBOX = List.of(
            NAME,
            Field.number("stages", "Stages", ""),
            Field.number("max_output_torque_Nm", "Rated output torque", "N·m"),
            Field.number("pinion_teeth", "Pinion teeth", ""),
            MASS,
            Field.text("ratios", "Ratios").hinted("With semicolons between them"),
            Field.text("motors", "Motors that fit").hinted("Their names, with semicolons between them"),
            Field.text("planetary_teeth", "Planetary teeth")
                    .mayBeEmpty()
                    .hinted(
                            "Sun/planet/ring of each stage, such as 14/25/64 11/20/51; a semicolon before the next ratio's"),
            NOTE);

    static final List<Field> FITTED = List.of(
            Field.number("pressure_MPa", "Pressure", "MPa"),
            Field.number("fitted_eta_volumetric", "Volumetric efficiency", ""),
            Field.number("fitted_eta_torque", "Torque efficiency", ""),
            Field.text("taken_from_variant", "Taken from").mayBeEmpty());

    private DriveRows() {}

    static Pump pump(JsonValue row) {
        return new Pump(
                row.get("id").text(40),
                row.get("circuit").choice(Pump.Circuit.class),
                displacement(row),
                Values.pressure(row.get("max_pressure_MPa")),
                ratedSpeed(row),
                Values.optional(row, "mass_kg", Values::mass));
    }

    static Motor motor(JsonValue row) {
        return new Motor(
                row.get("id").text(40),
                displacement(row),
                Values.pressure(row.get("max_pressure_MPa")),
                ratedSpeed(row),
                Values.mass(row.get("mass_kg")),
                Values.optional(row, "line_bore_mm", bore -> Values.positive(bore, 1, 500) / 1e3));
    }

    static Gearbox gearbox(JsonValue row) {
        JsonValue ratios = row.get("ratios");
        Gearbox gearbox = new Gearbox(
                row.get("id").text(40),
                row.get("stages").integer(1, 6),
                Values.positive(row.get("max_output_torque_Nm"), 1, 1e8),
                items(ratios).stream()
                        .map(ratio -> Numbers.parse(
                                ratios.path(), ratio, number -> Require.between(ratios.path(), number, 1, 10_000), 0))
                        .distinct()
                        .toList(),
                items(row.get("motors")),
                row.get("pinion_teeth").integer(5, 100),
                Values.mass(row.get("mass_kg")),
                row.find("planetary_teeth").map(DriveRows::trains).orElse(List.of()));
        for (PlanetaryTrain train : gearbox.trains()) {
            if (gearbox.ratios().stream()
                    .noneMatch(
                            ratio -> gearbox.train(ratio).filter(train::equals).isPresent())) {
                throw row.get("planetary_teeth")
                        .fault("these teeth give a ratio of " + Numbers.significant(train.ratio(), 5)
                                + ", which is not one of the gearbox's");
            }
        }
        return gearbox;
    }

    static FittedEfficiency.Row fitted(JsonValue row) {
        return new FittedEfficiency.Row(
                Values.pressure(row.get("pressure_MPa")),
                Values.efficiency(row.get("fitted_eta_volumetric")),
                Values.efficiency(row.get("fitted_eta_torque")));
    }

    private static double displacement(JsonValue row) {
        return Values.positive(row.get("displacement_cm3"), 0.1, 1e5) * Values.CUBIC_CENTIMETRE;
    }

    private static double ratedSpeed(JsonValue row) {
        return Values.positive(row.get("max_speed_rpm"), 1, 1e5) * RPM;
    }

    private static List<String> items(JsonValue cell) {
        List<String> items = Arrays.stream(cell.text(2000).split(";|,\\s", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.isEmpty()) {
            throw cell.fault("must list at least one");
        }
        return items;
    }

    private static List<PlanetaryTrain> trains(JsonValue cell) {
        return items(cell).stream()
                .map(train -> new PlanetaryTrain(Arrays.stream(train.split("\\s+", -1))
                        .map(stage -> stage(cell, stage))
                        .toList()))
                .toList();
    }

    private static PlanetaryTrain.Stage stage(JsonValue cell, String text) {
        if (!text.matches("[1-9]\\d{0,2}(/[1-9]\\d{0,2}){2}")) {
            throw cell.fault("each stage must be the teeth of sun/planet/ring, such as 14/25/64");
        }
        int[] teeth =
                Arrays.stream(text.split("/", -1)).mapToInt(Integer::parseInt).toArray();
        if (teeth[2] <= Math.max(teeth[0], teeth[1])) {
            throw cell.fault("the ring of " + text + " must have more teeth than its sun and its planet");
        }
        return new PlanetaryTrain.Stage(teeth[0], teeth[1], teeth[2]);
    }
}
