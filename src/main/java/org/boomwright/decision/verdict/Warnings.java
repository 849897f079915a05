package org.boomwright.decision.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.Contradiction;
import org.boomwright.decision.findings.Reversal;
import org.boomwright.decision.ranking.Normalisation;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpConsistency;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.FucomResult;
import org.boomwright.decision.weights.FuzzyWeights;
import org.boomwright.decision.weights.PipreciaResult;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.input.Numbers;

/** What a reader should know before trusting a decision. None of it blocks the result. */
public record Warnings(Decision decision) {
    private static final double DOMINANT_INFLUENCE = 0.5;
    private static final double DOMINANT_FACTOR = 2;
    private static final int LEADERS = 3;

    public List<String> all() {
        return Stream.of(onRanking(), decision.refusals(), onAnswers())
                .flatMap(List::stream)
                .toList();
    }

    /** About the variants and the weights that count. These name no expert. */
    public List<String> onRanking() {
        List<String> warnings = new ArrayList<>();
        addBrokenRequirements(warnings);
        decision.reversal().map(this::describe).ifPresent(warnings::add);
        List<Criterion> stated = decision.inputs().matrix().criteria();
        for (Criterion reversed :
                where(j -> stated.get(j).goal() != decision.criteria().get(j).goal())) {
            warnings.add(reversed.label()
                    + " is minimised here although more is better. The published scores were calculated"
                    + " that way; use this only to reproduce them.");
        }
        decision.influence().ifPresent(influence -> addDominance(warnings, influence));
        List<Criterion> constant = where(j -> Arrays.stream(decision.matrix().column(j))
                .allMatch(value -> value == decision.matrix().rows().get(0).values()[j]));
        if (!constant.isEmpty() && decision.matrix().rows().size() > 1) {
            warnings.add("All variants are alike in " + labels(constant)
                    + ", which therefore has no influence on the ranking.");
        }
        List<Criterion> removed = where(j -> decision.weights().get(j) == 0);
        if (!removed.isEmpty() && decision.weighting().source() == Weighting.Source.PANEL) {
            warnings.add("Chang's rule gives the panel a weight of 0 for " + labels(removed)
                    + ", which removes it from the decision altogether. Buckley's rule does not do that.");
        }
        DecisionSettings settings = decision.inputs().settings();
        if (!settings.typedWeights().isEmpty()
                && settings.typedFor(decision.matrix().criterionIds()).isEmpty()) {
            warnings.add("The weights set by hand were for other criteria and no longer count.");
        }
        return warnings;
    }

    /** About single experts' answers, by name. */
    public List<String> onAnswers() {
        List<String> warnings = new ArrayList<>();
        decision.inputs().experts().forEach(expert -> addUncounted(warnings, expert));
        decision.weighting().panel().experts().forEach(expert -> addChecks(warnings, expert));
        return warnings;
    }

    private void addBrokenRequirements(List<String> warnings) {
        Map<String, String> broken = decision.inputs().brokenRequirements();
        Ranking ranking = decision.ranking();
        for (Ranking.Place place : ranking.top(LEADERS)) {
            if (broken.containsKey(place.id())) {
                warnings.add(place.id() + " has rank " + place.rank() + ", but in the model it breaks a requirement: "
                        + broken.get(place.id()) + ".");
            }
        }
        if (broken.containsKey(ranking.first().id())) {
            warnings.add(decision.bestPassing()
                    .map(place -> "The best variant that passes the study's checks is " + place.id() + ".")
                    .orElse("No variant passes the study's checks."));
        }
    }

    private String describe(Reversal reversal) {
        List<String> without = reversal.without().stream().map(decision::named).toList();
        return "The winner depends on which other variants are listed: "
                + (without.isEmpty() ? "with only the two of them" : "without " + Words.list(without)) + ", "
                + decision.named(reversal.successor()) + " would be ahead of " + reversal.winner()
                + ". Each variant is rated against the best values in the list, so keep only real candidates in it.";
    }

    private void addDominance(List<String> warnings, Weights influence) {
        Normalisation normalisation = decision.inputs().settings().ranking().normalisation();
        for (int j = 0; j < influence.size(); j++) {
            double weight = decision.weights().get(j);
            if (influence.get(j) > DOMINANT_INFLUENCE && influence.get(j) > DOMINANT_FACTOR * weight) {
                warnings.add(
                        decision.criteria().get(j).label() + " dominates this ranking: its weight is "
                                + Words.percent(weight)
                                + ", but its influence is " + Words.percent(influence.get(j)) + ", because "
                                + normalisation.title()
                                + " normalisation spreads its values much further than the others'. Compare the other methods before deciding.");
            }
        }
    }

    private void addUncounted(List<String> warnings, ExpertAnswers expert) {
        Answers answers = expert.answers();
        boolean current = answers.criteria().equals(decision.matrix().criterionIds());
        if (!current && Arrays.stream(Questionnaire.values()).anyMatch(each -> answers.answered(each) > 0)) {
            warnings.add(
                    expert.name() + ": the answers were given for the criteria " + String.join(", ", answers.criteria())
                            + " and do not count until they are confirmed for the present ones.");
            return;
        }
        for (Questionnaire questionnaire : Questionnaire.values()) {
            boolean started = answers.answered(questionnaire) > 0
                    || (questionnaire == Questionnaire.FUCOM && !answers.fucom().isEmpty());
            if (started && !answers.isComplete(questionnaire)) {
                warnings.add(
                        expert.name() + ": " + questionnaire.method() + " is a draft and does not count yet. It lacks "
                                + Words.list(answers.missing(questionnaire, id -> id)) + ".");
            }
        }
    }

    private void addChecks(List<String> warnings, ExpertWeights expert) {
        String who = expert.name() + ": ";
        expert.consistency().filter(AhpConsistency::warns).ifPresent(check -> warnings.add(who + inconsistency(check)));
        expert.contradictions().stream()
                .findFirst()
                .ifPresent(widest -> warnings.add(who + describe(widest, expert.contradictions())));
        FuzzyWeights ahp = expert.byMethod().get(Questionnaire.AHP);
        List<Criterion> zeros = ahp == null ? List.of() : where(j -> ahp.crisp().get(j) == 0);
        if (!zeros.isEmpty()) {
            warnings.add(who + "Chang's rule gives a weight of 0 to " + labels(zeros)
                    + ", although the expert did value it.");
        }
        if (expert.fucom().filter(FucomResult::contradictsOrder).isPresent()) {
            warnings.add(
                    who + "the F-FUCOM weights contradict the expert's own order, which these settings do not keep.");
        }
        if (expert.piprecia().filter(PipreciaResult::passesDisagree).isPresent()) {
            warnings.add(who + "the two F-PIPRECIA passes, down the list and back, disagree.");
        }
    }

    private String describe(Contradiction widest, List<Contradiction> all) {
        List<String> others =
                all.stream().skip(1).map(other -> label(other.criterion())).toList();
        return "the questionnaires contradict each other. " + label(widest.criterion()) + " has place "
                + widest.highPlace() + " in " + widest.highIn().method() + " but place " + widest.lowPlace() + " in "
                + widest.lowIn().method()
                + (others.isEmpty()
                        ? ""
                        : "; " + Words.list(others) + (others.size() == 1 ? " changes" : " change") + " ends too")
                + ". The weights are the mean of both, so ask which is meant.";
    }

    private String label(String id) {
        return decision.criteria()
                .get(decision.matrix().criterionIds().indexOf(id))
                .label();
    }

    private String inconsistency(AhpConsistency check) {
        List<String> suggestions = new ArrayList<>();
        for (AhpConsistency.Judgment judgment : check.toReview()) {
            AhpAnswer suggested = judgment.suggested();
            suggestions.add(suggested.more() + " " + suggested.term().wording()
                    + (suggested.term().takesASide() ? " than " : " as ") + suggested.less());
        }
        String advice = " The other answers suggest: " + String.join("; ", suggestions) + ".";
        if (check.circles().isEmpty()) {
            return "the F-AHP answers hold no circle, but their strengths do not fit together (ratio "
                    + Numbers.fixed(check.ratio(), 3) + ", above " + Numbers.fixed(AhpConsistency.LIMIT, 2) + ")."
                    + advice;
        }
        List<String> circle =
                check.circles().get(0).criteria().stream().map(this::label).toList();
        return "the F-AHP answers go round in a circle: " + String.join(" over ", circle) + " over " + circle.get(0)
                + (check.circles().size() == 1
                        ? "."
                        : ", one of " + check.circles().size() + " such circles.") + advice;
    }

    private List<Criterion> where(IntPredicate test) {
        return IntStream.range(0, decision.criteria().size())
                .filter(test)
                .mapToObj(decision.criteria()::get)
                .toList();
    }

    private static String labels(List<Criterion> criteria) {
        return Words.list(criteria.stream().map(Criterion::label).toList());
    }
}
