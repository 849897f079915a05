package org.boomwright.loader.synthesis;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.LoaderCriterion;

/**
 * All that decides a synthesis beside the study.
 *
 * @param evaluations how many candidates to try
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
        int mostVariants,
        Map<Parameter, Double> locks,
        Map<LoaderCriterion, Double> caps,
        Optional<Variant> reference,
        Optional<Preference> preference) {

    public static final int DEFAULT_EVALUATIONS = 150_000;
    public static final int FEWEST_EVALUATIONS = 100;
    public static final int MOST_EVALUATIONS = 100_000_000;
    public static final int MOST_VARIANTS = 10_000;
    public static final long DEFAULT_SEED = 1;

    public SynthesisSettings {
        Require.between("Evaluations", evaluations, FEWEST_EVALUATIONS, MOST_EVALUATIONS);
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

    /** How many variants a mode keeps unless told otherwise. */
    public static int defaultVariants(SynthesisMode mode) {
        return switch (mode) {
            case PARETO -> 1_000;
            case TWO_STEP -> 300;
            case IMPROVE -> 100;
            case WEIGHTED -> 20;
        };
    }
}
