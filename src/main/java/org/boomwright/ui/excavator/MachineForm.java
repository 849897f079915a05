package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.Tool;
import org.boomwright.excavator.Undercarriage;
import org.boomwright.excavator.figures.ExcavatorDrawing;
import org.boomwright.files.json.Json;
import org.boomwright.geometry.Vec2;
import org.boomwright.ui.excavator.MachineSketch.Pointer;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Panel;

/** The fields of the base machine and of one attachment, each tied to its place in the side view. */
final class MachineForm extends Panel {
    private static final String AXES = "xyz";
    private static final Pattern TENSOR_ENTRY = Pattern.compile("(.*inertia_kgm2)\\[(\\d)]\\[(\\d)]");

    private final StudyForm form;
    private final String prefix;
    private final boolean shovel;
    private final Map<String, Pointer> pointers = new HashMap<>();

    /** The prefix leads to the attachment's keys; the main attachment's is empty. */
    MachineForm(StudyForm form, String prefix, boolean shovel, MachineSketch sketch) {
        super("Dimensions and masses");
        this.form = form;
        this.prefix = prefix;
        this.shovel = shovel;
        form.onFocus(path -> sketch.point(pointers.getOrDefault(path, Pointer.NOTHING)));
        form.onEdit(MachineForm::keepSymmetric);
        TextField description = form.text(prefix + "description", "Description");
        Details first = undercarriage();
        first.setOpened(true);
        addClassName("settings");
        withActions(form.status());
        add(description, first, slewing(), link(Member.PLATFORM, "Boom foot"));
        add(
                link(Member.BOOM, "Stick joint"),
                link(Member.STICK, "Bucket joint"),
                link(Member.BUCKET, shovel ? "Jaw hinge" : "Tip"));
        add(shovel ? link(Member.JAW, "Tip") : linkage());
        add(
                cylinder(Member.BOOM, Member.PLATFORM),
                cylinder(Member.STICK, Member.BOOM),
                cylinder(Member.BUCKET, shovel ? Member.BOOM : Member.STICK));
        if (shovel) {
            add(cylinder(Member.JAW, Member.BUCKET));
        }
    }

    /** Writes out what a file may leave out, so that each field has a key: a tensor of zeros is a point mass. */
    static ObjectNode withAllKeys(ObjectNode document, String prefix) {
        for (String path : List.of("platform", prefix + "boom", prefix + "stick", prefix + "bucket", prefix + "jaw")) {
            if (StudyForm.at(document, path) instanceof ObjectNode link) {
                if (!link.hasNonNull("inertia_kgm2")) {
                    link.set("inertia_kgm2", Json.tree(new int[3][3]));
                }
                if (link.path("centre_m").size() == 2) {
                    link.withArrayProperty("centre_m").add(0);
                }
            }
        }
        return document;
    }

    private Details undercarriage() {
        String id = ExcavatorDrawing.id(Member.UNDERCARRIAGE);
        List<Component> fields = new ArrayList<>(List.of(
                form.choice("undercarriage.kind", "Runs on", "tracks", "Tracks", "wheels", "Wheels"),
                number("undercarriage.mass_kg", "Mass", "kg", Pointer.part(id)),
                number(
                        "undercarriage.bearing_height_m",
                        "Bearing height",
                        "m",
                        Pointer.span(ExcavatorDrawing.BEARING, pose -> Vec2.ZERO, pose -> pose.joint(Member.PLATFORM))),
                number("undercarriage.front_edge_m", "Front tipping edge", "m", edge(Undercarriage::frontEdge)),
                number("undercarriage.rear_edge_m", "Rear tipping edge", "m", edge(Undercarriage::rearEdge)),
                form.optional("undercarriage.side_edge_m", "Side tipping edge", "m", "half gauge"),
                number("undercarriage.gauge_m", "Gauge", "m", Pointer.part(id)),
                number("undercarriage.shoe_width_m", "Shoe or tyre width", "m", Pointer.part(id))));
        fields.addAll(point(
                "undercarriage.centre_m",
                "Mass centre",
                Member.UNDERCARRIAGE,
                machine -> machine.undercarriage().centre()));
        return section("Undercarriage", "Measured from the ground under the slewing axis: x forward, y up.", fields);
    }

    private Details slewing() {
        Pointer bearing = Pointer.part(ExcavatorDrawing.BEARING);

        return Controls.section(
                "Slewing drives",
                "A single drive pushes the ring sideways, which adds to the bearing's radial load. Evenly spaced drives cancel out.",
                number("slew.drives", "Number of drives", "", bearing),
                number("slew.pinion_teeth", "Pinion teeth", "", bearing),
                form.optional("slew.drive_angle_deg", "Drive's position", "°", "0"),
                TaskForm.ringRatio(form, "slew.ring_ratio"),
                form.flag("slew.mesh_force", "Count a single drive's tooth force"));
    }

    private Details link(Member member, String next) {
        String name = ExcavatorDrawing.id(member);
        String path = (member == Member.PLATFORM ? "" : prefix) + name;
        Pointer part = Pointer.part(name);
        List<Component> fields = new ArrayList<>(point(
                path + ".next_m", next, member, machine -> machine.link(member).next()));
        fields.add(number(path + ".mass_kg", "Mass", "kg", part));
        fields.addAll(point(
                path + ".centre_m",
                "Mass centre",
                member,
                machine -> machine.link(member).centre()));
        fields.add(number(path + ".centre_m[2]", "Mass centre z", "m", part));
        if (member == Member.BUCKET) {
            fields.add(number(path + ".volume_m3", "Volume", "m³", part));
            fields.add(number(path + ".width_m", "Width", "m", part));
        } else if (member == Member.JAW) {
            fields.add(form.optional(path + ".closed_deg", "Angle when closed", "°", "0"));
        }
        for (int[] entry : new int[][] {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}}) {
            fields.add(number(
                    path + ".inertia_kgm2[" + entry[0] + "][" + entry[1] + "]",
                    "Inertia " + AXES.charAt(entry[0]) + AXES.charAt(entry[1]),
                    "kg·m²",
                    part));
        }
        String origin = member == Member.PLATFORM ? "the centre of the bearing" : "its own joint, along its own axes";
        return section(
                member == Member.BUCKET && shovel ? "Bucket back plate" : member.label(),
                "Measured from " + origin + ". Inertia is about the mass centre; zeros make it a point mass.",
                fields);
    }

    private Details linkage() {
        String path = prefix + "linkage.";
        String id = ExcavatorDrawing.LINKAGE;
        Function<Excavator, Tool.BucketLinkage> linkage = machine -> (Tool.BucketLinkage) machine.tool();
        Function<Excavator, Vec2> pivot = linkage.andThen(Tool.BucketLinkage::rockerPivot);
        Function<Excavator, Vec2> bucketPin = linkage.andThen(Tool.BucketLinkage::bucketPin);
        Function<Pose, Vec2> knee = pose -> pose.rodPin(Member.BUCKET);
        List<Component> fields = new ArrayList<>(point(path + "rocker_pivot_m", "Rocker pivot", Member.STICK, pivot));
        fields.addAll(point(path + "bucket_pin_m", "Bucket pin", Member.BUCKET, bucketPin));
        fields.addAll(List.of(
                number(
                        path + "rocker_length_m",
                        "Rocker length",
                        "m",
                        Pointer.span("", knee, pose -> pose.point(Member.STICK, pivot.apply(pose.machine())))),
                number(
                        path + "coupler_length_m",
                        "Coupler length",
                        "m",
                        Pointer.span("", knee, pose -> pose.point(Member.BUCKET, bucketPin.apply(pose.machine())))),
                number(path + "rocker_mass_kg", "Rocker mass", "kg", Pointer.part(id)),
                number(path + "coupler_mass_kg", "Coupler mass", "kg", Pointer.part(id))));
        return section(
                "Bucket linkage", "The rocker turns on the stick, and the coupler joins it to the bucket.", fields);
    }

    private Details cylinder(Member member, Member carrier) {
        String path = prefix + "cylinders." + ExcavatorDrawing.id(member) + ".";
        Pointer part = Pointer.part(ExcavatorDrawing.cylinderId(member));
        boolean drivesRocker = member == Member.BUCKET && !shovel;
        List<Component> fields = new ArrayList<>(List.of(
                number(path + "count", "Number", "", part),
                number(path + "bore_m", "Bore", "m", part),
                number(path + "rod_m", "Rod diameter", "m", part),
                number(path + "min_m", "Retracted length", "m", part),
                number(path + "max_m", "Extended length", "m", part),
                number(path + "mass_each_kg", "Mass of each", "kg", part),
                form.optional(path + "rod_mass_share", "Mass share at rod pin", "", "0.5")));
        fields.addAll(point(
                path + "base_pin_m",
                "Base pin",
                carrier,
                machine -> machine.cylinder(member).basePin()));
        if (!drivesRocker) {
            fields.addAll(point(
                    path + "rod_pin_m",
                    "Rod pin",
                    member,
                    machine -> machine.cylinder(member).rodPin()));
        }
        return section(
                member.label() + " cylinders",
                "The base pin is on the " + ExcavatorDrawing.id(carrier) + ", and the rod pin on the "
                        + (drivesRocker ? "joint of rocker and coupler." : ExcavatorDrawing.id(member) + "."),
                fields);
    }

    private List<Component> point(String path, String label, Member frame, Function<Excavator, Vec2> point) {
        return List.of(
                number(path + "[0]", label + " x", "m", Pointer.coordinate(frame, point, true)),
                number(path + "[1]", label + " y", "m", Pointer.coordinate(frame, point, false)));
    }

    private DecimalField number(String path, String label, String unit, Pointer pointer) {
        pointers.put(path, pointer);
        return form.number(path, label, unit);
    }

    private static Pointer edge(ToDoubleFunction<Undercarriage> edge) {
        return Pointer.span(
                "",
                pose -> Vec2.ZERO,
                pose -> new Vec2(edge.applyAsDouble(pose.machine().undercarriage()), 0));
    }

    private static Details section(String title, String hint, List<Component> fields) {
        return Controls.section(title, hint, fields.toArray(Component[]::new));
    }

    private static void keepSymmetric(ObjectNode draft, String path) {
        Matcher entry = TENSOR_ENTRY.matcher(path);
        if (entry.matches()
                && StudyForm.at(draft, entry.group(1) + "[" + entry.group(3) + "]") instanceof ArrayNode row) {
            row.set(Integer.parseInt(entry.group(2)), StudyForm.at(draft, path));
        }
    }
}
