package org.boomwright.ui.kit;

import static org.boomwright.files.json.Json.pointer;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The JSON document that a form edits, by key paths such as {@code machine.boom.centre_m[0]}. */
final class Draft {
    private final Map<String, Supplier<JsonNode>> assumed = new LinkedHashMap<>();
    private ObjectNode document;

    Draft(ObjectNode document) {
        this.document = document.deepCopy();
    }

    static boolean isWithin(String path, String outer) {
        return path.equals(outer) || path.startsWith(outer + "[") || path.startsWith(outer + ".");
    }

    ObjectNode document() {
        return document;
    }

    void replace(ObjectNode saved) {
        document = saved.deepCopy();
    }

    void assume(String path, Supplier<JsonNode> content) {
        assumed.put(path, content);
    }

    JsonNode at(String path) {
        for (Map.Entry<String, Supplier<JsonNode>> part : assumed.entrySet()) {
            if (isWithin(path, part.getKey()) && isAbsent(part.getKey())) {
                return part.getValue()
                        .get()
                        .at(pointer(path.substring(part.getKey().length() + 1)));
            }
        }
        return document.at(pointer(path));
    }

    /** A missing node takes the key out, or leaves a gap in a list until the list has nothing else. */
    void put(String path, JsonNode value) {
        assumed.forEach((outer, content) -> {
            if (isWithin(path, outer) && isAbsent(outer)) {
                set(pointer(outer), content.get().deepCopy());
            }
        });
        JsonPointer pointer = pointer(path);
        if (!path.endsWith("]")) {
            set(pointer, value);
            return;
        }
        ArrayNode list = document.at(pointer.head()) instanceof ArrayNode present ? present : document.arrayNode();
        int index = pointer.last().getMatchingIndex();
        // The only lists that may be left out are pairs.
        while (list.size() < Math.max(2, index + 1)) {
            list.addNull();
        }
        list.set(index, value.isMissingNode() ? NullNode.getInstance() : value);
        if (list.valueStream().allMatch(JsonNode::isNull)) {
            set(pointer.head(), value);
        } else if (!document.at(pointer.head()).isArray()) {
            set(pointer.head(), list);
        }
    }

    private void set(JsonPointer pointer, JsonNode value) {
        String key = pointer.last().getMatchingProperty();
        if (!value.isMissingNode()) {
            document.withObject(pointer.head()).set(key, value);
        } else if (document.at(pointer.head()) instanceof ObjectNode parent) {
            parent.remove(key);
            if (parent.isEmpty() && !pointer.head().matches()) {
                set(pointer.head(), value);
            }
        }
    }

    private boolean isAbsent(String path) {
        return !document.at(pointer(path)).isContainerNode();
    }
}
