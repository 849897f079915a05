package org.boomwright.calculators.mounts;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON_METRE;

import java.util.List;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The joint to scale, with the link cut short so that the cylinder stays large. */
final class MountSketch {
    /** The share of the dead length that lies at the barrel's closed end; as much again lies in its head. */
    private static final double END_CAP = 0.3;

    private final Fit fit;
    private final Layout layout;
    private final Swing swing;
    private final Vec2 base;
    private final double size;
    private final double linkLength;

    private MountSketch(Fit fit, Layout layout) {
        this.fit = fit;
        this.layout = layout;
        swing = fit.sizing().swing();
        base = layout.basePin(fit);
        size = fit.longRadius();
        linkLength = Math.max(0.85 * size, 1.15 * layout.drivenPinOnLink(fit).x());
    }

    static Sketch of(Fit fit, Layout layout) {
        MountSketch sketch = new MountSketch(fit, layout);
        return Sketch.thereAndBack(sketch.background(), 8, sketch::frame);
    }

    private Drawing background() {
        Vec2 driven = layout.drivenPin(fit, 0);
        double away = -swing.direction();
        Vec2 back = base.normalised().perpendicular().times(away * 0.06 * size);
        Vec2 overhang = base.normalised().times(0.1 * size);
        Vec2 top = back.minus(overhang);
        Vec2 bottom = base.plus(back).plus(overhang);
        DrawingBuilder drawing = Drawing.builder("A link, its joint and the cylinder that swings it, to scale");
        // A link that swings past the base lies beside it, and must not seem to go through a wall.
        if (Math.abs(Angles.signed(base.angle() - swing.angle(0.5))) > swing.range() / 2) {
            drawing.wall(away < 0 ? top : bottom, away < 0 ? bottom : top);
        }
        return drawing.bar(Style.FRAME, 0.12 * size, Vec2.ZERO, base)
                .line(Style.CONSTRUCTION, Vec2.ZERO, Vec2.polar(linkLength, swing.start()))
                .line(Style.CONSTRUCTION, Vec2.ZERO, Vec2.polar(linkLength, swing.end()))
                .turn(Style.MOTION, Vec2.ZERO, 1.08 * linkLength, swing.start(), swing.end(), "")
                .label(Vec2.polar(1.08 * linkLength, swing.start()), "Rod in, ψ₀ = " + DEGREE.show(swing.start()))
                .label(Vec2.polar(1.08 * linkLength, swing.end()), "Rod out, ψ₁ = " + DEGREE.show(swing.end()))
                .arc(
                        Style.GHOST,
                        Vec2.ZERO,
                        driven.length(),
                        driven.angle(),
                        driven.angle() + swing.end() - swing.start())
                .dimension(
                        Vec2.ZERO,
                        base,
                        away * 0.44 * size,
                        (layout.shortOnDriven() ? "l = " : "ρ = ") + MILLIMETRE.show(base.length()))
                .build();
    }

    private Sketch.Frame frame(double share) {
        Vec2 driven = layout.drivenPin(fit, share);
        Vec2 tip = Vec2.polar(linkLength, swing.angle(share));
        Vec2 along = driven.minus(base).normalised();
        Vec2 foot = base.minus(along.times(base.dot(along)));
        double moment = swing.moment(share);
        double pull = moment >= 0 ? swing.direction() : -swing.direction();
        Vec2 root = tip.times(Math.max(0.25, Math.min(0.9, driven.dot(tip) / tip.dot(tip))));
        DrawingBuilder drawing = Drawing.builder("")
                .bar(Style.BODY, 0.07 * size, Vec2.ZERO, driven, root)
                .bar(Style.BODY, 0.09 * size, Vec2.ZERO, tip);
        cylinder(drawing, driven, moment >= 0);
        drawing.line(Style.CONSTRUCTION, foot, foot.distanceTo(base) < foot.distanceTo(driven) ? base : driven)
                .line(Style.TRACE, Vec2.ZERO, foot)
                .label(Style.TRACE, foot.times(0.6), "h")
                .dimension(
                        Vec2.ZERO,
                        driven,
                        swing.direction() * 0.14 * size,
                        (layout.shortOnDriven() ? "ρ = " : "l = ") + MILLIMETRE.show(driven.length()))
                .turn(
                        Style.FORCE,
                        Vec2.ZERO,
                        0.88 * linkLength,
                        tip.angle() + 0.3 * pull,
                        tip.angle() + 0.07 * pull,
                        "Load")
                .pin(Vec2.ZERO, "Joint")
                .pin(base, "Base pin")
                .pin(driven);
        String caption = "ψ = " + Numbers.fixed(DEGREE.fromSi(swing.angle(share)), 0) + "°, lever arm h = "
                + MILLIMETRE.show(fit.arm(share)) + ", load " + NEWTON_METRE.show(Math.abs(moment)) + ", oil on the "
                + MountResults.chamber(moment);
        return new Sketch.Frame(drawing.build(), caption);
    }

    /** Cut open, with the chamber under pressure marked. */
    private void cylinder(DrawingBuilder drawing, Vec2 driven, boolean pushes) {
        Mount mount = fit.mount();
        double bore = fit.cylinder().bore();
        double cap = END_CAP * mount.deadLength();
        double piston = cap + base.distanceTo(driven) - mount.retracted();
        double thickness = 0.12 * mount.deadLength();
        double gland = cap + mount.stroke() + thickness;
        double direction = driven.minus(base).angle();
        drawing.cylinder(base, driven, 1.35 * bore, gland + cap)
                .polygon(Style.GLASS, stretch(0.7 * cap, gland + 0.3 * cap, bore, direction))
                .polygon(
                        Style.HIGHLIGHT,
                        pushes
                                ? stretch(0.7 * cap, piston, bore, direction)
                                : stretch(piston + thickness, gland + 0.3 * cap, bore, direction))
                .polygon(Style.ROD, stretch(piston, gland + cap, fit.cylinder().rod(), direction))
                .polygon(Style.TOOL, stretch(piston, piston + thickness, bore, direction));
    }

    /** A piece of the cylinder between two distances from the base pin. */
    private List<Vec2> stretch(double from, double to, double width, double direction) {
        return Contours.block(base.plus(Vec2.polar((from + to) / 2, direction)), to - from, width, direction);
    }
}
