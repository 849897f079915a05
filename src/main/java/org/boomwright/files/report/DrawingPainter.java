package org.boomwright.files.report;

import java.util.List;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Ink;
import org.boomwright.drawing.Picture;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;

/** Prints a drawing, centred in a given width. */
final class DrawingPainter {
    private static final double POINTS_PER_PIXEL = Canvas.TEXT_SIZE / Ink.Text.HEIGHT;

    private final Picture picture;
    private final double width;

    DrawingPainter(Drawing drawing, double width, double maxHeight) {
        this.picture = Picture.of(drawing, width / POINTS_PER_PIXEL, maxHeight / POINTS_PER_PIXEL);
        this.width = width;
    }

    double height() {
        return picture.view().height() * POINTS_PER_PIXEL;
    }

    void paint(Canvas canvas) {
        for (Picture.Part part : picture.background()) {
            part.inks().forEach(ink -> stroke(canvas, ink, part.item().style()));
        }
        for (Picture.Part part : picture.background()) {
            for (Ink ink : part.inks()) {
                if (ink instanceof Ink.Text text) {
                    Vec2 centre = onPage(text.centre());
                    int rgb = part.item().style().light().line();
                    canvas.tag(text.text(), centre.x(), centre.y(), Canvas.CENTRE, rgb);
                }
            }
        }
    }

    private void stroke(Canvas canvas, Ink ink, Style style) {
        canvas.pen(style.light().line(), style.lineWidth() * POINTS_PER_PIXEL, style.isDashed());
        if (style.isFilled()) {
            canvas.brush(style.light().fill());
        }
        if (style.fillOpacity() < 1) {
            canvas.seeThrough(style.fillOpacity(), () -> outline(canvas, ink, style));
        } else {
            outline(canvas, ink, style);
        }
    }

    private void outline(Canvas canvas, Ink ink, Style style) {
        if (ink instanceof Ink.Disc disc) {
            canvas.circle(onPage(disc.centre()), disc.radius() * POINTS_PER_PIXEL, style.isFilled(), true);
        } else if (ink instanceof Ink.Figure figure) {
            List<Vec2> points = figure.points().stream().map(this::onPage).toList();
            switch (figure.fill()) {
                case OPEN -> canvas.line(points);
                case STYLE -> canvas.polygon(points, style.isFilled(), true);
                case SOLID -> canvas.brush(style.light().line()).polygon(points, true, true);
            }
        }
    }

    private Vec2 onPage(Vec2 pixels) {
        double centre = (picture.view().minX() + picture.view().maxX()) / 2;
        return pixels.minus(new Vec2(centre, picture.view().minY()))
                .times(POINTS_PER_PIXEL)
                .plus(new Vec2(width / 2, 0));
    }
}
