package org.boomwright.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.boomwright.drawing.Drawing.Item;
import org.boomwright.geometry.Vec2;

/**
 * Adds shapes from back to front, in metres and radians. Text always ends up on top, and empty text is left out. A shape
 * with a coordinate that is not finite is dropped, so a mechanism that does not assemble can still be drawn in part.
 */
public final class DrawingBuilder {
    private final String title;
    private final List<Item> items = new ArrayList<>();
    private final List<Vec2> keptInView = new ArrayList<>();
    private int startOfLast;

    DrawingBuilder(String title) {
        this.title = title;
    }

    public Drawing build() {
        return new Drawing(title, items, keptInView);
    }

    /** Names what the previous call added, so that it can be highlighted. */
    public DrawingBuilder id(String id) {
        return changeLast(item -> new Item(item.shape(), item.style(), id, item.layer(), item.switchedOff()));
    }

    /** Restyles what the previous call added, say to draw a whole mechanism as a ghost. */
    public DrawingBuilder styled(Style style) {
        return changeLast(item -> new Item(item.shape(), style, item.id(), item.layer(), item.switchedOff()));
    }

    /** Puts what the previous call added on a CAD layer, which starts switched on or off. */
    public DrawingBuilder layer(String name, boolean on) {
        return changeLast(item -> new Item(item.shape(), item.style(), item.id(), name, !on));
    }

    private DrawingBuilder changeLast(UnaryOperator<Item> change) {
        items.subList(startOfLast, items.size()).replaceAll(change);
        return this;
    }

    /** Makes several calls count as one for {@link #id} and {@link #styled}. */
    public DrawingBuilder group(Consumer<DrawingBuilder> parts) {
        int start = items.size();
        parts.accept(this);
        startOfLast = start;
        return this;
    }

    public DrawingBuilder add(Drawing other) {
        keptInView.addAll(other.keptInView());
        return group(unused -> items.addAll(other.items()));
    }

    /** Makes the view reach these points, so that it stays still while the drawing changes. */
    public DrawingBuilder keepInView(Vec2... points) {
        List.of(points).stream().filter(DrawingBuilder::isFinite).forEach(keptInView::add);
        return this;
    }

    public DrawingBuilder line(Style style, Vec2... points) {
        return line(style, List.of(points));
    }

    public DrawingBuilder line(Style style, List<Vec2> points) {
        return shape(style, new Shape.Path(points, false));
    }

    public DrawingBuilder polygon(Style style, Vec2... corners) {
        return polygon(style, List.of(corners));
    }

    public DrawingBuilder polygon(Style style, List<Vec2> corners) {
        return shape(style, new Shape.Path(corners, true));
    }

    public DrawingBuilder rectangle(Style style, Vec2 corner, Vec2 opposite) {
        return polygon(style, corner, new Vec2(opposite.x(), corner.y()), opposite, new Vec2(corner.x(), opposite.y()));
    }

    public DrawingBuilder circle(Style style, Vec2 centre, double radius) {
        return shape(style, new Shape.Circle(centre, Math.abs(radius)));
    }

    public DrawingBuilder arc(Style style, Vec2 centre, double radius, double from, double to) {
        return line(style, Shape.arc(centre, radius, from, to));
    }

    /** A plate with rounded corners around two or more pins: a link, a lever or a bracket. */
    public DrawingBuilder bar(Style style, double width, Vec2... pins) {
        return polygon(style, Outlines.rounded(List.of(pins), width / 2));
    }

    /** A hydraulic cylinder whose barrel starts at the base pin. Keep the barrel's length the same in every frame. */
    public DrawingBuilder cylinder(Vec2 base, Vec2 rodEye, double barrelDiameter, double barrelLength) {
        Vec2 along = rodEye.minus(base).normalised();
        Vec2 barrelEnd = base.plus(along.times(Math.min(barrelLength, base.distanceTo(rodEye))));
        return group(parts -> parts.polygon(Style.ROD, Outlines.strip(barrelEnd, rodEye, barrelDiameter / 2))
                .circle(Style.ROD, rodEye, barrelDiameter * 0.45)
                .circle(Style.CYLINDER, base, barrelDiameter / 2)
                .polygon(Style.CYLINDER, Outlines.strip(base, barrelEnd, barrelDiameter)));
    }

    public DrawingBuilder wheel(Vec2 centre, double radius) {
        return group(parts -> parts.circle(Style.TYRE, centre, radius)
                .circle(Style.FRAME, centre, radius * 0.52)
                .circle(Style.FRAME, centre, radius * 0.18));
    }

    public DrawingBuilder spring(Vec2 from, Vec2 to, double width, int coils) {
        return line(Style.OUTLINE, Outlines.zigzag(from, to, width, coils));
    }

    /** Level ground, hatched below. */
    public DrawingBuilder ground(double y, double fromX, double toX) {
        return wall(new Vec2(Math.min(fromX, toX), y), new Vec2(Math.max(fromX, toX), y));
    }

    /** A fixed surface, hatched on the right as one goes from the first point to the second. */
    public DrawingBuilder wall(Vec2 from, Vec2 to) {
        return shape(Style.GROUND, new Shape.Hatched(from, to));
    }

    public DrawingBuilder pin(Vec2 at) {
        return pin(at, "");
    }

    public DrawingBuilder pin(Vec2 at, String name) {
        return group(parts -> parts.shape(Style.PIN, new Shape.Pin(at, false)).label(at, name));
    }

    public DrawingBuilder fixedPin(Vec2 at, String name) {
        return group(parts -> parts.shape(Style.PIN, new Shape.Pin(at, true)).label(at, name));
    }

    /** A straight arrow, with its text near the middle. */
    public DrawingBuilder arrow(Style style, Vec2 from, Vec2 to, String text) {
        return group(parts -> parts.shape(style, new Shape.Arrow(List.of(from, to)))
                .label(style, from.plus(to).times(0.5), text));
    }

    /** An arrow along an arc: a moment or a turn. */
    public DrawingBuilder turn(Style style, Vec2 centre, double radius, double from, double to, String text) {
        return group(parts -> parts.shape(style, new Shape.Arrow(Shape.arc(centre, radius, from, to)))
                .label(style, centre.plus(Vec2.polar(radius, (from + to) / 2)), text));
    }

    /** Text beside a point, on the side where there is room, with a leader if it has to move away. */
    public DrawingBuilder label(Vec2 at, String text) {
        return label(Style.TEXT, at, text);
    }

    public DrawingBuilder label(Style style, Vec2 at, String text) {
        return text.isEmpty() ? group(nothing -> {}) : shape(style, new Shape.Label(at, text, false));
    }

    /** Text centred on a point. */
    public DrawingBuilder text(Vec2 at, String text) {
        return text.isEmpty() ? group(nothing -> {}) : shape(Style.TEXT, new Shape.Label(at, text, true));
    }

    /** The direct distance, on a line moved to the left of from → to by the offset (to the right if negative). */
    public DrawingBuilder dimension(Vec2 from, Vec2 to, double offset, String text) {
        Vec2 shift = to.minus(from).normalised().perpendicular().times(offset);
        return shape(Style.DIMENSION, new Shape.Dimension(from, to, from.plus(shift), to.plus(shift), text));
    }

    /** The distance along x, on a line at height y. */
    public DrawingBuilder horizontalDimension(Vec2 from, Vec2 to, double y, String text) {
        return shape(Style.DIMENSION, new Shape.Dimension(from, to, new Vec2(from.x(), y), new Vec2(to.x(), y), text));
    }

    /** The distance along y, on a line at x. */
    public DrawingBuilder verticalDimension(Vec2 from, Vec2 to, double x, String text) {
        return shape(Style.DIMENSION, new Shape.Dimension(from, to, new Vec2(x, from.y()), new Vec2(x, to.y()), text));
    }

    /** The angle between two directions, with a thin leg along each. */
    public DrawingBuilder angle(Vec2 vertex, double radius, double from, double to, String text) {
        return shape(Style.DIMENSION, new Shape.Angle(vertex, radius, from, to, text));
    }

    /** Any shape, for what the other methods do not cover. */
    public DrawingBuilder shape(Style style, Shape shape) {
        startOfLast = items.size();
        List<Vec2> points = shape.points();
        if (!points.isEmpty() && points.stream().allMatch(DrawingBuilder::isFinite)) {
            items.add(new Item(shape, style, ""));
        }
        return this;
    }

    private static boolean isFinite(Vec2 point) {
        return Double.isFinite(point.x()) && Double.isFinite(point.y());
    }
}
