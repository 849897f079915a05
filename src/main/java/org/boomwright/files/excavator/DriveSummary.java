package org.boomwright.files.excavator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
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
                .put("required_torque_kNm", Values.rounded(task.torque() / 1e3))
                .put("required_speed_rpm", rpm(task.speed()))
                .put("drives", task.drives())
                .put("ring_ratio", key(task.ring().convention()))
                .put("efficiency_model", key(task.efficiencyModel()))
                .put("candidates", result.candidates())
                .put("variants", result.variants().size())
                .put(
                        "variants_overloading_gearbox",
                        result.variants().stream()
                                .filter(variant -> variant.overloadsGearbox(task))
                                .count())
                .put("hardware_sets", result.sets().size())
                .put("not_checked", DriveResult.NOT_CHECKED);
        result.emptiedBy().ifPresent(condition -> json.put("emptied_by", key(condition)));
        result.removedMost().ifPresent(condition -> json.put("most_removed_by", key(condition)));
        ObjectNode removed = json.putObject("removed");
        result.removed().forEach((condition, count) -> removed.put(key(condition), count));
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
            json.get("removed").find(key(condition)).ifPresent(count -> removed.put(condition, count.wholeNumber()));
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
        List<Map.Entry<String, DriveVariant>> rows = result.sets().stream()
                .flatMap(set -> set.variants().stream().map(variant -> Map.entry(set.id(), variant)))
                .toList();
        List<String> headers = List.of(
                "set",
                "pump",
                "pressure_MPa",
                "engine_rpm",
                "pump_drive_ratio",
                "pump_speed_rpm",
                "motor",
                "gearbox",
                "gear_ratio",
                "slew_speed_rpm",
                "slew_torque_kNm",
                "mass_kg",
                "efficiency",
                "engine_power_kW",
                "gearbox_load",
                "relief_pressure_MPa");
        return OutputTable.of("Drive variants", headers, rows.size(), index -> {
            DriveVariant variant = rows.get(index).getValue();
            Hardware hardware = variant.hardware();
            return List.of(
                    rows.get(index).getKey(),
                    hardware.pump().id(),
                    Values.rounded(variant.pressure() / Values.MEGA),
                    rpm(variant.engineSpeed()),
                    Values.rounded(variant.pumpDriveRatio()),
                    rpm(variant.pumpSpeed()),
                    hardware.motor().id(),
                    hardware.gearbox().id(),
                    hardware.ratio(),
                    rpm(variant.slewSpeed()),
                    Values.rounded(variant.slewTorque() / 1e3),
                    hardware.mass(result.task().drives()).orElse(Double.NaN),
                    Values.rounded(variant.efficiency()),
                    Values.rounded(variant.enginePower() / 1e3),
                    Values.rounded(variant.gearboxLoad(result.task())),
                    reliefMegapascals(result, variant));
        });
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
            points.addObject()
                    .put("pressure_MPa", Values.rounded(variant.pressure() / Values.MEGA))
                    .put("engine_rpm", rpm(variant.engineSpeed()))
                    .put("pump_drive_ratio", Values.rounded(variant.pumpDriveRatio()))
                    .put("pump_speed_rpm", rpm(variant.pumpSpeed()))
                    .put("motor_speed_rpm", rpm(variant.motorSpeed()))
                    .put("slew_speed_rpm", rpm(variant.slewSpeed()))
                    .put("slew_torque_kNm", Values.rounded(variant.slewTorque() / 1e3))
                    .put("engine_power_kW", Values.rounded(variant.enginePower() / 1e3))
                    .put("efficiency", Values.rounded(variant.efficiency()))
                    .put("gearbox_load", Values.rounded(variant.gearboxLoad(task)))
                    .put("relief_pressure_MPa", reliefMegapascals(result, variant));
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
                json.get("engine_rpm").positive() * Values.RPM,
                json.get("pump_speed_rpm").positive() * Values.RPM,
                json.get("motor_speed_rpm").positive() * Values.RPM,
                json.get("slew_speed_rpm").positive() * Values.RPM,
                json.get("slew_torque_kNm").positive() * 1e3,
                json.get("engine_power_kW").positive() * 1e3);
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static double rpm(double speed) {
        return Values.rounded(speed / Values.RPM);
    }
}
