package org.boomwright.loader.checks;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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

    private static final Requirement[] REQUIREMENTS = Requirement.values();

    private OperatingChecks() {}

    /** The constraints that a study asks for. */
    public static List<Constraint> of(LoaderStudy study) {
        return Stream.of(Requirement.values())
                .filter(requirement -> requirement.askedIn(study).isPresent())
                .map(requirement -> requirement.constraint)
                .toList();
    }

    public static void addTo(List<Check> checks, Scoring scoring) {
        LoaderStudy study = scoring.loader().study();
        for (Requirement requirement : REQUIREMENTS) {
            requirement.askedIn(study).ifPresent(given -> checks.add(check(requirement, given, scoring)));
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

    private enum Requirement {
        SPILL(Constraint.SPILL, StudyValue.MAX_SPILL),
        RETURN_TO_DIG(Constraint.RETURN_TO_DIG, StudyValue.RETURN_TO_DIG_MIN),
        LIFT_TIME(Constraint.LIFT_TIME, StudyValue.LIFT_TIME_TOLERANCE),
        DUMP_TIME(Constraint.DUMP_TIME, StudyValue.DUMP_TIME_TOLERANCE),
        LIFT_CAPACITY(Constraint.LIFT_CAPACITY, StudyValue.LIFT_CAPACITY),
        TURNED_TIPPING(Constraint.TIPPING_LOAD, StudyValue.BROCHURE_TIPPING_TURN),
        STRAIGHT_TIPPING(Constraint.TIPPING_LOAD, StudyValue.BROCHURE_TIPPING_STRAIGHT);

        private final Constraint constraint;
        private final StudyValue given;

        Requirement(Constraint constraint, StudyValue given) {
            this.constraint = constraint;
            this.given = given;
        }

        /** One counterweight cannot be fitted to two tipping loads, and that at full turn sets the rated load. */
        OptionalDouble askedIn(LoaderStudy study) {
            return this == STRAIGHT_TIPPING && TURNED_TIPPING.askedIn(study).isPresent()
                    ? OptionalDouble.empty()
                    : study.find(given);
        }
    }

    private static Check check(Requirement requirement, double given, Scoring scoring) {
        LoaderStudy study = scoring.loader().study();
        Requirements wanted = study.requirements();
        Constraint constraint = requirement.constraint;
        return switch (requirement) {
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
                constraint.check(wanted.liftTime() + given - time(scoring, Operation.LIFT), wanted.liftTime());
            case DUMP_TIME ->
                constraint.check(wanted.dumpTime() + given - time(scoring, Operation.DUMP), wanted.dumpTime());
            case LIFT_CAPACITY -> constraint.check(scoring.get(Measure.LIFT_CAPACITY) - given, given);
            case TURNED_TIPPING -> tipping(scoring.get(Measure.TURNED_TIPPING), given);
            case STRAIGHT_TIPPING -> tipping(scoring.get(Measure.STRAIGHT_TIPPING), given);
        };
    }

    /** A machine that no load tips has the whole of the required load to spare. */
    private static Check tipping(double load, double required) {
        return Constraint.TIPPING_LOAD.check(
                Double.isNaN(load) ? required : load - (1 - TIPPING_TOLERANCE) * required, required);
    }

    private static double time(Scoring scoring, Operation operation) {
        return scoring.cycle().time(operation);
    }
}
