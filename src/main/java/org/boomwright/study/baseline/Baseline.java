package org.boomwright.study.baseline;

import java.util.Optional;
import org.boomwright.files.json.Json;
import org.boomwright.study.StudyParts;
import org.springframework.stereotype.Service;

/** The variant against which a study's figures read as gains, such as the machine in production. */
@Service
public class Baseline {
    private static final String PART = "baseline";

    private final StudyParts parts;

    Baseline(StudyParts parts) {
        this.parts = parts;
    }

    /** It may name a variant that has since been removed. */
    public Optional<String> id(String studyId) {
        return parts.read(studyId, PART)
                .map(text -> Json.parse(text).requireFormat(1).get("variant").text());
    }

    public void mark(String studyId, String variantId) {
        parts.write(studyId, PART, Json.compact(Json.object().put("format", 1).put("variant", variantId)));
    }

    public void clear(String studyId) {
        parts.delete(studyId, PART);
    }
}
