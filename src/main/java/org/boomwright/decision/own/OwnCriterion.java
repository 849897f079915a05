package org.boomwright.decision.own;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.boomwright.decision.Criterion;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;

/**
 * A criterion that no model computes, such as serviceability.
 *
 * @param values by variant id; a variant without one cannot be ranked on this criterion
 */
public record OwnCriterion(
        String id, String name, String unit, Criterion.Goal goal, String description, Map<String, Double> values) {
    public static final double LARGEST_VALUE = 1e12;
    public static final int MOST_VALUES = 1000;

    private static final int LONGEST_NAME = 60;
    private static final int LONGEST_UNIT = 20;
    private static final int LONGEST_DESCRIPTION = 500;

    public OwnCriterion {
        name = Require.text("Name", name, LONGEST_NAME);
        unit = unit.isBlank() ? "" : Require.text("Unit", unit, LONGEST_UNIT);
        description = description.isBlank() ? "" : Require.text("Description", description, LONGEST_DESCRIPTION);
        values = Map.copyOf(values);
        if (values.size() > MOST_VALUES) {
            throw new InputException(name, "can hold values for " + MOST_VALUES + " variants at most");
        }
        for (Map.Entry<String, Double> value : values.entrySet()) {
            Require.between(name + " of " + value.getKey(), value.getValue(), -LARGEST_VALUE, LARGEST_VALUE);
        }
    }

    /** By its id, which is all that a frozen decision knows. */
    public static boolean isOwn(Criterion criterion) {
        return criterion.id().matches("C\\d+");
    }

    /** A ratio to the best value means nothing at or below zero, so such values are rated over their whole range. */
    public Criterion criterion() {
        DoubleSummaryStatistics range =
                values.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        boolean byOffset = range.getMin() <= 0 && range.getMin() < range.getMax();
        return new Criterion(id, name, unit, goal, description, byOffset ? range.getMax() - range.getMin() : null);
    }

    public OptionalDouble value(String variantId) {
        Double value = values.get(variantId);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** An empty value takes the variant's away. */
    public OwnCriterion with(String variantId, OptionalDouble value) {
        Map<String, Double> changed = new HashMap<>(values);
        value.ifPresentOrElse(number -> changed.put(variantId, number), () -> changed.remove(variantId));
        return withValues(changed);
    }

    public OwnCriterion withValues(Map<String, Double> changed) {
        return new OwnCriterion(id, name, unit, goal, description, changed);
    }
}
