package org.boomwright.panel.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.own.CriteriaChoice;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.decision.verdict.Words;

/** What a decision has to say about the team's own criteria: who is ranked on them, and who is not. */
record OwnValueNotes(CriteriaChoice choice, DecisionMatrix candidates, List<String> shortList) {

    List<String> unvalued() {
        return shortList.stream()
                .filter(id -> !choice.isValued(id))
                .filter(id ->
                        candidates.rows().stream().anyMatch(row -> row.id().equals(id)))
                .toList();
    }

    String noneValued() {
        return "No variant has a value yet for " + (choice.used().size() == 1 ? "" : "each of ") + names(choice.used())
                + ", and a value is never guessed.";
    }

    Optional<String> source(DecisionMatrix ranked) {
        List<OwnCriterion> counting = choice.used().stream()
                .filter(own -> ranked.criterionIds().contains(own.id()))
                .toList();
        return counting.isEmpty()
                ? Optional.empty()
                : Optional.of("The values of " + names(counting) + " are the team's own instead.");
    }

    List<String> cautions(DecisionMatrix ranked) {
        List<String> cautions = new ArrayList<>();
        if (ranked.rows().size() < candidates.rows().size()) {
            cautions.add("Ranked are " + Words.count(ranked.rows().size()) + " of "
                    + Words.count(candidates.rows().size()) + " variants. The others lack a value for "
                    + (choice.used().size() == 1 ? "" : "one of ") + names(choice.used()) + ".");
        }
        List<OwnCriterion> waiting = choice.used().stream()
                .filter(own -> !ranked.criterionIds().contains(own.id()))
                .toList();
        if (!waiting.isEmpty()) {
            cautions.add("A decision takes " + Criterion.MOST + " criteria at most, so it leaves out " + names(waiting)
                    + ".");
        }
        return cautions;
    }

    private static String names(List<OwnCriterion> criteria) {
        return Words.list(
                criteria.stream().map(own -> Words.name(own.criterion())).toList());
    }
}
