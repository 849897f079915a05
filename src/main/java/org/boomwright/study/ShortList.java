package org.boomwright.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;
import org.springframework.stereotype.Service;

/** The few variants that a designer has starred, for comparison and for the stakeholders. */
@Service
public class ShortList {
    public static final int LONGEST = 12;
    private static final String PART = "short-list";

    private final StudyParts parts;

    ShortList(StudyParts parts) {
        this.parts = parts;
    }

    /** In the order in which they were added. It may name variants that have since been removed. */
    public List<String> ids(String studyId) {
        return read(parts.read(studyId, PART));
    }

    public void set(String studyId, List<String> variantIds) {
        parts.write(studyId, PART, write(variantIds));
    }

    /** Changes the list as it is stored now, so that stars which the caller has not seen stay. */
    public void change(String studyId, UnaryOperator<List<String>> change) {
        parts.update(studyId, PART, stored -> {
            List<String> changed = change.apply(new ArrayList<>(read(stored)));
            return write(changed.stream().distinct().toList());
        });
    }

    public void toggle(String studyId, String variantId) {
        change(studyId, ids -> {
            if (!ids.remove(variantId)) {
                ids.add(variantId);
            }
            return ids;
        });
    }

    private static List<String> read(Optional<String> stored) {
        return stored.map(text ->
                        Json.parse(text).requireFormat(1).get("variants").list(JsonValue::text))
                .orElse(List.of());
    }

    private static String write(List<String> ids) {
        if (ids.size() > LONGEST) {
            throw new InputException("Short list", "holds " + LONGEST + " variants at most; take one off first");
        }
        return Json.compact(Json.object().put("format", 1).set("variants", Json.tree(ids)));
    }
}
