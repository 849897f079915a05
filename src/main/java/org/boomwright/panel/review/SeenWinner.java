package org.boomwright.panel.review;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.panel.outcome.FrozenDecision;
import org.boomwright.panel.outcome.Outcome;

/**
 * A decision's winner as someone saw it.
 *
 * @param values by criterion
 * @param frozenName empty if the current decision was shown
 */
public record SeenWinner(String id, Map<String, Double> values, boolean feasible, String frozenName) {
    /** A newer model may score an unchanged variant differently by this share. */
    private static final double MODEL_DRIFT = 1e-3;

    private static final int LONGEST_NAME = 200;

    public SeenWinner {
        values = Map.copyOf(values);
    }

    public static SeenWinner of(Outcome outcome) {
        Decision decision = outcome.decision();
        Ranking.Place winner = decision.ranking().first();
        Map<String, Double> values = new HashMap<>();
        for (int j = 0; j < decision.criteria().size(); j++) {
            values.put(decision.criteria().get(j).id(), decision.values(winner)[j]);
        }
        return new SeenWinner(
                winner.id(),
                values,
                !decision.breaksRequirement(winner.id()),
                outcome.frozen().map(FrozenDecision::name).orElse(""));
    }

    /** The name alone is not enough: a variant, or the machine under it, can be edited and keep its name. */
    public boolean isSameAs(SeenWinner other) {
        List<Boolean> alike = values.entrySet().stream()
                .flatMap(seen -> Stream.ofNullable(other.values.get(seen.getKey()))
                        .map(now -> isUnchanged(seen.getValue(), now)))
                .toList();
        return id.equals(other.id) && feasible == other.feasible && !alike.isEmpty() && !alike.contains(false);
    }

    public static boolean isUnchanged(double then, double now) {
        return Math.abs(now - then) <= MODEL_DRIFT * Math.abs(then);
    }

    public ObjectNode write() {
        ObjectNode written = Json.object().put("format", 1).put("winner", id).put("feasible", feasible);
        if (!frozenName.isEmpty()) {
            written.put("frozen", frozenName);
        }
        return written.set("values", Json.tree(new TreeMap<>(values)));
    }

    public static SeenWinner read(JsonValue written) {
        Map<String, Double> values = new HashMap<>();
        written.requireFormat(1).get("values").members().forEach((id, value) -> values.put(id, value.number()));
        return new SeenWinner(
                written.get("winner").text(),
                values,
                written.get("feasible").bool(),
                written.find("frozen").map(name -> name.text(LONGEST_NAME)).orElse(""));
    }
}
