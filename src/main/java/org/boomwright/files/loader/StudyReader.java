package org.boomwright.files.loader;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.files.json.JsonValue;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.SearchBox;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Contradictions;
import org.boomwright.loader.study.Outlines;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.study.StudyValues;
import org.boomwright.loader.study.Tyre;

/** Checks a study's JSON and converts it to SI units. */
final class StudyReader {
    private static final double FARTHEST = 100;
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_ZONE_NAME = 60;

    private StudyReader() {}

    static LoaderStudy study(JsonValue json) {
        String name = json.get("name").text(LONGEST_NAME);
        StudyValues values = values(json);
        Contradictions.refuse(values);
        JsonValue box = json.get("searchBox");
        Optional<JsonValue> chosen = json.get("criteria").find("chosen");
        List<Measure> listed = chosen.map(list -> list.list(key -> key.choice(Measure.CHOOSABLE, Measure::key)))
                .orElse(List.of());
        LoaderStudy study = LoaderStudy.of(
                name,
                values,
                json.find("packaging").map(StudyReader::packaging),
                SearchBox.of(parameter -> range(box.get(parameter.key()), parameter::checked)),
                json.find("searchBoxes").map(StudyReader::boxes).orElse(Map.of()),
                json.find("cylinders").map(CatalogueTable::read).orElseGet(CatalogueTable::builtIn),
                json.find("brochure")
                        .flatMap(brochure -> brochure.find("tyre"))
                        .map(size -> Tyre.parse(size.path(), size.text())),
                listed);
        chosen.ifPresent(
                list -> Stream.of(listed, study.measures()).forEach(criteria -> requireRankable(list, criteria)));
        // Finding the key poses refuses heights that the boom cannot reach.
        study.keyPoses();
        return study;
    }

    private static void requireRankable(JsonValue list, List<Measure> criteria) {
        try {
            Criterion.checkIds(criteria.stream().map(Measure::key).toList());
        } catch (InputException refused) {
            throw list.fault(refused.problem());
        }
    }

    private static Map<LinkageType, Map<Dimension, Interval>> boxes(JsonValue json) {
        Map<LinkageType, Map<Dimension, Interval>> boxes = new LinkedHashMap<>();
        for (LinkageType type : LinkageType.values()) {
            json.find(type.key()).ifPresent(own -> boxes.put(type, box(own, type)));
        }
        return boxes;
    }

    private static StudyValues values(JsonValue json) {
        Map<StudyValue, Double> values = new EnumMap<>(StudyValue.class);
        boolean packaged = json.has("packaging");
        StudyKey.ALL.forEach(key -> {
            StudyValue first = key.values().get(0);
            boolean required = first.isPackaging() ? packaged : !first.isOptional();
            Optional<JsonValue> found = Optional.of(json);
            for (String step : key.steps()) {
                found = found.flatMap(outer -> required ? Optional.of(outer.get(step)) : outer.find(step));
            }
            found.ifPresent(written -> {
                if (key.isList()) {
                    written.numbers(key.values().size());
                }
                Iterator<JsonValue> items = (key.isList() ? written.list() : List.of(written)).iterator();
                key.values().forEach(value -> values.put(value, value(items.next(), value)));
            });
        });
        return new StudyValues(values);
    }

    private static double value(JsonValue json, StudyValue value) {
        if (!value.isSwitch()) {
            return value.checked(json.path(), json.number());
        }
        boolean on = value.words()
                .map(words -> json.choice(List.of(words.off(), words.on()), Function.identity())
                        .equals(words.on()))
                .orElseGet(json::bool);
        return on ? 1 : 0;
    }

    private static Packaging packaging(JsonValue json) {
        List<JsonValue> listed = json.find("keepOut").map(JsonValue::list).orElse(List.of());
        if (listed.size() > Packaging.MOST_ZONES) {
            throw json.get("keepOut")
                    .fault("may have " + Packaging.MOST_ZONES + " zones at most, but has " + listed.size());
        }
        List<Packaging.KeepOut> zones = listed.stream().map(StudyReader::zone).toList();
        return new Packaging(outline(json.get("bucketOutline_m")), zones);
    }

    private static Packaging.KeepOut zone(JsonValue json) {
        List<Packaging.Lane> lanes = json.get("lanes").list(lane -> lane.choice(Packaging.Lane.class));
        if (lanes.isEmpty()) {
            throw json.get("lanes").fault("needs at least one of centre, arms and wheels");
        }
        return new Packaging.KeepOut(
                json.get("name").text(LONGEST_ZONE_NAME),
                json.get("on").choice(Packaging.Mount.class),
                Set.copyOf(lanes),
                outline(json.get("outline_m")));
    }

    private static List<Vec2> outline(JsonValue json) {
        return Outlines.checked(json.path(), json.list(corner -> {
            Arrays.stream(corner.numbers(2)).forEach(xy -> Require.between(corner.path(), xy, -FARTHEST, FARTHEST));
            return corner.vector();
        }));
    }

    private static Map<Dimension, Interval> box(JsonValue json, LinkageType type) {
        if (type == LinkageType.Z_BAR) {
            throw json.fault("does not belong here; the box of the Z-bar is searchBox");
        }
        Map<Dimension, Interval> box = new LinkedHashMap<>();
        type.dimensions().forEach(each -> box.put(each, range(json.get(each.key()), each::checked)));
        return Collections.unmodifiableMap(box);
    }

    private static Interval range(JsonValue json, ToDoubleBiFunction<String, Double> check) {
        double[] ends = json.range();
        return new Interval(check.applyAsDouble(json.path(), ends[0]), check.applyAsDouble(json.path(), ends[1]));
    }
}
