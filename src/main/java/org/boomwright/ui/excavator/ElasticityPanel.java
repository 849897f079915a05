package org.boomwright.ui.excavator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.excavator.Actuator;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.Undercarriage;
import org.boomwright.excavator.drive.Elasticity;
import org.boomwright.excavator.figures.ExcavatorDrawing;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.widgets.Widgets;

/** The oil, lines and ground that make the machine springy, and the stiffness that they give its other joints. */
final class ElasticityPanel extends Panel {
    private final Div figures = new Div();

    ElasticityPanel(ExcavatorPage page) {
        super("Elasticity");
        StudyForm form = page.form(page.document(), () -> show(page.model()));
        add(
                Layouts.hint(
                        "Drives take these values when they are synthesised. The table here follows them at once."),
                figures,
                Controls.section(
                        "Oil and motor lines",
                        "A motor that has a line bore in the catalogue keeps its own.",
                        form.number("elasticity.oil.bulk_modulus_MPa", "Bulk modulus", "MPa"),
                        form.number("elasticity.oil.viscosity_Pas", "Viscosity", "Pa·s"),
                        form.number("elasticity.motor_line.bore_mm", "Motor line bore", "mm"),
                        form.number("elasticity.motor_line.length_m", "Motor line length", "m")),
                Controls.section(
                        "The stop",
                        "The platform is taken as one damped mass on one spring, with an empty bucket, until the relief valve opens. The damping comes"
                                + " from two amplitudes of a measured stop that lie half the interval apart.",
                        form.number("elasticity.stop.boom_deg", "Boom joint angle", "°"),
                        form.number("elasticity.stop.stick_deg", "Stick joint angle", "°"),
                        form.number("elasticity.stop.bucket_deg", "Bucket joint angle", "°"),
                        form.optional("elasticity.stop.slew_rate_rad_s", "Slewing rate", "rad/s", "as task"),
                        form.number("elasticity.decay_test.interval_s", "Interval", "s"),
                        form.number("elasticity.decay_test.first_amplitude_deg", "First amplitude", "°"),
                        form.number("elasticity.decay_test.second_amplitude_deg", "Second amplitude", "°")),
                Controls.section(
                        "Cylinders",
                        "",
                        Excavator.DRIVEN.stream()
                                .flatMap(member -> cylinder(form, member))
                                .toArray(Component[]::new)),
                Controls.section(
                        "Ground under the tracks",
                        "",
                        form.number("elasticity.ground.stiffness_MN_m3", "Ground stiffness", "MN/m³"),
                        form.number("elasticity.ground.damping_time_s", "Damping time", "s"),
                        form.number("elasticity.ground.grouser_m", "Grouser width", "m"),
                        form.number("elasticity.ground.shoe_pitch_m", "Shoe pitch", "m"),
                        form.number("elasticity.ground.grousers_per_shoe", "Grousers per shoe", "")));
        addClassName("settings");
        withActions(form.status());
        show(page.model());
    }

    private static Stream<DecimalField> cylinder(StudyForm form, Member member) {
        String path = "elasticity.cylinders." + ExcavatorDrawing.id(member) + ".";
        return Stream.of(
                form.number(path + "line.bore_mm", member.label() + " line bore", "mm"),
                form.number(path + "line.length_m", member.label() + " line length", "m"),
                form.number(path + "clearance_mm", member.label() + " clearance", "mm"),
                form.number(path + "piston_length_mm", member.label() + " piston length", "mm"));
    }

    private void show(ExcavatorStudy study) {
        Widgets.fill(figures, ExcavatorPage.orProblem(() -> table(study.elasticity(), study.stopPose())));
    }

    private static SimpleTable table(Elasticity elasticity, Pose pose) {
        SimpleTable table = new SimpleTable(
                "Stiffness and damping", List.of("In the pose of the stop", "Stiffness or inertia", "Damping"));
        table.addRow(List.of(
                "Platform about the slewing axis",
                Numbers.significant(pose.slewingInertia() / 1e3, 4) + " t·m²",
                Numbers.fixed(elasticity.decayTest().decayRate(), 3) + " 1/s"));
        for (Member member : Excavator.DRIVEN) {
            Actuator cylinder = pose.machine().cylinder(member);
            table.addRow(List.of(
                    "Each " + ExcavatorDrawing.id(member) + " cylinder",
                    mega(elasticity.cylinderStiffness(member, cylinder, pose.cylinderLength(member)), "MN/m"),
                    mega(elasticity.cylinderDamping(member, cylinder), "MN·s/m")));
        }
        Undercarriage base = pose.machine().undercarriage();
        if (base.tracked()) {
            table.addRow(List.of(
                    "Tracks rolling on the ground",
                    mega(elasticity.ground().rollStiffness(base), "MN·m/rad"),
                    mega(elasticity.ground().rollDamping(base), "MN·m·s/rad")));
        }
        return table;
    }

    private static String mega(double value, String unit) {
        return Numbers.significant(value / 1e6, 4) + " " + unit;
    }
}
