package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;

/**
 * Why a synthesis found nothing, and what to relax.
 *
 * @param obstacles the constraints and caps that removed the most candidates, in that order
 * @param nearMiss what the closest candidate still lacked, a sentence each
 * @param remarks on the settings
 */
public record Diagnosis(List<Obstacle> obstacles, List<String> nearMiss, List<String> remarks) {
    private static final int MOST_OBSTACLES = 5;
    private static final int SMALL_BUDGET = 5_000;

    /**
     * A constraint or cap.
     *
     * @param key the name in files and commands
     * @param share of all candidates; the shares can add up to more than 1
     * @param advice a sentence on what to relax
     */
    public record Obstacle(String key, String name, double share, String advice) {}

    public static Diagnosis of(LoaderStudy study, SynthesisSettings settings, SynthesisResult result) {
        double tried = Math.max(1, result.evaluations());
        List<Obstacle> obstacles = new ArrayList<>();
        result.rejections()
                .constraints()
                .forEach((constraint, count) -> obstacles.add(new Obstacle(
                        constraint.key(), constraint.plainName(), count / tried, constraint.relaxation())));
        result.rejections()
                .missedCaps()
                .forEach((criterion, count) -> obstacles.add(new Obstacle(
                        criterion.key(),
                        criterion.plainName() + " cap",
                        count / tried,
                        (criterion.maximised() ? "Lower" : "Raise") + " this cap, or remove it.")));
        obstacles.sort(Comparator.comparingDouble(Obstacle::share).reversed());

        List<String> remarks = new ArrayList<>();
        if (!settings.lockedDimensions().isEmpty()) {
            remarks.add("Locks narrow the search: free one that can still be changed.");
        }
        if (settings.evaluations() / settings.jobs() < SMALL_BUDGET) {
            remarks.add("So few evaluations may not reach a feasible linkage even where there is one: allow more.");
        }

        return new Diagnosis(
                obstacles.stream().limit(MOST_OBSTACLES).toList(),
                result.closest()
                        .map(design -> shortfalls(study, design, settings))
                        .orElse(List.of()),
                List.copyOf(remarks));
    }

    private static List<String> shortfalls(LoaderStudy study, Design design, SynthesisSettings settings) {
        Evaluation closest = Evaluation.of(study, design);
        if (!closest.feasible()) {
            return closest.broken().stream()
                    .map(check -> check.constraint().plainName() + " falls short by "
                            + amount(-check.marginInUnit(), check.constraint().unit()) + ".")
                    .toList();
        }
        List<String> sentences = new ArrayList<>();
        Scoring scoring = new Scoring(Loader.of(study, design).orElseThrow(), Resolution.FULL);
        settings.limits().forEach((measure, cap) -> {
            double value = scoring.get(measure);
            if (measure.misses(value, cap)) {
                sentences.add(measure.plainName() + " reaches " + amount(value, measure.unit()) + " against a cap of "
                        + amount(cap, measure.unit()) + ".");
            }
        });
        return List.copyOf(sentences);
    }

    private static String amount(double value, String unit) {
        return Numbers.withUnit(Numbers.significant(value, 4), unit);
    }
}
