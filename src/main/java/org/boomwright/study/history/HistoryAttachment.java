package org.boomwright.study.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.study.Study;
import org.boomwright.study.StudyAttachment;
import org.springframework.stereotype.Service;

/** Puts a study's history in its copies and exports. */
@Service
class HistoryAttachment implements StudyAttachment {
    private static final int HIGHEST_NUMBER = 100_000_000;
    private static final int LONGEST_AUTHOR = 100;

    private final EditStore store;

    HistoryAttachment(EditStore store) {
        this.store = store;
    }

    @Override
    public String key() {
        return "history";
    }

    @Override
    public JsonNode export(Study study) {
        ObjectNode exported = Json.object().put("format", 1);
        ArrayNode edits = exported.putArray("edits");
        for (Edit edit : store.list(study.id())) {
            ObjectNode entry = edits.addObject()
                    .put("number", edit.number())
                    .put("author", edit.author())
                    .put("madeAt", edit.madeAt().toString())
                    .put("action", edit.action().name())
                    .put("target", edit.target())
                    .set("changes", EditStore.writeChanges(edit));
            ObjectNode earlier = entry.putObject("earlier");
            for (Item item : store.items(study.id(), edit.number(), edit.number())) {
                store.content(study.id(), item, edit.number() - 1).ifPresent(packed -> earlier.put(item.key, packed));
            }
        }
        return exported;
    }

    @Override
    public void restore(Study study, JsonValue exported) {
        List<JsonValue> entries = exported.requireFormat(1).get("edits").list();
        if (entries.size() > EditStore.MOST_EDITS) {
            throw exported.get("edits").fault("holds more than " + EditStore.MOST_EDITS);
        }
        int number = 0;
        for (JsonValue entry : entries) {
            number = entry.get("number").integer(number + 1, HIGHEST_NUMBER);
            String author = entry.get("author").text().isEmpty()
                    ? ""
                    : entry.get("author").text(LONGEST_AUTHOR);
            store.insert(
                    study.id(),
                    new Edit(
                            number,
                            author,
                            StudyAttachment.instant(entry.get("madeAt")),
                            entry.get("action").choice(List.of(Edit.Action.values()), Enum::name),
                            entry.get("target").integer(0, number),
                            EditStore.readChanges(entry.get("changes"))));
            for (Map.Entry<String, JsonValue> earlier :
                    entry.get("earlier").members().entrySet()) {
                JsonValue packed = earlier.getValue();
                store.insertItem(
                        study.id(),
                        number,
                        Item.ofKey(earlier.getKey()).orElseThrow(() -> packed.fault("is unknown to this version")),
                        packed.text());
            }
        }
        store.trim(study.id());
    }
}
