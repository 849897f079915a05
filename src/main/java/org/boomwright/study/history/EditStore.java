package org.boomwright.study.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.storage.Timestamps;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The SQL of the history. An edit keeps only what its items held before it; what they held after it is the next edit's. */
@Repository
class EditStore {
    static final int MOST_EDITS = 500;
    static final int MOST_MEGABYTES = 16;

    private final JdbcClient jdbc;

    EditStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The oldest first. */
    List<Edit> list(String studyId) {
        return jdbc.sql("select * from study_edit where study_id = ? order by number")
                .param(studyId)
                .query((row, index) -> new Edit(
                        row.getInt("number"),
                        row.getString("author"),
                        Timestamps.read(row, "made_at"),
                        Edit.Action.valueOf(row.getString("action")),
                        row.getInt("target"),
                        readChanges(Json.parse(row.getString("changes")))))
                .list();
    }

    int lastNumber(String studyId) {
        return jdbc.sql("select coalesce(max(number), 0) from study_edit where study_id = ?")
                .param(studyId)
                .query(Integer.class)
                .single();
    }

    String kind(String studyId) {
        return jdbc.sql("select kind from study where id = ?")
                .param(studyId)
                .query(String.class)
                .single();
    }

    void insert(String studyId, Edit edit) {
        jdbc.sql(
                        "insert into study_edit (study_id, number, author, made_at, action, target, changes) values (?, ?, ?, ?, ?, ?, ?)")
                .params(
                        studyId,
                        edit.number(),
                        edit.author(),
                        Timestamps.of(edit.madeAt()),
                        edit.action().name(),
                        edit.target(),
                        Json.compact(writeChanges(edit)))
                .update();
    }

    void insertItem(String studyId, int number, Item item, String packed) {
        jdbc.sql("insert into study_edit_item (study_id, number, item, earlier, size) values (?, ?, ?, ?, ?)")
                .params(studyId, number, item.key, packed, packed.length())
                .update();
    }

    /** What the edits with these numbers changed. */
    List<Item> items(String studyId, int first, int last) {
        return jdbc
                .sql("select distinct item from study_edit_item where study_id = ? and number between ? and ?")
                .params(studyId, first, last)
                .query((row, index) -> row.getString(1))
                .list()
                .stream()
                .flatMap(key -> Item.ofKey(key).stream())
                .sorted()
                .toList();
    }

    /** Packed. Empty if the item has not changed since that version. */
    Optional<String> content(String studyId, Item item, int version) {
        return jdbc.sql("""
                        select earlier from study_edit_item where study_id = :study and item = :item and number =
                        (select min(number) from study_edit_item where study_id = :study and item = :item and number > :version)""")
                .param("study", studyId)
                .param("item", item.key)
                .param("version", version)
                .query(String.class)
                .optional();
    }

    /** Forgets the oldest edits beyond the limits, but never the last one. */
    void trim(String studyId) {
        int last = lastNumber(studyId);
        int forgotten = last - MOST_EDITS;
        long size = 0;
        for (Map.Entry<Integer, Long> edit : jdbc.sql(
                        "select number, sum(size) from study_edit_item where study_id = ? group by number order by number desc")
                .param(studyId)
                .query((row, index) -> Map.entry(row.getInt(1), row.getLong(2)))
                .list()) {
            size += edit.getValue();
            if (size > MOST_MEGABYTES * 1_000_000L && edit.getKey() < last) {
                forgotten = Math.max(forgotten, edit.getKey());
            }
        }
        jdbc.sql("delete from study_edit where study_id = ? and number <= ?")
                .params(studyId, forgotten)
                .update();
    }

    static JsonNode writeChanges(Edit edit) {
        ArrayNode list = Json.array();
        edit.changes()
                .forEach(change ->
                        list.addArray().add(change.field()).add(change.before()).add(change.after()));
        return list;
    }

    static List<Edit.Change> readChanges(JsonValue list) {
        return list.list(change -> {
            List<String> words = change.list(JsonValue::text);
            if (words.size() != 3) {
                throw change.fault("must be a field, its old value and its new value");
            }
            return new Edit.Change(words.get(0), words.get(1), words.get(2));
        });
    }
}
