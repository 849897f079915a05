package org.boomwright.files.loader;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.boomwright.loader.study.StudyValue;

/**
 * A key of the study file with its value, or with the values of its list.
 *
 * @param steps the keys that lead to it from the top level, ending in its own
 */
record StudyKey(List<String> steps, List<StudyValue> values) {
    static final List<StudyKey> ALL = Arrays.stream(StudyValue.values())
            .collect(Collectors.groupingBy(StudyValue::key, LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(key -> new StudyKey(List.of(key.getKey().split("\\.")), key.getValue()))
            .toList();

    boolean isList() {
        return values.size() > 1;
    }
}
