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

/**
 * The verdict on one design. What does not exist is absent, never NaN.
 *
 * @param checks every constraint in order; only assembly if that is broken
 * @param workingRange present if the linkage assembles
 * @param breakout present if the linkage assembles
 * @param scores present if the linkage assembles without a dead point, whether or not the other constraints hold
 */
public record Evaluation(
        List<Check> checks, Optional<WorkingRange> workingRange, Optional<Breakout> breakout, Optional<Scores> scores) {

    public static Evaluation of(LoaderStudy study, Design design) {
        return evaluate(study, design, checks -> true);
    }

    /** For searches: leaves out the scores of a design that breaks a constraint, which saves most of the time. */
    public static Evaluation scoredIfFeasible(LoaderStudy study, Design design) {
        return evaluate(study, design, Check::allHold);
    }

    /** The constraints alone, at a fraction of the cost. */
    public static Evaluation unscored(LoaderStudy study, Design design) {
        return evaluate(study, design, checks -> false);
    }

    public boolean feasible() {
        return Check.allHold(checks);
    }

    public List<Check> broken() {
        return checks.stream().filter(check -> !check.holds()).toList();
    }

    Optional<Check> check(Constraint constraint) {
        return checks.stream().filter(check -> check.constraint() == constraint).findFirst();
    }

    /**
     * A graded penalty: 0 if feasible, below 1 for a working linkage that breaks constraints, 1…2 with a dead point, and
     * 2…3 if it does not assemble.
     */
    public double violation() {
        if (workingRange.isEmpty()) {
            return 2 + squashed(Check.totalViolation(checks));
        }
        return workingRange.get().hasDeadPoint()
                ? 1
                        + squashed(check(Constraint.TRANSMISSION_ANGLE)
                                .orElseThrow()
                                .violation())
                : squashed(Check.totalViolation(checks));
    }

    private static double squashed(double violation) {
        return violation / (1 + violation);
    }

    private static Evaluation evaluate(LoaderStudy study, Design design, Predicate<List<Check>> worthScoring) {
        GeometryChecks geometry = GeometryChecks.of(study, design.linkage());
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
            boolean scored = !range.hasDeadPoint() && worthScoring.test(checks);
            return new Evaluation(
                    List.copyOf(checks),
                    Optional.of(range),
                    Optional.of(drives.breakout(boom, bucket)),
                    scored ? Optional.of(Scores.of(new Loader(range, boom, bucket))) : Optional.empty());
        } catch (JamException missedBySurvey) {
            return unassembled(GeometryChecks.jammed(study, missedBySurvey.jam()));
        }
    }

    private static Evaluation unassembled(GeometryChecks geometry) {
        return new Evaluation(geometry.checks(), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
