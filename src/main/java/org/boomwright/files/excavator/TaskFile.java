package org.boomwright.files.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import java.util.function.ToDoubleFunction;
import org.boomwright.excavator.RingRatio;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.excavator.drive.Pump;
import org.boomwright.excavator.drive.Steps;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.Numbers;

/** Reads what a slewing drive must deliver. A key that is left out takes the physically right option. */
public final class TaskFile {
    private TaskFile() {}

    public static DriveTask read(JsonValue json) {
        json.requireFormat(Values.FORMAT);
        DriveTask task = new DriveTask(
                Values.positive(json.get("torque_kNm"), 1e-3, 1e6) * 1e3,
                Values.positive(json.get("speed_rpm"), 0.01, 1000) * RPM,
                json.get("drives").integer(1, 8),
                new DriveTask.Ring(
                        json.get("ring_teeth").integer(10, 2000),
                        Values.isInternalGear(json.get("gear")),
                        Values.efficiency(json.get("ring_efficiency")),
                        json.find("ring_ratio")
                                .map(ratio -> ratio.choice(RingRatio.class))
                                .orElse(RingRatio.RELATIVE)),
                json.get("circuit").choice(Pump.Circuit.class),
                steps(json.get("engine_rpm"), RPM, speed -> Values.positive(speed, 10, 20_000)),
                steps(json.get("pump_drive_ratio"), 1, ratio -> Values.positive(ratio, 0.05, 20)),
                steps(json.get("pressure_MPa"), Values.MEGA, pressure -> Values.pressure(pressure) / Values.MEGA),
                Values.orElse(json, "back_pressure_MPa", pressure -> pressure.between(0, 200), 0) * Values.MEGA,
                new DriveTask.Window(
                        Values.orElse(json, "k_r", share -> share.between(0, 1), 0.8),
                        Values.orElse(json, "k_M", factor -> factor.between(1, 100), 1.15),
                        Values.orElse(json, "k_n", factor -> factor.between(1, 100), 1.05)),
                json.find("efficiency_model")
                        .map(model -> model.choice(DriveTask.EfficiencyModel.class))
                        .orElse(DriveTask.EfficiencyModel.LOSSES),
                json.find("check_speed_limits").map(JsonValue::bool).orElse(true));
        json.find("back_pressure_MPa")
                .ifPresent(
                        back -> Values.requireAbove(json.get("pressure_MPa").get("from"), back, "the back pressure"));
        return Values.finished(json.ignore("description"), task);
    }

    private static Steps steps(JsonValue json, double unit, ToDoubleFunction<JsonValue> end) {
        double from = end.applyAsDouble(json.get("from"));
        double to = end.applyAsDouble(json.get("to"));
        if (to < from) {
            throw json.get("to")
                    .fault("must not be below the start of the range (" + Numbers.plain(from) + "), but is "
                            + Numbers.plain(to));
        }
        return new Steps(from * unit, to * unit, Values.positive(json.get("step"), 1e-6, 1e6) * unit);
    }
}
