package org.boomwright.calculators.warehouse;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.METRE;

import java.util.List;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The turn from above, to scale. One vehicle has both kinds of wheels, as both kinds take the same path. */
final class WarehouseSketch {
    private WarehouseSketch() {}

    static Sketch of(Turn turn) {
        Vec2 steered = new Vec2(turn.wheelbase(), 0);
        Vec2 left = new Vec2(0, turn.track() / 2);
        Vec2 right = left.times(-1);
        double side = Math.signum(turn.headingChange());
        DrawingBuilder background = Drawing.builder(
                        "A vehicle's turn from above, with the tracks of its three wheels, to scale")
                .polygon(Style.GHOST, body(turn))
                .line(Style.CONSTRUCTION, turn.centre(), steered)
                .line(Style.CONSTRUCTION, turn.centre(), turn.end())
                .line(Style.MOTION, track(turn, steered))
                .line(Style.TRACE, track(turn, left))
                .line(Style.TRACE, track(turn, right))
                .label(Style.MOTION, turn.carried(steered, 0.5), "Steered " + METRE.show(turn.steeredWheelTravel()))
                .label(Style.TRACE, turn.carried(left, 0.6), "Left " + METRE.show(turn.leftWheelTravel()))
                .label(Style.TRACE, turn.carried(right, 0.6), "Right " + METRE.show(turn.rightWheelTravel()))
                .angle(
                        steered,
                        0.4 * turn.wheelbase(),
                        0,
                        turn.steeringAngle(),
                        "s = " + DEGREE.show(turn.steeringAngle()))
                .horizontalDimension(
                        Vec2.ZERO, steered, -side * 0.85 * turn.track(), "L = " + METRE.show(turn.wheelbase()))
                .verticalDimension(left, right, -0.85 * turn.wheelbase(), "W = " + METRE.show(turn.track()));
        if (turn.radius() > 0) {
            background
                    .verticalDimension(
                            Vec2.ZERO, turn.centre(), -0.3 * turn.wheelbase(), "R = " + METRE.show(turn.radius()))
                    .angle(
                            turn.centre(),
                            0.25 * turn.radius(),
                            -side * Math.PI / 2,
                            turn.headingChange() - side * Math.PI / 2,
                            "Δθ")
                    .pin(turn.centre());
        }
        return Sketch.animated(background.build(), 5, share -> frame(turn, share));
    }

    private static List<Vec2> track(Turn turn, Vec2 wheel) {
        return Graph.steps(0, 1, 72).stream()
                .map(share -> turn.carried(wheel, share))
                .toList();
    }

    private static List<Vec2> body(Turn turn) {
        return Contours.through(-0.15, -0.42, 1.05, -0.42, 1.22, -0.2, 1.22, 0.2, 1.05, 0.42, -0.15, 0.42).stream()
                .map(corner -> new Vec2(corner.x() * turn.wheelbase(), corner.y() * turn.track()))
                .toList();
    }

    private static Sketch.Frame frame(Turn turn, double share) {
        double heading = share * turn.headingChange();
        double length = turn.wheelbase();
        double wheel = 0.3 * Math.min(length, turn.track());
        Vec2 axle = turn.carried(Vec2.ZERO, share);
        DrawingBuilder drawing = Drawing.builder("");
        for (int side : new int[] {-1, 1}) {
            drawing.polygon(
                    Style.TOOL,
                    Contours.block(
                            turn.carried(new Vec2(-0.4 * length, side * 0.25 * turn.track()), share),
                            0.55 * length,
                            0.09 * turn.track(),
                            heading));
        }
        drawing.polygon(Style.BODY, Contours.placed(body(turn), axle, heading));
        for (int side : new int[] {-1, 1}) {
            drawing.polygon(
                    Style.TYRE,
                    Contours.block(
                            turn.carried(new Vec2(0, side * turn.track() / 2), share), wheel, 0.4 * wheel, heading));
        }
        drawing.polygon(
                        Style.TYRE,
                        Contours.block(
                                turn.carried(new Vec2(length, 0), share),
                                wheel,
                                0.4 * wheel,
                                heading + turn.steeringAngle()))
                .pin(axle);
        return new Sketch.Frame(drawing.build(), "Heading " + Numbers.fixed(DEGREE.fromSi(heading), 0) + "°");
    }
}
