package org.boomwright.panel;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.files.json.Json;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.springframework.stereotype.Component;

/** A kind of study whose document just names its criteria, a letter each, so that a test can change them. */
@Component
public class LetterKind implements StudyKind {
    public static final String KEY = "letters";

    public static String document(String letters) {
        return Json.compact(Json.object().put(KEY, letters));
    }

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public String label() {
        return "Letters";
    }

    @Override
    public boolean recognises(JsonNode document) {
        return document.has(KEY);
    }

    @Override
    public void check(String document) {
        Criterion.checkIds(letters(document));
    }

    @Override
    public List<Criterion> criteria(Study study) {
        return letters(study.document()).stream()
                .map(letter -> new Criterion(letter, letter, "", Criterion.Goal.MIN, "", null))
                .toList();
    }

    @Override
    public DecisionMatrix matrix(Study study) {
        return new DecisionMatrix(criteria(study), List.of());
    }

    private static List<String> letters(String document) {
        return Json.parse(document)
                .get(KEY)
                .text()
                .chars()
                .mapToObj(Character::toString)
                .toList();
    }
}
