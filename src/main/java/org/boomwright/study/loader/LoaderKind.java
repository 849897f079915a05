package org.boomwright.study.loader;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.checks.TypeCautions;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.loader.measures.Cost;
import org.boomwright.loader.measures.Measure;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.boomwright.study.criteria.StudyCriteria;
import org.springframework.stereotype.Component;

/** A wheel loader. */
@Component
class LoaderKind implements StudyKind {

    private final LoaderVariants variants;
    private final StudyCriteria choices;

    LoaderKind(LoaderVariants variants, StudyCriteria choices) {
        this.choices = choices;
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
        return choices.of(study).criteria(computedCriteria(study));
    }

    @Override
    public List<Criterion> computable(Study study) {
        return Measure.CHOOSABLE.stream().map(Measure::criterion).toList();
    }

    @Override
    public List<Criterion> computedCriteria(Study study) {
        return DecisionCriteria.of(LoaderStudies.model(study));
    }

    @Override
    public DecisionMatrix computed(Study study) {
        return variants.of(study).matrix();
    }

    /** A search needs two criteria, so with fewer it keeps some of its present ones. */
    @Override
    public String computing(Study study, List<String> criterionIds) {
        LoaderStudy model = LoaderStudies.model(study);
        List<Measure> wanted = criterionIds.stream()
                .map(id -> Measure.choosable(id).orElseThrow())
                .toList();
        if (model.measures().containsAll(wanted)
                && (wanted.size() < Criterion.FEWEST || wanted.containsAll(model.measures()))) {
            return study.document();
        }
        List<Measure> searched = Stream.concat(wanted.stream(), model.measures().stream())
                .distinct()
                .limit(Math.max(Criterion.FEWEST, wanted.size()))
                .toList();
        ObjectNode document = (ObjectNode) Json.parse(study.document()).node();
        StudyFile.revise(document, model, model.withCriteria(searched));
        return Json.pretty(document);
    }

    @Override
    public Optional<String> basisOf(Study study, String criterionId) {
        return criterionId.equals(Measure.COST.key())
                ? Optional.of(Cost.basis(LoaderStudies.model(study)))
                : Optional.empty();
    }

    @Override
    public Optional<String> whyNoCandidates(Study study) {
        return variants.of(study).whyNoCandidates();
    }

    @Override
    public DecisionMatrix matrix(Study study) {
        return choices.of(study).matrix(computed(study));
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
        set.withoutValue().ifPresent(cautions::add);
        cautions.addAll(TypeCautions.about(set.study(), set.rankedTypes()));
        cautions.add(Coverage.of(set.study()).notChecked());
        return cautions;
    }
}
