package org.boomwright.study.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;

/**
 * Carries an edit over to JSON that someone else has edited meanwhile. Objects merge by key, lists of names and of
 * things with an id by member, and lists of numbers by place. Any other list is one value.
 */
public final class Merge {
    private Merge() {}

    /** What is stored, with the differences between seen and edited. Refuses if both changed one value differently. */
    public static JsonNode of(JsonNode seen, JsonNode edited, JsonNode stored) {
        return merged(seen, edited, stored, false);
    }

    /** The same, but the edit wins where both changed one value. */
    public static JsonNode overriding(JsonNode seen, JsonNode edited, JsonNode stored) {
        return merged(seen, edited, stored, true);
    }

    /** 2 and 2.0 are the same. */
    public static boolean same(JsonNode one, JsonNode other) {
        return one.equals(
                (a, b) -> a.equals(b) || (a.isNumber() && b.isNumber() && a.doubleValue() == b.doubleValue()) ? 0 : 1,
                other);
    }

    /** For two documents, of which some keys at the top do not count. */
    public static boolean sameApartFrom(List<String> keys, String one, String other) {
        return same(
                ((ObjectNode) Json.parse(one).node()).remove(keys),
                ((ObjectNode) Json.parse(other).node()).remove(keys));
    }

    static Set<String> keys(JsonNode one, JsonNode other) {
        Set<String> keys = new LinkedHashSet<>();
        one.fieldNames().forEachRemaining(keys::add);
        other.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** A list as an object. Empty if a member has no name, or the same as another. */
    static Optional<JsonNode> byName(JsonNode list, Function<JsonNode, String> name) {
        ObjectNode named = Json.object();
        list.forEach(member -> named.set(name.apply(member), member));
        return named.size() == list.size() && !named.has("") ? Optional.of(named) : Optional.empty();
    }

    private static String name(JsonNode member) {
        return (member.isTextual() ? member : member.path("id")).asText();
    }

    private static JsonNode merged(JsonNode seen, JsonNode edited, JsonNode stored, boolean editWins) {
        if (same(seen, edited) || same(edited, stored)) {
            return stored;
        }
        if (same(seen, stored)) {
            return edited;
        }
        if (edited.isObject() && stored.isObject()) {
            ObjectNode merged = Json.object();
            for (String key : keys(stored, edited)) {
                JsonNode value = merged(seen.path(key), edited.path(key), stored.path(key), editWins);
                if (!value.isMissingNode()) {
                    merged.set(key, value);
                }
            }
            return merged;
        }
        if (edited.isArray() && stored.isArray()) {
            ArrayNode merged = Json.array();
            List<JsonNode> named = Stream.of(seen, edited, stored)
                    .flatMap(list -> byName(list, Merge::name).stream())
                    .toList();
            if (named.size() == 3) {
                merged(named.get(0), named.get(1), named.get(2), editWins).forEach(merged::add);
                return merged;
            }
            if (Stream.of(seen, edited, stored)
                    .allMatch(list ->
                            list.size() == seen.size() && list.valueStream().noneMatch(JsonNode::isObject))) {
                for (int i = 0; i < seen.size(); i++) {
                    merged.add(merged(seen.path(i), edited.path(i), stored.path(i), editWins));
                }
                return merged;
            }
        }
        if (editWins) {
            return edited;
        }
        throw new InputException(
                "This value", "was changed meanwhile, in another tab or by another designer; look at it again");
    }
}
