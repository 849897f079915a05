package org.boomwright.files.excavator;

import static org.boomwright.excavator.drive.DriveTask.RPM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.excavator.cycle.CycleSample;
import org.boomwright.files.table.OutputTable;

/** A work cycle as a table with one row a sample. Forces and torques are empty where they are ill-determined. */
public final class CycleTable {
    private CycleTable() {}

    public static OutputTable of(CycleResult result) {
        Map<String, ToDoubleFunction<CycleSample>> motion = new LinkedHashMap<>();
        Map<String, ToDoubleFunction<CycleSample>> loads = new LinkedHashMap<>();
        motion.put("slew_deg", sample -> Math.toDegrees(sample.motion().slewAngle()));
        motion.put("slew_speed_rpm", sample -> sample.motion().slewRate() / RPM);
        motion.put("tip_x_m", sample -> sample.motion().pose().tip().x());
        motion.put("tip_y_m", sample -> sample.motion().pose().tip().y());
        loads.put("Wx_kN", sample -> sample.force().getX());
        loads.put("Wy_kN", sample -> sample.force().getY());
        loads.put("Wz_kN", sample -> sample.force().getZ());
        loads.put("Fx_kN", sample -> sample.load().fx());
        loads.put("Fy_kN", sample -> sample.load().fy());
        loads.put("Fz_kN", sample -> sample.load().fz());
        loads.put("Mx_kNm", sample -> sample.load().mx());
        loads.put("My_kNm", sample -> sample.load().my());
        loads.put("Mz_kNm", sample -> sample.load().mz());
        loads.put("Fe_kN", sample -> sample.bearingLoads().equivalentForce());
        loads.put("Me_kNm", sample -> sample.bearingLoads().equivalentMoment());
        loads.put("slew_torque_kNm", CycleSample::slewTorque);
        loads.put("slew_torque_with_friction_kNm", CycleSample::slewTorqueWithFriction);
        for (Member member : result.samples().get(0).motion().pose().machine().slewingMembers()) {
            if (member != Member.PLATFORM) {
                String name = Values.key(member);
                motion.put(
                        name + "_deg",
                        sample -> Math.toDegrees(sample.motion().pose().angles().of(member)));
                loads.put(name + "_torque_kNm", sample -> sample.jointTorques().of(member));
                loads.put(name + "_power_kW", sample -> sample.jointPower(member));
            }
        }
        List<String> headers = new ArrayList<>(List.of("t_s"));
        headers.addAll(motion.keySet());
        headers.addAll(loads.keySet());
        return OutputTable.of("Cycle", headers, result.samples().size(), index -> {
            CycleSample sample = result.samples().get(index);
            List<Double> row = new ArrayList<>(List.of(sample.time()));
            motion.values().forEach(value -> row.add(micro(value.applyAsDouble(sample))));
            loads.values()
                    .forEach(value ->
                            row.add(sample.illDetermined() ? Double.NaN : micro(value.applyAsDouble(sample) / 1e3)));
            return row;
        });
    }

    private static double micro(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
