package org.boomwright.study.loader;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.springframework.stereotype.Component;

/** A wheel loader with a Z-bar linkage. */
@Component
class LoaderKind implements StudyKind {
    private final LoaderVariants variants;

    LoaderKind(LoaderVariants variants) {
        this.variants = variants;
    }

    @Override
    public String key() {
        return LoaderStudies.KIND;
    }

    @Override
    public String label() {
        return "Wheel loader";
    }

    @Override
    public boolean recognises(JsonNode document) {
        return document.has("searchBox") || document.path("machine").has("boomPivot_m");
    }

    @Override
    public void check(String document) {
        LoaderStudies.model(document);
    }

    @Override
    public List<Criterion> criteria(Study study) {
        return DecisionCriteria.ALL;
    }

    @Override
    public DecisionMatrix matrix(Study study) {
        return variants.of(study).matrix();
    }
}
