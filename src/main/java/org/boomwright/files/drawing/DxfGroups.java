package org.boomwright.files.drawing;

import java.util.Locale;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The group codes and values of a DXF file, and the handles by which its objects name each other. */
final class DxfGroups {
    private final StringBuilder out = new StringBuilder();
    private int handles;

    String newHandle() {
        return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
    }

    DxfGroups put(int code, Object value) {
        out.append(String.format(Locale.ROOT, "%3d\r\n%s\r\n", code, value));
        return this;
    }

    DxfGroups length(int code, double millimetres) {
        return put(code, Numbers.fixed(millimetres, 4));
    }

    DxfGroups flatPoint(int code, Vec2 millimetres) {
        return length(code, millimetres.x()).length(code + 10, millimetres.y());
    }

    DxfGroups point(int code, Vec2 millimetres) {
        return flatPoint(code, millimetres).put(code + 20, 0);
    }

    /** A line break would start a new group, and backslash, caret and a doubled per cent sign start control codes. */
    DxfGroups text(int code, String text) {
        String encoded = text.replace("\\", "\\U+005C")
                .replace("^", "\\U+005E")
                .replaceAll("%(?=%)", "\\\\U+0025")
                .replaceAll("\\p{Cc}", " ");
        return put(code, encoded);
    }

    DxfGroups object(String type, String handle, String owner, String subclass) {
        // A dimension style's code 5 is one of its settings.
        return put(0, type)
                .put(type.equals("DIMSTYLE") ? 105 : 5, handle)
                .put(330, owner)
                .put(100, subclass);
    }

    DxfGroups entity(String type, String owner, String layer, String subclass) {
        return object(type, newHandle(), owner, "AcDbEntity").put(8, layer).put(100, subclass);
    }

    void section(String name, Runnable content) {
        put(0, "SECTION").put(2, name);
        content.run();
        put(0, "ENDSEC");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
