package org.boomwright.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.boomwright.input.InputException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** Finds the kind of a study. */
@Service
public class StudyKinds {
    // Looked up late, because the kinds themselves use the storage that asks for them.
    private final ObjectProvider<StudyKind> kinds;

    StudyKinds(ObjectProvider<StudyKind> kinds) {
        this.kinds = kinds;
    }

    public StudyKind of(Study study) {
        return byKey(study.kind());
    }

    StudyKind byKey(String key) {
        return kinds.stream()
                .filter(kind -> kind.key().equals(key))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("kind", "\"" + key + "\" is not a kind of study that this version knows"));
    }

    Optional<StudyKind> recognise(JsonNode document) {
        return kinds.stream().filter(kind -> kind.recognises(document)).findFirst();
    }
}
