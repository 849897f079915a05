package org.boomwright.study.loader;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.decision.concepts.Background;
import org.boomwright.decision.concepts.Concepts;
import org.boomwright.decision.ranking.Ranker;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.input.InputException;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.mechanism.LinkageType;

/** A study's variants at one moment, ranked by the sum of equally weighted utilities. Immutable. */
public final class VariantSet {
    private final LoaderStudy study;
    private final Map<String, StudyVariant> byId;
    private final DecisionMatrix matrix;
    private final Map<String, Ranking.Place> places = new HashMap<>();
    private final Optional<String> rankingProblem;
    private final List<StudyVariant> bestFirst;
    private final List<LinkageType> rankedTypes;
    private final Background background;
    private final Concepts concepts;

    VariantSet(LoaderStudy study, List<StudyVariant> variants, Optional<String> baseline) {
        this.study = study;
        byId = variants.stream().collect(Collectors.toMap(StudyVariant::id, Function.identity()));
        matrix = new DecisionMatrix(
                DecisionCriteria.of(study),
                variants.stream()
                        .filter(variant -> variant.feasible() || variant.run().isEmpty())
                        .flatMap(variant -> variant.scores().stream().map(scores -> row(variant.id(), scores)))
                        .toList());
        rankingProblem = rank();
        bestFirst = variants.stream()
                .sorted(Comparator.comparingInt(
                        variant -> place(variant.id()).map(Ranking.Place::rank).orElse(Integer.MAX_VALUE)))
                .toList();
        List<StudyVariant> ranked =
                matrix.rows().stream().flatMap(row -> find(row.id()).stream()).toList();
        rankedTypes =
                ranked.stream().map(StudyVariant::type).distinct().sorted().toList();
        background = new Background(
                rankedTypes.size() < 2
                        ? Map.of()
                        : ranked.stream()
                                .collect(Collectors.toMap(
                                        StudyVariant::id,
                                        variant -> variant.type().plainName())),
                baseline);
        concepts = new Concepts(
                matrix,
                bestFirst.stream()
                        .flatMap(variant -> place(variant.id()).stream())
                        .toList(),
                id -> !find(id).orElseThrow().feasible(),
                background);
    }

    /** The machine by which they are judged. */
    public LoaderStudy study() {
        return study;
    }

    /** The best first, and those without a rank last. */
    public List<StudyVariant> all() {
        return bestFirst;
    }

    public Optional<StudyVariant> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The best that meets every constraint or, failing that, the best that can be scored. */
    public Optional<StudyVariant> best() {
        return bestFirst.stream()
                .filter(StudyVariant::feasible)
                .findFirst()
                .or(() -> bestFirst.stream()
                        .filter(variant -> variant.scores().isPresent())
                        .findFirst());
    }

    /** The variant against which figures read as gains, if one is marked and can be scored. */
    public Optional<StudyVariant> baseline() {
        return background
                .baseline()
                .flatMap(this::find)
                .filter(variant -> variant.scores().isPresent());
    }

    /** Among the feasible variants. */
    public Concepts concepts() {
        return concepts;
    }

    /** The types of the variants in the matrix. */
    public List<LinkageType> rankedTypes() {
        return rankedTypes;
    }

    Background background() {
        return background;
    }

    /** Rank and score; empty for a variant that is not in the matrix. */
    public Optional<Ranking.Place> place(String id) {
        return Optional.ofNullable(places.get(id));
    }

    /** Why no variant has a rank, such as a criterion that is zero. */
    public Optional<String> rankingProblem() {
        return rankingProblem;
    }

    /**
     * The variants to decide among. A run's variants drop out when an edit makes them break a constraint. Those that the
     * designer put in stay while they can be scored, since an existing machine is a useful yardstick even so.
     */
    public DecisionMatrix matrix() {
        return matrix;
    }

    private Optional<String> rank() {
        if (matrix.rows().isEmpty()) {
            return Optional.empty();
        }
        try {
            new Ranker(matrix, RankingSettings.DEFAULT)
                    .rank(Weights.equal(matrix.criteria().size()))
                    .places()
                    .forEach(place -> places.put(place.id(), place));
            return Optional.empty();
        } catch (InputException unrankable) {
            return Optional.of(unrankable.place() + ": " + unrankable.problem());
        }
    }

    private DecisionMatrix.Row row(String id, Scores scores) {
        return new DecisionMatrix.Row(
                id, study.measures().stream().mapToDouble(scores::get).toArray());
    }
}
