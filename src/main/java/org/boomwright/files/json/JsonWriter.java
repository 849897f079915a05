package org.boomwright.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Map;

/** Lays out a tree. Jackson's own printers cannot keep a vector on one line while indenting a list of objects. */
final class JsonWriter {
    private final StringBuilder out = new StringBuilder();
    private final boolean indented;

    private JsonWriter(boolean indented) {
        this.indented = indented;
    }

    static String write(JsonNode tree, boolean indented) {
        JsonWriter writer = new JsonWriter(indented);
        writer.value(tree, 0);
        return writer.out.toString();
    }

    private void value(JsonNode node, int depth) {
        if (node.isObject()) {
            object(node, depth);
        } else if (node.isArray()) {
            array(node, depth);
        } else if (node.isDouble() || node.isFloat()) {
            out.append(number(node.doubleValue()));
        } else {
            out.append(node.isMissingNode() ? "null" : node.toString());
        }
    }

    private void object(JsonNode node, int depth) {
        String separator = "";
        out.append('{');
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            out.append(separator + lineBreak(depth + 1) + TextNode.valueOf(member.getKey()) + (indented ? ": " : ":"));
            value(member.getValue(), depth + 1);
            separator = ",";
        }
        out.append((node.isEmpty() ? "" : lineBreak(depth)) + "}");
    }

    private void array(JsonNode node, int depth) {
        boolean nested = node.valueStream().anyMatch(JsonNode::isContainerNode);
        String separator = "";
        out.append('[');
        for (JsonNode item : node) {
            out.append(separator + (nested ? lineBreak(depth + 1) : ""));
            value(item, depth + 1);
            separator = indented && !nested ? ", " : ",";
        }
        out.append((nested ? lineBreak(depth) : "") + "]");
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
