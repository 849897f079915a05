package org.boomwright.study.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.boomwright.files.json.Json;
import org.junit.jupiter.api.Test;

class MergeTest {
    @Test
    void editsOfDifferentValuesBothStay() {
        assertThat(
                        Merge.of(
                                json(
                                        "{'a': 1, 'b': 1, 'point': [1, 2], 'stars': ['x', 'y'], 'rows': [{'id': 'p', 'v': 1}]}"),
                                json("{'a': 2, 'point': [5, 2], 'stars': ['y'], 'rows': [{'id': 'p', 'v': 2}]}"),
                                json(
                                        "{'a': 1.0, 'b': 1, 'c': 3, 'point': [1, 7], 'stars': ['x', 'y', 'z'], 'rows': [{'id': 'p', 'v': 1}, {'id': 'q'}]}")))
                .isEqualTo(
                        json(
                                "{'a': 2, 'c': 3, 'point': [5, 7], 'stars': ['y', 'z'], 'rows': [{'id': 'p', 'v': 2}, {'id': 'q'}]}"));
    }

    @Test
    void twoEditsOfOneValueAreRefused() {
        assertThatThrownBy(() -> Merge.of(json("{'a': 1}"), json("{'a': 2}"), json("{'a': 3}")))
                .hasMessageContaining("changed meanwhile");
        assertThatThrownBy(() -> Merge.of(json("{'a': {'b': 1}}"), json("{}"), json("{'a': {'b': 3}}")))
                .hasMessageContaining("changed meanwhile");
        assertThat(Merge.overriding(json("{'a': 1}"), json("{'a': 2}"), json("{'a': 3}")))
                .isEqualTo(json("{'a': 2}"));
    }

    private static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"')).node();
    }
}
