package org.boomwright.study.loader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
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
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.LinkageType;

/** A study's variants at one moment, ranked by the sum of equally weighted utilities. Immutable. */
public final class VariantSet {
    private static final int MOST_LIMITS_NAMED = 3;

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
                        .filter(variant ->
                                isCandidate(variant) && lacking(variant).isEmpty())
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
        Map<String, String> types = new HashMap<>();
        if (rankedTypes.size() > 1) {
            ranked.forEach(variant -> types.put(variant.id(), variant.type().plainName()));
        }
        background = new Background(types, baseline);
        List<Ranking.Place> ranking = bestFirst.stream()
                .flatMap(variant -> place(variant.id()).stream())
                .toList();
        concepts = new Concepts(matrix, ranking, id -> !find(id).orElseThrow().feasible(), background);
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

    /** Passes over ids that the study does not know. */
    public List<Variant> variants(List<String> ids) {
        return ids.stream()
                .flatMap(id -> find(id).stream())
                .map(StudyVariant::variant)
                .toList();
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

    /** Names the limits that keep every variant out of an empty matrix, the most often broken first. */
    Optional<String> whyNoCandidates() {
        if (bestFirst.isEmpty() || !matrix.rows().isEmpty()) {
            return Optional.empty();
        }
        Map<Constraint, List<StudyVariant>> breakers = new EnumMap<>(Constraint.class);
        for (StudyVariant variant : bestFirst) {
            for (Constraint limit : variant.broken()) {
                breakers.computeIfAbsent(limit, unused -> new ArrayList<>()).add(variant);
            }
        }
        if (withoutValue().isPresent() || breakers.isEmpty()) {
            return withoutValue();
        }
        var worstFirst = new ArrayList<>(breakers.entrySet());
        worstFirst.sort(Comparator.comparingInt(limit -> -limit.getValue().size()));
        String limits = worstFirst.stream()
                .limit(MOST_LIMITS_NAMED)
                .map(limit -> describe(limit.getKey(), limit.getValue()))
                .collect(Collectors.joining(" "));
        return Optional.of("Every variant breaks a requirement. " + limits + " "
                + worstFirst.get(0).getKey().relaxation());
    }

    /** Names the candidates that are not ranked because a chosen figure does not exist for them. */
    Optional<String> withoutValue() {
        List<String> named = bestFirst.stream()
                .filter(VariantSet::isCandidate)
                .flatMap(variant ->
                        lacking(variant)
                                .map(figure -> variant.id() + " (" + Words.name(figure.criterion()) + ")")
                                .stream())
                .toList();
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of("Not ranked, as the model finds no value: " + Words.list(named) + ".");
    }

    private String describe(Constraint limit, List<StudyVariant> breakers) {
        double least = breakers.stream()
                .mapToDouble(variant -> -variant.margin(limit).orElseThrow())
                .min()
                .orElseThrow();
        return limit.plainName() + ": broken by " + Words.count(breakers.size()) + " of "
                + Words.count(bestFirst.size()) + ", and by " + Numbers.significant(least, 3)
                + Phrases.unbroken(limit.unit()) + " at least.";
    }

    private static boolean isCandidate(StudyVariant variant) {
        return variant.scores().isPresent()
                && (variant.feasible() || variant.run().isEmpty());
    }

    private Optional<Measure> lacking(StudyVariant variant) {
        return study.chosen().stream()
                .filter(measure -> !variant.scores().orElseThrow().values().has(measure))
                .findFirst();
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
