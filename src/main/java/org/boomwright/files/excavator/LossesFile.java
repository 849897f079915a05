package org.boomwright.files.excavator;

import java.util.List;
import org.boomwright.excavator.drive.Losses;
import org.boomwright.files.json.JsonValue;

/** Reads the loss constants of pumps, motors and gear stages, which are in SI units. */
final class LossesFile {
    private LossesFile() {}

    static Losses read(JsonValue json) {
        json.requireFormat(Values.FORMAT);
        JsonValue pump = json.get("pump");
        List<Losses.MotorLosses> motors = json.get("motors").list(LossesFile::motor);
        return Values.finished(
                json,
                new Losses(
                        new Losses.PumpLosses(
                                pump.get("h1_m5s_per_N_rad2").number(),
                                pump.get("h2_m5_per_Ns").number(),
                                pump.get("h3_m3_s").number(),
                                pump.get("h4_m4_per_sqrtN_s").number(),
                                pump.get("k0_Nm").number(),
                                pump.get("k1_m3").number(),
                                pump.get("k2_Nms_rad").number(),
                                pump.get("k3_kgm2").number(),
                                pump.get("k4_m3s_rad").number()),
                        motors,
                        Values.efficiency(json.get("stage_efficiency"))));
    }

    private static Losses.MotorLosses motor(JsonValue json) {
        return new Losses.MotorLosses(
                json.get("displacement_cm3").positive() * Values.CUBIC_CENTIMETRE,
                json.get("h1_m3_per_sPa").number(),
                json.get("h2_m3_rad").number(),
                json.get("k0_Nm").number(),
                json.get("k1_Nm_Pa").number(),
                json.get("k2_Nms_rad").number());
    }
}
