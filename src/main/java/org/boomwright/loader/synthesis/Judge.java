package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.OperatingChecks;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.search.Candidate;
import org.boomwright.search.SearchProblem;
import org.boomwright.search.Workers;

/**
 * Turns designs of one type into candidates. Violations come in tiers, so that a search first meets the constraints, then
 * the caps, and only then the targets of a mode.
 */
final class Judge {
    private static final double[] UNSCORED = {};
    private static final double CAP_TIER = 1;
    private static final double CONSTRAINT_TIER = 2;

    private final LoaderStudy study;
    private final DesignSpace space;
    private final Costs costs;
    private final MeasureValues caps;
    private final List<Measure> capped;

    /** Criteria such as a tipping load, which a feasible linkage can lack. It then cannot be ranked. */
    private final List<Measure> uncertain;

    private final List<Measure> searched;
    private final List<Measure> returned;
    private final Resolution resolution;

    Judge(LoaderStudy study, SynthesisSettings settings, LinkageType type) {
        this.study = study;
        this.space = new DesignSpace(study, type, settings.lockedDimensions());
        this.costs = new Costs(study.measures());
        this.caps = settings.limits();
        this.capped = caps.measures();
        this.uncertain = study.furtherCriteria();
        List<Measure> weighted = settings.preference()
                .map(preference -> preference.weighting().measures())
                .orElse(List.of());
        this.searched = withCapped(
                Stream.concat(study.measures().stream(), weighted.stream()).toList());
        this.returned = withCapped(study.scored());
        // A search presses against a cap or a reference, and there a draft's error would decide.
        boolean exacting = !capped.isEmpty()
                || settings.mode() == SynthesisMode.IMPROVE
                || settings.mode() == SynthesisMode.WEIGHTED;
        this.resolution = exacting ? Resolution.SCREENED : Resolution.DRAFT;
    }

    LoaderStudy study() {
        return study;
    }

    DesignSpace space() {
        return space;
    }

    Resolution resolution() {
        return resolution;
    }

    Costs costs() {
        return costs;
    }

    /** Whether more must hold than the constraints on geometry and cylinders. */
    boolean asksMore() {
        return !capped.isEmpty()
                || study.packaging().isPresent()
                || !OperatingChecks.of(study).isEmpty();
    }

    /** The search over geometry and cylinders together. */
    SearchProblem<Trial> problem(Function<MeasureValues, double[]> objectives) {
        return judgedBy(position -> evaluate(space.designAt(position), objectives));
    }

    /** The same space, judged in another way. */
    SearchProblem<Trial> judgedBy(Function<double[], Candidate<Trial>> evaluator) {
        return new Problem(space.dimensions(), space.drives(), evaluator);
    }

    private record Problem(int dimensions, List<int[]> groups, Function<double[], Candidate<Trial>> evaluator)
            implements SearchProblem<Trial> {
        @Override
        public Candidate<Trial> evaluate(double[] position) {
            return evaluator.apply(position);
        }
    }

    Candidate<Trial> evaluate(Design design, Function<MeasureValues, double[]> objectives) {
        return evaluate(design, searched, objectives);
    }

    /** Measures one criterion alone, beside those that are capped. */
    Candidate<Trial> evaluate(Design design, Measure objective) {
        return evaluate(design, withCapped(List.of(objective)), values -> new double[] {values.get(objective)});
    }

    private Candidate<Trial> evaluate(
            Design design, List<Measure> wanted, Function<MeasureValues, double[]> objectives) {
        Evaluation evaluation = Evaluation.scoredIfFeasible(study, design, resolution, wanted);
        if (evaluation.scores().isEmpty()) {
            return rejected(design, evaluation.checks(), evaluation.violation());
        }
        MeasureValues values = evaluation.scores().get().values();
        if (lacksCriterion(values, wanted)) {
            return rejected(design, List.of(), 0);
        }
        List<Measure> missed = missedCaps(values);
        double excess = 0;
        for (Measure measure : missed) {
            double cap = caps.get(measure);
            excess += values.has(measure) ? Math.abs(values.get(measure) - cap) / (cap == 0 ? 1 : Math.abs(cap)) : 1;
        }
        return new Candidate<>(
                space.positionOf(design),
                objectives.apply(values),
                missed.isEmpty() ? 0 : CAP_TIER + Check.squashed(excess),
                new Trial(design, values, List.of(), missed));
    }

    Candidate<Trial> rejected(Design design, List<Check> checks, double violation) {
        List<Constraint> broken = checks.stream()
                .filter(check -> !check.holds())
                .map(Check::constraint)
                .toList();
        return new Candidate<>(
                space.positionOf(design),
                UNSCORED,
                CONSTRAINT_TIER + violation,
                new Trial(design, MeasureValues.NONE, broken, List.of()));
    }

    /** Examines designs again, and more closely. Those remain that then still meet every constraint and cap. */
    List<ScoredDesign> confirmed(List<Design> designs, Resolution closer, Workers workers) {
        List<Optional<ScoredDesign>> verdicts = new ArrayList<>(Collections.nCopies(designs.size(), Optional.empty()));
        workers.forEach(designs.size(), index -> verdicts.set(index, confirmed(designs.get(index), closer)));
        return verdicts.stream().flatMap(Optional::stream).toList();
    }

    private Optional<ScoredDesign> confirmed(Design design, Resolution closer) {
        return Evaluation.scoredIfFeasible(study, design, closer, returned)
                .scores()
                .map(Scores::values)
                .filter(values -> missedCaps(values).isEmpty() && !lacksCriterion(values, returned))
                .map(values -> new ScoredDesign(design, new Scores(values.only(study.scored()))));
    }

    private boolean lacksCriterion(MeasureValues values, List<Measure> wanted) {
        return uncertain.stream().anyMatch(measure -> wanted.contains(measure) && !values.has(measure));
    }

    private List<Measure> missedCaps(MeasureValues values) {
        return capped.stream()
                .filter(measure -> measure.misses(values.get(measure), caps.get(measure)))
                .toList();
    }

    private List<Measure> withCapped(List<Measure> measures) {
        return Stream.concat(measures.stream(), capped.stream()).distinct().toList();
    }
}
