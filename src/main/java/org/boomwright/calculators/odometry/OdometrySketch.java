package org.boomwright.calculators.odometry;

import static org.boomwright.calculators.Unit.CENTIMETRE;
import static org.boomwright.calculators.Unit.DEGREE;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Sketch;
import org.boomwright.calculators.odometry.Odometer.Manoeuvre;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** Both kinds of turn from above, moving count by count, and a wheel with its encoder. The track is the unit. */
final class OdometrySketch {
    private static final int MOST_SLOTS_DRAWN = 48;
    private static final Vec2 PIVOT_CENTRE = Vec2.ZERO;
    private static final Vec2 SPIN_CENTRE = new Vec2(2.25, -0.55);
    private static final Vec2 WHEEL = new Vec2(2.25, 0.85);
    private static final double WHEEL_RADIUS = 0.4;
    private static final List<Vec2> BODY =
            Contours.through(-0.42, -0.3, 0.42, -0.3, 0.42, 0.28, 0.2, 0.48, -0.2, 0.48, -0.42, 0.28);

    private OdometrySketch() {}

    static Sketch of(Odometer odometer, int pulses, double turn) {
        DrawingBuilder background =
                Drawing.builder("A two-wheel vehicle pivoting and spinning, and a wheel with its encoder disc");
        for (Manoeuvre manoeuvre : Manoeuvre.values()) {
            Vec2 centre = centre(manoeuvre);
            double radius = manoeuvre.radiusInTracks;
            background
                    .circle(Style.CONSTRUCTION, centre, radius)
                    .turn(Style.TRACE, centre, radius, 0, turn, "")
                    .text(
                            new Vec2(centre.x(), -1.42),
                            (manoeuvre == Manoeuvre.PIVOT ? "Pivot: " : "Spin: ")
                                    + DEGREE.show(odometer.headingStep(manoeuvre)) + " a count");
        }
        background
                .circle(Style.TYRE, WHEEL, WHEEL_RADIUS)
                .circle(Style.ROD, WHEEL, 0.78 * WHEEL_RADIUS)
                .ground(WHEEL.y() - WHEEL_RADIUS, WHEEL.x() - 0.6, WHEEL.x() + 0.6)
                .text(
                        WHEEL.plus(new Vec2(0, WHEEL_RADIUS + 0.15)),
                        "Wheel: " + CENTIMETRE.show(odometer.step()) + " a count");
        return Sketch.animated(background.build(), 7, share -> frame(odometer, pulses, share * turn));
    }

    private static Vec2 centre(Manoeuvre manoeuvre) {
        return manoeuvre == Manoeuvre.PIVOT ? PIVOT_CENTRE : SPIN_CENTRE;
    }

    private static Sketch.Frame frame(Odometer odometer, int pulses, double commanded) {
        DrawingBuilder drawing = Drawing.builder("");
        for (Manoeuvre manoeuvre : Manoeuvre.values()) {
            double heading = commanded + odometer.headingError(manoeuvre, commanded);
            Vec2 outer = centre(manoeuvre).plus(Vec2.polar(manoeuvre.radiusInTracks, heading));
            Vec2 inner = outer.minus(Vec2.unit(heading));
            Vec2 middle = inner.plus(outer).times(0.5);
            drawing.polygon(Style.BODY, Contours.placed(BODY, middle, heading))
                    .polygon(Style.TYRE, Contours.block(inner, 0.13, 0.42, heading))
                    .polygon(Style.TYRE, Contours.block(outer, 0.13, 0.42, heading))
                    .dimension(
                            inner,
                            outer,
                            -0.42,
                            manoeuvre == Manoeuvre.PIVOT ? "B = " + CENTIMETRE.show(odometer.track()) : "B")
                    .pin(centre(manoeuvre));
        }
        double pivotCounts = odometer.counts(commanded * odometer.radius(Manoeuvre.PIVOT));
        double rolled = -2 * Math.PI * (pivotCounts % odometer.countsPerTurn()) / odometer.countsPerTurn();
        int slots = Math.min(pulses, MOST_SLOTS_DRAWN);
        for (int slot = 0; slot < slots; slot++) {
            double from = rolled + 2 * Math.PI * slot / slots;
            List<Vec2> sector = new ArrayList<>(Shape.arc(WHEEL, 0.7 * WHEEL_RADIUS, from, from + Math.PI / slots));
            sector.addAll(Shape.arc(WHEEL, 0.35 * WHEEL_RADIUS, from + Math.PI / slots, from));
            drawing.polygon(Style.LINK, sector);
        }
        return new Sketch.Frame(
                drawing.pin(WHEEL).build(),
                "Turn " + Numbers.fixed(DEGREE.fromSi(commanded), 0) + "°: " + Numbers.plain(pivotCounts)
                        + " counts as a pivot, "
                        + Numbers.plain(odometer.counts(commanded * odometer.radius(Manoeuvre.SPIN))) + " as a spin");
    }
}
