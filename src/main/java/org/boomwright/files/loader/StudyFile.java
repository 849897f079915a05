package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Dimension;

/** A loader study as JSON. Every fault is an {@code InputException} that names the key's path. */
public final class StudyFile {
    static final int FORMAT = 1;

    private StudyFile() {}

    /** Warns of a guessed code page, of implausible values, and of keys that mean nothing to a study, as they may be misspelt optional ones. */
    public static LoaderStudy read(InputFile file, Consumer<String> warnings) {
        return file.locating(() -> {
            JsonValue json = Json.read(file, warnings);
            LoaderStudy study = read(json);
            json.unknownKeys()
                    .forEach(unknown ->
                            warnings.accept(unknown.within(file.name()).getMessage()));
            Implausible.in(study, value -> file.name() + ": " + value.path()).forEach(warnings);
            return study;
        });
    }

    /** Questions the values that are far from what a loader of this size has, naming them as the pages do. */
    public static List<String> implausible(LoaderStudy study) {
        return Implausible.in(study, value -> "“" + value.label() + "”");
    }

    /** Leaves unknown keys to the caller. Without the key {@code cylinders}, the catalogue is the built-in one. */
    public static LoaderStudy read(JsonValue json) {
        return StudyReader.study(json.requireFormat(FORMAT));
    }

    /** A copy of a study's document with other direction limits for K2, in degrees, and all else as it was. */
    public static ObjectNode withDirectionLimits(JsonValue document, List<Integer> limits) {
        ObjectNode copy = document.node().deepCopy();
        copy.withObject("/criteria/force").set("directionLimits_deg", Json.tree(limits));
        return copy;
    }

    /** Carries the difference between two studies into the first one's document, whose other keys stay as they are. */
    public static void revise(ObjectNode document, LoaderStudy before, LoaderStudy after) {
        revise(document, write(before), write(after));
    }

    private static void revise(ObjectNode document, ObjectNode before, ObjectNode after) {
        before.propertyStream()
                .map(Map.Entry::getKey)
                .filter(key -> !after.has(key))
                .forEach(document::remove);
        after.forEachEntry((key, value) -> {
            if (document.get(key) instanceof ObjectNode inner
                    && before.get(key) instanceof ObjectNode was
                    && value instanceof ObjectNode now) {
                revise(inner, was, now);
            } else if (!value.equals(before.get(key))) {
                document.set(key, value);
            }
        });
    }

    /** One search box, as a study holds it. */
    public static ObjectNode writeBox(Map<Dimension, Interval> box) {
        return StudyWriter.box(box);
    }

    /** Numbers get twelve significant digits. The built-in catalogue is left out. */
    public static ObjectNode write(LoaderStudy study) {
        return StudyWriter.study(study);
    }
}
