package org.boomwright.files.report;

import java.util.List;
import org.boomwright.drawing.Box;
import org.boomwright.files.report.Scale.Tick;
import org.boomwright.geometry.Vec2;

/** The frame of a plot with two axes at right angles. */
record Axes(Box frame, Scale x, Scale y) {
    private static final double TITLE_ROOM = 12;
    private static final double LABEL_ROOM = 12;
    private static final double WIDEST_LABEL = 130;

    /** Leaves room for the labels to the left and below, and some more to the right. */
    static Axes within(Canvas canvas, Box area, Scale x, Scale y, double roomAtRight) {
        return new Axes(
                new Box(
                        area.minX() + room(canvas, y),
                        area.minY() + LABEL_ROOM + (x.axis().label().isEmpty() ? 0 : TITLE_ROOM),
                        area.maxX() - Math.max(10, roomAtRight),
                        area.maxY() - 5),
                x,
                y);
    }

    /** The width that an upright axis needs for its labels and its title. */
    static double room(Canvas canvas, Scale scale) {
        double labels = scale.ticks().stream()
                .mapToDouble(tick -> Math.min(WIDEST_LABEL, canvas.width(tick.label())))
                .max()
                .orElse(0);
        return labels + 5 + (scale.axis().label().isEmpty() ? 0 : TITLE_ROOM);
    }

    /** Widens one axis so that a unit is equally long on both. */
    Axes withEqualScale() {
        double unitsPerPoint = Math.max(x.span() / frame.width(), y.span() / frame.height());
        return new Axes(frame, x.spanning(unitsPerPoint * frame.width()), y.spanning(unitsPerPoint * frame.height()));
    }

    Vec2 at(double xValue, double yValue) {
        return new Vec2(across(x.share(xValue)), up(y.share(yValue)));
    }

    double across(double share) {
        return frame.minX() + share * frame.width();
    }

    double up(double share) {
        return frame.minY() + share * frame.height();
    }

    void paint(Canvas canvas) {
        canvas.pen(Typeface.RULE, 0.4);
        if (x.axis().categories().isEmpty()) {
            x.ticks()
                    .forEach(tick ->
                            canvas.line(across(tick.share()), frame.minY(), across(tick.share()), frame.maxY()));
        }
        if (y.axis().categories().isEmpty()) {
            y.ticks().forEach(tick -> canvas.line(frame.minX(), up(tick.share()), frame.maxX(), up(tick.share())));
        }
        canvas.pen(Typeface.MUTED, 0.6).line(frame.minX(), frame.minY(), frame.maxX(), frame.minY());
        canvas.line(frame.minX(), frame.minY(), frame.minX(), frame.maxY());
        List<Tick> ticks = x.ticks();
        // Where categories crowd, every few are named.
        int stride = (int) Math.ceil(24.0 * ticks.size() / frame.width());
        for (int i = 0; i < ticks.size(); i += stride) {
            String label = canvas.fitted(ticks.get(i).label(), stride * frame.width() / ticks.size() - 2);
            canvas.text(label, across(ticks.get(i).share()), frame.minY() - 7, Canvas.CENTRE, Typeface.MUTED);
        }
        String title = canvas.fitted(x.axis().label(), frame.width());
        canvas.text(title, across(0.5), frame.minY() - 18, Canvas.CENTRE, Typeface.INK);
        paintUpright(canvas, y, frame.minX(), -1);
    }

    /** Labels an upright axis at x, to its left (side −1) or right (side 1). */
    void paintUpright(Canvas canvas, Scale scale, double atX, int side) {
        List<Tick> ticks = scale.ticks();
        double align = side < 0 ? Canvas.RIGHT : Canvas.LEFT;
        int stride = (int) Math.ceil(Canvas.TEXT_SIZE * ticks.size() / frame.height());
        for (int i = 0; i < ticks.size(); i += stride) {
            String label = canvas.fitted(ticks.get(i).label(), WIDEST_LABEL);
            canvas.text(label, atX + 3 * side, up(ticks.get(i).share()), align, Typeface.MUTED);
        }
        String title = canvas.fitted(scale.axis().label(), frame.height() + 20);
        canvas.uprightText(title, atX + side * (room(canvas, scale) - TITLE_ROOM / 2), up(0.5), Typeface.INK);
    }
}
