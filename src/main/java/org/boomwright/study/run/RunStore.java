package org.boomwright.study.run;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.boomwright.input.InputException;
import org.boomwright.storage.Timestamps;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The SQL of runs and their parts. */
@Repository
class RunStore {
    private static final String ACTIVE = "status in ('QUEUED', 'RUNNING')";
    private static final String WANTED = "binned_at is null and " + ACTIVE;
    private static final String SELECT = """
            select id, study_id, number, type, settings, fingerprint, status, failure, created_at, finished_at,
                (select avg(progress) from run_part where run_id = run.id) as progress
            from run
            """;

    private final JdbcClient jdbc;

    RunStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Run> list(String studyId) {
        return jdbc.sql(SELECT + "where study_id = ? order by number desc")
                .param(studyId)
                .query((row, index) -> read(row))
                .list();
    }

    Optional<Run> find(String runId) {
        return jdbc.sql(SELECT + "where id = ?")
                .param(runId)
                .query((row, index) -> read(row))
                .optional();
    }

    Optional<RunRequest> request(String runId) {
        return jdbc.sql("select inputs, settings from run where id = ?")
                .param(runId)
                .query((row, index) -> new RunRequest(row.getString(1), row.getString(2)))
                .optional();
    }

    Optional<String> result(String runId) {
        return jdbc.sql("select result from run where id = ? and result is not null")
                .param(runId)
                .query(String.class)
                .optional();
    }

    /** Locks the owner's row first, so that two tabs cannot both slip under the limit. */
    int activeRunsOf(String ownerId) {
        jdbc.sql("update account set login = login where id = ?").param(ownerId).update();
        return jdbc.sql("select count(*) from run join study on study.id = study_id where owner_id = ? and " + WANTED)
                .param(ownerId)
                .query(Integer.class)
                .single();
    }

    int lastNumber(String studyId) {
        return jdbc.sql("select last_run from study where id = ?")
                .param(studyId)
                .query(Integer.class)
                .optional()
                .orElseThrow(() -> new InputException("Study", "has been deleted"));
    }

    void reserveNumbers(String studyId, int upTo) {
        jdbc.sql("update study set last_run = greatest(last_run, ?) where id = ?")
                .params(upTo, studyId)
                .update();
    }

    void insert(Run run, String inputs, @Nullable String result, int parts) {
        reserveNumbers(run.studyId(), run.number());
        Instant finishedAt = run.finishedAt();
        jdbc.sql("""
                insert into run (id, study_id, number, type, inputs, fingerprint, settings, status, failure, result,
                    created_at, finished_at)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        run.id(),
                        run.studyId(),
                        run.number(),
                        run.type(),
                        inputs,
                        run.fingerprint(),
                        run.settings(),
                        run.status().name(),
                        run.failure())
                .param(result)
                .param(Timestamps.of(run.createdAt()))
                .param(finishedAt == null ? null : Timestamps.of(finishedAt))
                .update();
        for (int part = 0; part < parts; part++) {
            jdbc.sql("insert into run_part (run_id, part, progress) values (?, ?, 0)")
                    .params(run.id(), part)
                    .update();
        }
    }

    /** Whether it has not ended, and its study is not in the bin. */
    boolean isWanted(String runId) {
        return jdbc.sql("select count(*) from run join study on study.id = study_id where run.id = ? and " + WANTED)
                        .param(runId)
                        .query(Integer.class)
                        .single()
                > 0;
    }

    void markRunning(String runId) {
        jdbc.sql("update run set status = 'RUNNING' where id = ? and status = 'QUEUED'")
                .param(runId)
                .update();
    }

    /** Puts a run back in the state of waiting, with all its tries. */
    void requeue(String runId) {
        jdbc.sql("update run set status = 'QUEUED' where id = ? and " + ACTIVE)
                .param(runId)
                .update();
        jdbc.sql("update run_part set tries = 0 where run_id = ?").param(runId).update();
    }

    /** Returns how many tries the part has had then; 0 once the run has ended. */
    int addTries(String runId, int part, int more) {
        jdbc.sql("update run_part set tries = greatest(0, tries + ?) where run_id = ? and part = ?")
                .params(more, runId, part)
                .update();
        return jdbc.sql("select tries from run_part where run_id = ? and part = ?")
                .params(runId, part)
                .query(Integer.class)
                .optional()
                .orElse(0);
    }

    /** Only the first ending counts. */
    void end(String runId, Run.Status status, String failure, @Nullable String result) {
        jdbc.sql("update run set status = ?, failure = ?, finished_at = ?, result = ? where id = ? and " + ACTIVE)
                .params(status.name(), failure, Timestamps.now())
                .param(result)
                .param(runId)
                .update();
        jdbc.sql("delete from run_part where run_id = ?").param(runId).update();
    }

    void delete(String runId) {
        jdbc.sql("delete from run where id = ?").param(runId).update();
    }

    void saveProgress(String runId, int part, double fraction, String preview) {
        jdbc.sql("update run_part set progress = ?, preview = ? where run_id = ? and part = ? and result is null")
                .params(fraction, preview, runId, part)
                .update();
    }

    void savePart(String runId, int part, String result) {
        jdbc.sql("update run_part set progress = 1, result = ? where run_id = ? and part = ?")
                .params(result, runId, part)
                .update();
    }

    void savePiece(String runId, int part, int number, String content) {
        jdbc.sql("""
                insert into run_piece (run_id, part, number, content)
                select run_id, part, cast(? as integer), cast(? as text) from run_part p
                where run_id = ? and part = ?
                and not exists (select 1 from run_piece where run_id = p.run_id and part = p.part and number = ?)""").params(number, content, runId, part, number).update();
    }

    List<String> pieces(String runId, int part, int from) {
        return jdbc.sql("select content from run_piece where run_id = ? and part = ? and number >= ? order by number")
                .params(runId, part, from)
                .query((row, index) -> row.getString(1))
                .list();
    }

    List<Integer> parts(String runId) {
        return jdbc.sql("select part from run_part where run_id = ? order by part")
                .param(runId)
                .query((row, index) -> row.getInt(1))
                .list();
    }

    List<Integer> openParts(String runId) {
        return jdbc.sql("select part from run_part where run_id = ? and result is null")
                .param(runId)
                .query((row, index) -> row.getInt(1))
                .list();
    }

    /** By part, in order. */
    Map<Integer, String> partResults(String runId) {
        return partTexts("result", runId);
    }

    Map<Integer, String> previews(String runId) {
        return partTexts("preview", runId);
    }

    private Map<Integer, String> partTexts(String column, String runId) {
        Map<Integer, String> texts = new TreeMap<>();
        jdbc.sql("select part, " + column + " from run_part where run_id = ? and " + column + " is not null")
                .param(runId)
                .query(row -> {
                    texts.put(row.getInt(1), row.getString(2));
                });
        return texts;
    }

    private static Run read(ResultSet row) throws SQLException {
        Run.Status status = Run.Status.valueOf(row.getString("status"));
        return new Run(
                row.getString("id"),
                row.getString("study_id"),
                row.getInt("number"),
                row.getString("type"),
                row.getString("settings"),
                row.getString("fingerprint"),
                status,
                status == Run.Status.FINISHED ? 1 : row.getDouble("progress"),
                Objects.requireNonNullElse(row.getString("failure"), ""),
                Timestamps.read(row, "created_at"),
                Timestamps.readNullable(row, "finished_at"));
    }
}
