package org.boomwright.calculators.limiter;

import static org.boomwright.calculators.Unit.KILONEWTON;
import static org.boomwright.calculators.Unit.MEGANEWTON_PER_METRE;
import static org.boomwright.calculators.Unit.METRE_PER_SECOND;
import static org.boomwright.calculators.Unit.TONNE;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The crane as the model's masses and springs, with the small motions of a pick-up drawn large. */
final class LimiterSketch {
    private static final double HALF_SPAN = 4;
    private static final double GIRDER = 4.6;
    private static final double LOAD_HEIGHT = 0.9;

    private LimiterSketch() {}

    static Sketch of(PickUp pickUp) {
        DrawingBuilder background = Drawing.builder(
                        "A bridge crane picking a load up through a limiter in its hook block, not to scale")
                .ground(0, -HALF_SPAN - 0.6, HALF_SPAN + 0.6);
        for (double x : new double[] {-HALF_SPAN, HALF_SPAN}) {
            background
                    .rectangle(Style.FRAME, new Vec2(x - 0.18, 0), new Vec2(x + 0.18, GIRDER - 0.3))
                    .wheel(new Vec2(x, GIRDER - 0.15), 0.15);
        }
        double total =
                pickUp.stages().stream().mapToDouble(PickUp.Stage::duration).sum();
        return Sketch.animated(background.build(), 6, share -> frame(pickUp, share * total, total));
    }

    private static Sketch.Frame frame(PickUp pickUp, double time, double total) {
        List<PickUp.Stage> stages = pickUp.stages();
        int stage = 0;
        double start = 0;
        while (stage < stages.size() - 1 && time > start + stages.get(stage).duration()) {
            start += stages.get(stage++).duration();
        }
        double force = stages.get(stage).force().applyAsDouble(time - start);
        double lift = switch (pickUp.regime()) {
            case STAYS_DOWN -> 0;
            case LIFTS_LATE -> progress(stages, 2, time, total);
            case NO_TRIP, TRIPS_AIRBORNE -> progress(stages, 1, time, total);
        };
        double yielded = switch (pickUp.regime()) {
            case NO_TRIP -> 0;
            case TRIPS_AIRBORNE -> progress(stages, 2, time, total);
            case STAYS_DOWN, LIFTS_LATE -> progress(stages, 1, time, total);
        };
        DrawingBuilder drawing = Drawing.builder("");
        double strain = Math.max(0, Math.min(1, force / pickUp.peakForce()));
        Vec2 drum = bridge(drawing, pickUp.hoist(), 0.25 * strain, 2.5 * time / total);
        tackle(drawing, pickUp.hoist(), drum, 0.3 * lift * lift, 0.25 * yielded * (2 - yielded), strain);
        return new Sketch.Frame(
                drawing.build(),
                stages.get(stage).name() + ": t = " + Numbers.fixed(time, 3) + " s, S = " + KILONEWTON.show(force)
                        + " (motions not to scale)");
    }

    /** From 0 when a stage begins to 1 at the peak. */
    private static double progress(List<PickUp.Stage> stages, int stage, double time, double total) {
        double start =
                stages.stream().limit(stage).mapToDouble(PickUp.Stage::duration).sum();
        return time <= start ? 0 : (time - start) / (total - start);
    }

    /** Returns where the rope leaves the drum. */
    private static Vec2 bridge(DrawingBuilder drawing, Hoist hoist, double sag, double drumTurn) {
        List<Vec2> girder = new ArrayList<>();
        Graph.steps(-1.06, 1.06, 12).forEach(x -> girder.add(new Vec2(x * HALF_SPAN, GIRDER - sag * (1 - x * x))));
        Graph.steps(1.06, -1.06, 12)
                .forEach(x -> girder.add(new Vec2(x * HALF_SPAN, GIRDER + 0.4 - sag * (1 - x * x))));
        double deck = GIRDER + 0.4 - sag;
        Vec2 drum = new Vec2(-0.36, deck + 0.72);
        drawing.polygon(Style.BODY, girder)
                .rectangle(Style.FRAME, new Vec2(-1.1, deck + 0.14), new Vec2(0.7, deck + 0.36))
                .wheel(new Vec2(-0.85, deck + 0.14), 0.14)
                .wheel(new Vec2(0.45, deck + 0.14), 0.14)
                .circle(Style.TOOL, drum, 0.36)
                .line(Style.OUTLINE, drum, drum.plus(Vec2.polar(0.36, drumTurn)))
                .pin(drum)
                .text(drum.plus(new Vec2(-1.9, 0)), "Drive m₁ = " + TONNE.show(hoist.driveMass()))
                .arrow(
                        Style.MOTION,
                        new Vec2(0.35, deck + 0.5),
                        new Vec2(0.35, deck + 1.15),
                        "v₀ = " + METRE_PER_SECOND.show(hoist.speed()))
                .text(new Vec2(-2.1, GIRDER - 0.5), "Bridge " + MEGANEWTON_PER_METRE.show(hoist.bridgeStiffness()));
        return new Vec2(0, drum.y());
    }

    private static void tackle(
            DrawingBuilder drawing, Hoist hoist, Vec2 drum, double lift, double stroke, double strain) {
        double hook = lift + LOAD_HEIGHT + 0.45;
        double housing = hook + 0.15 + stroke;
        double plunger = hook + 0.95;
        Vec2 ropeEnd = new Vec2(0, housing + 0.95);
        drawing.line(Style.OUTLINE, drum, new Vec2(0, GIRDER - 0.4))
                .spring(new Vec2(0, GIRDER - 0.4), ropeEnd, 0.28, 5)
                .label(new Vec2(0.16, GIRDER - 0.95), "Rope " + MEGANEWTON_PER_METRE.show(hoist.ropeStiffness()))
                .rectangle(Style.LINK, new Vec2(-0.36, housing), new Vec2(0.36, ropeEnd.y()))
                .spring(new Vec2(0, housing), new Vec2(0, plunger), 0.42, 4)
                .rectangle(Style.TOOL, new Vec2(-0.28, plunger - 0.04), new Vec2(0.28, plunger + 0.08))
                .line(Style.OUTLINE, new Vec2(0, plunger), new Vec2(0, hook))
                .label(new Vec2(0.38, housing + 0.45), "Limiter")
                .line(
                        Style.OUTLINE,
                        new Vec2(-0.6, lift + LOAD_HEIGHT),
                        new Vec2(0, hook),
                        new Vec2(0.6, lift + LOAD_HEIGHT))
                .pin(new Vec2(0, hook))
                .rectangle(Style.LOAD, new Vec2(-0.9, lift), new Vec2(0.9, lift + LOAD_HEIGHT))
                .label(new Vec2(0.92, lift + LOAD_HEIGHT / 2), "Load m = " + TONNE.show(hoist.loadMass()))
                .arrow(Style.FORCE, new Vec2(-0.8, 2.3), new Vec2(-0.8, 2.4 + 1.2 * strain), "")
                .label(Style.FORCE, new Vec2(-0.85, 2.3), "Rope force S");
    }
}
