package org.boomwright.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.boomwright.drawing.Ink.Figure;
import org.boomwright.drawing.Ink.Text;
import org.boomwright.geometry.Vec2;

/** Finds a place for each text in turn: near what it names, inside the view, and clear of other text, pins and lines. */
final class Lettering {
    private static final double[] DISTANCES = {7, 17, 30, 46, 66, 90};
    private static final double[] DIRECTIONS = {
        45, 135, -45, -135, 90, 0, 180, -90, 22, 158, -22, -158, 68, 112, -68, -112
    };
    private static final double LEADER_FROM = 12;

    /** Costs, in pixels of distance from the named point. */
    private static final double PER_OVERLAP = 300;

    private static final double PER_LINE_CROSSED = 9;
    private static final double ON_A_BODY = 14;
    private static final double PER_PIXEL_WIDER = 8;
    private static final double PER_PIXEL_TALLER = 0.5;

    /** A place for text, and the point that it names. */
    private record Spot(Vec2 anchor, Vec2 centre, double cost) {}

    private final Pen pen;
    private final Box room;
    private final Map<String, Integer> earlierChoices;
    private final List<Box> taken = new ArrayList<>();
    private final List<Figure> lines = new ArrayList<>();
    private final List<Ink> bodies = new ArrayList<>();

    /** Choices are shared between the frames of an animation, or the text would hop about. */
    Lettering(Pen pen, Box room, Map<String, Integer> earlierChoices) {
        this.pen = pen;
        this.room = room;
        this.earlierChoices = earlierChoices;
    }

    void avoid(Picture.Part part) {
        part.inks().forEach(this::avoid);
        if (part.item().style().isFilled()) {
            bodies.addAll(part.inks());
        }
    }

    private void avoid(Ink ink) {
        if (ink instanceof Figure figure) {
            lines.add(figure);
        } else if (ink instanceof Text || ink.bounds().width() <= 2.01 * Pen.PIN_RADIUS) {
            taken.add(ink.bounds().grown(1));
        }
    }

    /** The shape's text, after a leader if it needs one; nothing for a shape without text. */
    List<Ink> letter(Shape shape) {
        if (shape instanceof Shape.Label label) {
            Text text = new Text(pen.scaled(label.at()), label.text());
            return place(
                    text,
                    label.centred() ? List.of(new Spot(text.centre(), text.centre(), -55)) : List.of(),
                    box -> false);
        }
        if (shape instanceof Shape.Dimension dimension && !dimension.text().isEmpty()) {
            Vec2 from = pen.scaled(dimension.lineFrom());
            Vec2 span = pen.scaled(dimension.lineTo()).minus(from);
            Text text = new Text(from.plus(span.times(0.5)), dimension.text());
            Vec2 away = dimension.lineFrom().minus(dimension.from());
            return place(text, along(text, from, span, away), box -> box.isCrossedBy(from, from.plus(span)));
        }
        if (shape instanceof Shape.Angle angle && !angle.text().isEmpty()) {
            Vec2 outward = Vec2.unit((angle.from() + angle.to()) / 2);
            Text text = new Text(pen.scaled(angle.vertex().plus(outward.times(angle.radius()))), angle.text());
            return place(text, List.of(beside(text, text.centre(), outward, 3, -12)), box -> false);
        }
        return List.of();
    }

    /** Spots along a dimension line, on either side of it. */
    private static List<Spot> along(Text text, Vec2 from, Vec2 span, Vec2 away) {
        Vec2 side = Vec2.unit(span.angle()).perpendicular();
        boolean level = Math.abs(side.y()) > 0.7;
        side = (level ? side.y() : side.dot(away)) < 0 ? side.times(-1) : side;

        List<Spot> spots = new ArrayList<>();
        for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
            Vec2 anchor = from.plus(span.times(share));
            double cost = 20 * Math.abs(share - 0.5) - 12;

            spots.add(beside(text, anchor, side, 2, cost));
            spots.add(beside(text, anchor, side.times(-1), 2, cost + 2));
        }
        return spots;
    }

    private static Spot beside(Text text, Vec2 anchor, Vec2 direction, double gap, double cost) {
        Box box = text.bounds();
        Vec2 corner = new Vec2(
                box.width() / 2 * Math.max(-1, Math.min(1, 2 * direction.x())),
                box.height() / 2 * Math.max(-1, Math.min(1, 2 * direction.y())));
        return new Spot(anchor, anchor.plus(direction.times(gap)).plus(corner), cost);
    }

    /** Besides the preferred spots it tries those all round, but hardly ever one where the text is struck through. */
    private List<Ink> place(Text text, List<Spot> preferred, Predicate<Box> struckThrough) {
        List<Spot> spots = new ArrayList<>(preferred);
        for (double distance : DISTANCES) {
            for (int i = 0; i < DIRECTIONS.length; i++) {
                Spot spot = beside(
                        text, text.centre(), Vec2.unit(Math.toRadians(DIRECTIONS[i])), distance, distance + 0.2 * i);
                spots.add(
                        struckThrough.test(text.at(spot.centre()).bounds())
                                ? new Spot(spot.anchor(), spot.centre(), PER_OVERLAP)
                                : spot);
            }
        }
        // Figures in a text change from frame to frame, while its words stay.
        String key = taken.size() + "/" + preferred.size() + text.text().replaceAll("[-−\\d.,]", "");
        Spot spot = spots.get(earlierChoices.computeIfAbsent(key, unused -> cheapest(text, spots)));
        Text placed = text.at(spot.centre());
        Vec2 edge = placed.bounds().nearest(spot.anchor());
        List<Ink> inks = edge.distanceTo(spot.anchor()) < LEADER_FROM
                ? List.of(placed)
                : List.of(Figure.line(spot.anchor(), edge), placed);
        inks.forEach(this::avoid);
        return inks;
    }

    private int cheapest(Text text, List<Spot> spots) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            double cost = spot.cost() < least
                    ? spot.cost() + nuisance(text.at(spot.centre()).bounds(), spot)
                    : least;
            if (cost < least) {
                least = cost;
                best = i;
            }
        }
        return best;
    }

    private double nuisance(Box box, Spot spot) {
        double cost = PER_PIXEL_WIDER * (room.union(box).width() - room.width());
        cost += PER_PIXEL_TALLER * (room.union(box).height() - room.height());
        Vec2 leaderEnd = box.nearest(spot.anchor());
        for (Box other : taken) {
            double overlap = box.overlap(other);
            cost += overlap > 0 ? PER_OVERLAP + overlap : 0;
            boolean named = other.contains(spot.anchor());
            cost += !named && other.isCrossedBy(spot.anchor(), leaderEnd) ? 3 * PER_LINE_CROSSED : 0;
        }
        for (Figure line : lines) {
            cost += crosses(line, box) ? PER_LINE_CROSSED : 0;
        }
        return cost + (bodies.stream().anyMatch(body -> covers(body, spot.centre())) ? ON_A_BODY : 0);
    }

    /** For a polygon, by counting the edges to the right of the point. */
    private static boolean covers(Ink body, Vec2 point) {
        if (!(body instanceof Figure figure) || figure.fill() == Ink.Fill.OPEN) {
            return body instanceof Ink.Disc disc && disc.centre().distanceTo(point) < disc.radius();
        }
        boolean inside = false;
        Vec2 from = figure.points().get(figure.points().size() - 1);
        for (Vec2 to : figure.points()) {
            boolean rising = to.y() > point.y();
            if (rising != (from.y() > point.y()) && rising == (to.minus(from).cross(point.minus(from)) > 0)) {
                inside = !inside;
            }
            from = to;
        }
        return inside;
    }

    private static boolean crosses(Figure figure, Box box) {
        List<Vec2> points = figure.points();
        int segments = figure.fill() == Ink.Fill.OPEN ? points.size() - 1 : points.size();
        for (int i = 0; i < segments; i++) {
            if (box.isCrossedBy(points.get(i), points.get((i + 1) % points.size()))) {
                return true;
            }
        }
        return false;
    }
}
