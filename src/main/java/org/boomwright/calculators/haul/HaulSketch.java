package org.boomwright.calculators.haul;

import static org.boomwright.calculators.Unit.HOUR;
import static org.boomwright.calculators.Unit.KILOMETRE;
import static org.boomwright.calculators.Unit.KILOMETRE_PER_HOUR;

import java.util.List;
import java.util.function.UnaryOperator;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** A truck's cycle over the route, whose sections are in proportion. */
final class HaulSketch {
    private static final double ROAD = 10;

    /** A section shorter than this on the drawing has no room for its figures. */
    private static final double SHORTEST_LABELLED = 0.8;

    private static final List<Vec2> CAB = Contours.through(0.45, 0.3, 1.05, 0.3, 1.05, 0.7, 0.9, 1.05, 0.45, 1.05);
    private static final List<Vec2> WINDOW = Contours.through(0.58, 0.7, 0.95, 0.7, 0.85, 0.96, 0.58, 0.96);
    private static final List<Vec2> CHASSIS = Contours.through(-0.95, 0.3, 0.45, 0.3, 0.45, 0.46, -0.95, 0.46);
    private static final List<Vec2> SKIP = Contours.through(-0.95, 0.5, 0.33, 0.5, 0.38, 1.08, -1.12, 1.08);
    private static final List<Vec2> CARGO = Contours.through(-1, 1.08, 0.3, 1.08, -0.1, 1.34, -0.55, 1.36);

    private HaulSketch() {}

    static Sketch of(Haul haul) {
        DrawingBuilder background = Drawing.builder(
                        "A truck on a route of several sections between loading and unloading")
                .polygon(Style.LOAD, Contours.through(-2.7, 0, -1.2, 0, -1.7, 1.1, -2.1, 1.25))
                .polygon(Style.LOAD, Contours.through(ROAD + 1.2, 0, ROAD + 2.5, 0, ROAD + 1.85, 0.7))
                .ground(0, -2.9, ROAD + 2.7)
                .text(new Vec2(-1.7, 1.9), "Loading")
                .text(new Vec2(ROAD + 1.5, 1.9), "Unloading");
        double from = 0;
        for (Haul.Section section : haul.sections()) {
            double to = from + ROAD * section.length() / haul.length();
            boolean labelled = to - from >= SHORTEST_LABELLED;
            background
                    .horizontalDimension(
                            new Vec2(from, 0), new Vec2(to, 0), 2.6, labelled ? KILOMETRE.show(section.length()) : "")
                    .text(new Vec2((from + to) / 2, -0.9), labelled ? KILOMETRE_PER_HOUR.show(section.speed()) : "")
                    .styled(Style.MOTION);
            from = to;
        }
        return Sketch.animated(background.build(), 9, share -> frame(haul, share * haul.cycleTime()));
    }

    private static Sketch.Frame frame(Haul haul, double time) {
        double oneWay = haul.length() / haul.meanSpeed();
        double handling = haul.handlingTime() / 2;
        double empty = oneWay * (1 / haul.loadedShare() - 1);
        double returning = time - 2 * handling - oneWay;
        String clock = ": " + Numbers.fixed(HOUR.fromSi(time), 2) + " h into the cycle";
        if (empty > 0 && returning > 0) {
            return new Sketch.Frame(
                    truck(covered(haul, oneWay * (1 - returning / empty)), -1, false), "Running empty" + clock);
        }
        String stage = time < handling ? "Loading" : time <= handling + oneWay ? "Hauling" : "Unloading";
        return new Sketch.Frame(
                truck(covered(haul, time - handling), 1, time > handling / 2 && returning < -handling / 2),
                stage + clock);
    }

    /** The place on the drawn road after driving for a time. */
    private static double covered(Haul haul, double time) {
        double distance = 0;
        double left = time;
        for (Haul.Section section : haul.sections()) {
            distance += section.speed() * Math.max(0, Math.min(section.time(), left));
            left -= section.time();
        }
        return ROAD * distance / haul.length();
    }

    private static Drawing truck(double x, int facing, boolean loaded) {
        UnaryOperator<List<Vec2>> placed = part -> part.stream()
                .map(corner -> new Vec2(x + facing * corner.x(), corner.y()))
                .toList();
        DrawingBuilder drawing = Drawing.builder("");
        if (loaded) {
            drawing.polygon(Style.LOAD, placed.apply(CARGO));
        }
        return drawing.polygon(Style.TOOL, placed.apply(CHASSIS))
                .polygon(Style.BODY, placed.apply(SKIP))
                .polygon(Style.BODY, placed.apply(CAB))
                .polygon(Style.GLASS, placed.apply(WINDOW))
                .wheel(new Vec2(x - facing * 0.55, 0.25), 0.25)
                .wheel(new Vec2(x + facing * 0.7, 0.25), 0.25)
                .build();
    }
}
