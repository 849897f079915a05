package org.boomwright.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.files.json.Json;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.panel.review.SignOff;
import org.boomwright.storage.Timestamps;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The tables of stakeholders, their comments and their sign-offs. */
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
                .params(guestId, decision)
                .update();
    }

    void setDecision(String guestId, @Nullable Integer decision) {
        jdbc.sql("update stakeholder set decision = ? where id = ?")
                .params(decision, guestId)
                .update();
    }

    void setFavourite(String guestId, @Nullable String variant) {
        jdbc.sql("update stakeholder set favourite = ? where id = ?")
                .params(variant, guestId)
                .update();
    }

    /** The comment's own id is ignored. */
    void addComment(String guestId, Comment comment) {
        jdbc.sql("insert into review_comment (stakeholder_id, variant, content, written_at, reply, replied_at)"
                        + " values (?, ?, ?, ?, ?, ?)")
                .params(guestId, comment.variant(), comment.text(), Timestamps.of(comment.writtenAt()), comment.reply())
                .param(Guests.timestamp(comment.repliedAt()))
                .update();
    }

    /** False if the comment is gone, or no longer has the reply that it was read with. */
    boolean setReply(String guestId, Comment comment, String reply) {
        return jdbc.sql("update review_comment set reply = ?, replied_at = ?"
                                + " where id = ? and stakeholder_id = ? and coalesce(reply, '') = ?")
                        .params(reply, reply.isEmpty() ? null : Timestamps.now())
                        .params(comment.id(), guestId, comment.reply())
                        .update()
                > 0;
    }

    /** The sign-off's own id is ignored. */
    void addSignOff(String guestId, SignOff signOff) {
        jdbc.sql("insert into sign_off (stakeholder_id, approved, reason, seen, written_at) values (?, ?, ?, ?, ?)")
                .params(
                        guestId,
                        signOff.approved(),
                        signOff.reason(),
                        Json.compact(signOff.seen().write()),
                        Timestamps.of(signOff.writtenAt()))
                .update();
    }

    void deleteSignOff(SignOff signOff) {
        jdbc.sql("delete from sign_off where id = ?").param(signOff.id()).update();
    }

    void deleteComment(String guestId, long commentId) {
        jdbc.sql("delete from review_comment where id = ? and stakeholder_id = ?")
                .params(commentId, guestId)
                .update();
    }

    private List<Stakeholder> where(String condition, String value) {
        Map<String, List<Comment>> comments = byAuthor(
                "review_comment",
                condition,
                value,
                (row, index) -> new Comment(
                        row.getLong("id"),
                        row.getString("variant"),
                        row.getString("content"),
                        Timestamps.read(row, "written_at"),
                        Objects.requireNonNullElse(row.getString("reply"), ""),
                        Timestamps.readNullable(row, "replied_at")));
        Map<String, List<SignOff>> signOffs = byAuthor(
                "sign_off",
                condition,
                value,
                (row, index) -> new SignOff(
                        row.getLong("id"),
                        row.getBoolean("approved"),
                        row.getString("reason"),
                        SeenWinner.read(Json.parse(row.getString("seen"))),
                        Timestamps.read(row, "written_at")));
        return jdbc.sql("select " + Guests.COLUMNS + ", s.decision, s.favourite"
                        + " from guest g join stakeholder s on s.id = g.id where " + condition + " order by g.number")
                .param(value)
                .query((row, index) -> new Stakeholder(
                        Guests.read(row),
                        row.getObject("decision", Integer.class),
                        row.getString("favourite"),
                        comments.getOrDefault(row.getString("id"), List.of()),
                        signOffs.getOrDefault(row.getString("id"), List.of())))
                .list();
    }

    private <T> Map<String, List<T>> byAuthor(String table, String condition, String value, RowMapper<T> reader) {
        Map<String, List<T>> found = new HashMap<>();
        jdbc.sql("select t.* from " + table + " t join guest g on g.id = t.stakeholder_id where " + condition
                        + " order by t.id")
                .param(value)
                .query(row -> {
                    found.computeIfAbsent(row.getString("stakeholder_id"), unused -> new ArrayList<>())
                            .add(reader.mapRow(row, 0));
                });
        return found;
    }
}
