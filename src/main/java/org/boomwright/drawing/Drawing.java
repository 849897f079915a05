package org.boomwright.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.boomwright.geometry.Vec2;

/**
 * Shapes in the order in which they are painted.
 *
 * <pre>{@code
 * Drawing.builder("Boom and its cylinder")
 *         .ground(0, -1, 3)
 *         .bar(Style.BODY, 0.2, pivot, tip).id("boom")
 *         .cylinder(foot, eye, 0.12, 0.9)
 *         .fixedPin(pivot, "Pivot")
 *         .dimension(pivot, tip, 0.4, "2707 mm").id("boom")
 *         .build();
 * }</pre>
 *
 * @param title what the drawing shows, for those who cannot see it
 * @param keptInView points that are not drawn, but that the view must reach
 */
public record Drawing(String title, List<Item> items, List<Vec2> keptInView) {
    /**
     * A shape, its look, and the id by which it can be highlighted, or an empty one.
     *
     * @param layer in CAD; if empty, that of its style
     * @param switchedOff whether that layer starts hidden
     */
    public record Item(Shape shape, Style style, String id, String layer, boolean switchedOff) {
        public Item(Shape shape, Style style, String id) {
            this(shape, style, id, "", false);
        }
    }

    public Drawing {
        items = List.copyOf(items);
        keptInView = List.copyOf(keptInView);
    }

    public static DrawingBuilder builder(String title) {
        return new DrawingBuilder(title);
    }

    public static Drawing empty() {
        return builder("").build();
    }

    List<Vec2> extremes() {
        List<Vec2> points = new ArrayList<>(keptInView);
        items.forEach(item -> points.addAll(item.shape().points()));
        return points;
    }

    /** The same drawing without labels and dimensions, for showing it small. */
    public Drawing withoutAnnotations() {
        List<Item> plain = items.stream()
                .filter(item -> !(item.shape() instanceof Shape.Label
                        || item.shape() instanceof Shape.Dimension
                        || item.shape() instanceof Shape.Angle))
                .toList();
        return new Drawing(title, plain, keptInView);
    }

    /** The same drawing, with the items that have one of these ids in {@link Style#HIGHLIGHT}. */
    public Drawing highlighted(Collection<String> ids) {
        List<Item> restyled = items.stream()
                .map(item -> ids.contains(item.id()) ? highlighted(item) : item)
                .toList();
        return new Drawing(title, restyled, keptInView);
    }

    /** An outline stays an outline, lest its new fill hide what lies inside. */
    private static Item highlighted(Item item) {
        boolean hollow = !item.style().isFilled() || item.style().fillOpacity() < 1;
        Shape shape = item.shape();
        if (hollow && shape instanceof Shape.Path path && path.closed()) {
            List<Vec2> loop = new ArrayList<>(path.points());
            loop.add(loop.get(0));
            shape = new Shape.Path(loop, false);
        } else if (hollow && shape instanceof Shape.Circle circle) {
            shape = new Shape.Path(Shape.arc(circle.centre(), circle.radius(), 0, 2 * Math.PI), false);
        }
        return new Item(shape, Style.HIGHLIGHT, item.id());
    }
}
