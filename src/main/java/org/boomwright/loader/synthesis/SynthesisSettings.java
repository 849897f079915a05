package org.boomwright.loader.synthesis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * All that decides a synthesis beside the study.
 *
 * @param evaluations how many candidates to try
 * @param parts into how many independent searches each type's evaluations are split, so that several processes can share them
 * @param mostVariants how many to keep
 * @param lockedDimensions by key, in SI units, inside the search box or not; each binds every type that has it
 * @param limits the caps: the worst acceptable value of a criterion or a data-sheet figure, in its unit
 * @param reference the variant to improve
 * @param preference the weights to search under
 * @param types they share the evaluations and the variants equally
 */
public record SynthesisSettings(
        SynthesisMode mode,
        int evaluations,
        long seed,
        int parts,
        int mostVariants,
        Map<String, Double> lockedDimensions,
        MeasureValues limits,
        Optional<Variant> reference,
        Optional<Preference> preference,
        List<LinkageType> types) {

    public static final int FEWEST_EVALUATIONS = 100;
    public static final int MOST_EVALUATIONS = 100_000_000;
    public static final int MOST_VARIANTS = 10_000;
    public static final long DEFAULT_SEED = 1;

    private static final int MOST_PARTS = 400;
    private static final int EVALUATIONS_PER_PART = 250_000;

    public SynthesisSettings {
        types = types.stream().distinct().toList();
        if (types.isEmpty()) {
            throw new InputException("Linkage types", "choose at least one");
        }
        int fewest = FEWEST_EVALUATIONS * types.size();
        Require.between("Evaluations", evaluations, fewest, MOST_EVALUATIONS);
        Require.between("Parts", parts, 1, Math.min(MOST_PARTS, evaluations / fewest));
        Require.between("Variants to keep", mostVariants, types.size(), MOST_VARIANTS);
        lockedDimensions = Collections.unmodifiableMap(new TreeMap<>(lockedDimensions));
        List<Dimension> dimensions = LinkageType.dimensionsOf(types);
        lockedDimensions.forEach((key, value) -> {
            String place = "Lock of " + key;
            Dimension locked = dimensions.stream()
                    .filter(dimension -> dimension.key().equals(key))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(place, "none of the chosen linkage types has this dimension"));
            locked.checked(place, locked.toUnit(value));
        });
        limits.only(Measure.CRITERIA)
                .forEach((criterion, value) -> Require.positive("Cap on " + criterion.key(), value));
        if (mode == SynthesisMode.IMPROVE && reference.isEmpty()) {
            throw new InputException("Reference", "is missing; name the variant to improve");
        }
        if (mode == SynthesisMode.WEIGHTED && preference.isEmpty()) {
            throw new InputException("Weights", "are missing; give one for each criterion");
        }
    }

    /** For a Z-bar. */
    public SynthesisSettings(
            SynthesisMode mode,
            int evaluations,
            long seed,
            int parts,
            int mostVariants,
            Map<Parameter, Double> locks,
            Map<LoaderCriterion, Double> caps,
            Optional<Variant> reference,
            Optional<Preference> preference) {
        this(
                mode,
                evaluations,
                seed,
                parts,
                mostVariants,
                locks.keySet().stream().collect(Collectors.toMap(Parameter::key, locks::get)),
                LoaderCriterion.measured(caps),
                reference,
                preference,
                List.of(LinkageType.Z_BAR));
    }

    /** The locked dimensions that a Z-bar has. */
    public Map<Parameter, Double> locks() {
        Map<Parameter, Double> locks = new TreeMap<>();
        lockedDimensions.forEach((key, value) -> Parameter.of(key).ifPresent(parameter -> locks.put(parameter, value)));
        return Collections.unmodifiableMap(locks);
    }

    /** The caps on K1…K6. */
    public Map<LoaderCriterion, Double> caps() {
        return LoaderCriterion.among(limits, cap -> cap);
    }

    /** How many independent searches there are: the parts of every type. */
    public int jobs() {
        return parts * types.size();
    }

    /** Enough for the front of one type to settle. */
    public static int defaultEvaluations(SynthesisMode mode) {
        return mode == SynthesisMode.PARETO ? 110_000 : 100_000;
    }

    /** More for the front of a study with packaging, whose generous box takes longer to cover. */
    public static int defaultEvaluations(SynthesisMode mode, LoaderStudy study) {
        return mode == SynthesisMode.PARETO && study.packaging().isPresent() ? 200_000 : defaultEvaluations(mode);
    }

    /** How many variants a mode keeps unless told otherwise. */
    public static int defaultVariants(SynthesisMode mode) {
        return switch (mode) {
            case PARETO -> 1_000;
            case TWO_STEP -> 300;
            case IMPROVE -> 100;
            case WEIGHTED -> 20;
        };
    }

    /** A warning if the reference has free parameters that the search cannot reach. */
    public Optional<String> referenceOutsideBox(LoaderStudy study) {
        if (reference.isEmpty()
                || !types.contains(reference.get().design().linkage().type())) {
            return Optional.empty();
        }
        Geometry geometry = reference.get().design().linkage().geometry();
        String outside = study.box(geometry.type()).entrySet().stream()
                .filter(range -> !range.getValue().contains(geometry.get(range.getKey())))
                .map(range -> range.getKey().key())
                .filter(key -> !lockedDimensions.containsKey(key))
                .collect(Collectors.joining(", "));
        return outside.isEmpty()
                ? Optional.empty()
                : Optional.of(reference.get().id() + " lies outside the search box in " + outside
                        + ". The search stays inside it; widen the box or lock these to search nearer.");
    }

    /** Starts from the defaults. */
    public static Builder of(SynthesisMode mode) {
        return new Builder(mode);
    }

    /** Starts from the defaults for a study. */
    public static Builder of(SynthesisMode mode, LoaderStudy study) {
        return new Builder(mode).evaluations(defaultEvaluations(mode, study));
    }

    /** Collects the settings that differ from the defaults. */
    public static final class Builder {
        private final SynthesisMode mode;
        private final Map<String, Double> locks = new TreeMap<>();
        private MeasureValues caps = MeasureValues.NONE;
        private List<LinkageType> types = List.of(LinkageType.Z_BAR);
        private int evaluations;
        private long seed = DEFAULT_SEED;
        private OptionalInt parts = OptionalInt.empty();
        private int mostVariants;
        private Optional<Variant> reference = Optional.empty();
        private Optional<Preference> preference = Optional.empty();

        private Builder(SynthesisMode mode) {
            this.mode = mode;
            this.evaluations = defaultEvaluations(mode);
            this.mostVariants = defaultVariants(mode);
        }

        public Builder evaluations(int count) {
            evaluations = count;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder parts(int count) {
            parts = OptionalInt.of(count);
            return this;
        }

        public Builder mostVariants(int count) {
            mostVariants = count;
            return this;
        }

        public Builder types(List<LinkageType> chosen) {
            types = chosen;
            return this;
        }

        public Builder lock(Dimension dimension, double si) {
            locks.put(dimension.key(), si);
            return this;
        }

        public Builder lock(Parameter parameter, double si) {
            return lock(parameter.dimension(), si);
        }

        public Builder cap(Measure measure, double worst) {
            caps = caps.with(measure, Require.finite("Cap on " + measure.key(), worst));
            return this;
        }

        public Builder cap(LoaderCriterion criterion, double worst) {
            return cap(criterion.measure(), worst);
        }

        public Builder reference(Variant variant) {
            reference = Optional.of(variant);
            return this;
        }

        public Builder preference(Preference weights) {
            preference = Optional.of(weights);
            return this;
        }

        public SynthesisSettings build() {
            int split = parts.orElse((evaluations / Math.max(1, types.size()) - 1) / EVALUATIONS_PER_PART + 1);
            return new SynthesisSettings(
                    mode, evaluations, seed, split, mostVariants, locks, caps, reference, preference, types);
        }
    }
}
