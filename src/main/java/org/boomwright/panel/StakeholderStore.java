package org.boomwright.panel;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.storage.Timestamps;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The tables of stakeholders and their comments. */
@Repository
class StakeholderStore {
    static final int LONGEST_ID = 200;

    private final JdbcClient jdbc;

    StakeholderStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Stakeholder> ofStudy(String studyId) {
        return where("g.study_id = ?", studyId);
    }

    Optional<Stakeholder> find(String guestId) {
        return where("g.id = ?", guestId).stream().findFirst();
    }

    void insert(String guestId, @Nullable Integer decision) {
        jdbc.sql("insert into stakeholder (id, decision) values (?, ?)")
                .param(guestId)
                .param(decision)
                .update();
    }

    void setDecision(String guestId, @Nullable Integer decision) {
        jdbc.sql("update stakeholder set decision = ? where id = ?")
                .param(decision)
                .param(guestId)
                .update();
    }

    void setFavourite(String guestId, @Nullable String variant) {
        jdbc.sql("update stakeholder set favourite = ? where id = ?")
                .param(variant)
                .param(guestId)
                .update();
    }

    void addComment(String guestId, String variant, String text, Instant writtenAt) {
        jdbc.sql("insert into review_comment (stakeholder_id, variant, content, written_at) values (?, ?, ?, ?)")
                .params(guestId, variant, text, Timestamps.of(writtenAt))
                .update();
    }

    void deleteComment(String guestId, long commentId) {
        jdbc.sql("delete from review_comment where id = ? and stakeholder_id = ?")
                .params(commentId, guestId)
                .update();
    }

    private List<Stakeholder> where(String condition, String value) {
        Map<String, List<Comment>> comments = new HashMap<>();
        jdbc.sql("select c.* from review_comment c join guest g on g.id = c.stakeholder_id where " + condition
                        + " order by c.id")
                .param(value)
                .query(row -> {
                    comments.computeIfAbsent(row.getString("stakeholder_id"), unused -> new ArrayList<>())
                            .add(new Comment(
                                    row.getLong("id"),
                                    row.getString("variant"),
                                    row.getString("content"),
                                    Timestamps.read(row, "written_at")));
                });
        return jdbc.sql("select " + Guests.COLUMNS + ", s.decision, s.favourite"
                        + " from guest g join stakeholder s on s.id = g.id where " + condition + " order by g.number")
                .param(value)
                .query((row, index) -> new Stakeholder(
                        Guests.read(row),
                        row.getObject("decision", Integer.class),
                        row.getString("favourite"),
                        comments.getOrDefault(row.getString("id"), List.of())))
                .list();
    }
}
