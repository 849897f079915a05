package org.boomwright.files.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boomwright.drawing.Box;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Palette;
import org.boomwright.plot.ParallelPlot;
import org.boomwright.plot.Series;

/** Prints parallel coordinates, with the coloured rows over the muted ones. */
record ParallelPainter(Canvas canvas, ParallelPlot plot) {
    private static final int PALE = 0xc3cad3;

    void paint(Box area) {
        Legend legend = new Legend();
        plot.rows().stream()
                .filter(row -> row.colour() != Palette.MUTED)
                .forEach(row -> legend.add(row.name(), Palette.rgb(row.colour()), Series.Style.LINE));
        Box room = legend.paint(canvas, area);
        Box frame = new Box(room.minX(), room.minY() + 8, room.maxX(), room.maxY() - 26);
        List<Scale> scales = new ArrayList<>();
        for (Axis axis : plot.axes()) {
            int index = scales.size();
            scales.add(Scale.rounded(
                    axis, plot.rows().stream().mapToDouble(row -> row.values().get(index)), 4));
        }
        plot.rows().stream()
                .sorted(Comparator.comparing(row -> row.colour() != Palette.MUTED))
                .forEach(row -> row(frame, scales, row));
        for (int i = 0; i < scales.size(); i++) {
            axis(frame, scales.get(i), i);
        }
    }

    private void row(Box frame, List<Scale> scales, ParallelPlot.Row row) {
        boolean muted = row.colour() == Palette.MUTED;
        canvas.pen(muted ? PALE : Palette.rgb(row.colour()), muted ? 0.4 : 1.5);
        for (int i = 1; i < scales.size(); i++) {
            List<Vec2> ends = List.of(
                    at(frame, i - 1, scales.get(i - 1).share(row.values().get(i - 1))),
                    at(frame, i, scales.get(i).share(row.values().get(i))));
            if (ends.stream().allMatch(SeriesPainter::isDrawn)) {
                canvas.line(ends);
            }
        }
    }

    private void axis(Box frame, Scale scale, int index) {
        Vec2 top = at(frame, index, 1);
        double room = frame.width() / plot.axes().size() - 4;
        canvas.pen(Typeface.MUTED, 0.6).line(List.of(at(frame, index, 0), top));
        canvas.text(canvas.fitted(scale.axis().name(), room), top.x(), top.y() + 20, Canvas.CENTRE, Typeface.INK);
        canvas.text(canvas.fitted(scale.axis().unit(), room), top.x(), top.y() + 11, Canvas.CENTRE, Typeface.MUTED);
        for (Scale.Tick tick : scale.ticks()) {
            canvas.tag(tick.label(), top.x() - 3, at(frame, index, tick.share()).y(), Canvas.RIGHT, Typeface.MUTED);
        }
    }

    private Vec2 at(Box frame, int axis, double share) {
        return new Vec2(
                frame.minX() + frame.width() * (axis + 0.5) / plot.axes().size(),
                frame.minY() + share * frame.height());
    }
}
