package org.boomwright.panel.outcome;

import org.boomwright.decision.DecisionMatrix;
import org.boomwright.files.decision.DecisionJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;

/**
 * The criteria's values as a publication prints them, which a study can rank instead of its model's.
 *
 * @param credit the publication
 */
public record PublishedValues(String credit, DecisionMatrix matrix, boolean used) {
    static final String PART = "decision/published";

    static PublishedValues read(String stored) {
        JsonValue document = Json.parse(stored);
        DecisionMatrix matrix = DecisionJson.readMatrix(document);
        return new PublishedValues(
                document.get("credit").text(), matrix, document.get("used").bool());
    }

    String write() {
        return Json.compact(DecisionJson.write(matrix).put("credit", credit).put("used", used));
    }
}
