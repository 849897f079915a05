package org.boomwright.calculators.gripper;

import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON;

import java.util.List;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/**
 * Two mirrored slider-cranks geared together, drawn in crank lengths and dimensioned at full size. A long stroke needs
 * gears that would dwarf the links, so then one side is drawn alone.
 */
final class GripperSketch {
    private static final int TEETH = 20;
    private static final double FINGER = 0.75;
    private static final double PAD = 0.07;
    private static final double LARGEST_GEAR = 1.3;

    private final SliderCrank linkage;
    private final double crank;

    /** From the gripper's axis to each crank's centre. */
    private final double offset;

    /** Which way the jaws point. */
    private final double forward;

    private GripperSketch(SliderCrank linkage, double crank) {
        this.linkage = linkage;
        this.crank = crank;
        offset = Math.max(linkage.stroke() / 2 + 0.35, Math.sin(linkage.halfAngle()) + 0.25);
        forward = linkage.pastSlider() ? 1 : -1;
    }

    static Sketch of(SliderCrank linkage, double crank, double torque) {
        GripperSketch sketch = new GripperSketch(linkage, crank);
        double open = linkage.lastAngle();
        return Sketch.thereAndBack(
                sketch.background(), 6, share -> sketch.frame(open - 2 * linkage.halfAngle() * share, torque));
    }

    /** On the upper side for 1, and mirrored to the lower for −1. */
    private Vec2 on(int side, Vec2 point) {
        return new Vec2(point.x(), side * (point.y() + offset));
    }

    private boolean geared() {
        return offset <= LARGEST_GEAR;
    }

    private int[] sides() {
        return geared() ? new int[] {-1, 1} : new int[] {1};
    }

    private Drawing background() {
        List<Double> angles = Graph.steps(linkage.firstAngle(), linkage.lastAngle(), 40);
        double middle = linkage.slider(linkage.middleAngle()).x();
        double last = linkage.slider(linkage.lastAngle()).x();
        Vec2 open = linkage.jaw(linkage.lastAngle());
        DrawingBuilder drawing = Drawing.builder(
                        "A gripper's slider-crank, which moves its jaw on a nearly straight line, to scale")
                .line(
                        Style.CONSTRUCTION,
                        new Vec2(-forward * (offset + 0.5), 0),
                        new Vec2(open.x() + forward * (FINGER + 0.2), 0))
                .circle(
                        Style.LOAD,
                        new Vec2(open.x() + forward * 0.7 * FINGER, 0),
                        offset - linkage.stroke() / 2 - PAD);
        for (int side : sides()) {
            Vec2 from = on(side, new Vec2(Math.min(middle, last) - 0.3, -0.12));
            Vec2 to = on(side, new Vec2(Math.max(middle, last) + 0.3, -0.12));
            List<Vec2> path =
                    angles.stream().map(angle -> on(side, linkage.jaw(angle))).toList();
            drawing.wall(side > 0 ? from : to, side > 0 ? to : from).line(Style.TRACE, path);
        }
        return drawing.verticalDimension(
                        on(1, open),
                        on(1, linkage.jaw(linkage.firstAngle())),
                        open.x() + forward * (FINGER + 0.25),
                        "H = " + MILLIMETRE.show(crank * linkage.stroke()))
                .build();
    }

    private Sketch.Frame frame(double angle, double torque) {
        Vec2 crankPin = Vec2.unit(angle);
        Vec2 slider = linkage.slider(angle);
        Vec2 jaw = linkage.jaw(angle);
        DrawingBuilder drawing = Drawing.builder("");
        for (int side : sides()) {
            // Half a pitch apart, so that the teeth mesh.
            double turn = side * angle + (side > 0 ? 0 : Math.PI / TEETH);
            if (geared()) {
                drawing.polygon(Style.FRAME, Contours.gear(on(side, Vec2.ZERO), offset, TEETH, turn));
            }
            drawing.polygon(Style.TOOL, Contours.block(on(side, slider), 0.4, 0.24, 0))
                    .bar(Style.BODY, 0.17, on(side, Vec2.ZERO), on(side, crankPin))
                    .polygon(
                            Style.TOOL,
                            Contours.block(on(side, jaw.plus(new Vec2(forward * FINGER / 2, 0))), FINGER, 2 * PAD, 0))
                    .bar(Style.LINK, 0.11, on(side, linkage.pastSlider() ? crankPin : slider), on(side, jaw))
                    .fixedPin(on(side, Vec2.ZERO), side > 0 ? "O" : "")
                    .pin(on(side, crankPin), side > 0 ? "A" : "")
                    .pin(on(side, slider), side > 0 ? "B" : "")
                    .pin(on(side, jaw), side > 0 ? "C" : "");
        }
        int lower = sides()[0];
        double outside = 0.45 * lower;
        drawing.dimension(
                        on(lower, crankPin),
                        on(lower, slider),
                        outside,
                        "AB = " + MILLIMETRE.show(crank * linkage.rod()))
                .dimension(
                        on(lower, linkage.pastSlider() ? slider : jaw),
                        on(lower, linkage.pastSlider() ? jaw : crankPin),
                        outside,
                        (linkage.pastSlider() ? "BC = " : "AC = ") + MILLIMETRE.show(crank * linkage.extension()))
                .dimension(on(1, crankPin), on(1, Vec2.ZERO), -lower * forward * 0.5, "a = " + MILLIMETRE.show(crank));
        double ratio = linkage.speedRatio(angle);
        return new Sketch.Frame(
                drawing.build(),
                "φ = " + Numbers.fixed(angle, 2) + " rad, speed ratio U = " + Numbers.fixed(ratio, 3) + ", jaw force "
                        + NEWTON.show(torque / (crank * ratio)));
    }
}
