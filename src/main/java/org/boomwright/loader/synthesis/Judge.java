package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boomwright.loader.Check;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.search.Candidate;
import org.boomwright.search.SearchProblem;

/**
 * Turns designs into candidates. Violations come in tiers, so that a search first meets the constraints, then the
 * caps, and only then the targets of a mode.
 */
final class Judge {
    private static final double[] UNSCORED = {};
    private static final double CAP_TIER = 1;
    private static final double CONSTRAINT_TIER = 2;

    private final LoaderStudy study;
    private final DesignSpace space;
    private final Map<LoaderCriterion, Double> caps;

    Judge(LoaderStudy study, SynthesisSettings settings) {
        this.study = study;
        this.space = new DesignSpace(study, settings.locks());
        this.caps = settings.caps();
    }

    LoaderStudy study() {
        return study;
    }

    DesignSpace space() {
        return space;
    }

    boolean hasCaps() {
        return !caps.isEmpty();
    }

    /** The search over geometry and cylinders together. */
    SearchProblem<Trial> problem(Function<Scores, double[]> objectives) {
        return judgedBy(position -> evaluate(space.designAt(position), objectives));
    }

    /** The same space, judged in another way. */
    SearchProblem<Trial> judgedBy(Function<double[], Candidate<Trial>> evaluator) {
        return new SearchProblem<>() {
            @Override
            public int dimensions() {
                return space.dimensions();
            }

            @Override
            public Candidate<Trial> evaluate(double[] position) {
                return evaluator.apply(position);
            }

            @Override
            public List<int[]> groups() {
                return space.drives();
            }
        };
    }

    Candidate<Trial> evaluate(Design design, Function<Scores, double[]> objectives) {
        Evaluation evaluation = Evaluation.scoredIfFeasible(study, design);
        if (!evaluation.feasible()) {
            return rejected(design, evaluation.checks(), evaluation.violation());
        }
        Scores scores = evaluation.scores().orElseThrow();
        List<LoaderCriterion> missed = new ArrayList<>();
        double excess = 0;
        for (Map.Entry<LoaderCriterion, Double> cap : caps.entrySet()) {
            LoaderCriterion criterion = cap.getKey();
            double value = scores.get(criterion);
            if (misses(criterion, value, cap.getValue())) {
                missed.add(criterion);
                excess += Costs.of(criterion, value) - Costs.of(criterion, cap.getValue());
            }
        }
        return new Candidate<>(
                space.positionOf(design),
                objectives.apply(scores),
                missed.isEmpty() ? 0 : CAP_TIER + squashed(excess),
                new Trial(design, scores, scores.levelling(), List.of(), List.copyOf(missed)));
    }

    Candidate<Trial> rejected(Design design, List<Check> checks, double violation) {
        var broken = checks.stream()
                .filter(check -> !check.holds())
                .map(Check::constraint)
                .toList();
        return new Candidate<>(
                space.positionOf(design),
                UNSCORED,
                CONSTRAINT_TIER + violation,
                new Trial(design, null, 0, broken, List.of()));
    }

    /** Empty unless the trial meets every constraint and cap. Scores that it lacks are computed now. */
    Optional<ScoredDesign> accepted(Trial trial) {
        if (!trial.acceptable()) {
            return Optional.empty();
        }
        return Optional.ofNullable(trial.scores())
                .or(() -> Evaluation.scoredIfFeasible(study, trial.design()).scores())
                .map(scores -> new ScoredDesign(trial.design(), scores));
    }

    static boolean misses(LoaderCriterion criterion, double value, double cap) {
        return criterion.maximised() ? value < cap : value > cap;
    }

    /** Maps 0…∞ to 0…1, which keeps a violation inside its tier. */
    static double squashed(double violation) {
        return violation / (1 + violation);
    }
}
