package org.boomwright.study.sharing;

import java.util.List;
import java.util.Optional;
import org.boomwright.input.InputException;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Shares studies with other designers, and says what a designer may do with one. */
@Service
public class Shares {
    private final JdbcClient jdbc;
    private final Studies studies;
    private final StudyEvents events;

    /** A designer with whom a study is shared. */
    public record Share(String accountId, String login, Access access) {}

    Shares(JdbcClient jdbc, Studies studies, StudyEvents events) {
        this.jdbc = jdbc;
        this.studies = studies;
        this.events = events;
    }

    /** Empty for a study that the designer may not open, and for one that is in the bin or gone. */
    public Optional<Access> access(String accountId, String studyId) {
        return jdbc.sql("""
                        select case when owner_id = ? then 'OWN' else access end
                        from study left join study_share on study_id = id and account_id = ?
                        where id = ? and binned_at is null""")
                .params(accountId, accountId, studyId.replace("\0", ""))
                .query(String.class)
                .optional()
                .map(Access::valueOf);
    }

    /** Refuses unless the designer has at least this access now. */
    public void require(String accountId, String studyId, Access least) {
        Access held = access(accountId, studyId)
                .orElseThrow(() -> new InputException("Study", "has been deleted, or is no longer shared with you"));
        if (held.compareTo(least) < 0) {
            throw least == Access.OWN
                    ? new InputException("Study", "can be shared and deleted only by its owner, " + ownerName(studyId))
                    : new InputException(
                            "View only",
                            "you cannot change this study; ask " + ownerName(studyId)
                                    + " to let you edit it, or work on a copy");
        }
    }

    public String ownerName(String studyId) {
        return jdbc.sql("select login from account join study on owner_id = account.id where study.id = ?")
                .param(studyId)
                .query(String.class)
                .optional()
                .orElse("");
    }

    /** The studies of others, the most recently changed first. */
    public List<Study> sharedWith(String accountId) {
        return jdbc
                .sql(
                        "select id from study join study_share on study_id = id where account_id = ? order by updated_at desc")
                .param(accountId)
                .query((row, index) -> row.getString(1))
                .list()
                .stream()
                .flatMap(id -> studies.find(id).stream())
                .toList();
    }

    public List<Share> of(String studyId) {
        return jdbc.sql(
                        "select id, login, access from study_share join account on id = account_id where study_id = ? order by login")
                .param(studyId)
                .query((row, index) -> new Share(row.getString(1), row.getString(2), Access.valueOf(row.getString(3))))
                .list();
    }

    /** Also changes what a designer may do. */
    @Transactional
    public void share(String ownerId, String studyId, String accountId, Access access) {
        if (access == Access.OWN || accountId.equals(ownerId)) {
            throw new InputException("Study", "keeps its one owner");
        }
        takeBack(ownerId, studyId, accountId);
        jdbc.sql("insert into study_share (study_id, account_id, access) values (?, ?, ?)")
                .params(studyId, accountId, access.name())
                .update();
    }

    @Transactional
    public void takeBack(String ownerId, String studyId, String accountId) {
        require(ownerId, studyId, Access.OWN);
        // Waits for edits under way, and for another tab that shares with the same designer.
        jdbc.sql("update study set name = name where id = ?").param(studyId).update();
        jdbc.sql("delete from study_share where study_id = ? and account_id = ?")
                .params(studyId, accountId)
                .update();
        events.publish(accountId, StudyTopic.ACCESS);
        announce(ownerId, studyId);
    }

    void announce(String ownerId, String studyId) {
        events.publish(studyId, StudyTopic.ACCESS);
        events.publish(ownerId, StudyTopic.ACCESS);
        of(studyId).forEach(share -> events.publish(share.accountId(), StudyTopic.ACCESS));
    }
}
