package org.boomwright.study.loader;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;

/** The part of a study that names the runs, and the single variants of runs, which the designer has left out. */
record LeftOut(Set<Integer> runs, Set<String> variants) {
    static final String PART = "left-out";

    private static final int FORMAT = 1;

    /** The sets can be changed and written back. */
    static LeftOut read(Optional<String> stored) {
        LeftOut leftOut = new LeftOut(new TreeSet<>(), new TreeSet<>());
        stored.map(text -> Json.parse(text).requireFormat(FORMAT)).ifPresent(json -> {
            leftOut.runs.addAll(json.get("runs").list(run -> run.integer(1, Integer.MAX_VALUE)));
            leftOut.variants.addAll(json.get("variants").list(JsonValue::text));
        });
        return leftOut;
    }

    String write() {
        ObjectNode json = Json.object().put("format", FORMAT);
        json.set("runs", Json.tree(runs));
        json.set("variants", Json.tree(variants));
        return Json.compact(json);
    }
}
