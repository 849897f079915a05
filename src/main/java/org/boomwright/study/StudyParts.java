package org.boomwright.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boomwright.files.json.Json;
import org.boomwright.input.Require;
import org.boomwright.study.history.Merge;
import org.boomwright.study.history.Recorder;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Named texts that belong to a study, such as its typed variants or a frozen decision. They are copied, exported,
 * imported and deleted with it. Each change publishes {@link StudyTopic#PARTS}.
 */
@Service
public class StudyParts {
    private static final int LONGEST_NAME = 200;

    private final JdbcClient jdbc;
    private final StudyEvents events;
    private final Recorder history;

    StudyParts(JdbcClient jdbc, StudyEvents events, Recorder history) {
        this.history = history;
        this.jdbc = jdbc;
        this.events = events;
    }

    public Optional<String> read(String studyId, String name) {
        return column("content", studyId, name);
    }

    /** A cheap key for caches, which differs after every write; empty if there is no such part. */
    public Optional<String> version(String studyId, String name) {
        return column("version", studyId, name);
    }

    /** The names that begin with the prefix, in order. */
    public List<String> names(String studyId, String prefix) {
        return jdbc
                .sql("select name from study_part where study_id = ?")
                .param(studyId)
                .query((row, index) -> row.getString(1))
                .list()
                .stream()
                .filter(name -> name.startsWith(prefix))
                .sorted()
                .toList();
    }

    /** Replaces the part whatever it holds. What depends on an earlier read needs {@link #update} or {@link #merge}. */
    @Transactional
    public void write(String studyId, String name, String content) {
        Require.text("Name of a part", name, LONGEST_NAME);
        remove(studyId, name, content);
        jdbc.sql("insert into study_part (study_id, name, content, version) values (?, ?, ?, ?)")
                .params(studyId, name, content, UUID.randomUUID().toString())
                .update();
    }

    /** Reads, changes and writes a part while no one else can, so that two tabs lose nothing. */
    @Transactional
    public void update(String studyId, String name, Function<Optional<String>, String> change) {
        Studies.lock(jdbc, studyId);
        write(studyId, name, change.apply(read(studyId, name)));
    }

    /**
     * For a form that was filled from {@code seen}: stores only what {@code edited} changes, and keeps what others have
     * changed since. Throws an {@code InputException} if both changed the same value.
     */
    @Transactional
    public void merge(String studyId, String name, JsonNode seen, JsonNode edited) {
        update(studyId, name, stored -> {
            JsonNode now = stored.map(text -> Json.parse(text).node()).orElse(seen);
            return Json.compact(Merge.of(seen, edited, now));
        });
    }

    /** Does several reads and writes of a study as one edit, while no one else can write. */
    @Transactional
    public <T> T together(String studyId, Supplier<T> work) {
        Studies.lock(jdbc, studyId);
        return work.get();
    }

    @Transactional
    public void delete(String studyId, String name) {
        remove(studyId, name, "");
    }

    private void remove(String studyId, String name, String successor) {
        Studies.lock(jdbc, studyId);
        history.changing(studyId, name, () -> read(studyId, name).orElse(""), successor);
        jdbc.sql("delete from study_part where study_id = ? and name = ?")
                .params(studyId, name)
                .update();
        events.publish(studyId, StudyTopic.PARTS);
    }

    private Optional<String> column(String column, String studyId, String name) {
        return jdbc.sql("select " + column + " from study_part where study_id = ? and name = ?")
                .params(studyId, name)
                .query(String.class)
                .optional();
    }
}
