package org.boomwright.files.drawing;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.boomwright.drawing.Box;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Ink;
import org.boomwright.drawing.Picture;
import org.boomwright.drawing.Picture.Part;
import org.boomwright.drawing.Shape;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/**
 * Writes DXF of AutoCAD 2007, which states its unit and has UTF-8 text, in millimetres at full size. Each pin is a point to snap
 * to, and linear dimensions are real dimension entities.
 */
public final class Dxf {
    /** The size of the picture from which text heights and arrowheads are taken, in pixels. */
    private static final double SHEET_WIDTH = 2200;

    private static final double SHEET_HEIGHT = 1500;
    private static final double CAPITAL_HEIGHT = 0.72 * Ink.Text.HEIGHT;
    private static final int MILLIMETRES = 4;
    private static final int METRIC = 1;
    private static final int POINTS_AS_CROSSES = 2;
    private static final int OWNS_ITS_BLOCK = 32;
    private static final int TEXT_PLACED_BY_HAND = 128;

    private final Picture picture;
    private final double textHeight;
    private final Box view;
    private final DxfGroups out = new DxfGroups();
    private final DxfTables tables;

    /** A dimension entity shows an anonymous block until the CAD program redraws it. */
    private final Map<String, Part> dimensions = new LinkedHashMap<>();

    private Dxf(Picture picture) {
        this.picture = picture;
        textHeight = 1000 * CAPITAL_HEIGHT / picture.scale();
        Box pixels = picture.view();
        view = Box.around(List.of(
                millimetres(new Vec2(pixels.minX(), pixels.minY())),
                millimetres(new Vec2(pixels.maxX(), pixels.maxY()))));
        picture.background().stream()
                .filter(part -> part.item().shape() instanceof Shape.Dimension)
                .forEach(part -> dimensions.put("*D" + (dimensions.size() + 1), part));
        tables = new DxfTables(out, textHeight, List.copyOf(dimensions.keySet()));
    }

    public static byte[] bytes(Drawing drawing) {
        return new Dxf(Picture.of(drawing, SHEET_WIDTH, SHEET_HEIGHT))
                .write(drawing)
                .getBytes(StandardCharsets.UTF_8);
    }

    private String write(Drawing drawing) {
        out.section("CLASSES", tables::classes);
        out.section("TABLES", () -> tables.tables(view, drawing.items()));
        out.section("BLOCKS", this::blocks);
        out.section("ENTITIES", this::entities);
        out.section("OBJECTS", tables::objects);
        // The header comes first in the file, but names the first handle that is still free.
        return header(out.newHandle()) + out.put(0, "EOF");
    }

    private String header(String freeHandle) {
        DxfGroups header = new DxfGroups();
        header.section("HEADER", () -> {
            header.put(9, "$ACADVER").put(1, "AC1021");
            header.put(9, "$DWGCODEPAGE").put(3, "ANSI_1252");
            header.put(9, "$HANDSEED").put(5, freeHandle);
            header.put(9, "$INSUNITS").put(70, MILLIMETRES);
            header.put(9, "$MEASUREMENT").put(70, METRIC);
            header.put(9, "$EXTMIN").point(10, new Vec2(view.minX(), view.minY()));
            header.put(9, "$EXTMAX").point(10, new Vec2(view.maxX(), view.maxY()));
            header.put(9, "$DIMTXT").length(40, textHeight);
            header.put(9, "$DIMASZ").length(40, textHeight);
            header.put(9, "$PDMODE").put(70, POINTS_AS_CROSSES);
            header.put(9, "$PDSIZE").length(40, textHeight / 2);
        });
        return header.toString();
    }

    private void blocks() {
        block(DxfTables.MODEL_SPACE, owner -> {});
        block(DxfTables.PAPER_SPACE, owner -> {});
        dimensions.forEach((name, part) -> block(name, owner -> inks(part, owner)));
    }

    private void block(String name, Consumer<String> content) {
        String owner = tables.block(name);
        out.entity("BLOCK", owner, "0", "AcDbBlockBegin").put(2, name).put(70, dimensions.containsKey(name) ? 1 : 0);
        out.point(10, Vec2.ZERO).put(3, name).put(1, "");
        content.accept(owner);
        out.entity("ENDBLK", owner, "0", "AcDbBlockEnd");
    }

    private void entities() {
        String model = tables.block(DxfTables.MODEL_SPACE);
        for (Part part : picture.background()) {
            Shape shape = part.item().shape();
            // A pin's symbol is left out, lest its circle be taken for the pin's diameter.
            if (shape instanceof Shape.Pin pin) {
                entity("POINT", "AcDbPoint", part, model).point(10, pin.at().times(1000));
            } else if (!(shape instanceof Shape.Dimension)) {
                inks(part, model);
            }
        }
        dimensions.forEach((block, part) -> dimension(part, block, model));
    }

    private void dimension(Part part, String block, String owner) {
        Shape.Dimension line = (Shape.Dimension) part.item().shape();
        Vec2 textCentre = part.inks().get(part.inks().size() - 1) instanceof Ink.Text text
                ? millimetres(text.centre())
                : line.lineTo().times(1000);
        entity("DIMENSION", "AcDbDimension", part, owner).put(2, block).put(3, DxfTables.STANDARD);
        out.point(10, line.lineTo().times(1000)).point(11, textCentre);
        out.put(70, OWNS_ITS_BLOCK + TEXT_PLACED_BY_HAND).text(1, line.text());
        out.put(100, "AcDbAlignedDimension")
                .point(13, line.from().times(1000))
                .point(14, line.to().times(1000));
        out.put(
                50,
                Numbers.fixed(
                        Math.toDegrees(line.lineTo().minus(line.lineFrom()).angle()), 8));
        out.put(100, "AcDbRotatedDimension");
    }

    private void inks(Part part, String owner) {
        for (Ink ink : part.inks()) {
            if (ink instanceof Ink.Figure figure) {
                figure(part, figure, owner);
            } else if (ink instanceof Ink.Disc disc) {
                entity("CIRCLE", "AcDbCircle", part, owner).point(10, millimetres(disc.centre()));
                out.length(40, 1000 * disc.radius() / picture.scale());
            } else if (ink instanceof Ink.Text text) {
                Vec2 start = new Vec2(text.bounds().minX(), text.centre().y() - Ink.Text.DROP);
                entity("TEXT", "AcDbText", part, owner)
                        .point(10, millimetres(start))
                        .length(40, textHeight);
                out.text(1, text.text()).put(72, 1).point(11, millimetres(text.centre()));
                out.put(100, "AcDbText").put(73, 2);
            }
        }
    }

    private void figure(Part part, Ink.Figure figure, String owner) {
        List<Vec2> points = figure.points().stream().map(this::millimetres).toList();
        if (figure.fill() == Ink.Fill.SOLID) {
            entity("SOLID", "AcDbTrace", part, owner).point(10, points.get(0)).point(11, points.get(1));
            out.point(12, points.get(2)).point(13, points.get(2));
        } else if (points.size() == 2) {
            entity("LINE", "AcDbLine", part, owner).point(10, points.get(0)).point(11, points.get(1));
        } else {
            entity("LWPOLYLINE", "AcDbPolyline", part, owner).put(90, points.size());
            out.put(70, figure.fill() == Ink.Fill.OPEN ? 0 : 1);
            points.forEach(point -> out.flatPoint(10, point));
        }
    }

    private DxfGroups entity(String type, String subclass, Part part, String owner) {
        return out.entity(type, owner, DxfTables.layerOf(part.item()), subclass);
    }

    private Vec2 millimetres(Vec2 pixels) {
        return pixels.times(1000 / picture.scale());
    }
}
