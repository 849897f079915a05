package org.boomwright.files.excavator.cautions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import org.boomwright.files.json.Json;

/** The values that a study's sections list as assumed, by key paths such as {@code task.k_r}. */
public final class Assumed {
    private Assumed() {}

    public static boolean any(JsonNode document, List<String> paths) {
        return paths.stream().anyMatch(path -> is(document, path));
    }

    public static boolean is(JsonNode document, String path) {
        return list(document, path)
                .valueStream()
                .map(entry -> section(path) + listedKey(entry))
                .anyMatch(key -> path.equals(key) || path.startsWith(key + ".") || path.startsWith(key + "["));
    }

    /** Takes a key off its section's list. */
    public static void confirm(JsonNode document, String path) {
        if (list(document, path) instanceof ArrayNode assumed) {
            assumed.removeIf(entry -> path.equals(section(path) + listedKey(entry)));
        }
    }

    private static JsonNode list(JsonNode document, String path) {
        return document.at(Json.pointer(section(path) + "assumed"));
    }

    /** An entry may carry a remark after its key. */
    private static String listedKey(JsonNode entry) {
        return entry.asText().split(" ", 2)[0];
    }

    /** The part of a path that leads to the object with the list of assumed keys. */
    private static String section(String path) {
        return path.matches("(task|cycle|log|elasticity|more_attachments\\[\\d+])\\..*")
                ? path.substring(0, path.indexOf('.') + 1)
                : "";
    }
}
