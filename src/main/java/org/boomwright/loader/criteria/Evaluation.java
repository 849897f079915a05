package org.boomwright.loader.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.Breakout;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.DriveChecks;
import org.boomwright.loader.GeometryChecks;
import org.boomwright.loader.JamException;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.checks.OperatingChecks;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;

/**
 * The verdict on one design. What does not exist is absent, never NaN.
 *
 * @param checks the study's constraints in order; only assembly if that is broken, and none after breakout at a dead point
 * @param workingRange present if the linkage assembles
 * @param breakout present if the linkage assembles
 * @param scores present if the linkage assembles without a dead point, whether or not the other constraints hold
 * @param clearances present likewise, if the study has packaging
 */
public record Evaluation(
        List<Check> checks,
        Optional<WorkingRange> workingRange,
        Optional<Breakout> breakout,
        Optional<Scores> scores,
        Optional<Clearances> clearances) {

    public Evaluation(
            List<Check> checks,
            Optional<WorkingRange> workingRange,
            Optional<Breakout> breakout,
            Optional<Scores> scores) {
        this(checks, workingRange, breakout, scores, Optional.empty());
    }

    public static Evaluation of(LoaderStudy study, Design design) {
        return evaluate(study, design, Resolution.FULL, study.scored(), checks -> true);
    }

    /** Leaves out the scores of a design that breaks a constraint, which saves most of the time. */
    public static Evaluation scoredIfFeasible(LoaderStudy study, Design design) {
        return scoredIfFeasible(study, design, Resolution.FULL, study.scored());
    }

    /** For searches, which need only some measures. */
    public static Evaluation scoredIfFeasible(
            LoaderStudy study, Design design, Resolution resolution, List<Measure> wanted) {
        return evaluate(study, design, resolution, wanted, Check::allHold);
    }

    /** The constraints alone, at a fraction of the cost. */
    public static Evaluation unscored(LoaderStudy study, Design design) {
        return evaluate(study, design, Resolution.FULL, List.of(), checks -> false);
    }

    public boolean feasible() {
        return Check.allHold(checks);
    }

    public List<Check> broken() {
        return checks.stream().filter(check -> !check.holds()).toList();
    }

    /** Empty for a constraint that was not checked. */
    public Optional<Check> check(Constraint constraint) {
        return checks.stream().filter(check -> check.constraint() == constraint).findFirst();
    }

    /**
     * A graded penalty: 0 if feasible, below 1 for a working linkage that breaks constraints, 1…2 with a dead point, and
     * 2…3 if it does not assemble.
     */
    public double violation() {
        if (workingRange.filter(WorkingRange::hasDeadPoint).isPresent()) {
            Check angle = check(Constraint.TRANSMISSION_ANGLE).orElseThrow();
            return 1 + Check.squashed(angle.violation());
        }
        return (workingRange.isEmpty() ? 2 : 0) + Check.squashed(Check.totalViolation(checks));
    }

    private static Evaluation evaluate(
            LoaderStudy study,
            Design design,
            Resolution resolution,
            List<Measure> wanted,
            Predicate<List<Check>> worthScoring) {
        GeometryChecks geometry = GeometryChecks.of(study, design.linkage(), resolution);
        if (geometry.workingRange().isEmpty()) {
            return unassembled(geometry);
        }
        WorkingRange range = geometry.workingRange().get();
        Cylinder boom = design.boomCylinder();
        Cylinder bucket = design.bucketCylinder();
        try {
            DriveChecks drives = new DriveChecks(range);
            List<Check> checks = new ArrayList<>(geometry.checks());
            checks.addAll(drives.all(boom, bucket));
            Optional<Breakout> breakout = Optional.of(drives.breakout(boom, bucket));
            if (range.hasDeadPoint()) {
                return new Evaluation(List.copyOf(checks), geometry.workingRange(), breakout, Optional.empty());
            }
            Scoring scoring = new Scoring(new Loader(range, boom, bucket), resolution);
            OperatingChecks.addTo(checks, scoring);
            Optional<Clearances> clearances =
                    study.packaging().map(unused -> new Clearances(scoring.loader(), resolution));
            clearances.ifPresent(found -> found.addTo(checks));
            return new Evaluation(
                    List.copyOf(checks),
                    geometry.workingRange(),
                    breakout,
                    worthScoring.test(checks) ? Optional.of(new Scores(scoring.get(wanted))) : Optional.empty(),
                    clearances);
        } catch (JamException missedBySurvey) {
            return unassembled(GeometryChecks.jammed(study, missedBySurvey.jam()));
        }
    }

    private static Evaluation unassembled(GeometryChecks geometry) {
        return new Evaluation(geometry.checks(), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
