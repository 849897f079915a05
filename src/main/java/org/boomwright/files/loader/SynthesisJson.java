package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;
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

    /** The scores that are stored as a list, in its order. The others go by key. */
    private static final List<Measure> LISTED = Stream.concat(Measure.BASIC.stream(), Stream.of(Measure.PLAIN_FORCE))
            .toList();

    private static final List<Measure> KEYED = Stream.of(Measure.values())
            .filter(measure -> !LISTED.contains(measure))
            .toList();

    /** Of a result that names none. */
    private static final int FIRST_MODEL = 1;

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
        for (Dimension dimension : LinkageType.dimensionsOf(settings.types())) {
            Double value = settings.lockedDimensions().get(dimension.key());
            if (value != null) {
                locks.put(dimension.key(), Numbers.tidy(dimension.toUnit(value)));
            }
        }
        if (!settings.types().equals(List.of(LinkageType.Z_BAR))) {
            ArrayNode types = json.putArray("types");
            settings.types().forEach(type -> types.add(type.key()));
        }
        json.set("caps", byKey(settings.limits()));
        settings.reference()
                .ifPresent(reference -> json.putObject("reference")
                        .put("id", reference.id())
                        .set("design", DesignJson.of(reference.design())));
        settings.preference().ifPresent(preference -> {
            json.set("weights", byKey(preference.weighting()));
            json.set("best", byKey(preference.yardsticks()));
        });
        return Json.compact(json);
    }

    public static SynthesisSettings readSettings(String text, CylinderCatalogue catalogue) {
        JsonValue json = Json.parse(text).requireFormat(FORMAT);
        List<LinkageType> types = json.find("types")
                .map(list -> list.list(type -> type.choice(List.of(LinkageType.values()), LinkageType::key)))
                .orElse(List.of(LinkageType.Z_BAR));
        Map<String, Double> locks = new HashMap<>();
        keyed(json.get("locks"), LinkageType.dimensionsOf(types), Dimension::key)
                .forEach((dimension, value) ->
                        locks.put(dimension.key(), dimension.checked(value.path(), value.number())));
        return new SynthesisSettings(
                json.get("mode").choice(List.of(SynthesisMode.values()), SynthesisMode::key),
                count(json.get("evaluations")),
                json.get("seed").wholeNumber(),
                count(json.get("parts")),
                count(json.get("mostVariants")),
                locks,
                byKey(json.get("caps")),
                json.find("reference")
                        .map(reference -> new Variant(
                                reference.get("id").text(), DesignJson.read(reference.get("design"), catalogue))),
                json.find("weights").map(weights -> new Preference(byKey(weights), byKey(json.get("best")))),
                types);
    }

    public static String write(SynthesisResult result) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("model", result.modelVersion())
                .put("evaluations", result.evaluations())
                .put("nearestOnly", result.nearestOnly());
        ArrayNode variants = json.putArray("variants");
        for (ScoredDesign found : result.designs()) {
            ObjectNode variant = variants.addObject();
            variant.set("design", DesignJson.of(found.design()));
            variant.set(
                    "scores",
                    Json.array(LISTED.stream().mapToDouble(found.scores()::get).toArray()));
            variant.set("moreScores", byKey(found.scores().values().only(KEYED)));
        }
        ArrayNode history = json.putArray("history");
        for (Milestone milestone : result.history()) {
            history.addObject().put("evaluations", milestone.evaluations()).set("best", byKey(milestone.leading()));
        }
        ObjectNode broken = json.putObject("broken");
        result.rejections().constraints().forEach((constraint, count) -> broken.put(constraint.key(), count));
        ObjectNode missed = json.putObject("missedCaps");
        result.rejections().missedCaps().forEach((measure, count) -> missed.put(measure.key(), (int) count));
        result.closest().ifPresent(closest -> json.set("closest", DesignJson.of(closest)));
        return Json.compact(json);
    }

    public static SynthesisResult readResult(String text, CylinderCatalogue catalogue) {
        JsonValue json = Json.parse(text).requireFormat(FORMAT);
        Map<Constraint, Integer> broken = new HashMap<>();
        keyed(json.get("broken"), List.of(Constraint.values()), Constraint::key)
                .forEach((constraint, value) -> broken.put(constraint, count(value)));
        return new SynthesisResult(
                json.get("variants")
                        .list(variant ->
                                new ScoredDesign(DesignJson.read(variant.get("design"), catalogue), scores(variant))),
                json.get("nearestOnly").bool(),
                count(json.get("evaluations")),
                json.get("history")
                        .list(step -> new Milestone(count(step.get("evaluations")), byKey(step.get("best")))),
                new Rejections(broken, byKey(json.get("missedCaps"))),
                json.find("closest").map(closest -> DesignJson.read(closest, catalogue)),
                json.find("model").map(SynthesisJson::count).orElse(FIRST_MODEL));
    }

    private static Scores scores(JsonValue variant) {
        double[] listed = variant.get("scores").numbers(LISTED.size());
        return new Scores(MeasureValues.of(LISTED, measure -> listed[LISTED.indexOf(measure)])
                .plus(variant.find("moreScores").map(SynthesisJson::byKey).orElse(MeasureValues.NONE)));
    }

    private static int count(JsonValue json) {
        return json.integer(0, Integer.MAX_VALUE);
    }

    private static JsonNode byKey(MeasureValues values) {
        return Json.tree(values.byKey());
    }

    private static MeasureValues byKey(JsonValue json) {
        Map<Measure, JsonValue> given = keyed(json, List.of(Measure.values()), Measure::key);
        return MeasureValues.of(
                List.copyOf(given.keySet()),
                measure -> Objects.requireNonNull(given.get(measure)).number());
    }

    private static <K> Map<K, JsonValue> keyed(JsonValue json, List<K> keys, Function<K, String> name) {
        Map<K, JsonValue> values = new HashMap<>();
        for (K key : keys) {
            json.find(name.apply(key)).ifPresent(value -> values.put(key, value));
        }
        json.refuseUnknownKeys();
        return values;
    }
}
