package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.StudyValue;

/**
 * Tells which values of a study are published, assumed or estimated. A value keeps its origin for as long as it equals
 * the one that the study started with, whichever page changes it.
 */
public final class Provenances {
    /** The name of the study's part that holds {@link #estimates}. */
    public static final String PART = "estimates";

    private static final int FORMAT = 1;
    private static final String VALUES = "values";
    private static final String OF_EXAMPLE = "ofExample";
    private static final Map<String, StudyValue> TABLE =
            Arrays.stream(StudyValue.values()).collect(Collectors.toMap(StudyValue::path, value -> value));
    private static final Map<String, Double> EXAMPLE = numbers(LoaderExample.study());
    private static final Map<String, Double> CHECKED_EXAMPLE = numbers(LoaderExample.checkedStudy());

    /** A file of another machine may share steel and angles with the example, but not most of its machine. */
    private static final double SHARE_OF_MACHINE_IN_A_COPY = 0.5;

    private final Map<String, Provenance> byPath = new LinkedHashMap<>();

    private Provenances(Map<String, Double> now, Map<String, Double> estimates, boolean ofExample) {
        now.forEach((path, value) -> {
            if (value.equals(estimates.get(path))) {
                byPath.put(path, Provenance.ESTIMATED);
            } else if (ofExample && value.equals(EXAMPLE.get(path))) {
                byPath.put(path, inExample(path));
            } else if (ofExample && value.equals(CHECKED_EXAMPLE.get(path))) {
                byPath.put(path, Provenance.ASSUMED);
            }
        });
    }

    /** The origins in a study's document, given the content of its {@link #PART} if it has one. */
    public static Provenances of(JsonNode document, Optional<String> estimates) {
        Map<String, Double> now = numbers(document);
        JsonValue record = Json.of(record(estimates, now));
        Map<String, Double> proposed = new LinkedHashMap<>();
        record.get(VALUES).members().forEach((path, value) -> proposed.put(path, value.number()));
        return new Provenances(
                now, proposed, record.find(OF_EXAMPLE).map(JsonValue::bool).orElse(false));
    }

    /** The record that every value of a proposed study is an estimate, but for those that the designer gave. */
    public static String estimates(LoaderStudy proposed, List<String> givenPaths) {
        ObjectNode record = Json.object().put("format", FORMAT);
        ObjectNode values = record.putObject(VALUES);
        numbers(proposed).forEach(values::put);
        values.remove(givenPaths).remove(stated(proposed));
        return Json.compact(record);
    }

    /** A study's record, extended by the values in which a proposal differs from the designer's own study. */
    public static String estimates(Optional<String> soFar, LoaderStudy own, LoaderStudy proposed) {
        Map<String, Double> before = numbers(own);
        ObjectNode record = record(soFar, before);
        ObjectNode values = record.withObjectProperty(VALUES);
        numbers(proposed).forEach((path, value) -> {
            if (!value.equals(before.get(path))) {
                values.put(path, value);
            }
        });
        values.remove(stated(proposed));
        return Json.compact(record);
    }

    /** Empty for the designer's own value. The path is such as {@code machine.boom.centre_m[0]}. */
    public Optional<Provenance> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** How many values have each origin that occurs. The further search boxes would outnumber all else, so they do not count. */
    public Map<Provenance, Integer> counts() {
        Map<Provenance, Integer> counts = new EnumMap<>(Provenance.class);
        byPath.forEach((path, origin) -> {
            if (!path.startsWith("searchBoxes.")) {
                counts.merge(origin, 1, Integer::sum);
            }
        });
        return counts;
    }

    /** A sentence for each origin that occurs, for a report. */
    public List<String> sentences() {
        return counts().entrySet().stream()
                .map(count -> count.getValue()
                        + (count.getValue() == 1 ? " value of the study is " : " values of the study are ")
                        + count.getKey().meaning() + ".")
                .toList();
    }

    /** The stored record, or an empty one that says whether the study is a copy of the example. */
    private static ObjectNode record(Optional<String> stored, Map<String, Double> numbers) {
        if (stored.isPresent()) {
            return (ObjectNode) Json.parse(stored.get()).requireFormat(FORMAT).node();
        }
        List<String> machine = EXAMPLE.keySet().stream()
                .filter(path -> path.startsWith("machine."))
                .toList();
        long shared = machine.stream()
                .filter(path -> Objects.equals(EXAMPLE.get(path), numbers.get(path)))
                .count();
        ObjectNode record = Json.object().put("format", FORMAT);
        record.put(OF_EXAMPLE, shared > SHARE_OF_MACHINE_IN_A_COPY * machine.size())
                .putObject(VALUES);
        return record;
    }

    private static List<String> stated(LoaderStudy study) {
        return study.brochure().statedValues().stream().map(StudyValue::path).toList();
    }

    private static Provenance inExample(String path) {
        StudyValue value = TABLE.get(path);
        return switch (value == null ? StudyValue.Source.PUBLISHED : value.source()) {
            case PUBLISHED -> Provenance.PUBLISHED;
            case DERIVED -> Provenance.DERIVED;
            case ASSUMED -> Provenance.ASSUMED;
        };
    }

    private static Map<String, Double> numbers(LoaderStudy study) {
        return numbers(StudyFile.write(study));
    }

    /** Those that have a field of their own and that the product may have proposed. */
    private static Map<String, Double> numbers(JsonNode document) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        collect(Json.of(document), numbers);
        numbers.keySet()
                .removeIf(path ->
                        !path.startsWith("searchBox") && (!TABLE.containsKey(path) || path.startsWith("brochure.")));
        return numbers;
    }

    private static void collect(JsonValue value, Map<String, Double> numbers) {
        if (value.node().isObject()) {
            value.members().values().forEach(member -> collect(member, numbers));
        } else if (value.node().isArray()) {
            value.list().forEach(item -> collect(item, numbers));
        } else if (value.node().isNumber()) {
            numbers.put(value.path(), value.node().doubleValue());
        }
    }
}
