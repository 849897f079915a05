package org.boomwright.calculators.towercrane;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.METRE;
import static org.boomwright.calculators.towercrane.SlewingEquations.PLATFORM_ANGLE;
import static org.boomwright.calculators.towercrane.SlewingEquations.SWING;
import static org.boomwright.calculators.towercrane.SlewingEquations.TWIST;

import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The crane from the side with the model's masses and springs, and slewing from above. The outreach is the unit. */
final class CraneSketch {
    private static final double HEIGHT = 1;
    private static final double HALF_WIDTH = 0.035;
    private static final Vec2 PLAN = new Vec2(1.95, 0.58);
    private static final double PLAN_RADIUS = 0.52;

    /** The peak offset of the load is drawn about this large, as a share of the outreach. */
    private static final double DRAWN_OFFSET = 0.25;

    private CraneSketch() {}

    static Sketch of(StartUp run) {
        Crane crane = run.equations().crane();
        DrawingBuilder background = Drawing.builder(
                "A tower crane from the side, with its four masses and three springs, and slewing seen from above");
        elevation(background, crane);
        background
                .circle(Style.CONSTRUCTION, PLAN, PLAN_RADIUS)
                .line(Style.CONSTRUCTION, PLAN, PLAN.plus(new Vec2(PLAN_RADIUS, 0)))
                .polygon(Style.FRAME, Contours.block(PLAN, 0.16, 0.16, 0))
                .text(PLAN.plus(new Vec2(0, -PLAN_RADIUS - 0.08)), "From above");
        double magnification =
                Math.max(1, Math.min(100, Math.floor(DRAWN_OFFSET * crane.outreach() / run.peakOffset())));
        List<StartUp.Sample> history = run.history();
        return Sketch.animated(
                background.build(),
                8,
                share -> frame(crane, history.get((int) Math.round(share * (history.size() - 1))), magnification));
    }

    private static void elevation(DrawingBuilder drawing, Crane crane) {
        double deck = 0.13;
        Vec2 tip = new Vec2(1, HEIGHT);
        Vec2 apex = new Vec2(0, HEIGHT + 0.24);
        Vec2 hook = new Vec2(1, HEIGHT - Math.max(0.2, Math.min(0.85, crane.ropeLength() / crane.outreach())));
        drawing.ground(0, -0.4, 1.2)
                .rectangle(Style.FRAME, new Vec2(-0.17, 0), new Vec2(0.17, 0.055))
                .rectangle(Style.TOOL, new Vec2(-0.08, 0.055), new Vec2(0.08, 0.085))
                .rectangle(Style.BODY, new Vec2(-0.3, 0.085), new Vec2(0.17, deck))
                .rectangle(Style.FRAME, new Vec2(-0.3, deck), new Vec2(-0.16, deck + 0.12))
                .rectangle(Style.LINK, new Vec2(0.08, deck), new Vec2(0.15, deck + 0.09));
        lattice(drawing, new Vec2(0, deck), new Vec2(0, HEIGHT), 2 * HALF_WIDTH, 12);
        lattice(drawing, new Vec2(HALF_WIDTH, HEIGHT + 0.022), tip.plus(new Vec2(0.03, 0.022)), 0.044, 22);
        drawing.polygon(
                        Style.BODY,
                        new Vec2(-HALF_WIDTH, HEIGHT),
                        new Vec2(HALF_WIDTH, HEIGHT),
                        new Vec2(HALF_WIDTH, HEIGHT + 0.05),
                        apex,
                        new Vec2(-HALF_WIDTH, HEIGHT + 0.05))
                .line(
                        Style.GROUND,
                        new Vec2(0.72, HEIGHT + 0.044),
                        apex,
                        new Vec2(-0.23, HEIGHT),
                        new Vec2(-0.23, deck + 0.12))
                .line(Style.OUTLINE, new Vec2(-0.23, HEIGHT), new Vec2(-HALF_WIDTH, HEIGHT))
                .line(Style.OUTLINE, tip, hook)
                .rectangle(Style.LOAD, hook.plus(new Vec2(-0.06, -0.09)), hook.plus(new Vec2(0.06, 0)))
                .label(new Vec2(0.15, deck + 0.06), "Drive J₁, c₁")
                .label(new Vec2(0.17, 0.09), "Platform J₂")
                .label(new Vec2(HALF_WIDTH, 0.55), "Tower c₂")
                .label(apex, "Head J₃")
                .label(new Vec2(0.85, HEIGHT + 0.044), "Jib c₃, J₄")
                .label(hook.plus(new Vec2(-0.06, -0.02)), "Load m")
                .horizontalDimension(new Vec2(0, HEIGHT), tip, HEIGHT - 0.16, "R = " + METRE.show(crane.outreach()))
                .verticalDimension(tip, hook, 1.14, "l = " + METRE.show(crane.ropeLength()));
    }

    private static void lattice(DrawingBuilder drawing, Vec2 from, Vec2 to, double width, int bays) {
        Vec2 span = to.minus(from);
        Vec2 half = span.normalised().perpendicular().times(width / 2);
        drawing.polygon(Style.BODY, Contours.block(from.plus(span.times(0.5)), span.length(), width, span.angle()))
                .line(
                        Style.DIMENSION,
                        IntStream.rangeClosed(0, bays)
                                .mapToObj(bay -> from.plus(span.times((double) bay / bays))
                                        .plus(half.times(bay % 2 == 0 ? 1 : -1)))
                                .toList());
    }

    private static Sketch.Frame frame(Crane crane, StartUp.Sample sample, double magnification) {
        double[] state = sample.state();
        double platform = state[PLATFORM_ANGLE];
        double jib = platform - state[TWIST + 1] - state[TWIST + 2];
        double lag = Math.max(
                -1, Math.min(1, magnification * crane.ropeLength() * Math.sin(state[SWING]) / crane.outreach()));
        Vec2 tip = PLAN.plus(Vec2.polar(PLAN_RADIUS, jib));
        Vec2 load = tip.minus(Vec2.polar(PLAN_RADIUS * lag, jib).perpendicular());
        Drawing drawing = Drawing.builder("")
                .polygon(Style.BODY, Contours.block(PLAN.minus(Vec2.polar(0.04, platform)), 0.24, 0.11, platform))
                .circle(Style.LOAD, load, 0.04)
                .label(load, "Load")
                .line(Style.OUTLINE, tip, load)
                .bar(Style.BODY, 0.03, PLAN, tip)
                .pin(PLAN)
                .pin(tip)
                .build();
        return new Sketch.Frame(
                drawing,
                "t = " + Numbers.fixed(sample.time(), 1) + " s, slewed " + Numbers.fixed(DEGREE.fromSi(platform), 1)
                        + "°, swing " + Numbers.fixed(DEGREE.fromSi(state[SWING]), 2) + "° (offset drawn ×"
                        + Numbers.plain(magnification) + ")");
    }
}
