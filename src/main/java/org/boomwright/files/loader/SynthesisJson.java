package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.synthesis.Milestone;
import org.boomwright.loader.synthesis.Preference;
import org.boomwright.loader.synthesis.Rejections;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.loader.synthesis.SynthesisSettings;

/** The settings and the result of a synthesis as they are stored. Both read back exactly as they were. */
public final class SynthesisJson {
    private static final int FORMAT = 1;
    private static final int SCORES = 7;

    private SynthesisJson() {}

    public static String write(SynthesisSettings settings) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("mode", settings.mode().key())
                .put("evaluations", settings.evaluations())
                .put("seed", settings.seed())
                .put("parts", settings.parts())
                .put("mostVariants", settings.mostVariants());
        ObjectNode locks = json.putObject("locks");
        settings.locks()
                .forEach((parameter, value) ->
                        locks.put(parameter.key(), DesignJson.withoutNoise(parameter.toUnit(value))));
        json.set("caps", byCriterion(settings.caps()));
        settings.reference()
                .ifPresent(reference -> json.putObject("reference")
                        .put("id", reference.id())
                        .set("design", DesignJson.write(reference.design())));
        settings.preference().ifPresent(preference -> {
            json.set("weights", byCriterion(preference.weights()));
            json.set("best", byCriterion(preference.best()));
        });
        return Json.compact(json);
    }

    public static SynthesisSettings readSettings(String text, CylinderCatalogue catalogue) {
        JsonValue json = Json.parse(text).requireFormat(FORMAT);
        return new SynthesisSettings(
                json.get("mode").choice(List.of(SynthesisMode.values()), SynthesisMode::key),
                count(json.get("evaluations")),
                json.get("seed").wholeNumber(),
                count(json.get("parts")),
                count(json.get("mostVariants")),
                keyed(
                        json.get("locks"),
                        Parameter.values(),
                        Parameter::key,
                        (parameter, value) -> parameter.checked(value.path(), value.number())),
                byCriterion(json.get("caps")),
                json.find("reference")
                        .map(reference -> new Variant(
                                reference.get("id").text(), DesignJson.read(reference.get("design"), catalogue))),
                json.find("weights")
                        .map(weights -> new Preference(byCriterion(weights), byCriterion(json.get("best")))));
    }

    public static String write(SynthesisResult result) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("evaluations", result.evaluations())
                .put("nearestOnly", result.nearestOnly());
        ArrayNode variants = json.putArray("variants");
        for (ScoredDesign found : result.designs()) {
            ObjectNode variant = variants.addObject();
            variant.set("design", DesignJson.write(found.design()));
            variant.set("scores", write(found.scores()));
        }
        ArrayNode history = json.putArray("history");
        for (Milestone milestone : result.history()) {
            history.addObject().put("evaluations", milestone.evaluations()).set("best", byCriterion(milestone.best()));
        }
        ObjectNode broken = json.putObject("broken");
        result.rejections().constraints().forEach((constraint, count) -> broken.put(constraint.key(), count));
        json.set("missedCaps", byCriterion(result.rejections().caps()));
        result.closest().ifPresent(closest -> json.set("closest", DesignJson.write(closest)));
        return Json.compact(json);
    }

    public static SynthesisResult readResult(String text, CylinderCatalogue catalogue) {
        JsonValue json = Json.parse(text).requireFormat(FORMAT);
        return new SynthesisResult(
                json.get("variants")
                        .list(variant -> new ScoredDesign(
                                DesignJson.read(variant.get("design"), catalogue), scores(variant.get("scores")))),
                json.get("nearestOnly").bool(),
                count(json.get("evaluations")),
                json.get("history")
                        .list(step -> new Milestone(count(step.get("evaluations")), byCriterion(step.get("best")))),
                new Rejections(
                        keyed(json.get("broken"), Constraint.values(), Constraint::key, (key, value) -> count(value)),
                        keyed(
                                json.get("missedCaps"),
                                LoaderCriterion.values(),
                                LoaderCriterion::symbol,
                                (key, value) -> count(value))),
                json.find("closest").map(closest -> DesignJson.read(closest, catalogue)));
    }

    private static ArrayNode write(Scores scores) {
        return Json.array(
                scores.levelling(),
                scores.diggingForce(),
                scores.friction(),
                scores.cycleTime(),
                scores.mass(),
                scores.ride(),
                scores.plainDiggingForce());
    }

    private static Scores scores(JsonValue json) {
        double[] values = json.numbers(SCORES);
        return new Scores(values[0], values[1], values[2], values[3], values[4], values[5], values[6]);
    }

    private static int count(JsonValue json) {
        return json.integer(0, Integer.MAX_VALUE);
    }

    private static ObjectNode byCriterion(Map<LoaderCriterion, ? extends Number> values) {
        ObjectNode json = Json.object();
        values.forEach((criterion, value) -> json.set(criterion.symbol(), Json.tree(value)));
        return json;
    }

    private static Map<LoaderCriterion, Double> byCriterion(JsonValue json) {
        return keyed(json, LoaderCriterion.values(), LoaderCriterion::symbol, (key, value) -> value.number());
    }

    private static <K, V> Map<K, V> keyed(
            JsonValue json, K[] keys, Function<K, String> name, BiFunction<K, JsonValue, V> reader) {
        Map<K, V> values = new HashMap<>();
        for (K key : keys) {
            json.find(name.apply(key)).ifPresent(value -> values.put(key, reader.apply(key, value)));
        }
        json.refuseUnknownKeys();
        return values;
    }
}
