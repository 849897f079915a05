package org.boomwright.loader.synthesis;

import java.util.Arrays;
import java.util.Collections;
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

/**
 * All that decides a synthesis beside the study.
 *
 * @param evaluations how many candidates to try
 * @param parts into how many independent searches the evaluations are split, so that several processes can share them
 * @param mostVariants how many to keep
 * @param locks parameters that are fixed, in SI units, inside the search box or not
 * @param caps the worst acceptable value of a criterion, in its unit: a least digging force, and otherwise a most
 * @param reference the variant to improve
 * @param preference the weights to search under
 */
public record SynthesisSettings(
        SynthesisMode mode,
        int evaluations,
        long seed,
        int parts,
        int mostVariants,
        Map<Parameter, Double> locks,
        Map<LoaderCriterion, Double> caps,
        Optional<Variant> reference,
        Optional<Preference> preference) {

    public static final int FEWEST_EVALUATIONS = 100;
    public static final int MOST_EVALUATIONS = 100_000_000;
    public static final int MOST_VARIANTS = 10_000;
    public static final long DEFAULT_SEED = 1;

    private static final int MOST_PARTS = 400;
    private static final int EVALUATIONS_PER_PART = 250_000;

    public SynthesisSettings {
        Require.between("Evaluations", evaluations, FEWEST_EVALUATIONS, MOST_EVALUATIONS);
        Require.between("Parts", parts, 1, Math.min(MOST_PARTS, evaluations / FEWEST_EVALUATIONS));
        Require.between("Variants to keep", mostVariants, 1, MOST_VARIANTS);
        locks = Collections.unmodifiableMap(new TreeMap<>(locks));
        caps = Collections.unmodifiableMap(new TreeMap<>(caps));
        locks.forEach((parameter, value) -> parameter.checked("Lock of " + parameter.key(), parameter.toUnit(value)));
        caps.forEach((criterion, value) -> Require.positive("Cap on " + criterion.symbol(), value));
        if (mode == SynthesisMode.IMPROVE && reference.isEmpty()) {
            throw new InputException("Reference", "is missing; name the variant to improve");
        }
        if (mode == SynthesisMode.WEIGHTED && preference.isEmpty()) {
            throw new InputException("Weights", "are missing; give one for each criterion");
        }
    }

    /** Each takes the example about 20 seconds on two cores, or less. */
    public static int defaultEvaluations(SynthesisMode mode) {
        return switch (mode) {
            case PARETO, TWO_STEP -> 150_000;
            case IMPROVE, WEIGHTED -> 100_000;
        };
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
        return reference.flatMap(variant -> {
            String outside = Arrays.stream(Parameter.values())
                    .filter(parameter -> !locks.containsKey(parameter))
                    .filter(parameter -> !study.searchBox()
                            .range(parameter)
                            .contains(variant.design().linkage().get(parameter)))
                    .map(Parameter::key)
                    .collect(Collectors.joining(", "));
            return outside.isEmpty()
                    ? Optional.empty()
                    : Optional.of(variant.id() + " lies outside the search box in " + outside
                            + ". The search stays inside it; widen the box or lock these to search nearer.");
        });
    }

    /** Starts from the defaults. */
    public static Builder of(SynthesisMode mode) {
        return new Builder(mode);
    }

    /** Collects the settings that differ from the defaults. */
    public static final class Builder {
        private final SynthesisMode mode;
        private final Map<Parameter, Double> locks = new TreeMap<>();
        private final Map<LoaderCriterion, Double> caps = new TreeMap<>();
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

        public Builder lock(Parameter parameter, double si) {
            locks.put(parameter, si);
            return this;
        }

        public Builder cap(LoaderCriterion criterion, double worst) {
            caps.put(criterion, worst);
            return this;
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
            int split = parts.orElse((evaluations - 1) / EVALUATIONS_PER_PART + 1);
            return new SynthesisSettings(
                    mode, evaluations, seed, split, mostVariants, locks, caps, reference, preference);
        }
    }
}
