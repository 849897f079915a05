package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.stream.Stream;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.excavator.cautions.Assumed;
import org.boomwright.files.excavator.cautions.TaskCautions;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;

/** What the slewing drive must deliver, and the freedom of the search. The earlier steps can fill it in. */
final class TaskForm extends Panel {

    TaskForm(StudyForm form, JsonNode document, Component action) {
        super("Task");
        Paragraph origin = Layouts.hint(origin(document));
        form.onEdit((draft, path) -> {
            if (TaskCautions.DEMAND.contains(path)) {
                draft.withObject("/task").remove("description");
                origin.setText(origin(draft));
            }
        });
        addClassName("settings");
        withActions(form.status(), action);
        add(
                origin,
                Layouts.fields(
                        form.number("task.torque_kNm", "Slewing torque", "kN·m"),
                        form.number("task.speed_rpm", "Slewing speed", "rpm"),
                        form.number("task.drives", "Number of drives", ""),
                        form.number("task.ring_teeth", "Ring teeth", ""),
                        form.choice("task.gear", "Ring gear", "internal", "Internal", "external", "External"),
                        form.choice("task.circuit", "Circuit", "open", "Open", "closed", "Closed")),
                Controls.section(
                        "Search ranges",
                        "The pump drive ratio is the engine's speed over the pump's.",
                        Stream.of(
                                        range(form, "task.pressure_MPa", "Pressure", "MPa"),
                                        range(form, "task.engine_rpm", "Engine speed", "rpm"),
                                        range(form, "task.pump_drive_ratio", "Pump drive ratio", ""))
                                .flatMap(fields -> fields)
                                .toArray(Component[]::new)),
                Controls.section(
                        "Allowances and models",
                        "A drive may exceed the required torque and speed by the allowances, and must load its gearbox to at least the given share of its rating.",
                        form.optional("task.k_M", "Torque allowance k_M", "×", "1.15"),
                        form.optional("task.k_n", "Speed allowance k_n", "×", "1.05"),
                        form.optional("task.k_r", "Least gearbox load k_r", "", "0.8"),
                        form.number("task.ring_efficiency", "Ring gear efficiency", ""),
                        form.optional("task.back_pressure_MPa", "Back pressure", "MPa", "0"),
                        form.choice(
                                "task.efficiency_model",
                                "Efficiencies",
                                "losses",
                                "From the loss model",
                                "fitted",
                                "Fitted to the publication (optimistic)"),
                        ringRatio(form, "task.ring_ratio"),
                        form.flag("task.check_speed_limits", "Keep to the rated speeds")));
    }

    static Select<String> ringRatio(StudyForm form, String path) {
        return form.choice(
                path,
                "Ring ratio",
                "relative",
                "Ring over pinion teeth (correct)",
                "published",
                "As in the publication");
    }

    /** Comes after {@link #takeDemand}, since it also fits the search to the task. */
    static void takeRing(ObjectNode document, Bearing bearing) {
        document.withObject("/task")
                .put("ring_teeth", bearing.teeth())
                .put("gear", bearing.internalGear() ? "internal" : "external");
        StudyDefaults.widenEmptySearch(document).ifPresent(Problems::done);
    }

    /** Rounds up, so that a drive that meets the task also meets the cycle. */
    static void takeDemand(ObjectNode document, CycleResult.Demand demand, String origin) {
        document.withObject("/task")
                .put("torque_kNm", Math.ceil(demand.torque() / 10) / 100)
                .put("speed_rpm", Math.ceil(demand.speed() * 3000 / Math.PI) / 100)
                .put("description", origin);
        TaskCautions.DEMAND.forEach(path -> Assumed.confirm(document, path));
    }

    private static String origin(JsonNode document) {
        if (Assumed.any(document, TaskCautions.DEMAND)) {
            return "Torque and speed are borrowed from another machine. Type your own, or take them from a work cycle.";
        }
        String description = document.at("/task/description").asText("");
        return description.isEmpty()
                ? "Type the torque and speed at the platform, or take them from a work cycle."
                : description;
    }

    private static Stream<DecimalField> range(StudyForm form, String path, String label, String unit) {
        return Stream.of("from", "to", "step").map(key -> form.number(path + "." + key, label + " " + key, unit));
    }
}
