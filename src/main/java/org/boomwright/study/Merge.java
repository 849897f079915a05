package org.boomwright.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.Set;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;

/** Carries an edit over to JSON that someone else has edited meanwhile. Objects merge by key; a list is one value. */
final class Merge {
    private Merge() {}

    /** What is stored, with the differences between seen and edited. Refuses if both changed one value differently. */
    static JsonNode of(JsonNode seen, JsonNode edited, JsonNode stored) {
        if (same(seen, edited) || same(edited, stored)) {
            return stored;
        }
        if (same(seen, stored)) {
            return edited;
        }
        if (!edited.isObject() || !stored.isObject()) {
            throw new InputException(
                    "This value", "was changed meanwhile, in another tab or by another designer; look at it again");
        }
        ObjectNode merged = Json.object();
        for (String key : keys(stored, edited)) {
            JsonNode value = of(seen.path(key), edited.path(key), stored.path(key));
            if (!value.isMissingNode()) {
                merged.set(key, value);
            }
        }
        return merged;
    }

    /** 2 and 2.0 are the same. */
    static boolean same(JsonNode one, JsonNode other) {
        return one.equals(
                (a, b) -> a.equals(b) || (a.isNumber() && b.isNumber() && a.doubleValue() == b.doubleValue()) ? 0 : 1,
                other);
    }

    static Set<String> keys(JsonNode one, JsonNode other) {
        Set<String> keys = new LinkedHashSet<>();
        one.fieldNames().forEachRemaining(keys::add);
        other.fieldNames().forEachRemaining(keys::add);
        return keys;
    }
}
