package org.boomwright.ui.excavator;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.boomwright.excavator.CylinderLengths;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.Digging;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.PoseFault;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.excavator.figures.DigFigures;
import org.boomwright.excavator.figures.ExcavatorDrawing;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.geometry.Angles;
import org.boomwright.input.Numbers;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.viewer.ExcavatorViewer;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** One pose in 3D, set by sliders, angles or cylinder lengths, with its limit forces and bearing loads. */
final class PoseExaminer {
    private final ExcavatorViewer viewer = Animation.viewer();
    private final Notice notice = new Notice();
    private final List<ShareSlider> strokes = new ArrayList<>();
    private final List<DecimalField> angles = new ArrayList<>();
    private final List<DecimalField> lengths = new ArrayList<>();
    private final ShareSlider directionSlider;
    private final DecimalField direction = new DecimalField("Force against bucket", "°").between(-360, 360);
    private final Select<Heading> heading;
    private final Div tables = Widgets.div("fact-columns");
    private final Chart polar = new Chart();
    private final Panel machinePanel;
    private final Panel forcesPanel;
    private final Consumer<PoseChoice> listener;
    private @Nullable Shown shown;

    private record Shown(PoseChoice choice, Pose pose) {}

    /** The listener hears each pose that the user sets. */
    PoseExaminer(Consumer<PoseChoice> listener, Runnable backToGoverning) {
        this.listener = listener;
        directionSlider = new ShareSlider(
                "Force direction", share -> listener.accept(choice().withDirection(share * Angles.TURN)));
        heading = Controls.select(
                "Digging",
                List.of(Heading.values()),
                Heading::label,
                Heading.ALONG,
                next -> listener.accept(choice().with(next)));
        Div fields = Layouts.fields();
        for (Member member : Excavator.DRIVEN) {
            strokes.add(new ShareSlider(
                    member.label() + " cylinder",
                    share -> setLength(member, pose().machine().cylinder(member).lengthAt(share))));
            angles.add(new DecimalField(member.label() + " joint angle", "°")
                    .between(-360, 360)
                    .onNumber(degrees -> setAngle(member, degrees)));
            lengths.add(new DecimalField(member.label() + " cylinder length", "m")
                    .positive()
                    .onNumber(length -> setLength(member, length)));
        }
        direction.onNumber(degrees -> listener.accept(choice().withDirection(Math.toRadians(degrees))));
        angles.forEach(fields::add);
        lengths.forEach(fields::add);
        fields.add(direction, heading);
        viewer.setHeight("25rem");
        polar.setHeight("27rem");
        machinePanel = new Panel(
                        "Pose",
                        viewer,
                        notice,
                        ShareSlider.group(strokes.get(0), strokes.get(1), strokes.get(2), directionSlider),
                        Controls.folded("Type angles or lengths", fields))
                .withActions(Buttons.plain("Show the governing point", backToGoverning));
        forcesPanel = new Panel("Forces in this pose", Layouts.columns(tables, polar));
    }

    Panel machinePanel() {
        return machinePanel;
    }

    Panel forcesPanel() {
        return forcesPanel;
    }

    /** The choice must assemble. Gives the forces, unless the machine cannot dig there. */
    Optional<Dig> show(ExcavatorStudy study, MountedBearing bearing, PoseChoice choice) {
        Pose pose = choice.pose(study).orElseThrow();
        shown = new Shown(choice, pose);
        showInputs(choice, pose);
        Optional<PoseFault> fault = new Digging(pose, choice.heading()).fault();
        notice.show(
                Tone.WARNING,
                fault.map(reason -> "The machine cannot dig here. " + reason.label() + ". ")
                                .orElse("")
                        + strokeWarning(pose));
        Optional<Dig> dig =
                fault.isPresent() ? Optional.empty() : Optional.of(Dig.of(pose, choice.heading(), choice.direction()));
        viewer.show(Animation.still(pose, choice.heading(), dig));
        forcesPanel.setVisible(dig.isPresent());
        dig.ifPresent(forces -> {
            Widgets.fill(
                    tables,
                    Layouts.stack(
                            Controls.facts("Limit forces", DigFigures.forces(forces)),
                            Controls.facts("Position", DigFigures.position(forces))),
                    Controls.facts("Loads on " + bearing.bearing().id(), DigFigures.bearingLoads(forces, bearing)));
            polar.setPlot(DigFigures.limits(forces));
        });
        return dig;
    }

    private void showInputs(PoseChoice choice, Pose pose) {
        for (int i = 0; i < strokes.size(); i++) {
            Member member = Excavator.DRIVEN.get(i);
            strokes.get(i).show(pose.machine().cylinder(member), pose.cylinderLength(member));
            angles.get(i).setNumber(Math.rint(100 * Math.toDegrees(pose.angles().of(member))) / 100);
            lengths.get(i).setNumber(Math.rint(1000 * pose.cylinderLength(member)) / 1000);
        }
        double degrees =
                Math.toDegrees(choice.direction() < 0 ? Angles.positive(choice.direction()) : choice.direction());
        directionSlider.show(degrees / 360, Numbers.fixed(degrees, 0) + "°");
        direction.setNumber(Math.rint(100 * degrees) / 100);
        heading.setValue(choice.heading());
    }

    private static String strokeWarning(Pose pose) {
        return Excavator.DRIVEN.stream()
                .filter(member -> !pose.machine().cylinder(member).reaches(pose.cylinderLength(member)))
                .map(member -> "The " + ExcavatorDrawing.id(member) + " cylinder is outside its stroke.")
                .collect(Collectors.joining(" "));
    }

    private void setLength(Member member, double length) {
        double[] all =
                Excavator.DRIVEN.stream().mapToDouble(pose()::cylinderLength).toArray();
        all[Excavator.DRIVEN.indexOf(member)] = length;
        move(pose().machine().pose(new CylinderLengths(all[0], all[1], all[2])));
    }

    private void setAngle(Member member, double degrees) {
        double[] all =
                Excavator.DRIVEN.stream().mapToDouble(pose().angles()::of).toArray();
        all[Excavator.DRIVEN.indexOf(member)] = Math.toRadians(degrees);
        move(pose().machine().pose(new JointAngles(all[0], all[1], all[2])));
    }

    private void move(Optional<Pose> next) {
        next.flatMap(pose -> pose.machine().pose(pose.angles()))
                .ifPresentOrElse(
                        pose -> listener.accept(choice().with(pose.angles())),
                        () -> notice.show(
                                Tone.ERROR, PoseFault.NOT_ASSEMBLED.label() + " there, so the last pose stays."));
    }

    private PoseChoice choice() {
        return Objects.requireNonNull(shown).choice();
    }

    private Pose pose() {
        return Objects.requireNonNull(shown).pose();
    }
}
