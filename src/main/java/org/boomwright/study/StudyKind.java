package org.boomwright.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;

/** What storage, the panel and the decision need to know about one kind of machine. Each kind is a bean. */
public interface StudyKind {
    /** Stored with every study, so it never changes. */
    String key();

    /** Such as "Wheel loader". */
    String label();

    /** Whether a JSON file is meant as this kind's document, even if it has faults. */
    boolean recognises(JsonNode document);

    /** Throws an {@code InputException} that names the field unless the document describes a usable machine. */
    void check(String document);

    /** The criteria, without the work of scoring the variants. */
    List<Criterion> criteria(Study study);

    /** The variants to decide among. It has no rows while the study has no variants. */
    DecisionMatrix matrix(Study study);

    /** Every criterion that the model can compute. */
    default List<Criterion> computable(Study study) {
        return criteria(study);
    }

    /** Those that it computes for this study. Unlike {@link #criteria}, they leave the team's own choice aside. */
    default List<Criterion> computedCriteria(Study study) {
        return criteria(study);
    }

    /** All candidates, on the {@link #computedCriteria}. */
    default DecisionMatrix computed(Study study) {
        return matrix(study);
    }

    /** The study's document, changed if need be so that these criteria are computed. */
    default String computing(Study study, List<String> criterionIds) {
        return study.document();
    }

    /** What a criterion's values rest on beside the model, such as prices. */
    default Optional<String> basisOf(Study study, String criterionId) {
        return Optional.empty();
    }

    /** Why there are no candidates although the study has variants, in a sentence or two. */
    default Optional<String> whyNoCandidates(Study study) {
        return Optional.empty();
    }

    /** Ranked variants that break a requirement: by id, the names of what each breaks. */
    default Map<String, String> brokenRequirements(Study study) {
        return Map.of();
    }

    /** By id, the name of each ranked variant's type of construction. Empty if all are of one type. */
    default Map<String, String> types(Study study) {
        return Map.of();
    }

    /** What to know before trusting a ranking with this winner, such as what was not checked; a sentence or two each. */
    default List<String> cautions(Study study, String winnerId) {
        return List.of();
    }
}
