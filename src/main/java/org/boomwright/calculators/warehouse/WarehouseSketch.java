package org.boomwright.calculators.warehouse;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.METRE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Box;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The same turn from above and to scale, by a tricycle and, beside it, by a differential drive. */
final class WarehouseSketch {
    private static final List<Vec2> BODY =
            Contours.through(-0.15, -0.42, 1.05, -0.42, 1.22, -0.2, 1.22, 0.2, 1.05, 0.42, -0.15, 0.42);

    private final Turn turn;
    private final double side;

    /** In the vehicle's own axes: the steered wheel, and the left and right wheels of the fixed axle. */
    private final Vec2 steered;

    private final Vec2 left;
    private final Vec2 right;

    /** From the tricycle's start to the differential drive's. */
    private final Vec2 beside;

    private final Box swept;

    private WarehouseSketch(Turn turn) {
        this.turn = turn;
        side = Math.signum(turn.headingChange());
        steered = new Vec2(turn.wheelbase(), 0);
        left = new Vec2(0, turn.track() / 2);
        right = left.times(-1);
        List<Vec2> corners = new ArrayList<>(body());
        corners.addAll(List.of(left.minus(steered.times(0.7)), right.minus(steered.times(0.7))));
        swept = Box.around(corners.stream()
                .flatMap(corner -> track(Vec2.ZERO, corner).stream())
                .toList());
        beside = new Vec2(1.25 * swept.width(), 0);
    }

    static Sketch of(Turn turn) {
        WarehouseSketch sketch = new WarehouseSketch(turn);
        return Sketch.animated(sketch.background(), 5, sketch::frame);
    }

    private Drawing background() {
        double below = swept.minY() - 0.17 * Math.max(swept.width(), swept.height());
        Vec2 title = new Vec2((swept.minX() + swept.maxX()) / 2, below);
        DrawingBuilder drawing = Drawing.builder(
                "A turn from above by a tricycle and by a differential drive, with their wheel tracks, to scale");
        for (Vec2 start : List.of(Vec2.ZERO, beside)) {
            drawing.polygon(Style.GHOST, Contours.placed(body(), start, 0))
                    .line(Style.CONSTRUCTION, start, start.plus(turn.centre()), start.plus(turn.end()))
                    .pin(start.plus(turn.centre()));
        }
        drawing.line(Style.CONSTRUCTION, turn.centre(), steered)
                .horizontalDimension(
                        Vec2.ZERO, steered, -side * 0.8 * turn.track(), "L = " + METRE.show(turn.wheelbase()))
                .verticalDimension(beside.plus(left), beside.plus(right), beside.x() - 0.8 * turn.wheelbase(), "W")
                .text(title, "Tricycle")
                .text(title.plus(beside), "Differential");
        travel(drawing, Vec2.ZERO, steered, turn.steeredWheelTravel());
        travel(drawing, beside, left, turn.leftWheelTravel());
        travel(drawing, beside, right, turn.rightWheelTravel());
        if (turn.radius() > 0) {
            double toStart = -side * Math.PI / 2;
            drawing.verticalDimension(
                            Vec2.ZERO, turn.centre(), -0.8 * turn.wheelbase(), "R = " + METRE.show(turn.radius()))
                    .angle(
                            beside.plus(turn.centre()),
                            0.25 * turn.radius(),
                            toStart,
                            toStart + turn.headingChange(),
                            "Δθ");
        }
        return drawing.build();
    }

    private void travel(DrawingBuilder drawing, Vec2 start, Vec2 wheel, double distance) {
        drawing.shape(Style.TRACE, new Shape.Arrow(track(start, wheel)))
                .label(Style.TRACE, start.plus(turn.carried(wheel, 1)), METRE.show(distance));
    }

    private List<Vec2> track(Vec2 start, Vec2 point) {
        return Graph.steps(0, 1, 72).stream()
                .map(share -> start.plus(turn.carried(point, share)))
                .toList();
    }

    private List<Vec2> body() {
        return BODY.stream()
                .map(corner -> new Vec2(corner.x() * turn.wheelbase(), corner.y() * turn.track()))
                .toList();
    }

    private Sketch.Frame frame(double share) {
        double heading = share * turn.headingChange();
        DrawingBuilder drawing = Drawing.builder("");
        vehicle(drawing, turn.carried(Vec2.ZERO, share), heading, true);
        vehicle(drawing, beside.plus(turn.carried(Vec2.ZERO, share)), heading, false);
        drawing.angle(
                turn.carried(steered, share), 0.55 * turn.wheelbase(), heading, heading + turn.steeringAngle(), "s");
        return new Sketch.Frame(
                drawing.build(),
                "Heading " + Numbers.fixed(DEGREE.fromSi(heading), 0) + "°; the driven wheels are blue");
    }

    /** The differential drive's third wheel is a small castor, which swivels to the same angle. */
    private void vehicle(DrawingBuilder drawing, Vec2 axle, double heading, boolean tricycle) {
        double wheel = 0.32 * Math.min(turn.wheelbase(), turn.track());
        double third = tricycle ? wheel : 0.6 * wheel;
        UnaryOperator<Vec2> placed = own -> axle.plus(own.rotated(heading));
        for (Vec2 hub : List.of(left, right)) {
            Vec2 fork = placed.apply(hub.times(0.5).minus(steered.times(0.4)));
            drawing.polygon(Style.TOOL, Contours.block(fork, 0.55 * turn.wheelbase(), 0.09 * turn.track(), heading));
        }
        drawing.polygon(Style.BODY, Contours.placed(body(), axle, heading));
        for (Vec2 hub : List.of(left, right)) {
            List<Vec2> fixed = Contours.block(placed.apply(hub), wheel, 0.45 * wheel, heading);
            drawing.polygon(tricycle ? Style.TYRE : Style.LINK, fixed);
        }
        List<Vec2> front = Contours.block(placed.apply(steered), third, 0.45 * third, heading + turn.steeringAngle());
        drawing.polygon(tricycle ? Style.LINK : Style.TYRE, front).pin(axle);
    }
}
