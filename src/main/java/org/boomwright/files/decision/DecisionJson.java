package org.boomwright.files.decision;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.concepts.Background;
import org.boomwright.decision.ranking.Normalisation;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;

/** The stored forms of a decision's settings, matrix and whole inputs. Numbers keep every digit. */
public final class DecisionJson {
    private static final int FORMAT = 1;

    private DecisionJson() {}

    public static ObjectNode write(DecisionSettings settings) {
        ObjectNode document = Json.object()
                .put("format", FORMAT)
                .put("ahpRule", key(settings.weighting().ahpRule()))
                .put("keepFucomOrder", settings.weighting().keepFucomOrder())
                .put("useTriples", settings.weighting().useTriples())
                .put("method", key(settings.ranking().method()))
                .put("topsisNormalisation", key(settings.ranking().topsisNormalisation()))
                .put("vikorBalance", settings.ranking().vikorBalance())
                .put("seed", settings.ranking().seed());
        document.set("typedWeights", Json.tree(new TreeMap<>(settings.typedWeights())));
        document.set("offsetSpans", Json.tree(new TreeMap<>(settings.offsetSpans())));
        document.set("minimised", Json.tree(new TreeSet<>(settings.minimised())));
        return document;
    }

    public static DecisionSettings readSettings(JsonValue document) {
        document.requireFormat(FORMAT);
        return new DecisionSettings(
                new WeightSettings(
                        document.get("ahpRule").choice(WeightSettings.AhpRule.class),
                        document.get("keepFucomOrder").bool(),
                        document.get("useTriples").bool()),
                new RankingSettings(
                        document.get("method").choice(RankingMethod.class),
                        document.get("topsisNormalisation").choice(Normalisation.class),
                        document.get("vikorBalance").between(0, 1),
                        document.get("seed").wholeNumber()),
                byId(document.get("typedWeights"), JsonValue::notNegative),
                byId(document.get("offsetSpans"), JsonValue::notNegative),
                Set.copyOf(document.get("minimised").list(JsonValue::text)));
    }

    public static ObjectNode write(DecisionMatrix matrix) {
        ObjectNode document = Json.object().put("format", FORMAT);
        ArrayNode criteria = document.putArray("criteria");
        for (Criterion criterion : matrix.criteria()) {
            criteria.addObject()
                    .put("id", criterion.id())
                    .put("name", criterion.name())
                    .put("unit", criterion.unit())
                    .put("goal", key(criterion.goal()))
                    .put("description", criterion.description())
                    .put("offsetSpan", criterion.offsetSpan());
        }
        ArrayNode variants = document.putArray("variants");
        matrix.rows().forEach(row -> variants.addObject().put("id", row.id()).set("values", Json.array(row.values())));
        return document;
    }

    public static DecisionMatrix readMatrix(JsonValue document) {
        List<Criterion> criteria = document.requireFormat(FORMAT)
                .get("criteria")
                .list(criterion -> new Criterion(
                        criterion.get("id").text(),
                        criterion.get("name").text(),
                        criterion.get("unit").text(),
                        criterion.get("goal").choice(Criterion.Goal.class),
                        criterion.get("description").text(),
                        criterion.find("offsetSpan").map(JsonValue::positive).orElse(null)));
        return new DecisionMatrix(
                criteria,
                document.get("variants")
                        .list(row -> new DecisionMatrix.Row(
                                row.get("id").text(), row.get("values").numbers(criteria.size()))));
    }

    public static ObjectNode write(DecisionInputs inputs) {
        ObjectNode document = write(inputs.matrix());
        ExpertsFile.writeExperts(
                document.putArray("experts"), inputs.experts(), inputs.matrix().criterionIds());
        document.set("settings", write(inputs.settings()));
        document.set("brokenRequirements", Json.tree(new TreeMap<>(inputs.brokenRequirements())));
        inputs.background().ifPresent(background -> {
            ObjectNode written = document.putObject("background");
            written.set("types", Json.tree(new TreeMap<>(background.types())));
            background.baseline().ifPresent(id -> written.put("baseline", id));
        });
        return document;
    }

    public static DecisionInputs readInputs(JsonValue document) {
        DecisionMatrix matrix = readMatrix(document);

        return new DecisionInputs(
                matrix,
                ExpertsFile.readExperts(document.get("experts"), matrix.criterionIds()),
                readSettings(document.get("settings")),
                byId(document.get("brokenRequirements"), JsonValue::text),
                document.find("background")
                        .map(background -> new Background(
                                byId(background.get("types"), JsonValue::text),
                                background.find("baseline").map(JsonValue::text))));
    }

    private static <T> Map<String, T> byId(JsonValue object, Function<JsonValue, T> reader) {
        Map<String, T> values = new HashMap<>();
        object.members().forEach((id, value) -> values.put(id, reader.apply(value)));
        return values;
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
