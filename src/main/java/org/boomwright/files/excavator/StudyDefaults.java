package org.boomwright.files.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.drive.DriveCatalogue;
import org.boomwright.excavator.drive.DriveSynthesis;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;

/** Starting values for the sections that a study file leaves out, borrowed from the example of the nearest size. */
public final class StudyDefaults {
    /** Between the 17 t and the 90 t examples. */
    private static final double LARGE_MACHINE = 40_000;

    private static final double LOWEST_PRESSURE_MPA = 5;

    private static final List<String> ATTACHMENT_KEYS =
            List.of("description", "attachment", "boom", "stick", "bucket", "jaw", "cylinders", "linkage", "work");

    private StudyDefaults() {}

    /** A new study of an example machine, with the physically right ring ratio and efficiencies. */
    public static ObjectNode newStudy(String example) {
        ObjectNode document = Json.object().put("format", Values.FORMAT).put("name", "");
        document.setAll(ExcavatorExamples.document("machine-" + example));
        document.withObject("/slew").put("ring_ratio", "relative");
        if (ExcavatorExamples.TASKS.contains(example)) {
            document.set("task", task(example));
        }
        if (example.equals("B")) {
            document.set("cycle", ExcavatorExamples.document("cycle-B"));
            document.withObject("/tables").set(Listings.PAYLOAD.name(), payload("B"));
            document.set("elasticity", ExcavatorExamples.document("elasticity-B"));
        }
        return completed(document);
    }

    /** The attachment of a machine file, as an entry for {@code more_attachments}. */
    public static ObjectNode attachmentOf(JsonNode machine) {
        ObjectNode attachment = Json.object();
        ATTACHMENT_KEYS.stream()
                .filter(machine::has)
                .forEach(key -> attachment.set(key, machine.get(key).deepCopy()));
        ArrayNode assumed = attachment.putArray("assumed");
        machine.path("assumed")
                .valueStream()
                .filter(path ->
                        ATTACHMENT_KEYS.stream().anyMatch(key -> path.asText().startsWith(key + ".")))
                .forEach(assumed::add);
        return attachment;
    }

    /** Exchanges the main attachment with an entry of {@code more_attachments}, and gives the stop a pose for it. */
    public static void swapMainAttachment(ObjectNode study, int entry) {
        ObjectNode former = attachmentOf(study);
        ObjectNode next =
                (ObjectNode) study.withArrayProperty("more_attachments").set(entry, former);
        ArrayNode assumed = study.withArrayProperty("assumed");
        assumed.removeIf(path -> former.path("assumed").valueStream().anyMatch(path::equals));
        next.path("assumed").forEach(assumed::add);
        study.remove(ATTACHMENT_KEYS).setAll(next.retain(ATTACHMENT_KEYS));
        JsonValue json = Json.of(study);
        study.withObject("/elasticity")
                .set("stop", elasticity(MachineFile.read(json, json).machine()).get("stop"));
    }

    /**
     * For a task that has taken a new torque or ring gear. The example's search suits the example's task, and a short
     * catalogue has gaps between its sizes. So a search that the designer has not set, and that would find nothing, is
     * widened to larger gearboxes and then to lower pressures, if that helps.
     *
     * @return what was changed, as a sentence
     */
    public static Optional<String> widenEmptySearch(ObjectNode study) {
        List<String> assumed =
                study.at("/task/assumed").valueStream().map(JsonNode::asText).toList();
        if (!assumed.containsAll(List.of("k_r", "pressure_MPa.step"))) {
            return Optional.empty();
        }
        DriveCatalogue catalogue = ExcavatorStudy.read(study).catalogue();
        ObjectNode task = study.withObject("/task").deepCopy();
        if (!findsNothing(task, catalogue)) {
            return Optional.empty();
        }
        String change = "The search now admits oversized gearboxes";
        if (findsNothing(task.put("k_r", 0), catalogue)) {
            ObjectNode pressure = task.withObject("/pressure_MPa");
            double lowest = task.path("back_pressure_MPa").asDouble() + LOWEST_PRESSURE_MPA;
            pressure.put("from", Math.min(pressure.get("from").asDouble(), lowest));
            change += " and lower pressures";
            if (findsNothing(task, catalogue)) {
                return Optional.empty();
            }
        }
        study.set("task", task);
        return Optional.of(change + ", as no drive would be found otherwise.");
    }

    private static boolean findsNothing(JsonNode task, DriveCatalogue catalogue) {
        try {
            return DriveSynthesis.run(TaskFile.read(Json.of(task)), catalogue)
                    .sets()
                    .isEmpty();
        } catch (InputException tooLarge) {
            return false;
        }
    }

    /** A copy with every section present. Refuses a document whose machine cannot be read. */
    public static ObjectNode completed(JsonNode document) {
        JsonValue json = Json.of(document).requireFormat(Values.FORMAT);
        Excavator machine = MachineFile.read(json, json).machine();
        ObjectNode study = Json.object().put("format", Values.FORMAT).setAll((ObjectNode) document.deepCopy());
        supply(study, "more_attachments", Json::array);
        supply(study, "bearing", Json::object);
        supply(study, "tables", Json::object);
        if (study.get("bearing") instanceof ObjectNode bearing) {
            ObjectNode usual = Json.object().put("rule", "rothe-erde").put("headings", "both");
            usual.put("f_A", 1.25).put("f_S", 1).put("f_R", 1);
            usual.properties().forEach(entry -> supply(bearing, entry.getKey(), entry::getValue));
        }
        if (study.get("tables") instanceof ObjectNode tables) {
            Listings.CATALOGUES.forEach(
                    listing -> supply(tables, listing.name(), () -> ExcavatorExamples.document(listing)));
            supply(tables, Listings.PAYLOAD.name(), () -> payload("A"));
        }
        supply(study, "cycle", () -> ExcavatorExamples.document("cycle-A"));
        supply(study, "log", () -> ExcavatorExamples.document("log-setup-E"));
        supply(study, "task", () -> borrowedTask(machine));
        supply(study, "elasticity", () -> elasticity(machine));
        return study;
    }

    private static void supply(ObjectNode parent, String key, Supplier<? extends JsonNode> value) {
        if (!parent.hasNonNull(key)) {
            parent.set(key, value.get());
        }
    }

    private static ObjectNode task(String example) {
        return ExcavatorExamples.document("task-" + example)
                .put("ring_ratio", "relative")
                .put("efficiency_model", "losses");
    }

    private static ObjectNode borrowedTask(Excavator machine) {
        ObjectNode task = task(machine.mass() > LARGE_MACHINE ? "A" : "E");
        task.put("drives", machine.driveLayout().drives()).remove("description");
        task.withArrayProperty("assumed").add("torque_kNm").add("speed_rpm");
        return task;
    }

    private static ObjectNode payload(String example) {
        return Listings.PAYLOAD.document(ExcavatorExamples.file("payload-" + example + ".csv"), note -> {});
    }

    /** B's oil, lines and ground, with this machine's pistons and a raised pose that it can take. */
    private static ObjectNode elasticity(Excavator machine) {
        ObjectNode elasticity = ExcavatorExamples.document("elasticity-B");
        for (Member member : Excavator.DRIVEN) {
            elasticity
                    .withObject("/cylinders/" + Values.key(member))
                    .put("piston_length_mm", Math.rint(machine.cylinder(member).bore() * 5000) / 10);
        }
        ObjectNode stop = elasticity.withObject("/stop");
        stop.remove("slew_rate_rad_s");
        if (!machine.isShovel()) {
            JointAngles angles = machine.pose(machine.lengthsAt(0.7, 0.3, 0.7))
                    .map(Pose::angles)
                    .orElse(JointAngles.ZERO);
            for (Member member : Excavator.DRIVEN) {
                stop.put(Values.key(member) + "_deg", Math.rint(Math.toDegrees(angles.of(member))));
            }
        }
        List.of("motor_line", "cylinders", "ground", "stop", "decay_test")
                .forEach(elasticity.withArrayProperty("assumed")::add);
        return elasticity;
    }
}
