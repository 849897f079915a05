package org.boomwright.files.excavator;

import java.util.List;
import org.boomwright.excavator.Actuator;
import org.boomwright.excavator.DriveLayout;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Inertia;
import org.boomwright.excavator.Link;
import org.boomwright.excavator.RingRatio;
import org.boomwright.excavator.Tool;
import org.boomwright.excavator.Undercarriage;
import org.boomwright.excavator.Work;
import org.boomwright.excavator.bearing.SpectrumGrid;
import org.boomwright.files.json.JsonValue;
import org.boomwright.geometry.Vec2;

/** A base machine with one attachment, as a study file describes it, and the grid of its load spectrum. */
public record MachineFile(String description, Excavator machine, SpectrumGrid grid) {
    private static final SpectrumGrid USUAL_GRID = new SpectrumGrid(30, 20, 10, 10);

    /** Questions the masses that do not go with the rest of a machine. */
    public static List<String> implausible(Excavator machine) {
        return ImplausibleMasses.in(machine);
    }

    /** Reads the undercarriage, platform and slewing drives from {@code base}, and the rest from {@code json}. */
    static MachineFile read(JsonValue base, JsonValue json) {
        boolean shovel = json.get("attachment").choice(List.of(false, true), is -> is ? "shovel" : "backhoe");
        JsonValue bucket = json.get("bucket");
        JsonValue cylinders = json.get("cylinders");
        Excavator machine = new Excavator(
                undercarriage(base.get("undercarriage")),
                link(base.get("platform"), false),
                link(json.get("boom"), true),
                link(json.get("stick"), true),
                link(bucket, true),
                Values.positive(bucket.get("volume_m3"), 1e-3, 200),
                Values.length(bucket.get("width_m")),
                cylinder(cylinders.get("boom"), true),
                cylinder(cylinders.get("stick"), true),
                cylinder(cylinders.get("bucket"), shovel),
                shovel ? jaw(json.get("jaw"), cylinders.get("jaw")) : linkage(json.get("linkage")),
                driveLayout(base.get("slew")),
                work(json.get("work")));
        String description =
                json.find("description").map(text -> text.text(200)).orElse(shovel ? "Face shovel" : "Backhoe");
        SpectrumGrid grid = json.get("work").find("grid").map(MachineFile::grid).orElse(USUAL_GRID);
        json.find("assumed").ifPresent(assumed -> assumed.list(JsonValue::text));
        return new MachineFile(description, machine, grid);
    }

    private static Undercarriage undercarriage(JsonValue json) {
        JsonValue centre = json.get("centre_m");
        Values.requireAbove(json.get("front_edge_m"), json.get("rear_edge_m"), "the rear edge");
        double gauge = Values.length(json.get("gauge_m"));
        return new Undercarriage(
                json.get("kind").choice(List.of(true, false), tracked -> tracked ? "tracks" : "wheels"),
                Values.mass(json.get("mass_kg")),
                centre(centre),
                Values.length(json.get("bearing_height_m")),
                Values.length(json.get("front_edge_m")),
                json.get("rear_edge_m").between(-100, 0),
                Values.orElse(json, "side_edge_m", Values::length, gauge / 2),
                gauge,
                Values.length(json.get("shoe_width_m")));
    }

    private static Link link(JsonValue json, boolean reaches) {
        JsonValue centre = json.get("centre_m");
        return new Link(
                Values.mass(json.get("mass_kg")),
                centre(centre),
                centre.list().size() == 3 ? centre.numbers()[2] : 0,
                reaches ? Values.arm(json.get("next_m")) : Values.point(json.get("next_m")),
                json.find("inertia_kgm2").map(MachineFile::inertia).orElse(Inertia.POINT_MASS));
    }

    private static Vec2 centre(JsonValue json) {
        List<Double> coordinates = json.list(Values::coordinate);
        if (coordinates.size() < 2 || coordinates.size() > 3) {
            throw json.fault("must be [x, y] or [x, y, z], but has " + coordinates.size() + " values");
        }
        return new Vec2(coordinates.get(0), coordinates.get(1));
    }

    private static Inertia inertia(JsonValue json) {
        List<JsonValue> rows = json.list();
        if (rows.size() != 3) {
            throw json.fault("must have 3 rows of 3 numbers, but has " + rows.size() + " rows");
        }
        double[][] tensor = rows.stream().map(row -> row.numbers(3)).toArray(double[][]::new);
        for (int row = 0; row < 3; row++) {
            for (int column = row; column < 3; column++) {
                JsonValue entry = rows.get(row).list().get(column);
                entry.between(row == column ? 0 : -1e12, 1e12);
                if (Math.abs(tensor[row][column] - tensor[column][row]) > 1e-6 * Math.abs(tensor[row][column])) {
                    throw entry.fault("must equal entry [" + column + "][" + row + "], since the tensor is symmetric");
                }
            }
        }
        return new Inertia(tensor[0][0], tensor[1][1], tensor[2][2], tensor[0][1], tensor[0][2], tensor[1][2]);
    }

    private static Actuator cylinder(JsonValue json, boolean hasRodPin) {
        Actuator cylinder = new Actuator(
                Values.positive(json.get("bore_m"), 1e-3, 2),
                Values.positive(json.get("rod_m"), 1e-3, 2),
                Values.length(json.get("min_m")),
                Values.length(json.get("max_m")),
                json.get("mass_each_kg").between(0, 1e6),
                Values.orElse(json, "rod_mass_share", share -> share.between(0, 1), 0.5),
                json.get("count").integer(1, 8),
                Values.point(json.get("base_pin_m")),
                hasRodPin ? Values.arm(json.get("rod_pin_m")) : Vec2.ZERO);
        if (!hasRodPin && json.has("rod_pin_m")) {
            throw json.get("rod_pin_m").fault("must be left out: this cylinder drives the rocker");
        }
        Values.requireAbove(json.get("bore_m"), json.get("rod_m"), "the rod's diameter");
        Values.requireAbove(json.get("max_m"), json.get("min_m"), "the retracted length");
        return cylinder;
    }

    private static Tool jaw(JsonValue json, JsonValue cylinder) {
        return new Tool.Jaw(
                link(json, true), cylinder(cylinder, true), Values.orElse(json, "closed_deg", Values::angle, 0));
    }

    private static Tool linkage(JsonValue json) {
        return new Tool.BucketLinkage(
                Values.point(json.get("rocker_pivot_m")),
                Values.length(json.get("rocker_length_m")),
                json.get("rocker_mass_kg").between(0, 1e6),
                Values.length(json.get("coupler_length_m")),
                json.get("coupler_mass_kg").between(0, 1e6),
                Values.arm(json.get("bucket_pin_m")));
    }

    private static DriveLayout driveLayout(JsonValue json) {
        return new DriveLayout(
                json.get("drives").integer(1, 8),
                json.get("pinion_teeth").integer(5, 100),
                Values.orElse(json, "drive_angle_deg", Values::angle, 0),
                json.find("ring_ratio")
                        .map(ratio -> ratio.choice(RingRatio.class))
                        .orElse(RingRatio.RELATIVE),
                json.find("mesh_force").map(JsonValue::bool).orElse(true));
    }

    private static Work work(JsonValue json) {
        double[] directions = Values.angles(json.get("theta_w_deg"));
        Work work = new Work(
                Values.positive(json.get("adhesion"), 0.01, 10),
                json.get("turning_resistance").between(0, 10),
                json.get("soil_density_kg_m3").between(0, 20_000),
                Values.pressure(json.get("max_pressure_MPa")),
                Values.orElse(json, "back_pressure_MPa", pressure -> pressure.between(0, 200), 0) * Values.MEGA,
                Values.orElse(json, "cylinder_efficiency", Values::efficiency, 1),
                directions[0],
                directions[1],
                Values.orElse(json, "z_w_m", Values::coordinate, 0),
                Values.orElse(json, "reach_margin_m", margin -> margin.between(0, 100), 0));
        json.find("back_pressure_MPa")
                .ifPresent(back -> Values.requireAbove(json.get("max_pressure_MPa"), back, "the back pressure"));
        return work;
    }

    private static SpectrumGrid grid(JsonValue json) {
        json.numbers(4);
        List<Integer> counts = json.list(count -> count.integer(1, 1000));
        SpectrumGrid grid = new SpectrumGrid(counts.get(0), counts.get(1), counts.get(2), counts.get(3));
        if (grid.points() > SpectrumGrid.MOST_POINTS) {
            throw json.fault("gives " + grid.points() + " points, but the limit is " + SpectrumGrid.MOST_POINTS);
        }
        return grid;
    }
}
