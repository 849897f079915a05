package org.boomwright.ui.excavator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.SimpleTable;

/** The settings of a simulated cycle, and those by which a log is read. */
final class CycleForms {
    private static final List<String> MARKS = List.of("starts", "at speed", "slows", "ends");

    private CycleForms() {}

    static List<Component> simulation(StudyForm form) {
        return List.of(
                Controls.section(
                        "Task",
                        "Points are measured from the ground under the slewing axis. The tip line runs from the bucket's joint down to the tip.",
                        form.number("cycle.start_tip_m[0]", "Start reach", "m"),
                        form.number("cycle.start_tip_m[1]", "Start height", "m"),
                        form.number("cycle.tip_line_angle_deg", "Tip line angle", "°"),
                        form.number("cycle.slew_deg", "Slewing angle", "°"),
                        form.number("cycle.dump_point_m[0]", "Dump reach", "m"),
                        form.number("cycle.dump_point_m[1]", "Dump height", "m"),
                        form.number("cycle.dump_offset_m[0]", "Joint behind dump", "m"),
                        form.number("cycle.dump_offset_m[1]", "Joint above dump", "m"),
                        form.number("cycle.jaw_opening_deg", "Jaw opening", "°"),
                        form.number("cycle.step_s", "Time step", "s")),
                Controls.section(
                        "Soil",
                        "",
                        form.number("cycle.cutting_resistance_kN_m2", "Cutting resistance", "kN/m²"),
                        form.number("cycle.face_angle_deg", "Pile face angle", "°"),
                        form.number("cycle.fill_factor", "Fill factor", ""),
                        form.number("cycle.swell_factor", "Swell factor", ""),
                        form.number("cycle.ripple", "Ripple", ""),
                        form.number("cycle.ripple_waves", "Ripple waves", ""),
                        form.number("cycle.theta_w_deg[0]", "First force direction", "°"),
                        form.number("cycle.theta_w_deg[1]", "Last force direction", "°")),
                timing(form));
    }

    static Details log(StudyForm form) {
        return Controls.section(
                "The measured machine's drive and sensors",
                "The digging force follows from the torques of two joints. It is ill-determined where the lines from"
                        + " those joints to the tip meet at less than the least angle.",
                form.number("log.motor_cm3", "Motor displacement", "cm³"),
                form.number("log.gear_ratio", "Gear ratio", ""),
                form.number("log.ring_ratio", "Ring ratio", ""),
                form.optional("log.tilt_sensor_m", "Tilt sensor distance", "m", "no tilt"),
                form.number("log.least_angle_deg", "Least angle", "°"),
                form.choice(
                        "log.joints",
                        "Force from the joints of",
                        "boom-stick",
                        "Boom and stick",
                        "boom-bucket",
                        "Boom and bucket",
                        "stick-bucket",
                        "Stick and bucket"));
    }

    private static Details timing(StudyForm form) {
        Details timing = Controls.section(
                "Timing",
                "Each move speeds up smoothly, runs steadily and slows down; moves may overlap. The built-in times are"
                        + " mostly assumed, and the slewing torque depends strongly on them.");
        SimpleTable table =
                new SimpleTable("Times of the moves", List.of("Move", "Starts", "At speed", "Slows", "Ends")).ofText();
        for (String move : List.of("Crowd", "Fill", "Lift", "Slew out", "Jaw open", "Slew back", "Lower")) {
            List<Object> cells = new ArrayList<>(List.of(move));
            for (int mark = 0; mark < MARKS.size(); mark++) {
                String key = move.toLowerCase(Locale.ROOT).replace(' ', '_');
                DecimalField field =
                        form.number("cycle.times_s." + key + "[" + mark + "]", move + " " + MARKS.get(mark), "s");
                field.setHelperText(null);
                field.addClassName("unlabelled");
                cells.add(field);
            }
            table.addRow(cells);
        }
        timing.add(table);
        return timing;
    }
}
