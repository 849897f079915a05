package org.boomwright.files.excavator;

import java.util.List;
import org.boomwright.excavator.cycle.Move;
import org.boomwright.excavator.cycle.ShovelTask;
import org.boomwright.files.json.JsonValue;

/** Reads the task, soil and timing of a face shovel's work cycle. */
final class CycleFile {
    private static final double SHORTEST_RAMP = 0.01;

    private CycleFile() {}

    static ShovelTask read(JsonValue json) {
        json.requireFormat(Values.FORMAT);
        double[] directions = Values.angles(json.get("theta_w_deg"));
        JsonValue times = json.get("times_s");
        Values.point(json.get("start_tip_m"));
        Values.length(json.get("start_tip_m").list().get(0));
        return Values.finished(
                json,
                new ShovelTask(
                        Values.point(json.get("start_tip_m")),
                        Math.toRadians(json.get("tip_line_angle_deg").between(1, 89)),
                        Values.angle(json.get("slew_deg")),
                        Values.point(json.get("dump_point_m")),
                        Values.point(json.get("dump_offset_m")),
                        Math.toRadians(json.get("jaw_opening_deg").between(0, 150)),
                        new ShovelTask.Pile(
                                Math.toRadians(json.get("face_angle_deg").between(5, 89)),
                                Values.positive(json.get("fill_factor"), 0.05, 3),
                                Values.positive(json.get("swell_factor"), 0.5, 3),
                                json.get("cutting_resistance_kN_m2").between(0, 1e5) * 1e3,
                                json.get("ripple").between(0, 1),
                                json.get("ripple_waves").between(0, 100),
                                directions[0],
                                directions[1]),
                        new ShovelTask.Timing(
                                move(times.get("crowd")),
                                move(times.get("fill")),
                                move(times.get("lift")),
                                move(times.get("slew_out")),
                                move(times.get("jaw_open")),
                                move(times.get("slew_back")),
                                move(times.get("lower"))),
                        Values.positive(json.get("step_s"), 1e-3, 0.5)));
    }

    private static Move move(JsonValue json) {
        json.numbers(4);
        List<Double> times = json.list(time -> time.between(0, 600));
        for (int i = 1; i < 4; i++) {
            boolean steady = i == 2;
            if (times.get(i) - times.get(i - 1) < (steady ? 0 : SHORTEST_RAMP - 1e-9)) {
                throw json.list()
                        .get(i)
                        .fault(
                                steady
                                        ? "must not be earlier than the time before it"
                                        : "must be at least 0.01 s later than the time before it");
            }
        }
        return new Move(times.get(0), times.get(1), times.get(2), times.get(3));
    }
}
