package org.boomwright.files.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Map;

/** Lays out a tree. Jackson's own printers cannot keep a vector on one line while indenting a list of objects. */
final class JsonWriter {
    private final JsonGenerator scalars;
    private final StringWriter out;
    private final boolean indented;

    private JsonWriter(JsonGenerator scalars, StringWriter out, boolean indented) {
        this.scalars = scalars;
        this.out = out;
        this.indented = indented;
    }

    static String write(ObjectMapper mapper, JsonNode tree, boolean indented) {
        StringWriter out = new StringWriter();
        try (JsonGenerator scalars = mapper.createGenerator(out).setRootValueSeparator(null)) {
            new JsonWriter(scalars, out, indented).value(tree, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private void value(JsonNode node, int depth) throws IOException {
        if (node.isObject()) {
            object(node, depth);
        } else if (node.isArray()) {
            array(node, depth);
        } else if (node.isDouble() || node.isFloat()) {
            out.write(number(node.doubleValue()));
        } else {
            scalars.writeTree(node);
            scalars.flush();
        }
    }

    private void object(JsonNode node, int depth) throws IOException {
        String separator = "";
        out.write('{');
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            out.write(separator + lineBreak(depth + 1));
            scalars.writeString(member.getKey());
            scalars.flush();
            out.write(indented ? ": " : ":");
            value(member.getValue(), depth + 1);
            separator = ",";
        }
        out.write((node.isEmpty() ? "" : lineBreak(depth)) + "}");
    }

    private void array(JsonNode node, int depth) throws IOException {
        boolean nested = node.valueStream().anyMatch(JsonNode::isContainerNode);
        String separator = "";
        out.write('[');
        for (JsonNode item : node) {
            out.write(separator + (nested ? lineBreak(depth + 1) : ""));
            value(item, depth + 1);
            separator = indented && !nested ? ", " : ",";
        }
        out.write((nested ? lineBreak(depth) : "") + "]");
    }

    private String lineBreak(int depth) {
        return indented ? "\n" + "  ".repeat(depth) : "";
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return "null";
        }
        boolean extreme = value != 0 && (Math.abs(value) >= 1e15 || Math.abs(value) < 1e-6);
        return extreme
                ? Double.toString(value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
