package org.boomwright.files.report;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.drawing.Box;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Series;

/** Names the colours of a plot, in rows along the bottom of its area. */
final class Legend {
    private static final double ROW_HEIGHT = 11;
    private static final double SWATCH = 16;
    private static final int MOST_ENTRIES = 16;

    private record Entry(String name, int rgb, Series.Style style) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(String name, int rgb, Series.Style style) {
        if (!name.isEmpty()
                && entries.size() < MOST_ENTRIES
                && entries.stream().noneMatch(entry -> entry.name.equals(name))) {
            entries.add(new Entry(name, rgb, style));
        }
    }

    /** Returns the room that is left above the legend. A single entry needs none. */
    Box paint(Canvas canvas, Box area) {
        if (entries.size() < 2) {
            return area;
        }
        List<Vec2> places = new ArrayList<>();
        double x = 0;
        int row = 0;
        for (Entry entry : entries) {
            double width = SWATCH + canvas.width(entry.name) + 10;
            if (x > 0 && x + width > area.width()) {
                x = 0;
                row++;
            }
            places.add(new Vec2(area.minX() + x, -(row + 0.5) * ROW_HEIGHT));
            x += width;
        }
        double top = area.minY() + (row + 1) * ROW_HEIGHT;
        for (int i = 0; i < entries.size(); i++) {
            paint(canvas, entries.get(i), places.get(i).x(), top + places.get(i).y(), area.width() - SWATCH);
        }
        return new Box(area.minX(), top + 2, area.maxX(), area.maxY());
    }

    private static void paint(Canvas canvas, Entry entry, double x, double y, double room) {
        canvas.brush(entry.rgb).pen(entry.rgb, 1.3, entry.style == Series.Style.DASHED);
        switch (entry.style) {
            case POINTS -> canvas.circle(new Vec2(x + 8, y), 2.2, true, false);
            case BARS, AREA -> canvas.rectangle(x + 4, y - 3.5, x + 12, y + 3.5);
            default -> canvas.line(x, y, x + 12, y);
        }
        canvas.text(canvas.fitted(entry.name, room), x + SWATCH, y, Canvas.LEFT, Typeface.INK);
    }
}
