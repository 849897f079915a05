package org.boomwright.files.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.boomwright.excavator.drive.DriveCatalogue;
import org.boomwright.excavator.drive.FittedEfficiency;
import org.boomwright.excavator.drive.Losses;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;

/** The machines, tasks and catalogues that ship with the product, from Jovanović's dissertation (Niš, 2018). */
public final class ExcavatorExamples {
    public static final List<String> MACHINES = List.of("A", "B", "C", "D", "E", "E_long", "F", "F_long");
    public static final List<String> TASKS = List.of("A", "E");
    /** The {@link #file} of a log that was made, not measured, for machine E. */
    public static final String SYNTHETIC_LOG = "synthetic-log-E.csv";

    private static final Map<String, ObjectNode> CATALOGUES = new ConcurrentHashMap<>();

    /**
     * A production machine, in SI units.
     *
     * @param slewSpeed empty where the maker does not give it
     * @param slewTorque likewise
     */
    public record SurveyedMachine(String name, double mass, OptionalDouble slewSpeed, OptionalDouble slewTorque) {}

    private ExcavatorExamples() {}

    public static InputFile file(String name) {
        return InputFile.example("excavator/" + name);
    }

    /** A fresh copy of a JSON file, by its name without the ending, such as {@code task-E}. */
    public static ObjectNode document(String name) {
        return (ObjectNode) Json.read(file(name + ".json")).node();
    }

    /** A fresh copy of one of the {@link Listings#CATALOGUES}. */
    public static ObjectNode document(Listing<?> catalogue) {
        return CATALOGUES
                .computeIfAbsent(catalogue.name(), name -> catalogue.document(file(name + ".csv"), note -> {}))
                .deepCopy();
    }

    /** One of the {@link #MACHINES}. */
    public static MachineFile machine(String name) {
        JsonValue json = Json.of(document("machine-" + name));
        return MachineFile.read(json, json);
    }

    public static <T> List<T> rows(Listing<T> catalogue) {
        return catalogue.read(Json.of(document(catalogue)));
    }

    static Losses losses() {
        return LossesFile.read(Json.of(document("losses")));
    }

    public static DriveCatalogue driveCatalogue() {
        return new DriveCatalogue(
                rows(Listings.PUMPS),
                rows(Listings.MOTORS),
                rows(Listings.GEARBOXES),
                losses(),
                new FittedEfficiency(rows(Listings.FITTED)));
    }

    public static List<SurveyedMachine> marketSurvey() {
        return Table.read(
                        file("market-survey.csv"),
                        Column.text("maker"),
                        Column.text("model"),
                        Column.number("mass_kg"),
                        Column.number("slew_speed_rpm").optional(),
                        Column.number("slew_torque_kNm").optional())
                .map(row -> new SurveyedMachine(
                        row.text("maker") + " " + row.text("model"),
                        row.positive("mass_kg"),
                        scaled(row.optionalNumber("slew_speed_rpm"), RPM),
                        scaled(row.optionalNumber("slew_torque_kNm"), 1e3)));
    }

    private static OptionalDouble scaled(OptionalDouble value, double unit) {
        return value.stream().map(number -> number * unit).findAny();
    }
}
