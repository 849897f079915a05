package org.boomwright.calculators.clutch;

import static org.boomwright.calculators.Unit.MILLIMETRE;

import java.util.List;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The clutch's face, beside an unrolled section through one ball that is drawn in ball radii. */
final class ClutchSketch {
    /** A flatter groove would be wider than the picture. */
    private static final double FLATTEST_DRAWN = Math.toRadians(75);

    private static final int MOST_BALLS_DRAWN = 120;
    private static final Vec2 FACE = new Vec2(-9, 1.2);
    private static final double FACE_RADIUS = 3;
    private static final double NUT = 6;

    private final Clutch clutch;
    private final double ballDiameter;
    private final double flank;
    private final double depth;

    /** Half the groove's width at the surface. */
    private final double edge;

    private ClutchSketch(Clutch clutch, double ballDiameter) {
        this.clutch = clutch;
        this.ballDiameter = ballDiameter;
        flank = Math.min(FLATTEST_DRAWN, clutch.flankAngle());
        depth = 2 * clutch.lift() / ballDiameter;
        edge = 1 / Math.cos(flank) + (depth - 1) * Math.tan(flank);
    }

    static Sketch of(Clutch clutch, double ballDiameter, int balls) {
        ClutchSketch sketch = new ClutchSketch(clutch, ballDiameter);
        Drawing background = sketch.background(balls);
        return clutch.selfLocking()
                ? Sketch.still(Drawing.builder(background.title())
                        .add(background)
                        .add(sketch.frame(0).drawing())
                        .build())
                : Sketch.thereAndBack(background, 6, sketch::frame);
    }

    private Drawing background(int balls) {
        double scale = 2 * FACE_RADIUS / (clutch.pitchDiameter() + 1.6 * ballDiameter);
        double pitch = scale * clutch.pitchDiameter() / 2;
        Vec2 across = new Vec2(pitch, 0);
        DrawingBuilder drawing = Drawing.builder(
                        "The balls of a safety clutch on their pitch circle, and a section through one ball with its forces")
                .circle(Style.BODY, FACE, FACE_RADIUS)
                .circle(Style.FRAME, FACE, 0.3 * pitch)
                .circle(Style.CONSTRUCTION, FACE, pitch);
        int drawn = Math.min(balls, MOST_BALLS_DRAWN);
        for (int ball = 0; ball < drawn; ball++) {
            drawing.circle(
                    Style.ROD, FACE.plus(Vec2.polar(pitch, 2 * Math.PI * ball / drawn)), scale * ballDiameter / 2);
        }
        return drawing.turn(Style.FORCE, FACE, FACE_RADIUS + 0.5, 0.8, 2.3, "Torque T")
                .horizontalDimension(
                        FACE.minus(across),
                        FACE.plus(across),
                        FACE.y() - FACE_RADIUS - 0.9,
                        "D₀ = " + MILLIMETRE.show(clutch.pitchDiameter()))
                .rectangle(Style.LINK, new Vec2(-3, 0.12), new Vec2(-1, 1.9))
                .rectangle(Style.LINK, new Vec2(1, 0.12), new Vec2(3, 1.9))
                .text(new Vec2(-2.5, 2.35), "Driven half")
                .wall(new Vec2(1.4, NUT), new Vec2(-1.4, NUT))
                .label(new Vec2(1.4, NUT), "Nut")
                .build();
    }

    /** The ball's centre follows the flank, and then rolls over the groove's edge. */
    private double height(double shift) {
        double seated = 1 - depth;
        double onFlank = seated + shift / Math.tan(flank);
        return onFlank <= Math.sin(flank)
                ? onFlank
                : Math.max(seated, Math.sqrt(Math.max(0, 1 - Math.pow(edge - shift, 2))));
    }

    private Sketch.Frame frame(double share) {
        // It stops short of the top, where the forces would fall into one line.
        double shift = share * (edge - 0.25 * Math.cos(flank));
        Vec2 ball = new Vec2(0, height(shift));
        double floor = edge - depth * Math.tan(flank);
        double left = -Math.max(3, edge + 0.6);
        double right = Math.max(4.2, edge + 1);
        double bottom = -depth - 2.2;
        Vec2 origin = new Vec2(-shift, 0);
        Vec2 corner = origin.plus(new Vec2(-floor, -depth));
        Vec2 normal = ball.y() <= Math.sin(flank) ? Vec2.unit(-flank) : new Vec2(edge - shift, -ball.y()).normalised();
        Vec2 contact = ball.plus(normal);
        Vec2 tail = contact.plus(normal.times(2.2));
        Vec2 elbow = new Vec2(contact.x(), tail.y());
        List<Vec2> grooved = Contours.through(
                left, bottom, right, bottom, right, 0, edge, 0, floor, -depth, -floor, -depth, -edge, 0, left, 0);
        Drawing drawing = Drawing.builder("")
                .polygon(Style.BODY, Contours.placed(grooved, origin, 0))
                .circle(Style.ROD, ball, 1)
                .dimension(ball.minus(new Vec2(1, 0)), ball.plus(new Vec2(1, 0)), 0, "d")
                .rectangle(Style.TOOL, new Vec2(-0.9, ball.y() + 1), new Vec2(0.9, ball.y() + 1.45))
                .spring(new Vec2(0, ball.y() + 1.45), new Vec2(0, NUT), 1.4, 5)
                .label(new Vec2(0.75, 4.3), "Spring F")
                .angle(corner, depth / Math.cos(flank), Math.PI / 2, Math.PI / 2 + flank, "α")
                .verticalDimension(origin.plus(new Vec2(left, 0)), corner, origin.x() + left - 0.5, "h")
                .arrow(Style.FORCE, tail, contact, "FN")
                .arrow(Style.FORCE, tail, elbow, "")
                .text(elbow.plus(tail).times(0.5).plus(new Vec2(0, -0.4)), "Ft")
                .styled(Style.FORCE)
                .arrow(Style.FORCE, elbow, contact, "Fx")
                .text(origin.plus(new Vec2(0, bottom - 0.55)), "Driving half")
                .build();
        double lift = (ball.y() - 1 + depth) * ballDiameter / 2;
        double force = clutch.spring().rate() * (clutch.preload() + lift);
        return new Sketch.Frame(
                drawing,
                "Ball lift " + Numbers.fixed(MILLIMETRE.fromSi(lift), 1) + " mm, spring force "
                        + Numbers.fixed(force, 1) + " N");
    }
}
