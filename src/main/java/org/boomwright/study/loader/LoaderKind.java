package org.boomwright.study.loader;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.checks.TypeCautions;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.springframework.stereotype.Component;

/** A wheel loader. */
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
        return DecisionCriteria.of(LoaderStudies.model(study));
    }

    @Override
    public DecisionMatrix matrix(Study study) {
        return variants.of(study).matrix();
    }

    @Override
    public Map<String, String> brokenRequirements(Study study) {
        VariantSet set = variants.of(study);
        return set.all().stream()
                .filter(variant ->
                        !variant.feasible() && set.place(variant.id()).isPresent())
                .collect(Collectors.toMap(
                        StudyVariant::id,
                        variant -> variant.broken().stream()
                                .map(constraint -> constraint.plainName().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))));
    }

    @Override
    public Map<String, String> types(Study study) {
        return variants.of(study).background().types();
    }

    @Override
    public List<String> cautions(Study study, String winnerId) {
        VariantSet set = variants.of(study);
        List<String> cautions = new ArrayList<>();
        set.find(winnerId).stream()
                .flatMap(winner -> winner.cautions().stream())
                .forEach(caution -> cautions.add(winnerId + ": " + caution.sentence()));
        cautions.addAll(TypeCautions.about(set.study(), set.rankedTypes()));
        cautions.add(Coverage.of(set.study()).notChecked());
        return cautions;
    }
}
