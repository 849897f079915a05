package org.boomwright.files.excavator;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.drive.Elasticity;
import org.boomwright.files.json.JsonValue;

/** Reads the oil, lines and ground of a machine, and the stop by which its drives are compared. */
final class ElasticityFile {
    private ElasticityFile() {}

    static Elasticity read(JsonValue json) {
        json.requireFormat(Values.FORMAT);
        JsonValue oil = json.get("oil");
        return Values.finished(
                json,
                new Elasticity(
                        Values.positive(oil.get("bulk_modulus_MPa"), 10, 1e4) * Values.MEGA,
                        Values.positive(oil.get("viscosity_Pas"), 1e-4, 100),
                        line(json.get("motor_line")),
                        Excavator.DRIVEN.stream()
                                .collect(Collectors.toUnmodifiableMap(
                                        Function.identity(),
                                        member -> cylinder(json.get("cylinders").get(Values.key(member))))),
                        ground(json.get("ground")),
                        stop(json.get("stop")),
                        decayTest(json.get("decay_test"))));
    }

    private static Elasticity.Line line(JsonValue json) {
        return new Elasticity.Line(
                Values.positive(json.get("bore_mm"), 1, 500) / 1e3, Values.length(json.get("length_m")));
    }

    private static Elasticity.CylinderOil cylinder(JsonValue json) {
        return new Elasticity.CylinderOil(
                line(json.get("line")),
                Values.positive(json.get("clearance_mm"), 1e-3, 10) / 1e3,
                Values.positive(json.get("piston_length_mm"), 0.1, 2000) / 1e3);
    }

    private static Elasticity.Ground ground(JsonValue json) {
        return new Elasticity.Ground(
                Values.length(json.get("grouser_m")),
                Values.length(json.get("shoe_pitch_m")),
                json.get("grousers_per_shoe").integer(1, 10),
                Values.positive(json.get("stiffness_MN_m3"), 0.01, 1e6) * Values.MEGA,
                json.get("damping_time_s").between(0, 10));
    }

    private static Elasticity.Stop stop(JsonValue json) {
        return new Elasticity.Stop(
                new JointAngles(
                        Values.angle(json.get("boom_deg")),
                        Values.angle(json.get("stick_deg")),
                        Values.angle(json.get("bucket_deg"))),
                Values.optional(json, "slew_rate_rad_s", rate -> rate.between(-100, 100)));
    }

    private static Elasticity.DecayTest decayTest(JsonValue json) {
        Elasticity.DecayTest test = new Elasticity.DecayTest(
                Values.positive(json.get("interval_s"), 1e-3, 100),
                Math.toRadians(Values.positive(json.get("first_amplitude_deg"), 1e-6, 180)),
                Math.toRadians(Values.positive(json.get("second_amplitude_deg"), 1e-6, 180)));
        Values.requireAbove(json.get("first_amplitude_deg"), json.get("second_amplitude_deg"), "the second amplitude");
        return test;
    }
}
