package org.boomwright.calculators.carousel;

import static org.boomwright.calculators.Unit.MILLIMETRE;

import java.util.List;
import java.util.function.UnaryOperator;
import org.boomwright.calculators.Contours;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Sketch;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The top of the carousel to scale. */
final class CarouselSketch {
    // About the shelf's pivot, in arm lengths.
    private static final List<Vec2> HANGER = Contours.through(-0.26, -0.3, 0, 0, 0.26, -0.3);
    private static final List<Vec2> TRAY = Contours.through(-0.28, -0.3, 0.28, -0.3, 0.28, -0.42, -0.28, -0.42);
    private static final List<Vec2> GOODS = Contours.through(-0.12, -0.3, 0.12, -0.3, 0.12, -0.18, -0.12, -0.18);

    private CarouselSketch() {}

    static Sketch of(Carousel carousel) {
        List<Double> positions = carousel.finePositions();
        double radius = carousel.radius();
        double first = carousel.firstPosition();
        List<Vec2> chain = Graph.steps(first, carousel.teeth() / 2.0 - first, 240).stream()
                .map(carousel::chainPin)
                .toList();
        Vec2 foot = carousel.chainPin(first);
        Drawing background = Drawing.builder(
                        "A shelf passing over the top sprocket, with its path and its roller's track, to scale")
                .line(Style.OUTLINE, chain)
                .arrow(
                        Style.MOTION,
                        foot.plus(new Vec2(-0.4 * radius, 0.5 * carousel.pitch())),
                        foot.plus(new Vec2(-0.4 * radius, 2.5 * carousel.pitch())),
                        "V")
                .line(Style.TRACE, positions.stream().map(carousel::pivot).toList())
                .line(Style.MOTION, positions.stream().map(carousel::track).toList())
                .label(Style.TRACE, carousel.pivot(carousel.lastPosition()), "Path of shelf B")
                .label(Style.MOTION, carousel.track((first + carousel.lastPosition()) / 2), "Track of roller D")
                .horizontalDimension(
                        new Vec2(-radius, foot.y()),
                        foot,
                        foot.y() - carousel.pitch(),
                        "d = " + MILLIMETRE.show(2 * radius))
                .build();
        // Frames are taken from the positions at which the arms are known to meet.
        return Sketch.animated(
                background,
                8,
                share -> frame(carousel, positions.get((int) Math.round(share * (positions.size() - 1)))));
    }

    private static Sketch.Frame frame(Carousel carousel, double position) {
        double pitch = carousel.pitch();
        double arm = Math.max(carousel.leadingArm(), carousel.trailingArm());
        Vec2 trailing = carousel.chainPin(position);
        Vec2 leading = carousel.chainPin(position + carousel.span());
        Vec2 pivot = carousel.pivot(position);
        Vec2 roller = carousel.track(position);
        DrawingBuilder drawing = Drawing.builder("")
                .polygon(
                        Style.TOOL,
                        Contours.gear(
                                Vec2.ZERO,
                                carousel.radius(),
                                carousel.teeth(),
                                2 * Math.PI * (position + 0.5) / carousel.teeth()))
                .circle(Style.FRAME, Vec2.ZERO, 0.3 * carousel.radius())
                .pin(Vec2.ZERO);
        double offset = position - Math.floor(position);
        for (int link = carousel.firstPosition();
                link + offset <= carousel.teeth() / 2.0 - carousel.firstPosition();
                link++) {
            drawing.circle(Style.ROD, carousel.chainPin(link + offset), 0.2 * pitch);
        }
        UnaryOperator<List<Vec2>> hung = part ->
                part.stream().map(corner -> pivot.plus(corner.times(arm))).toList();
        drawing.polygon(Style.LOAD, hung.apply(GOODS))
                .line(Style.OUTLINE, hung.apply(HANGER))
                .polygon(Style.BODY, hung.apply(TRAY))
                .bar(Style.BODY, 0.06 * arm, pivot, roller)
                .bar(Style.LINK, 0.06 * arm, trailing, pivot)
                .bar(Style.LINK, 0.06 * arm, leading, pivot)
                .circle(Style.TOOL, roller, 0.055 * arm)
                .pin(trailing, "C")
                .pin(leading, "A")
                .pin(pivot, "B")
                .pin(roller, "D");
        return new Sketch.Frame(drawing.build(), "s = " + Numbers.fixed(position, 1) + " pitches");
    }
}
