package org.boomwright.files.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.boomwright.drawing.Box;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;

/** The tables and objects without which a CAD program refuses a file of AutoCAD 2007, and the layers of a drawing. */
final class DxfTables {
    static final String MODEL_SPACE = "*Model_Space";
    static final String PAPER_SPACE = "*Paper_Space";
    static final String STANDARD = "Standard";

    private static final String NO_OWNER = "0";
    private static final String SOLID = "Continuous";
    private static final String DASHED = "Dashed";
    private static final int BLACK_OR_WHITE = 7;
    private static final int FROZEN = 1;

    private final DxfGroups out;
    private final double textHeight;
    private final String plotStyle;
    private final Map<String, String> blocks = new LinkedHashMap<>();
    private String table = NO_OWNER;

    /** The text height is in millimetres; dashes and arrowheads follow it. */
    DxfTables(DxfGroups out, double textHeight, List<String> ownBlocks) {
        this.out = out;
        this.textHeight = textHeight;
        plotStyle = out.newHandle();
        Stream.concat(Stream.of(MODEL_SPACE, PAPER_SPACE), ownBlocks.stream())
                .forEach(name -> blocks.put(name, out.newHandle()));
    }

    /** An item that names no layer lies on that of its style. */
    static String layerOf(Drawing.Item item) {
        return item.layer().isEmpty() ? item.style().name() : item.layer();
    }

    /** The handle that owns a block's entities. */
    String block(String name) {
        return Objects.requireNonNull(blocks.get(name));
    }

    /** Those of the plot style, which every layer must name. */
    void classes() {
        objectClass("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault");
        objectClass("ACDBPLACEHOLDER", "AcDbPlaceHolder");
    }

    /** The view is in millimetres. */
    void tables(Box view, List<Drawing.Item> items) {
        table("VPORT", 1, () -> {
            entry("VPORT", "Viewport", "*Active").flatPoint(10, Vec2.ZERO).flatPoint(11, new Vec2(1, 1));
            out.flatPoint(12, new Vec2(view.minX() + view.maxX(), view.minY() + view.maxY()).times(0.5));
            out.length(40, 1.1 * view.height()).length(41, view.width() / view.height());
        });
        table("LTYPE", 4, () -> {
            Stream.of("ByBlock", "ByLayer", SOLID)
                    .forEach(name -> lineType(name).put(73, 0).put(40, 0));
            lineType(DASHED).put(73, 2).length(40, textHeight);
            out.length(49, 0.6 * textHeight)
                    .put(74, 0)
                    .length(49, -0.4 * textHeight)
                    .put(74, 0);
        });
        Map<String, Drawing.Item> layers = new LinkedHashMap<>();
        items.forEach(item -> layers.putIfAbsent(layerOf(item), item));
        table("LAYER", layers.size() + 1, () -> {
            layer("0", false, BLACK_OR_WHITE, SOLID);
            layers.forEach((name, first) -> layer(
                    name,
                    first.switchedOff(),
                    colourIndex(first.style()),
                    first.style().isDashed() ? DASHED : SOLID));
        });
        table("STYLE", 1, () -> {
            entry("STYLE", "TextStyle", STANDARD)
                    .put(40, 0)
                    .put(41, 1)
                    .put(50, 0)
                    .put(71, 0);
            out.length(42, textHeight).put(3, "arial.ttf").put(4, "");
        });
        table("VIEW", 0, () -> {});
        table("UCS", 0, () -> {});
        table("APPID", 1, () -> entry("APPID", "RegApp", "ACAD"));
        table("DIMSTYLE", 1, () -> {
            out.put(100, "AcDbDimStyleTable");
            entry("DIMSTYLE", "DimStyle", STANDARD).put(40, 1).length(41, textHeight);
            out.length(42, textHeight / 2)
                    .length(44, textHeight / 2)
                    .length(140, textHeight)
                    .length(147, textHeight / 4);
        });
        table(
                "BLOCK_RECORD",
                blocks.size(),
                () -> blocks.forEach((name, handle) -> entry("BLOCK_RECORD", handle, "Block", name)));
    }

    void objects() {
        String root = out.newHandle();
        String groups = out.newHandle();
        String plotStyles = out.newHandle();
        out.object("DICTIONARY", root, NO_OWNER, "AcDbDictionary").put(281, 1);
        out.put(3, "ACAD_GROUP").put(350, groups).put(3, "ACAD_PLOTSTYLENAME").put(350, plotStyles);
        out.object("DICTIONARY", groups, root, "AcDbDictionary").put(281, 1);
        out.object("ACDBDICTIONARYWDFLT", plotStyles, root, "AcDbDictionary").put(281, 1);
        out.put(3, "Normal")
                .put(350, plotStyle)
                .put(100, "AcDbDictionaryWithDefault")
                .put(340, plotStyle);
        out.put(0, "ACDBPLACEHOLDER").put(5, plotStyle).put(330, plotStyles);
    }

    private void objectClass(String name, String className) {
        out.put(0, "CLASS").put(1, name).put(2, className).put(3, "ObjectDBX Classes");
        out.put(90, 0).put(91, 1).put(280, 0).put(281, 0);
    }

    private void table(String name, int size, Runnable entries) {
        table = out.newHandle();
        out.put(0, "TABLE").put(2, name).put(5, table).put(330, NO_OWNER);
        out.put(100, "AcDbSymbolTable").put(70, size);
        entries.run();
        out.put(0, "ENDTAB");
    }

    private DxfGroups entry(String type, String kind, String name) {
        return entry(type, out.newHandle(), kind, name).put(70, 0);
    }

    private DxfGroups entry(String type, String handle, String kind, String name) {
        return out.object(type, handle, table, "AcDbSymbolTableRecord")
                .put(100, "AcDb" + kind + "TableRecord")
                .put(2, name);
    }

    private DxfGroups lineType(String name) {
        return entry("LTYPE", "Linetype", name).put(3, name).put(72, 65);
    }

    /** A hidden layer is frozen, since LibreCAD shows one that is merely off. */
    private void layer(String name, boolean hidden, int colour, String lineType) {
        entry("LAYER", out.newHandle(), "Layer", name)
                .put(70, hidden ? FROZEN : 0)
                .put(62, colour)
                .put(6, lineType)
                .put(390, plotStyle);
    }

    /** AutoCAD's numbered colours. */
    private static int colourIndex(Style style) {
        return switch (style) {
            case PIN, FORCE, CLASH -> 1;
            case BODY -> 40;
            case ZONE, MOTION, DIMENSION -> 94;
            case LINK, TRACE -> 150;
            case KEEP_OUT -> 181;
            case HIGHLIGHT -> 6;
            case FRAME, GROUND, CONSTRUCTION, GHOST, GLASS, TYRE -> 8;
            default -> BLACK_OR_WHITE;
        };
    }
}
