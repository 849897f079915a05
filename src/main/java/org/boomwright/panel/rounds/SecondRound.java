package org.boomwright.panel.rounds;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.boomwright.decision.Weights;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;

/**
 * The team's weights as the experts are shown them. They are fixed when the round opens, because each later change
 * would give one expert's answers away.
 *
 * @param experts how many they were made from
 */
public record SecondRound(List<String> criteria, Weights team, int experts) {
    /** Of two, each could work out the other's weights from their own and the team's. */
    public static final int FEWEST_EXPERTS = 3;

    private static final int FORMAT = 1;

    public SecondRound {
        criteria = List.copyOf(criteria);
    }

    /** All count equally here, since the mean would show the weights of an expert with much say. */
    public static SecondRound after(List<String> criteria, List<ExpertAnswers> firstRound) {
        List<ExpertAnswers> alike = firstRound.stream()
                .map(expert -> new ExpertAnswers(expert.name(), expert.answers()))
                .toList();
        PanelWeights panel = PanelWeights.of(criteria, alike, WeightSettings.DEFAULT);
        int experts = panel.experts().size();
        if (experts < FEWEST_EXPERTS) {
            throw new InputException(
                    "A second round",
                    "needs " + FEWEST_EXPERTS + " experts with a complete questionnaire, but there are " + experts
                            + ". With fewer, the team's weights would give an expert's answers away");
        }
        return new SecondRound(criteria, panel.team(), experts);
    }

    public ObjectNode write() {
        ObjectNode written = Json.object().put("format", FORMAT).put("experts", experts);
        written.set("criteria", Json.tree(criteria));
        written.set("weights", Json.array(team.toArray()));
        return written;
    }

    public static SecondRound read(JsonValue round) {
        List<String> criteria = round.requireFormat(FORMAT).get("criteria").list(JsonValue::text);
        double[] weights = round.get("weights").numbers(criteria.size());
        return new SecondRound(
                criteria,
                round.locating(() -> Weights.of(weights)),
                round.get("experts").integer(FEWEST_EXPERTS, Integer.MAX_VALUE));
    }
}
