package org.boomwright.calculators.grab;

import static org.boomwright.calculators.Unit.METRE;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Sketch;
import org.boomwright.calculators.grab.Grab.Angles;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The grab to scale, closing by a chosen law. */
final class GrabSketch {
    private static final double TIP_DEPTH = 0.75;

    private GrabSketch() {}

    static Sketch of(Grab grab, Closing closing, Motion motion) {
        double spacing = grab.pivotSpacing();
        double top = Math.max(grab.cylinderLever(), grab.tieLever()) + 0.24 * spacing;
        Drawing background = Drawing.builder("A grab whose two jaws are closed by one floating cylinder, to scale")
                .horizontalDimension(
                        new Vec2(0, top), new Vec2(spacing, top), top + 0.08 * spacing, "a = " + METRE.show(spacing))
                .build();
        Angles closed = grab.angles(closing.position(1));
        double seconds = Math.max(2, Math.min(10, closing.duration()));
        return Sketch.animated(background, seconds, share -> frame(grab, closing, closed, motion, motion.at(share)));
    }

    private static Sketch.Frame frame(Grab grab, Closing closing, Angles closed, Motion motion, Motion.State state) {

        double spacing = grab.pivotSpacing();
        Angles angles = grab.angles(state.position());
        Vec2 rightPivot = new Vec2(spacing, 0);
        Vec2 rodPin = grab.rodPin(angles);
        Vec2 barrelPin = grab.barrelPin(angles);
        Vec2 tiePin = grab.tiePin(angles);
        double aside = grab.cylinderLever() + 0.12 * spacing;
        List<Vec2> jaw = jaw(spacing);
        List<Vec2> mirrored =
                jaw.stream().map(corner -> new Vec2(-corner.x(), corner.y())).toList();
        Drawing drawing = Drawing.builder("")
                .polygon(Style.TOOL, Contours.placed(jaw, Vec2.ZERO, angles.left() - closed.left()))
                .polygon(Style.TOOL, Contours.placed(mirrored, rightPivot, closed.right() - angles.right()))
                .bar(Style.BODY, 0.055 * spacing, Vec2.ZERO, rodPin, tiePin)
                .bar(Style.BODY, 0.055 * spacing, rightPivot, barrelPin)
                .bar(Style.LINK, 0.03 * spacing, tiePin, barrelPin)
                .cylinder(barrelPin, rodPin, 0.065 * spacing, 0.8 * grab.length(closing.start()))
                .fixedPin(Vec2.ZERO, "")
                .fixedPin(rightPivot, "")
                .text(new Vec2(-aside, 0), "O₁")
                .text(new Vec2(spacing + aside, 0), "O₂")
                .pin(rodPin)
                .pin(barrelPin)
                .text(rodPin.plus(new Vec2(-0.11 * spacing, 0.04 * spacing)), "A")
                .text(barrelPin.plus(new Vec2(0.11 * spacing, 0.04 * spacing)), "B")
                .pin(tiePin)
                .text(tiePin.plus(new Vec2(0.03 * spacing, -0.09 * spacing)), "D")
                .text(tiePin.plus(barrelPin).times(0.5).plus(new Vec2(0.05 * spacing, -0.15 * spacing)), "Tie bar c")
                .angle(
                        Vec2.ZERO,
                        0.6 * Math.min(grab.cylinderLever(), grab.tieLever()),
                        angles.left(),
                        angles.left() - grab.leverAngle(),
                        "θ")
                .dimension(rodPin, barrelPin, 0.09 * spacing, "e + x")
                .build();
        return new Sketch.Frame(
                drawing,
                motion.name() + ": t = " + Numbers.fixed(state.time(), 2) + " s, x = "
                        + Numbers.fixed(state.position(), 3) + " m, speed " + Numbers.fixed(state.speed(), 3) + " m/s");
    }

    /** The closed left jaw: a crescent from its pivot to the tip. */
    private static List<Vec2> jaw(double spacing) {
        Vec2 chord = new Vec2(spacing / 2, -TIP_DEPTH * spacing);
        Vec2 outward = chord.perpendicular().times(-1);
        List<Vec2> corners = new ArrayList<>();
        for (double share : Graph.steps(0, 1, 14)) {
            corners.add(chord.times(share).plus(outward.times(0.95 * share * (1 - share) + 0.03 * (1 - share))));
        }
        for (double share : Graph.steps(1, 0, 14)) {
            corners.add(chord.times(share).plus(outward.times(0.72 * share * (1 - share) - 0.03 * (1 - share))));
        }
        return corners;
    }
}
