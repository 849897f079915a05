package org.boomwright.panel.rounds;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.files.decision.AnswersJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.Require;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of an expert beside their present answers.
 *
 * @param say the weight that the designer gives this expert
 * @param reasons the expert's words, by the id of the criterion that they are about
 * @param firstRound the answers as they stood when the second round opened
 * @param reconsidered whether the expert has seen the team's weights and declared themselves done
 */
public record Stance(
        double say, Map<String, String> reasons, @Nullable Answers firstRound, boolean reconsidered) {
    public static final int LONGEST_REASON = 500;
    public static final Stance NONE = new Stance(1, Map.of(), null, false);

    private static final int FORMAT = 1;
    private static final int LONGEST_ID = 100;

    public Stance {
        Require.between("Weight", say, ExpertAnswers.LEAST_SAY, ExpertAnswers.MOST_SAY);
        reasons = Collections.unmodifiableMap(new TreeMap<>(reasons));
    }

    public Stance withSay(double changed) {
        return new Stance(changed, reasons, firstRound, reconsidered);
    }

    /** A blank reason withdraws the one before it. */
    public Stance withReason(String criterion, String reason) {
        Map<String, String> changed = new TreeMap<>(reasons);
        changed.compute(
                criterion, (id, old) -> reason.isBlank() ? null : Require.text("Reason", reason, LONGEST_REASON));
        return new Stance(say, changed, firstRound, reconsidered);
    }

    public Stance withFirstRound(Answers answers) {
        return new Stance(say, reasons, answers, false);
    }

    public Stance asReconsidered() {
        return new Stance(say, reasons, firstRound, true);
    }

    public ObjectNode write() {
        ObjectNode written =
                Json.object().put("format", FORMAT).put("weight", say).put("reconsidered", reconsidered);
        ArrayNode list = written.putArray("reasons");
        reasons.forEach((criterion, text) ->
                list.addObject().put("criterion", criterion).put("text", text));
        if (firstRound != null) {
            written.set("first_round", AnswersJson.write(firstRound));
        }
        return written;
    }

    public static Stance read(JsonValue stance) {
        stance.requireFormat(FORMAT);
        Map<String, String> reasons = new TreeMap<>();
        for (JsonValue reason : stance.get("reasons").list()) {
            reasons.put(
                    reason.get("criterion").text(LONGEST_ID), reason.get("text").text(LONGEST_REASON));
        }
        double say = stance.get("weight").number();
        Answers firstRound = stance.find("first_round").map(AnswersJson::read).orElse(null);
        boolean reconsidered = stance.get("reconsidered").bool();
        return stance.locating(() -> new Stance(say, reasons, firstRound, reconsidered));
    }
}
