package org.boomwright.files.report;

import com.lowagie.text.Element;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import java.awt.Color;
import java.util.List;
import org.boomwright.drawing.Box;
import org.boomwright.geometry.Vec2;

/** Vector painting in points, with y up. */
record Canvas(PdfContentByte pdf, Typeface face) {
    static final double TEXT_SIZE = 7.5;
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    /** Farther than this a PDF reader's numbers overflow. */
    private static final double FARTHEST = 30_000;

    /** Chooses the line for what follows. */
    Canvas pen(int rgb, double width, boolean dashed) {
        pdf.setColorStroke(new Color(rgb));
        pdf.setLineWidth((float) width);
        pdf.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        pdf.setLineDash(dashed ? new float[] {3.5f, 2.5f} : new float[0], 0);
        return this;
    }

    Canvas pen(int rgb, double width) {
        return pen(rgb, width, false);
    }

    /** Chooses the fill for what follows. */
    Canvas brush(int rgb) {
        pdf.setColorFill(new Color(rgb));
        return this;
    }

    void line(double x1, double y1, double x2, double y2) {
        line(List.of(new Vec2(x1, y1), new Vec2(x2, y2)));
    }

    void line(List<Vec2> points) {
        trace(points);
        pdf.stroke();
    }

    void polygon(List<Vec2> corners, boolean filled, boolean outlined) {
        trace(corners);
        pdf.closePath();
        paint(filled, outlined);
    }

    void rectangle(double x1, double y1, double x2, double y2) {
        polygon(List.of(new Vec2(x1, y1), new Vec2(x2, y1), new Vec2(x2, y2), new Vec2(x1, y2)), true, false);
    }

    void circle(Vec2 centre, double radius, boolean filled, boolean outlined) {
        pdf.circle(near(centre.x()), near(centre.y()), near(radius));
        paint(filled, outlined);
    }

    void seeThrough(double opacity, Runnable painting) {
        PdfGState state = new PdfGState();
        state.setFillOpacity((float) opacity);
        pdf.saveState();
        pdf.setGState(state);
        painting.run();
        pdf.restoreState();
    }

    void clipped(Box box, Runnable painting) {
        pdf.saveState();
        pdf.rectangle(near(box.minX()), near(box.minY()), near(box.width()), near(box.height()));
        pdf.clip();
        pdf.newPath();
        painting.run();
        pdf.restoreState();
    }

    double width(String text) {
        return face.width(text, TEXT_SIZE);
    }

    String fitted(String text, double width) {
        return face.fitted(text, TEXT_SIZE, width);
    }

    /** Small text whose middle is at y, and whose share {@code align} lies to the left of x. */
    void text(String text, double x, double y, double align, int rgb) {
        write(text, new Vec2(x - align * width(text), y - 0.35 * TEXT_SIZE), 0, TEXT_SIZE, rgb);
    }

    /** Small text centred on a point and read from below. */
    void uprightText(String text, double x, double y, int rgb) {
        write(text, new Vec2(x + 0.35 * TEXT_SIZE, y - width(text) / 2), 90, TEXT_SIZE, rgb);
    }

    /** Small text on a pale patch, legible over lines. */
    void tag(String text, double x, double y, double align, int rgb) {
        if (!text.isEmpty()) {
            double left = x - align * width(text);
            seeThrough(
                    0.8,
                    () -> brush(Typeface.PAPER)
                            .rectangle(left - 1, y - 0.55 * TEXT_SIZE, left + width(text) + 1, y + 0.55 * TEXT_SIZE));
            text(text, x, y, align, rgb);
        }
    }

    void write(String text, Vec2 baseline, double degrees, double size, int rgb) {
        ColumnText.showTextAligned(
                pdf,
                Element.ALIGN_LEFT,
                face.phrase(text.replace('\n', ' '), size, rgb),
                near(baseline.x()),
                near(baseline.y()),
                (float) degrees,
                Typeface.direction(text),
                0);
    }

    private void trace(List<Vec2> points) {
        pdf.moveTo(near(points.get(0).x()), near(points.get(0).y()));
        points.stream().skip(1).forEach(point -> pdf.lineTo(near(point.x()), near(point.y())));
    }

    private void paint(boolean filled, boolean outlined) {
        if (filled && outlined) {
            pdf.fillStroke();
        } else if (filled) {
            pdf.fill();
        } else {
            pdf.stroke();
        }
    }

    private static float near(double coordinate) {
        return Double.isNaN(coordinate) ? 0 : (float) Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
    }
}
