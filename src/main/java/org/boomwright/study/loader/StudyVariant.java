package org.boomwright.study.loader;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.checks.Caution;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;
import org.boomwright.loader.mechanism.LinkageType;
import org.jspecify.annotations.Nullable;

/** A variant of a study, judged by the study as it is now, wherever and whenever it was found. */
public final class StudyVariant {
    private final LoaderStudy study;
    private final Variant variant;
    private final Origin origin;
    private final OptionalInt run;
    private final boolean outOfDate;
    private final Optional<Scores> scores;
    private final boolean feasible;

    // Found on demand for a run's variants: a grid shows the margins of only a few of its thousands of rows.
    private volatile double @Nullable [] margins;

    private volatile MeasureValues figures = MeasureValues.NONE;

    /** Evaluates the variant. One from a run comes here only if the study or the model has changed since. */
    StudyVariant(LoaderStudy study, Variant variant, Origin origin, OptionalInt run, boolean outOfDate) {
        Evaluation evaluation = Evaluation.of(study, variant.design());
        this.study = study;
        this.variant = variant;
        this.origin = origin;
        this.run = run;
        this.outOfDate = outOfDate;
        this.scores = evaluation.scores();
        this.feasible = evaluation.feasible();
        this.margins = margins(evaluation);
    }

    /** Takes the word of a run on this very study. */
    StudyVariant(LoaderStudy study, Variant variant, int run, Scores scores) {
        this.study = study;
        this.variant = variant;
        this.origin = Origin.SYNTHESISED;
        this.run = OptionalInt.of(run);
        this.outOfDate = false;
        this.scores = Optional.of(scores);
        this.feasible = true;
    }

    /** Unique in the study, the same in its copies, and free of commas. */
    public String id() {
        return variant.id();
    }

    public Variant variant() {
        return variant;
    }

    public Design design() {
        return variant.design();
    }

    public Origin origin() {
        return origin;
    }

    /** The number of the run that found it. */
    public OptionalInt run() {
        return run;
    }

    /** Such as "Published" or "Run 3". */
    public String source() {
        return run.isPresent() ? "Run " + run.getAsInt() : origin.plainName();
    }

    /** Whether it was found for the study as it stood before an edit. It has been scored again since. */
    public boolean outOfDate() {
        return outOfDate;
    }

    /** Empty if the linkage does not assemble or has a dead point. */
    public Optional<Scores> scores() {
        return scores;
    }

    /** A criterion or a data-sheet figure; empty where it does not exist. */
    public OptionalDouble value(Measure measure) {
        if (scores.isEmpty()
                || Measure.SCORED.contains(measure)
                || study.chosen().contains(measure)) {
            return scores.map(known -> known.values().find(measure)).orElse(OptionalDouble.empty());
        }
        // One figure at a time, since a filter asks for a single one of every variant.
        MeasureValues known = figures;
        if (!known.has(measure)) {
            known = known.with(
                    measure, new Scoring(Loader.of(study, design()).orElseThrow(), Resolution.FULL).get(measure));
            figures = known;
        }
        return known.find(measure);
    }

    /** Takes some milliseconds. */
    public List<Caution> cautions() {
        return Caution.of(study, design());
    }

    public LinkageType type() {
        return design().linkage().type();
    }

    public boolean feasible() {
        return feasible;
    }

    /** In the constraint's unit, and negative if it is broken; empty where it was not checked. */
    public OptionalDouble margin(Constraint constraint) {
        double[] known = margins;
        if (known == null) {
            known = margins(Evaluation.unscored(study, design()));
            margins = known;
        }
        double margin = known[constraint.ordinal()];
        return Double.isNaN(margin) ? OptionalDouble.empty() : OptionalDouble.of(margin);
    }

    public List<Constraint> broken() {
        return feasible
                ? List.of()
                : Arrays.stream(Constraint.values())
                        .filter(constraint -> margin(constraint).orElse(0) < 0)
                        .toList();
    }

    private static double[] margins(Evaluation evaluation) {
        double[] margins = new double[Constraint.values().length];
        Arrays.fill(margins, Double.NaN);
        for (Check check : evaluation.checks()) {
            margins[check.constraint().ordinal()] = check.marginInUnit();
        }
        return margins;
    }
}
