package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.loader.LoaderStudy;

/**
 * Tells which values of a study are published, assumed or estimated. A value keeps its origin for as long as it equals
 * the one that the study started with, whichever page changes it.
 */
public final class Provenances {
    /** The name of the study's part that holds {@link #estimates}. */
    public static final String PART = "estimates";

    private static final int FORMAT = 1;
    private static final Map<String, Double> EXAMPLE = numbers(StudyFile.write(LoaderExample.study()));

    /** A file of another machine may share steel and angles with the example, but not most of its machine. */
    private static final double SHARE_OF_MACHINE_IN_A_COPY = 0.5;

    private static final List<String> DERIVED = List.of(
            "machine.boomPivot_m[1]",
            "machine.bucket.floorAngle_deg",
            "machine.rearFrame.centre_m[1]",
            "machine.frontFrame.centre_m[1]",
            "hydraulics.boomLineVolume_l",
            "hydraulics.bucketLineVolume_l");
    private static final List<String> ASSUMED = List.of(
            "machine.frontAxleX_m",
            "machine.rearAxleX_m",
            "requirements.maxRodSpeed_m_s",
            "requirements.minTransmissionAngle_deg",
            "hydraulics.holdingPressure_MPa",
            "hydraulics.dampingPerPistonArea_Ns_m3",
            "site.materialDensity_kg_m3",
            "criteria.ride.tyre",
            "structure.");
    private static final List<String> PUBLISHED_STRUCTURE =
            List.of("structure.pinFriction", "structure.bushLengthRatio");

    private final Map<String, Provenance> byPath = new LinkedHashMap<>();

    private Provenances(Map<String, Double> now, Map<String, Double> atStart, Function<String, Provenance> origin) {
        now.forEach((path, value) -> {
            if (value.equals(atStart.get(path))) {
                byPath.put(path, origin.apply(path));
            }
        });
    }

    /** The origins in a study's document, given the content of its {@link #PART} if it has one. */
    public static Provenances of(JsonNode document, Optional<String> estimates) {
        Map<String, Double> now = numbers(document);
        if (estimates.isPresent()) {
            JsonValue proposed =
                    Json.parse(estimates.get()).requireFormat(FORMAT).get("values");
            Map<String, Double> atStart = new LinkedHashMap<>();
            proposed.members().forEach((path, value) -> atStart.put(path, value.number()));
            return new Provenances(now, atStart, path -> Provenance.ESTIMATED);
        }
        List<String> machine = EXAMPLE.keySet().stream()
                .filter(path -> path.startsWith("machine."))
                .toList();
        long shared = machine.stream()
                .filter(path -> Objects.equals(EXAMPLE.get(path), now.get(path)))
                .count();
        return new Provenances(
                now, shared > SHARE_OF_MACHINE_IN_A_COPY * machine.size() ? EXAMPLE : Map.of(), Provenances::inExample);
    }

    /** The record that every value of a proposed study is an estimate, but for those that the designer gave. */
    public static String estimates(LoaderStudy proposed, List<String> givenPaths) {
        ObjectNode record = Json.object().put("format", FORMAT);
        ObjectNode values = record.putObject("values");
        numbers(StudyFile.write(proposed)).forEach(values::put);
        values.remove(givenPaths);
        return Json.compact(record);
    }

    /** Empty for the designer's own value. The path is such as {@code machine.boom.centre_m[0]}. */
    public Optional<Provenance> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** How many values have each origin that occurs. */
    public Map<Provenance, Integer> counts() {
        Map<Provenance, Integer> counts = new EnumMap<>(Provenance.class);
        byPath.values().forEach(origin -> counts.merge(origin, 1, Integer::sum));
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

    private static Provenance inExample(String path) {
        if (DERIVED.contains(path)) {
            return Provenance.DERIVED;
        }
        boolean assumed = ASSUMED.stream().anyMatch(path::startsWith) && !PUBLISHED_STRUCTURE.contains(path);
        return assumed ? Provenance.ASSUMED : Provenance.PUBLISHED;
    }

    private static Map<String, Double> numbers(JsonNode document) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        Json.of(document).members().forEach((key, value) -> {
            if (value.node().isObject()) {
                collect(value, numbers);
            }
        });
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
