package org.boomwright.study.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.files.decision.DecisionJson;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.Provenances;
import org.boomwright.study.excavator.ExcavatorKind;

/** What the history covers. Logs, runs, frozen decisions and the panel are records rather than edits, and stay out. */
enum Item {
    NAME("name", "Name of the study", ""),
    DOCUMENT("document", "", ""),
    VARIANTS("variants", "", "{\"format\":1,\"variants\":[]}"),
    LEFT_OUT("left-out", "Left out", "{\"format\":1,\"runs\":[],\"variants\":[]}"),
    SHORT_LIST("short-list", "Short list", "{\"format\":1,\"variants\":[]}"),
    BASELINE("baseline", "Baseline", ""),
    CRITERIA("criteria", "Criteria", "{\"format\":1,\"leftOut\":[],\"own\":[]}"),
    DECISION_SETTINGS("decision/settings", "Decision", Json.compact(DecisionJson.write(DecisionSettings.DEFAULT))),
    PUBLISHED_VALUES("decision/published", "Published values", ""),
    REVIEW_NOTE("review/note", "Note to stakeholders", ""),
    /** The marks of origin go back and forth with the values that they mark, and are not listed. */
    ESTIMATES(Provenances.PART, "", "");

    private static final String LAST_NUMBER = "lastNumber";

    /** The name of its part, if it is one. It is stored. */
    final String key;

    final String title;
    private final String whenAbsent;

    Item(String key, String title, String whenAbsent) {
        this.key = key;
        this.title = title;
        this.whenAbsent = whenAbsent;
    }

    static Optional<Item> ofKey(String key) {
        return Stream.of(values()).filter(item -> item.key.equals(key)).findFirst();
    }

    static Optional<Item> ofPart(String name) {
        return ofKey(name).filter(item -> item != NAME && item != DOCUMENT);
    }

    /** With all that may be left out written out, so that two versions compare. An empty text is an absent part. */
    JsonNode whole(String kind, String content) {
        if (this == NAME) {
            return new TextNode(content);
        }
        String text = content.isEmpty() ? whenAbsent : content;
        JsonNode tree =
                text.isEmpty() ? MissingNode.getInstance() : Json.parse(text).node();
        if (tree instanceof ObjectNode object) {
            object.remove(LAST_NUMBER);
        }
        return this == DOCUMENT && kind.equals(ExcavatorKind.KEY) ? StudyDefaults.completed(tree) : tree;
    }

    /** What to store in the place of {@code now}. The count of own criteria never goes back, so that no id is used twice. */
    String replacing(String now, String earlier) {
        if (this == CRITERIA && !now.isEmpty() && whole("", earlier) instanceof ObjectNode restored) {
            return Json.compact(restored.put(
                    LAST_NUMBER, Json.parse(now).node().path(LAST_NUMBER).asInt()));
        }
        return earlier;
    }

    String text(JsonNode whole) {
        return this == NAME || whole.isMissingNode() ? whole.asText() : Json.compact(whole);
    }
}
