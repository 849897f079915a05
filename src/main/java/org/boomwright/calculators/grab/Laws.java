package org.boomwright.calculators.grab;

import static org.boomwright.calculators.grab.LawSearch.LOWEST_DEGREE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The laws that are compared for one grab.
 *
 * @param byOption those that a user can choose, by the key of the option
 * @param byDegree the best law of each degree, from the quartic up
 */
record Laws(Map<String, Motion> byOption, List<Motion> byDegree) {
    static Laws of(Closing closing, int degree, OptionalDouble trialMidpoint) {
        LawSearch search = new LawSearch(closing);
        MotionLaw onGrid = search.bestOnGrid();
        List<Motion> byDegree = new ArrayList<>();
        for (MotionLaw law : search.bestByDegree(onGrid)) {
            String name = byDegree.isEmpty() ? "Best quartic" : "Degree " + (LOWEST_DEGREE + byDegree.size());
            byDegree.add(Motion.polynomial(name, closing, law));
        }
        Map<String, Motion> byOption = new LinkedHashMap<>();
        byOption.put("cubic", Motion.polynomial("Cubic", closing, MotionLaw.CUBIC));
        trialMidpoint.ifPresent(midpoint ->
                byOption.put("trial", Motion.polynomial("Quartic by hand", closing, MotionLaw.quartic(midpoint))));
        byOption.put("grid", Motion.polynomial("Quartic on the grid", closing, onGrid));
        byOption.put("quartic", byDegree.get(0));
        byOption.put("richer", byDegree.get(degree - LOWEST_DEGREE));
        byOption.put("bound", Motion.constantEnergy(closing));
        return new Laws(byOption, byDegree);
    }

    Motion named(String option) {
        return Optional.ofNullable(byOption.get(option)).orElseThrow();
    }

    /** From the plainest to the bound. */
    List<Motion> all() {
        Stream<Motion> plain = byOption.values().stream().takeWhile(law -> !byDegree.contains(law));
        return Stream.of(plain, byDegree.stream(), Stream.of(named("bound")))
                .flatMap(laws -> laws)
                .toList();
    }
}
