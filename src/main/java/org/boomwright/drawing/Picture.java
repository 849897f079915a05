package org.boomwright.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boomwright.drawing.Drawing.Item;
import org.boomwright.geometry.Vec2;

/**
 * A drawing laid out for one size. A point in metres lies at that point times the scale, in pixels with y up.
 *
 * @param view the part of that plane to show, text included
 * @param background what every frame shares
 * @param frames what changes; empty for a still
 */
public record Picture(double scale, Box view, List<Part> background, List<List<Part>> frames) {
    private static final double MARGIN = 6;
    private static final int FITTING_ROUNDS = 4;

    /** The strokes and text of one item. */
    public record Part(Item item, List<Ink> inks) {}

    public static Picture of(Drawing drawing, double width, double maxHeight) {
        return of(drawing, List.of(), width, maxHeight);
    }

    /** As large as fits the width and the height, in one view that holds every frame. */
    public static Picture of(Drawing background, List<Drawing> frames, double width, double maxHeight) {
        Box world = Box.around(Stream.concat(Stream.of(background), frames.stream())
                .flatMap(drawing -> drawing.extremes().stream())
                .toList());
        double fitting = Math.min((width - 4 * MARGIN) / world.width(), (maxHeight - 4 * MARGIN) / world.height());
        double scale = Double.isFinite(fitting) && fitting > 0 ? fitting : 1;
        Picture picture = atScale(background, frames, world, scale, width);
        // Text does not shrink with the drawing, so the drawing gives way until both fit.
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            double shrink = Math.min(width / picture.view.width(), maxHeight / picture.view.height());
            if (shrink >= 1) {
                break;
            }
            picture = atScale(background, frames, world, picture.scale * Math.max(0.8, shrink - 0.01), width);
        }
        return picture;
    }

    private static Picture atScale(Drawing background, List<Drawing> frames, Box world, double scale, double width) {
        Pen pen = new Pen(scale);
        Box drawn = new Box(world.minX() * scale, world.minY() * scale, world.maxX() * scale, world.maxY() * scale);
        double spare = Math.max(0, (width - drawn.width()) / 2 - MARGIN);
        Box room = new Box(drawn.minX() - spare, drawn.minY() - MARGIN, drawn.maxX() + spare, drawn.maxY() + MARGIN);
        List<Part> firstFrame = frames.isEmpty() ? List.of() : strokes(frames.get(0), pen);
        List<Part> shared = lettered(strokes(background, pen), firstFrame, new Lettering(pen, room, new HashMap<>()));
        Map<String, Integer> choices = new HashMap<>();
        List<List<Part>> laidOut = frames.stream()
                .map(frame -> lettered(strokes(frame, pen), shared, new Lettering(pen, room, choices)))
                .toList();
        Box view = Stream.concat(Stream.of(shared), laidOut.stream())
                .flatMap(List::stream)
                .flatMap(part -> part.inks().stream())
                .map(Ink::bounds)
                .reduce(drawn, Box::union);
        return new Picture(scale, view.grown(MARGIN), shared, laidOut);
    }

    private static List<Part> strokes(Drawing drawing, Pen pen) {
        return drawing.items().stream()
                .map(item -> new Part(item, pen.strokes(item.shape())))
                .toList();
    }

    private static List<Part> lettered(List<Part> parts, List<Part> alsoThere, Lettering lettering) {
        Stream.concat(parts.stream(), alsoThere.stream())
                .filter(part -> !part.item().switchedOff())
                .forEach(lettering::avoid);
        List<Part> lettered = new ArrayList<>();
        for (Part part : parts) {
            List<Ink> inks = new ArrayList<>(part.inks());
            inks.addAll(lettering.letter(part.item().shape()));
            lettered.add(new Part(part.item(), List.copyOf(inks)));
        }
        return List.copyOf(lettered);
    }

    /** A point's distance from the left and the top edge of the view, as SVG counts. */
    public Vec2 fromTopLeft(Vec2 point) {
        return new Vec2(point.x() - view.minX(), view.maxY() - point.y());
    }
}
