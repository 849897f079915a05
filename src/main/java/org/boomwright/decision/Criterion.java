package org.boomwright.decision;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.jspecify.annotations.Nullable;

/**
 * One thing that variants are judged by.
 *
 * @param id the short symbol, such as K1
 * @param name the plain name, such as "Levelling error"
 * @param description what it means and why it matters, for a reader with no training
 * @param offsetSpan the distance from the best value at which utility falls to zero, or null for utility by ratio
 */
public record Criterion(
        String id,
        String name,
        String unit,
        Goal goal,
        String description,
        @Nullable Double offsetSpan) {

    private static final Pattern KEY = Pattern.compile("[a-z]+_\\w+");
    public static final int FEWEST = 2;
    public static final int MOST = 10;

    public Criterion {
        if (offsetSpan != null) {
            Require.positive(id + ", span", offsetSpan);
        }
    }

    /** Which end of a criterion is the good one. */
    public enum Goal {
        MIN,
        MAX
    }

    /** The symbol and the plain name, such as "K1 Levelling error". An id that is only a key, like reach_mm, is left out. */
    public String label() {
        return name.equalsIgnoreCase(id) || KEY.matcher(id).matches() ? name : id + " " + name;
    }

    public static List<String> ids(List<Criterion> criteria) {
        return criteria.stream().map(Criterion::id).toList();
    }

    /** Refuses a list of ids that no decision can be made on. */
    public static void checkIds(List<String> ids) {
        if (ids.size() < FEWEST || ids.size() > MOST) {
            throw new InputException(
                    "criteria", "a decision needs " + FEWEST + " to " + MOST + " criteria, but has " + ids.size());
        }
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (!seen.add(id)) {
                throw new InputException("criteria", id + " is listed twice");
            }
        }
    }
}
