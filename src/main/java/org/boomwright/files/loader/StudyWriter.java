package org.boomwright.files.loader;

import static org.boomwright.input.Numbers.tidy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boomwright.files.json.Json;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.StudyValue;

/** The reverse of {@link StudyReader}. What a study does not give is left out. */
final class StudyWriter {
    private StudyWriter() {}

    static ObjectNode study(LoaderStudy study) {
        ObjectNode json = Json.object().put("format", StudyFile.FORMAT).put("name", study.name());
        StudyKey.ALL.stream()
                .filter(key -> key.values().stream().anyMatch(study.values()::has))
                .forEach(key -> put(json, key, study));
        if (!study.chosen().isEmpty()) {
            ArrayNode chosen = json.withObjectProperty("criteria").putArray("chosen");
            study.chosen().forEach(measure -> chosen.add(measure.key()));
        }
        study.packaging().ifPresent(packaging -> shapes(json.withObjectProperty("packaging"), packaging));
        study.tyre().ifPresent(tyre -> json.withObjectProperty("brochure").put("tyre", tyre.name()));
        json.set("searchBox", box(study.box(LinkageType.Z_BAR)));
        for (LinkageType type : LinkageType.values()) {
            if (study.searchBoxes().containsKey(type)) {
                json.withObjectProperty("searchBoxes").set(type.key(), box(study.box(type)));
            }
        }
        if (!study.catalogue().equals(CatalogueTable.builtIn())) {
            json.set("cylinders", CatalogueTable.json(study.catalogue()));
        }
        return json;
    }

    private static void put(ObjectNode json, StudyKey key, LoaderStudy study) {
        ObjectNode parent = json;
        for (String step : key.steps().subList(0, key.steps().size() - 1)) {
            parent = parent.withObjectProperty(step);
        }
        String name = key.steps().get(key.steps().size() - 1);
        StudyValue first = key.values().get(0);
        double[] numbers = key.values().stream()
                .mapToDouble(value -> tidy(value.unit().fromSi(study.get(value))))
                .toArray();
        if (key.isList()) {
            parent.set(name, Json.array(numbers));
        } else if (first.words().isPresent()) {
            StudyValue.Words words = first.words().get();
            parent.put(name, study.isOn(first) ? words.on() : words.off());
        } else if (first.isSwitch()) {
            parent.put(name, study.isOn(first));
        } else if (first.isWhole()) {
            parent.put(name, (int) numbers[0]);
        } else {
            parent.put(name, numbers[0]);
        }
    }

    private static void shapes(ObjectNode json, Packaging packaging) {
        outline(json.putArray("bucketOutline_m"), packaging.bucketOutline());
        ArrayNode zones = json.putArray("keepOut");
        for (Packaging.KeepOut zone : packaging.keepOut()) {
            ObjectNode written = zones.addObject().put("name", zone.name()).put("on", word(zone.on()));
            ArrayNode lanes = written.putArray("lanes");
            zone.lanes().forEach(lane -> lanes.add(word(lane)));
            outline(written.putArray("outline_m"), zone.outline());
        }
    }

    private static void outline(ArrayNode json, List<Vec2> corners) {
        corners.forEach(corner -> json.add(Json.array(tidy(corner.x()), tidy(corner.y()))));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static ObjectNode box(Map<Dimension, Interval> box) {
        ObjectNode json = Json.object();
        box.forEach((dimension, range) -> json.set(
                dimension.key(), Json.array(tidy(dimension.toUnit(range.min())), tidy(dimension.toUnit(range.max())))));
        return json;
    }
}
