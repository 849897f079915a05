package org.boomwright.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.boomwright.access.LinkTokens;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.storage.Timestamps;
import org.boomwright.study.history.Merge;
import org.boomwright.study.history.Recorder;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores studies. Only a document that its kind accepts is ever stored. */
@Service
public class Studies {
    public static final int LONGEST_NAME = 200;

    private final JdbcClient jdbc;
    private final StudyKinds kinds;
    private final StudyEvents events;
    private final Recorder history;

    Studies(JdbcClient jdbc, StudyKinds kinds, StudyEvents events, Recorder history) {
        this.history = history;
        this.jdbc = jdbc;
        this.kinds = kinds;
        this.events = events;
    }

    /** The most recently changed first. */
    public List<Study> list(String ownerId) {
        return jdbc.sql("select * from study where owner_id = ? and binned_at is null order by updated_at desc")
                .param(ownerId)
                .query((row, index) -> read(row))
                .list();
    }

    /** Empty unless the study is this designer's. */
    public Optional<Study> owned(String ownerId, String studyId) {
        return find(studyId).filter(study -> study.ownerId().equals(ownerId));
    }

    /** For a caller who has checked a link: it does not ask who the owner is. A study in the bin is not found. */
    public Optional<Study> find(String studyId) {
        return jdbc.sql("select * from study where id = ? and binned_at is null")
                .param(studyId.replace("\0", ""))
                .query((row, index) -> read(row))
                .optional();
    }

    @Transactional
    public Study create(String ownerId, String kind, String name, String document) {
        String checkedName = Require.text("Name", name, LONGEST_NAME);
        String named = checked(kind, checkedName, document);
        String id = UUID.randomUUID().toString();
        jdbc.sql("""
                insert into study (id, owner_id, kind, name, document, fingerprint, revision, last_run, updated_at)
                values (?, ?, ?, ?, ?, ?, 1, 0, ?)""")
                .params(id, ownerId, kind, checkedName, named, fingerprint(named), Timestamps.now())
                .update();
        history.created(id);
        return reread(id);
    }

    /** Replaces the document, unless it has been edited since {@code study} was read. */
    @Transactional
    public Study save(Study study, String document) {
        Study current = reread(study.id());
        if (!current.fingerprint().equals(study.fingerprint())) {
            throw editedElsewhere();
        }
        return update(current, current.name(), document);
    }

    /**
     * Stores what {@code edited} changes in the document that a form has {@code seen}, and keeps what others have changed
     * since. Refuses if both changed the same value.
     */
    @Transactional
    public Study merge(String studyId, String seen, String edited) {
        lock(jdbc, studyId);
        Study current = reread(studyId);
        JsonNode merged = Merge.of(object(seen), object(edited), object(current.document()));
        return update(current, current.name(), Json.pretty(merged));
    }

    @Transactional
    public Study rename(Study study, String name) {
        Study current = reread(study.id());
        return update(current, Require.text("Name", name, LONGEST_NAME), current.document());
    }

    /** For good. Pages put a study in the bin instead. */
    public void delete(Study study) {
        jdbc.sql("delete from study where id = ?").param(study.id()).update();
        events.publish(study.id(), StudyTopic.STUDY);
        events.publish(study.id(), StudyTopic.LINKS);
    }

    /** The same for documents that differ only in their name or their white space. */
    public static String fingerprint(String document) {
        ObjectNode nameless = object(document);
        nameless.remove("name");
        return LinkTokens.hash(Json.compact(nameless));
    }

    /** Keeps every other writer of the study waiting until the transaction ends. */
    static void lock(JdbcClient jdbc, String studyId) {
        if (jdbc.sql("update study set updated_at = ? where id = ? and binned_at is null")
                        .params(Timestamps.now(), studyId)
                        .update()
                == 0) {
            throw deleted();
        }
    }

    static InputException deleted() {
        return new InputException("Study", "has been deleted");
    }

    private Study update(Study current, String name, String document) {
        String named = checked(current.kind(), name, document);
        int changed = jdbc.sql("""
                update study set name = ?, document = ?, fingerprint = ?, revision = revision + 1, updated_at = ?
                where id = ? and revision = ?""")
                .params(name, named, fingerprint(named), Timestamps.now(), current.id(), current.revision())
                .update();
        if (changed == 0) {
            throw editedElsewhere();
        }
        events.publish(current.id(), StudyTopic.STUDY);
        Study updated = reread(current.id());
        history.changed(current, updated);
        return updated;
    }

    /** A document that has a name of its own carries the study's. */
    private String checked(String kind, String name, String document) {
        ObjectNode tree = object(document);
        if (tree.has("name")) {
            tree.put("name", name);
        }
        String named = Json.pretty(tree);
        kinds.byKey(kind).check(named);
        return named;
    }

    private Study reread(String studyId) {
        return find(studyId).orElseThrow(Studies::deleted);
    }

    private static ObjectNode object(String document) {
        if (Json.parse(document).node() instanceof ObjectNode tree) {
            return tree;
        }
        throw new InputException("Study", "must be a JSON object");
    }

    private static InputException editedElsewhere() {
        return new InputException("Study", "was changed in another tab; reload this page to go on from there");
    }

    private static Study read(ResultSet row) throws SQLException {
        return new Study(
                row.getString("id"),
                row.getString("owner_id"),
                row.getString("kind"),
                row.getString("name"),
                row.getString("document"),
                row.getString("fingerprint"),
                row.getInt("revision"),
                Timestamps.read(row, "updated_at"));
    }
}
