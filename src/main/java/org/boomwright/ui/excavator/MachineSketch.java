package org.boomwright.ui.excavator;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.excavator.Actuator;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.figures.ExcavatorDrawing;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** The side view beside the machine's form. It follows every saved change, and points out the field in focus. */
final class MachineSketch extends Panel {
    private final DrawingView view = new DrawingView();
    private final Notice problem = new Notice();
    private final Notice doubts = new Notice();
    private final Div figures = new Div();
    private final double[] strokes = {0.55, 0.45, 0.45};
    private final List<ShareSlider> sliders = new ArrayList<>();
    private Excavator machine;
    private Pointer pointer = Pointer.NOTHING;

    /**
     * How the drawing explains one field.
     *
     * @param highlight the id of the part to pick out, or nothing
     */
    record Pointer(String highlight, BiConsumer<DrawingBuilder, Pose> overlay) {
        static final Pointer NOTHING = part("");

        static Pointer part(String id) {
            return new Pointer(id, (drawing, pose) -> {});
        }

        /** The distance between two places. */
        static Pointer span(String id, Function<Pose, Vec2> from, Function<Pose, Vec2> to) {
            return new Pointer(id, (drawing, pose) -> measure(drawing, from.apply(pose), to.apply(pose), ""));
        }

        /** One coordinate of a point in a member's frame, with that frame's axes. */
        static Pointer coordinate(Member frame, Function<Excavator, Vec2> point, boolean alongX) {
            return new Pointer("", (drawing, pose) -> {
                UnaryOperator<Vec2> placed = own -> frame == Member.UNDERCARRIAGE ? own : pose.point(frame, own);
                Vec2 own = point.apply(pose.machine());
                Vec2 origin = placed.apply(Vec2.ZERO);
                Vec2 foot = placed.apply(new Vec2(own.x(), 0));
                Vec2 at = placed.apply(own);
                double axis = 0.22 * pose.machine().boom().next().length();
                drawing.arrow(Style.MOTION, origin, placed.apply(new Vec2(axis, 0)), "x")
                        .arrow(Style.MOTION, origin, placed.apply(new Vec2(0, axis)), "y")
                        .line(Style.CONSTRUCTION, origin, foot, at);
                measure(drawing, alongX ? origin : foot, alongX ? foot : at, alongX ? "x: " : "y: ");
                drawing.pin(at).styled(Style.HIGHLIGHT);
            });
        }

        private static void measure(DrawingBuilder drawing, Vec2 from, Vec2 to, String name) {
            drawing.line(Style.HIGHLIGHT, from, to)
                    .label(
                            Style.HIGHLIGHT,
                            from.plus(to).times(0.5),
                            name + Numbers.fixed(from.distanceTo(to), 3) + " m");
        }
    }

    MachineSketch(Excavator machine) {
        super("Side view");
        this.machine = machine;
        for (String name : List.of("Boom", "Stick", "Bucket")) {
            int index = sliders.size();
            sliders.add(new ShareSlider(name + " cylinder", share -> {
                strokes[index] = share;
                draw();
            }));
        }
        view.setMaxDrawingHeight(430);
        add(view, problem, doubts, ShareSlider.group(sliders.toArray(ShareSlider[]::new)), figures);
        show(machine);
    }

    void show(Excavator edited) {
        machine = edited;
        doubts.show(Tone.WARNING, String.join(" ", MachineFile.implausible(edited)));
        DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
        DoubleSummaryStatistics height = new DoubleSummaryStatistics();
        for (Vec2 tip : edited.workingRange()) {
            reach.accept(tip.x());
            height.accept(tip.y());
        }
        Widgets.fill(
                figures,
                Stat.group(
                        new Stat("Mass", Numbers.fixed(edited.mass() / 1e3, 2), "t"),
                        new Stat("Greatest reach", Numbers.fixed(reach.getMax(), 1), "m"),
                        new Stat("Greatest height", Numbers.fixed(height.getMax(), 1), "m"),
                        new Stat("Greatest depth", Numbers.fixed(-height.getMin(), 1), "m")));
        draw();
    }

    void point(Pointer next) {
        pointer = next;
        draw();
    }

    private void draw() {
        for (int i = 0; i < strokes.length; i++) {
            Actuator cylinder = machine.cylinder(Excavator.DRIVEN.get(i));
            sliders.get(i).show(cylinder, cylinder.lengthAt(strokes[i]));
        }
        Optional<Pose> pose = machine.pose(machine.lengthsAt(strokes[0], strokes[1], strokes[2]));
        DrawingBuilder drawing = Drawing.builder("The excavator from the side")
                .add(pose.map(ExcavatorDrawing::of).orElseGet(() -> ExcavatorDrawing.withoutAttachment(machine)));
        double boom = machine.boom().next().length();
        drawing.keepInView(new Vec2(0, boom), new Vec2(1.7 * boom, -0.3 * boom));
        pose.ifPresent(assembled -> pointer.overlay().accept(drawing, assembled));
        problem.show(
                Tone.WARNING,
                pose.isPresent()
                        ? ""
                        : "The attachment does not fit together at these cylinder lengths. Check the pins and strokes,"
                                + " or move the sliders.");
        view.setDrawing(drawing.build());
        view.highlight(
                Stream.of(pointer.highlight()).filter(id -> !id.isEmpty()).toArray(String[]::new));
    }
}
