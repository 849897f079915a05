package org.boomwright.loader.checks;

import java.util.EnumSet;
import java.util.List;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Operation;
import org.boomwright.loader.Requirements;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.Scoring;
import org.boomwright.loader.numerics.Samples;
import org.boomwright.loader.study.StudyValue;

/** The requirements on how a loader works, each a constraint only where the study gives it. */
public final class OperatingChecks {
    private static final double QUARTER_TURN = Math.PI / 2;

    /** The counterweight is fitted before the linkage is known, and linkages that hold the carry angle differ this much. */
    private static final double TIPPING_TOLERANCE = 0.005;

    private static final List<Constraint> ALL = List.copyOf(EnumSet.range(Constraint.SPILL, Constraint.TIPPING_LOAD));

    private OperatingChecks() {}

    /** The constraints that a study asks for. */
    public static List<Constraint> of(LoaderStudy study) {
        return ALL.stream()
                .filter(constraint -> study.values().has(limit(constraint, study)))
                .toList();
    }

    public static void addTo(List<Check> checks, Scoring scoring) {
        LoaderStudy study = scoring.loader().study();
        for (Constraint constraint : ALL) {
            study.find(limit(constraint, study)).ifPresent(given -> checks.add(check(constraint, given, scoring)));
        }
    }

    /** The largest |γ − γt| from carry to top, with the bucket cylinder held. */
    public static double spill(WorkingRange range) {
        double carryAngle = range.study().requirements().carryAngle();
        return -Math.min(
                Samples.of(range.carriedLift(), pose -> pose.floorAngle() - carryAngle)
                        .least(),
                Samples.of(range.carriedLift(), pose -> carryAngle - pose.floorAngle())
                        .least());
    }

    /** The value by which a study asks for a constraint. */
    private static StudyValue limit(Constraint constraint, LoaderStudy study) {
        return switch (constraint) {
            case SPILL -> StudyValue.MAX_SPILL;
            case RETURN_TO_DIG -> StudyValue.RETURN_TO_DIG_MIN;
            case LIFT_TIME -> StudyValue.LIFT_TIME_TOLERANCE;
            case DUMP_TIME -> StudyValue.DUMP_TIME_TOLERANCE;
            case LIFT_CAPACITY -> StudyValue.LIFT_CAPACITY;
            default -> tipsTurned(study) ? StudyValue.BROCHURE_TIPPING_TURN : StudyValue.BROCHURE_TIPPING_STRAIGHT;
        };
    }

    /** One counterweight cannot be fitted to two tipping loads, and that at full turn sets the rated load. */
    private static boolean tipsTurned(LoaderStudy study) {
        return study.values().has(StudyValue.BROCHURE_TIPPING_TURN);
    }

    private static Check check(Constraint constraint, double given, Scoring scoring) {
        LoaderStudy study = scoring.loader().study();
        Requirements wanted = study.requirements();

        return switch (constraint) {
            case SPILL -> constraint.check(given - spill(scoring.loader().range()), QUARTER_TURN);
            case RETURN_TO_DIG -> {
                double angle = Math.toRadians(scoring.get(Measure.RETURN_TO_DIG));
                yield Double.isNaN(angle)
                        ? new Check(
                                constraint,
                                -QUARTER_TURN,
                                QUARTER_TURN,
                                "Lowered from the dump with its cylinder held, the linkage meets a dead point: move the mount on the frame (b4, β4).")
                        : constraint.check(
                                Math.min(angle - given, study.get(StudyValue.RETURN_TO_DIG_MAX) - angle), QUARTER_TURN);
            }
            case LIFT_TIME ->
                constraint.check(wanted.liftTime() + given - scoring.cycle().time(Operation.LIFT), wanted.liftTime());
            case DUMP_TIME ->
                constraint.check(wanted.dumpTime() + given - scoring.cycle().time(Operation.DUMP), wanted.dumpTime());
            case LIFT_CAPACITY -> constraint.check(scoring.get(Measure.LIFT_CAPACITY) - given, given);
            default ->
                tipping(scoring.get(tipsTurned(study) ? Measure.TURNED_TIPPING : Measure.STRAIGHT_TIPPING), given);
        };
    }

    /** A machine that no load tips has the whole of the required load to spare. */
    private static Check tipping(double load, double required) {
        return Constraint.TIPPING_LOAD.check(
                Double.isNaN(load) ? required : load - (1 - TIPPING_TOLERANCE) * required, required);
    }
}
