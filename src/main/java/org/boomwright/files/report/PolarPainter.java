package org.boomwright.files.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.boomwright.drawing.Box;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Palette;
import org.boomwright.plot.PolarPlot;
import org.boomwright.plot.Series;

/** Prints series over an angle and a radius. */
record PolarPainter(Canvas canvas, PolarPlot plot) {
    private static final int SPOKE_DEGREES = 30;

    void paint(Box area) {
        Legend legend = new Legend();
        for (int i = 0; i < plot.series().size(); i++) {
            Series series = plot.series().get(i);
            legend.add(series.name(), Palette.rgb(series.colourAt(i)), series.style());
        }
        Box room = legend.paint(canvas, area);
        String meaning =
                "Angle: " + plot.angleName() + ". Radius: " + plot.radius().label();
        Vec2 centre = new Vec2((room.minX() + room.maxX()) / 2, (room.minY() + room.maxY()) / 2 + 6);
        canvas.text(canvas.fitted(meaning, room.width()), centre.x(), room.minY() + 5, Canvas.CENTRE, Typeface.INK);
        double radius = Math.min(room.width(), room.height()) / 2 - 20;
        DoubleStream values = plot.series().stream().flatMapToDouble(SeriesPainter::yValues);
        Scale scale = Scale.rounded(plot.radius(), DoubleStream.concat(values, DoubleStream.of(0)), 3);
        canvas.pen(Typeface.RULE, 0.4);
        scale.ticks().forEach(tick -> canvas.circle(centre, tick.share() * radius, false, true));
        for (int degrees = 0; degrees < 360; degrees += SPOKE_DEGREES) {
            Vec2 direction = Vec2.unit(Math.toRadians(degrees));
            Vec2 label = centre.plus(direction.times(radius + 7));
            canvas.line(List.of(centre, centre.plus(direction.times(radius))));
            canvas.text(degrees + "°", label.x(), label.y(), 0.5 - 0.4 * direction.x(), Typeface.MUTED);
        }
        SeriesPainter painter = new SeriesPainter(
                canvas,
                (degrees, value) -> centre.plus(Vec2.polar(scale.share(value) * radius, Math.toRadians(degrees))),
                point -> centre);
        canvas.clipped(room, () -> {
            for (int i = 0; i < plot.series().size(); i++) {
                painter.paint(
                        plot.series().get(i), Palette.rgb(plot.series().get(i).colourAt(i)));
            }
        });
        for (Scale.Tick tick : scale.ticks()) {
            Vec2 label = centre.plus(Vec2.polar(tick.share() * radius, Math.toRadians(75)));
            if (tick.share() > 0) {
                canvas.tag(tick.label(), label.x(), label.y(), Canvas.CENTRE, Typeface.MUTED);
            }
        }
    }
}
