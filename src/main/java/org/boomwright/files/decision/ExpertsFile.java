package org.boomwright.files.decision;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;

/**
 * A panel's answers in one JSON file, like {@code examples/decision/experts.json}.
 *
 * @param criteria the ids of the criteria, in the order in which they were asked
 * @param notes keys that mean nothing here and may be misspelt, to be shown as warnings
 */
public record ExpertsFile(List<String> criteria, List<ExpertAnswers> experts, List<String> notes) {
    private static final int FORMAT = 1;
    private static final int MOST_EXPERTS = 2000;
    private static final int LONGEST_NAME = 200;
    private static final String SAY = "weight";

    public static ExpertsFile read(InputFile file) {
        return file.locating(() -> {
            List<String> notes = new ArrayList<>();
            JsonValue document =
                    Json.read(file, notes::add).requireFormat(FORMAT).ignore("source");
            List<String> criteria = AnswersJson.criteria(document);
            Criterion.checkIds(criteria);
            List<ExpertAnswers> experts = readExperts(document.get("experts"), criteria);
            document.unknownKeys()
                    .forEach(unknown -> notes.add(unknown.within(file.name()).getMessage()));
            return new ExpertsFile(criteria, experts, List.copyOf(notes));
        });
    }

    public static String write(List<String> criteria, List<ExpertAnswers> experts) {
        ObjectNode document = Json.object().put("format", FORMAT);
        document.set("criteria", Json.tree(criteria));
        writeExperts(document.putArray("experts"), experts, criteria);
        return Json.pretty(document);
    }

    static List<ExpertAnswers> readExperts(JsonValue list, List<String> criteria) {
        if (list.list().size() > MOST_EXPERTS) {
            throw list.fault("holds more than the limit of " + MOST_EXPERTS + " experts");
        }
        return list.list(expert -> new ExpertAnswers(
                expert.get("name").text(LONGEST_NAME),
                AnswersJson.read(expert, expert.has("criteria") ? AnswersJson.criteria(expert) : criteria),
                expert.find(SAY)
                        .map(say -> say.between(ExpertAnswers.LEAST_SAY, ExpertAnswers.MOST_SAY))
                        .orElse(1.0)));
    }

    /** An expert who was asked about other criteria gets a list of their own. */
    static void writeExperts(ArrayNode list, List<ExpertAnswers> experts, List<String> criteria) {
        for (ExpertAnswers expert : experts) {
            ObjectNode written = list.addObject().put("name", expert.name());
            if (expert.say() != 1) {
                written.put(SAY, expert.say());
            }
            if (!expert.answers().criteria().equals(criteria)) {
                written.set("criteria", Json.tree(expert.answers().criteria()));
            }
            AnswersJson.writeInto(written, expert.answers());
        }
    }
}
