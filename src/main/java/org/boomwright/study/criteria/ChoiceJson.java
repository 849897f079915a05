package org.boomwright.study.criteria;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.own.CriteriaChoice;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;

/** The stored form of a study's choice of criteria. */
final class ChoiceJson {
    private static final int FORMAT = 1;

    private ChoiceJson() {}

    static CriteriaChoice read(String stored) {
        JsonValue json = Json.parse(stored).requireFormat(FORMAT);
        return new CriteriaChoice(
                json.get("own").list(ChoiceJson::criterion),
                Set.copyOf(json.get("leftOut").list(JsonValue::text)),
                json.get("lastNumber").integer(0, Integer.MAX_VALUE - 1));
    }

    static String write(CriteriaChoice choice) {
        ObjectNode json = Json.object().put("format", FORMAT).put("lastNumber", choice.lastNumber());
        json.set("leftOut", Json.tree(new TreeSet<>(choice.leftOut())));
        ArrayNode list = json.putArray("own");
        for (OwnCriterion own : choice.own()) {
            list.addObject()
                    .put("id", own.id())
                    .put("name", own.name())
                    .put("unit", own.unit())
                    .put("goal", own.goal().name().toLowerCase(Locale.ROOT))
                    .put("description", own.description())
                    .set("values", Json.tree(new TreeMap<>(own.values())));
        }
        return Json.compact(json);
    }

    private static OwnCriterion criterion(JsonValue json) {
        Map<String, Double> values = new HashMap<>();
        json.get("values").members().forEach((variant, value) -> values.put(variant, value.number()));
        return new OwnCriterion(
                json.get("id").text(),
                json.get("name").text(),
                json.get("unit").text(),
                json.get("goal").choice(Criterion.Goal.class),
                json.get("description").text(),
                values);
    }
}
