package org.boomwright.decision.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.input.InputException;

/**
 * How a study's criteria differ from those that its model computes.
 *
 * @param leftOut the ids of computed or own criteria that do not count
 * @param lastNumber of an own criterion. An id is never used again, so no answer passes to another criterion
 */
public record CriteriaChoice(List<OwnCriterion> own, Set<String> leftOut, int lastNumber) {
    public static final CriteriaChoice NONE = new CriteriaChoice(List.of(), Set.of(), 0);

    private static final int MOST_OWN = 30;

    public CriteriaChoice {
        own = List.copyOf(own);
        leftOut = Set.copyOf(leftOut);
        if (own.size() > MOST_OWN) {
            throw new InputException("Own criteria", "a study keeps " + MOST_OWN + " at most; delete one first");
        }
    }

    /** The own criteria that are not left out. */
    public List<OwnCriterion> used() {
        return own.stream().filter(each -> !leftOut.contains(each.id())).toList();
    }

    /** A switch of the machine can add computed criteria, and the last own ones then have to wait. */
    public List<Criterion> criteria(List<Criterion> computed) {
        return wanted(computed).stream().limit(Criterion.MOST).toList();
    }

    public List<Criterion> wanted(List<Criterion> computed) {
        return Stream.concat(
                        computed.stream().filter(each -> !leftOut.contains(each.id())),
                        used().stream().map(OwnCriterion::criterion))
                .toList();
    }

    /** Only the variants that have every value, since any filling of a gap would decide a rank. */
    public DecisionMatrix matrix(DecisionMatrix computed) {
        List<Criterion> criteria = criteria(computed.criteria());
        if (criteria.equals(computed.criteria())) {
            return computed;
        }
        int[] kept = IntStream.range(0, computed.criteria().size())
                .filter(j -> criteria.contains(computed.criteria().get(j)))
                .toArray();
        List<OwnCriterion> used = used().subList(0, criteria.size() - kept.length);
        List<DecisionMatrix.Row> rows = new ArrayList<>();
        for (DecisionMatrix.Row row : computed.rows()) {
            if (used.stream().allMatch(each -> each.value(row.id()).isPresent())) {
                DoubleStream modelled = Arrays.stream(kept).mapToDouble(j -> row.values()[j]);
                DoubleStream given = used.stream().flatMapToDouble(each -> each.value(row.id()).stream());
                rows.add(new DecisionMatrix.Row(
                        row.id(), DoubleStream.concat(modelled, given).toArray()));
            }
        }
        return new DecisionMatrix(criteria, rows);
    }

    /** Whether a variant has a value on each own criterion that is used. */
    public boolean isValued(String variantId) {
        return used().stream().allMatch(each -> each.value(variantId).isPresent());
    }

    public CriteriaChoice adding(String name, String unit, Criterion.Goal goal, String description) {
        List<OwnCriterion> longer = new ArrayList<>(own);
        longer.add(new OwnCriterion("C" + (lastNumber + 1), name, unit, goal, description, Map.of()));
        return new CriteriaChoice(longer, leftOut, lastNumber + 1);
    }

    public CriteriaChoice changing(String id, UnaryOperator<OwnCriterion> change) {
        if (own.stream().noneMatch(each -> each.id().equals(id))) {
            throw new InputException("Criterion " + id, "has been deleted");
        }
        List<OwnCriterion> changed = new ArrayList<>(own);
        changed.replaceAll(each -> each.id().equals(id) ? change.apply(each) : each);
        return new CriteriaChoice(changed, leftOut, lastNumber);
    }

    public CriteriaChoice without(String id) {
        Set<String> rest = new HashSet<>(leftOut);
        rest.remove(id);
        return new CriteriaChoice(
                own.stream().filter(each -> !each.id().equals(id)).toList(), rest, lastNumber);
    }
}
