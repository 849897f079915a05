package org.boomwright.files.drawing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.boomwright.drawing.Box;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Ink;
import org.boomwright.drawing.Picture;
import org.boomwright.drawing.Picture.Part;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/**
 * Writes DXF of release 12, which every CAD program reads, in millimetres at full size. Each style is a layer, each pin
 * has a point to snap to, and linear dimensions are real dimension entities.
 */
public final class Dxf {
    /** The size of the picture from which text heights and arrowheads are taken, in pixels. */
    private static final double SHEET_WIDTH = 1500;

    private static final double SHEET_HEIGHT = 1100;
    private static final double CAPITAL_HEIGHT = 0.72 * Ink.Text.HEIGHT;
    private static final int MILLIMETRES = 4;
    private static final int OWNS_ITS_BLOCK = 32;
    private static final int TEXT_PLACED_BY_HAND = 128;

    private final Picture picture;
    private final double millimetresPerPixel;
    private final StringBuilder out = new StringBuilder();

    private Dxf(Picture picture) {
        this.picture = picture;
        this.millimetresPerPixel = 1000 / picture.scale();
    }

    public static byte[] bytes(Drawing drawing) {
        Dxf dxf = new Dxf(Picture.of(drawing, SHEET_WIDTH, SHEET_HEIGHT));
        dxf.section("HEADER", dxf::header);
        dxf.section("TABLES", dxf::tables);
        dxf.section("BLOCKS", dxf::dimensionBlocks);
        dxf.section("ENTITIES", dxf::entities);
        dxf.pair(0, "EOF");
        return dxf.out.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void section(String name, Runnable content) {
        pair(0, "SECTION").pair(2, name);
        content.run();
        pair(0, "ENDSEC");
    }

    private void header() {
        Box view = picture.view();
        pair(9, "$ACADVER").pair(1, "AC1009").pair(9, "$DWGCODEPAGE").pair(3, "ANSI_1252");
        pair(9, "$INSUNITS").pair(70, MILLIMETRES);
        pair(9, "$EXTMIN").point(10, new Vec2(view.minX(), view.minY()));
        pair(9, "$EXTMAX").point(10, new Vec2(view.maxX(), view.maxY()));
        pair(9, "$DIMTXT").length(40, CAPITAL_HEIGHT).pair(9, "$DIMASZ").length(40, CAPITAL_HEIGHT);
    }

    private void tables() {
        Box view = picture.view();
        table("VPORT", 1, () -> {
            pair(0, "VPORT")
                    .pair(2, "*ACTIVE")
                    .pair(70, 0)
                    .pair(10, 0)
                    .pair(20, 0)
                    .pair(11, 1)
                    .pair(21, 1);
            length(12, (view.minX() + view.maxX()) / 2).length(22, (view.minY() + view.maxY()) / 2);
            length(40, view.height() * 1.1).pair(41, Numbers.plain(view.width() / view.height()));
        });
        table("LTYPE", 2, () -> {
            pair(0, "LTYPE")
                    .pair(2, "CONTINUOUS")
                    .pair(70, 0)
                    .pair(3, "Solid")
                    .pair(72, 65)
                    .pair(73, 0)
                    .pair(40, 0);
            pair(0, "LTYPE")
                    .pair(2, "DASHED")
                    .pair(70, 0)
                    .pair(3, "Dashed")
                    .pair(72, 65)
                    .pair(73, 2);
            length(40, 9).length(49, 5).length(49, -4);
        });
        List<Style> styles = picture.background().stream()
                .map(part -> part.item().style())
                .distinct()
                .toList();
        table("LAYER", styles.size() + 1, () -> {
            layer("0", 7, false);
            styles.forEach(style -> layer(style.name(), colourIndex(style), style.isDashed()));
        });
        table("STYLE", 1, () -> {
            pair(0, "STYLE")
                    .pair(2, "STANDARD")
                    .pair(70, 0)
                    .pair(40, 0)
                    .pair(41, 1)
                    .pair(50, 0)
                    .pair(71, 0);
            length(42, CAPITAL_HEIGHT).pair(3, "arial.ttf").pair(4, "");
        });
        table("DIMSTYLE", 1, () -> {
            pair(0, "DIMSTYLE").pair(2, "STANDARD").pair(70, 0).pair(40, 1).length(41, CAPITAL_HEIGHT);
            length(42, 4).length(44, 4).length(140, CAPITAL_HEIGHT).length(147, 2);
        });
    }

    private void table(String name, int size, Runnable entries) {
        pair(0, "TABLE").pair(2, name).pair(70, size);
        entries.run();
        pair(0, "ENDTAB");
    }

    private void layer(String name, int colour, boolean dashed) {
        pair(0, "LAYER").pair(2, name).pair(70, 0).pair(62, colour).pair(6, dashed ? "DASHED" : "CONTINUOUS");
    }

    /** AutoCAD's numbered colours. */
    private static int colourIndex(Style style) {
        return switch (style) {
            case PIN, FORCE -> 1;
            case BODY -> 40;
            case ZONE, MOTION, DIMENSION -> 94;
            case LINK, TRACE -> 150;
            case HIGHLIGHT -> 6;
            case FRAME, GROUND, CONSTRUCTION, GHOST, GLASS, TYRE -> 8;
            default -> 7;
        };
    }

    /** A dimension entity shows an anonymous block until the CAD program redraws it. */
    private void dimensionBlocks() {
        List<Part> parts = picture.background();
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).item().shape() instanceof Shape.Dimension) {
                pair(0, "BLOCK")
                        .pair(8, "0")
                        .pair(2, "*D" + i)
                        .pair(70, 1)
                        .point(10, Vec2.ZERO)
                        .pair(3, "*D" + i);
                inks(parts.get(i));
                pair(0, "ENDBLK").pair(8, "0");
            }
        }
    }

    private void entities() {
        List<Part> parts = picture.background();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part.item().shape() instanceof Shape.Dimension dimension) {
                dimension(part, dimension, "*D" + i);
            } else {
                inks(part);
            }
            if (part.item().shape() instanceof Shape.Pin pin) {
                entity("POINT", part).point(10, pin.at().times(picture.scale()));
            }
        }
    }

    private void dimension(Part part, Shape.Dimension dimension, String block) {
        double scale = picture.scale();
        Vec2 textCentre = part.inks().get(part.inks().size() - 1) instanceof Ink.Text text
                ? text.centre()
                : dimension.lineTo().times(scale);
        entity("DIMENSION", part).pair(2, block).pair(3, "STANDARD");
        point(10, dimension.lineTo().times(scale)).point(11, textCentre);
        pair(70, OWNS_ITS_BLOCK + TEXT_PLACED_BY_HAND).pair(1, encoded(dimension.text()));
        point(13, dimension.from().times(scale)).point(14, dimension.to().times(scale));
        pair(
                50,
                Numbers.fixed(
                        Math.toDegrees(
                                dimension.lineTo().minus(dimension.lineFrom()).angle()),
                        8));
    }

    private void inks(Part part) {
        for (Ink ink : part.inks()) {
            if (ink instanceof Ink.Figure figure) {
                figure(part, figure);
            } else if (ink instanceof Ink.Disc disc) {
                entity("CIRCLE", part).point(10, disc.centre()).length(40, disc.radius());
            } else if (ink instanceof Ink.Text text) {
                entity("TEXT", part)
                        .point(10, new Vec2(text.bounds().minX(), text.centre().y() - Ink.Text.DROP));
                length(40, CAPITAL_HEIGHT)
                        .pair(1, encoded(text.text()))
                        .pair(72, 1)
                        .point(11, text.centre())
                        .pair(73, 2);
            }
        }
    }

    private void figure(Part part, Ink.Figure figure) {
        List<Vec2> points = figure.points();
        if (figure.fill() == Ink.Fill.SOLID) {
            entity("SOLID", part).point(10, points.get(0)).point(11, points.get(1));
            point(12, points.get(2)).point(13, points.get(2));
        } else if (points.size() == 2) {
            entity("LINE", part).point(10, points.get(0)).point(11, points.get(1));
        } else {
            entity("POLYLINE", part).pair(66, 1).point(10, Vec2.ZERO).pair(70, figure.fill() == Ink.Fill.OPEN ? 0 : 1);
            points.forEach(point -> entity("VERTEX", part).point(10, point));
            entity("SEQEND", part);
        }
    }

    private Dxf entity(String type, Part part) {
        return pair(0, type).pair(8, part.item().style().name());
    }

    private Dxf point(int code, Vec2 pixels) {
        return length(code, pixels.x()).length(code + 10, pixels.y()).pair(code + 20, 0);
    }

    private Dxf length(int code, double pixels) {
        return pair(code, Numbers.fixed(pixels * millimetresPerPixel, 4));
    }

    private Dxf pair(int code, Object value) {
        out.append(String.format(Locale.ROOT, "%3d\r\n%s\r\n", code, value));
        return this;
    }

    /** A line break would start a new group, and backslash, caret and a doubled per cent sign start control codes. */
    private static String encoded(String text) {
        StringBuilder encoded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '°') {
                encoded.append("%%d");
            } else if (c > '~' || c == '\\' || c == '^' || (c == '%' && text.startsWith("%", i + 1))) {
                encoded.append(String.format(Locale.ROOT, "\\U+%04X", (int) c));
            } else {
                encoded.append(c < ' ' ? ' ' : c);
            }
        }
        return encoded.toString();
    }
}
