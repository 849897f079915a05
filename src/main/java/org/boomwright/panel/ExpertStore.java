package org.boomwright.panel;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.Fuzzy;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.panel.rounds.SecondRound;
import org.boomwright.panel.rounds.Stance;
import org.boomwright.storage.Timestamps;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The tables of the panel's settings, its experts and their answers. Callers hold the locks. */
@Repository
class ExpertStore {
    private final JdbcClient jdbc;

    ExpertStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    PanelSettings settings(String studyId) {
        return chosenSettings(studyId).orElse(PanelSettings.DEFAULT);
    }

    Optional<PanelSettings> chosenSettings(String studyId) {
        return jdbc.sql("select questionnaires, note, closed from panel where study_id = ?")
                .param(studyId)
                .query((row, index) -> new PanelSettings(
                        Arrays.stream(row.getString("questionnaires").split(" "))
                                .map(Questionnaire::valueOf)
                                .toList(),
                        row.getString("note"),
                        row.getBoolean("closed")))
                .optional()
                .or(() -> jdbc.sql("select study_id from asks_all_by_default where study_id = ?")
                        .param(studyId)
                        .query((row, index) ->
                                PanelSettings.DEFAULT.withQuestionnaires(List.of(Questionnaire.values())))
                        .optional());
    }

    void writeSettings(String studyId, PanelSettings settings) {
        String questionnaires =
                settings.questionnaires().stream().map(Questionnaire::name).collect(Collectors.joining(" "));
        jdbc.sql("delete from panel where study_id = ?").param(studyId).update();
        jdbc.sql("insert into panel (study_id, questionnaires, note, closed) values (?, ?, ?, ?)")
                .params(studyId, questionnaires, settings.note(), settings.closed())
                .update();
    }

    Optional<SecondRound> secondRound(String studyId) {
        return jdbc.sql("select team from second_round where study_id = ?")
                .param(studyId)
                .query(String.class)
                .optional()
                .map(team -> SecondRound.read(Json.parse(team)));
    }

    void insertSecondRound(String studyId, SecondRound round) {
        jdbc.sql("insert into second_round (study_id, team) values (?, ?)")
                .params(studyId, Json.compact(round.write()))
                .update();
    }

    void setStance(String expertId, Stance stance) {
        jdbc.sql("update expert set stance = ? where id = ?")
                .params(Json.compact(stance.write()), expertId)
                .update();
    }

    /** Of the experts who count, but for this one. */
    List<Stance> otherStances(Guest expert) {
        return jdbc.sql("select e.stance from guest g join expert e on e.id = g.id"
                        + " where g.study_id = ? and g.id <> ? and e.counted")
                .params(expert.studyId(), expert.id())
                .query((row, index) -> stance(row))
                .list();
    }

    List<Expert> ofStudy(String studyId) {
        return where("g.study_id = ?", studyId);
    }

    Optional<Expert> find(String expertId) {
        return where("g.id = ?", expertId).stream().findFirst();
    }

    void insert(String guestId, Expert.Origin origin, Answers answers, @Nullable Instant answeredAt) {
        jdbc.sql("insert into expert (id, origin, counted, criteria, answered_at) values (?, ?, true, ?, ?)")
                .params(guestId, origin.name(), criteria(answers), Guests.timestamp(answeredAt))
                .update();
        AnswerRow.of(answers).forEach(row -> insert(guestId, row));
    }

    void setOrigin(String expertId, Expert.Origin origin) {
        jdbc.sql("update expert set origin = ? where id = ?")
                .params(origin.name(), expertId)
                .update();
    }

    void setCounted(String expertId, boolean counted) {
        jdbc.sql("update expert set counted = ? where id = ?")
                .params(counted, expertId)
                .update();
    }

    /** Writes the rows that differ from the expert's present answers. */
    void writeAnswers(Expert expert, Answers changed) {
        List<AnswerRow> before = AnswerRow.of(expert.answers());
        List<AnswerRow> after = AnswerRow.of(changed);
        for (AnswerRow row : before) {
            if (!after.contains(row)) {
                jdbc.sql("delete from answer where expert_id = ? and questionnaire = ? and question = ?")
                        .params(expert.id(), row.questionnaire().name(), row.question())
                        .update();
            }
        }
        after.stream().filter(row -> !before.contains(row)).forEach(row -> insert(expert.id(), row));
        jdbc.sql("update expert set criteria = ?, answered_at = ? where id = ?")
                .params(criteria(changed), Timestamps.now(), expert.id())
                .update();
    }

    private void insert(String expertId, AnswerRow row) {
        Fuzzy triple = row.triple();
        jdbc.sql("insert into answer (expert_id, questionnaire, question, criterion, against, term, low, likely, high)"
                        + " values (?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(expertId, row.questionnaire().name(), row.question(), row.criterion(), row.against())
                .param(row.term())
                .param(triple == null ? null : triple.low())
                .param(triple == null ? null : triple.likely())
                .param(triple == null ? null : triple.high())
                .update();
    }

    /** One statement, so that an expert's criteria and answers are seen at the same moment. */
    private List<Expert> where(String condition, String value) {
        Map<String, Expert> experts = new LinkedHashMap<>();
        Map<String, List<AnswerRow>> answers = new LinkedHashMap<>();
        jdbc.sql("select " + Guests.COLUMNS + ", e.origin, e.counted, e.criteria, e.answered_at, e.stance, a.*"
                        + " from guest g join expert e on e.id = g.id left join answer a on a.expert_id = e.id"
                        + " where " + condition + " order by g.number")
                .param(value)
                .query(row -> {
                    String id = row.getString("id");
                    if (!experts.containsKey(id)) {
                        experts.put(id, withoutAnswers(row));
                    }
                    if (row.getString("questionnaire") != null) {
                        answers.computeIfAbsent(id, unused -> new ArrayList<>()).add(answer(row));
                    }
                });
        return experts.values().stream()
                .map(expert -> new Expert(
                        expert.guest(),
                        expert.origin(),
                        expert.counted(),
                        AnswerRow.toAnswers(expert.answers().criteria(), answers.getOrDefault(expert.id(), List.of())),
                        expert.answeredAt(),
                        expert.stance()))
                .toList();
    }

    private static Expert withoutAnswers(ResultSet row) throws SQLException {
        return new Expert(
                Guests.read(row),
                Expert.Origin.valueOf(row.getString("origin")),
                row.getBoolean("counted"),
                Answers.none(Json.parse(row.getString("criteria")).list(JsonValue::text)),
                Timestamps.readNullable(row, "answered_at"),
                stance(row));
    }

    private static Stance stance(ResultSet row) throws SQLException {
        String stance = row.getString("stance");
        return stance == null ? Stance.NONE : Stance.read(Json.parse(stance));
    }

    private static AnswerRow answer(ResultSet row) throws SQLException {
        return new AnswerRow(
                Questionnaire.valueOf(row.getString("questionnaire")),
                row.getInt("question"),
                row.getString("criterion"),
                row.getString("against"),
                row.getString("term"),
                row.getObject("likely") == null
                        ? null
                        : new Fuzzy(row.getDouble("low"), row.getDouble("likely"), row.getDouble("high")));
    }

    private static String criteria(Answers answers) {
        return Json.compact(Json.tree(answers.criteria()));
    }
}
