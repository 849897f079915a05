package org.boomwright.files.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boomwright.excavator.drive.Condition;
import org.boomwright.excavator.drive.DriveCatalogue;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.excavator.drive.DriveVariant;
import org.boomwright.excavator.drive.Gearbox;
import org.boomwright.excavator.drive.Hardware;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.excavator.drive.Motor;
import org.boomwright.excavator.drive.Pump;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.table.OutputTable;

/** The result of a drive synthesis as JSON, which the command prints and a study stores, and as a table. */
public final class DriveSummary {
    private DriveSummary() {}

    public static ObjectNode json(DriveResult result) {
        DriveTask task = result.task();
        ObjectNode json = Json.object()
                .put("format", Values.FORMAT)
                .put("statement", result.statement())
                .put("required_torque_kNm", Values.kilo(task.torque()))
                .put("required_speed_rpm", rpm(task.speed()))
                .put("drives", task.drives())
                .put("ring_ratio", Values.key(task.ring().convention()))
                .put("efficiency_model", Values.key(task.efficiencyModel()))
                .put("candidates", result.candidates())
                .put("variants", result.variants().size())
                .put(
                        "variants_overloading_gearbox",
                        result.variants().stream()
                                .filter(variant -> variant.overloadsGearbox(task))
                                .count())
                .put("hardware_sets", result.sets().size())
                .put("not_checked", DriveResult.NOT_CHECKED);
        result.emptiedBy().ifPresent(condition -> json.put("emptied_by", Values.key(condition)));
        result.removedMost().ifPresent(condition -> json.put("most_removed_by", Values.key(condition)));
        ObjectNode removed = json.putObject("removed");
        result.removed().forEach((condition, count) -> removed.put(Values.key(condition), count));
        ArrayNode sets = json.putArray("sets");
        result.sets().forEach(set -> sets.add(set(set, result)));
        return json;
    }

    /** Reads {@link #json} back, given the task and catalogue that it came from. The sets may be renamed. */
    public static DriveResult read(
            JsonValue json, DriveTask task, DriveCatalogue catalogue, UnaryOperator<String> ids) {
        json.requireFormat(Values.FORMAT);
        Map<Condition, Long> removed = new EnumMap<>(Condition.class);
        for (Condition condition : Condition.values()) {
            json.get("removed")
                    .find(Values.key(condition))
                    .ifPresent(count -> removed.put(condition, count.wholeNumber()));
        }
        List<HardwareSet> sets = json.get("sets").list(set -> {
            Hardware hardware = new Hardware(
                    set.get("pump").choice(catalogue.pumps(), Pump::id),
                    set.get("motor").choice(catalogue.motors(), Motor::id),
                    set.get("gearbox").choice(catalogue.gearboxes(), Gearbox::id),
                    set.get("gear_ratio").between(1, 10_000));
            List<DriveVariant> variants = set.get("operating_points").list(point -> variant(hardware, point));
            if (variants.isEmpty()) {
                throw set.get("operating_points").fault("must not be empty");
            }
            return new HardwareSet(ids.apply(set.get("id").text(20)), hardware, variants);
        });
        return new DriveResult(
                task,
                sets,
                json.get("candidates").wholeNumber(),
                Collections.unmodifiableMap(removed),
                Optional.of(catalogue));
    }

    /** One row for each variant, set by set. */
    public static OutputTable table(DriveResult result) {
        record Row(String set, Hardware hardware, DriveVariant variant) {}
        DriveTask task = result.task();
        List<Row> rows = result.sets().stream()
                .flatMap(set -> set.variants().stream().map(variant -> new Row(set.id(), set.hardware(), variant)))
                .toList();
        OutputTable.Builder<Row> table = OutputTable.over("Drive variants", rows)
                .column("set", Row::set)
                .column("pump", row -> row.hardware.pump().id())
                .column("pressure_MPa", row -> Values.rounded(row.variant.pressure() / Values.MEGA))
                .column("engine_rpm", row -> rpm(row.variant.engineSpeed()))
                .column("pump_drive_ratio", row -> Values.rounded(row.variant.pumpDriveRatio()))
                .column("pump_speed_rpm", row -> rpm(row.variant.pumpSpeed()))
                .column("motor", row -> row.hardware.motor().id())
                .column("gearbox", row -> row.hardware.gearbox().id())
                .column("gear_ratio", row -> row.hardware.ratio())
                .column("slew_speed_rpm", row -> rpm(row.variant.slewSpeed()))
                .column("slew_torque_kNm", row -> Values.kilo(row.variant.slewTorque()))
                .column("mass_kg", row -> row.hardware.mass(task.drives()).orElse(Double.NaN))
                .column("efficiency", row -> Values.rounded(row.variant.efficiency()))
                .column("engine_power_kW", row -> Values.kilo(row.variant.enginePower()))
                .column("gearbox_load", row -> Values.rounded(row.variant.gearboxLoad(task)))
                .column("relief_pressure_MPa", row -> reliefMegapascals(result, row.variant));
        if (!task.checkSpeedLimits()) {
            table.column(
                    "above_rating",
                    row -> row.variant.overspeed().map(Values::key).orElse(""));
        }
        return table.build();
    }

    private static ObjectNode set(HardwareSet set, DriveResult result) {
        DriveTask task = result.task();
        Hardware hardware = set.hardware();
        ObjectNode json = Json.object()
                .put("id", set.id())
                .put("pump", hardware.pump().id())
                .put("motor", hardware.motor().id())
                .put("gearbox", hardware.gearbox().id())
                .put("gear_ratio", hardware.ratio())
                .put("ring_gear_ratio", Values.rounded(task.ring().ratio(hardware.gearbox())))
                .put("mass_kg", hardware.mass(task.drives()).orElse(Double.NaN));
        ArrayNode points = json.putArray("operating_points");
        for (DriveVariant variant : set.variants()) {
            ObjectNode point = points.addObject()
                    .put("pressure_MPa", Values.rounded(variant.pressure() / Values.MEGA))
                    .put("engine_rpm", rpm(variant.engineSpeed()))
                    .put("pump_drive_ratio", Values.rounded(variant.pumpDriveRatio()))
                    .put("pump_speed_rpm", rpm(variant.pumpSpeed()))
                    .put("motor_speed_rpm", rpm(variant.motorSpeed()))
                    .put("slew_speed_rpm", rpm(variant.slewSpeed()))
                    .put("slew_torque_kNm", Values.kilo(variant.slewTorque()))
                    .put("engine_power_kW", Values.kilo(variant.enginePower()))
                    .put("efficiency", Values.rounded(variant.efficiency()))
                    .put("gearbox_load", Values.rounded(variant.gearboxLoad(task)))
                    .put("relief_pressure_MPa", reliefMegapascals(result, variant));
            variant.overspeed().ifPresent(part -> point.put("above_rating", Values.key(part)));
        }
        return json;
    }

    /** Rounded down to 0.01 MPa, so that the setting does protect the gearbox; NaN where none is needed. */
    public static double reliefMegapascals(DriveResult result, DriveVariant variant) {
        return Math.floor(result.reliefPressure(variant).orElse(Double.NaN) / 1e4) / 100;
    }

    private static DriveVariant variant(Hardware hardware, JsonValue json) {
        return new DriveVariant(
                hardware,
                json.get("pressure_MPa").positive() * Values.MEGA,
                json.get("engine_rpm").positive() * RPM,
                json.get("pump_speed_rpm").positive() * RPM,
                json.get("motor_speed_rpm").positive() * RPM,
                json.get("slew_speed_rpm").positive() * RPM,
                json.get("slew_torque_kNm").positive() * 1e3,
                json.get("engine_power_kW").positive() * 1e3);
    }

    private static double rpm(double speed) {
        return Values.rounded(speed / RPM);
    }
}
