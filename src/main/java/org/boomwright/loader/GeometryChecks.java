package org.boomwright.loader;

import java.util.List;
import java.util.Optional;
import org.boomwright.loader.checks.RangeSurvey;
import org.boomwright.loader.measures.Resolution;

/**
 * The constraints that need no cylinders.
 *
 * @param checks assembly and, if it holds, the transmission angle
 * @param workingRange present if the linkage assembles
 */
public record GeometryChecks(List<Check> checks, Optional<WorkingRange> workingRange) {
    private static final double LEAST_GAP = 1e-9;

    public static GeometryChecks of(LoaderStudy study, Linkage linkage) {
        return of(study, linkage, Resolution.FULL);
    }

    public static GeometryChecks of(LoaderStudy study, Linkage linkage, Resolution resolution) {
        Kinematics kinematics = new Kinematics(study.machine(), linkage);
        KeyPoses key = study.keyPoses();
        RangeSurvey survey = new RangeSurvey(linkage, kinematics.chain(), study.requirements(), key, resolution);
        return survey.run()
                .map(found -> assembled(new WorkingRange(study, linkage, kinematics, key, found), found.slack()))
                .orElseGet(() -> jammed(study, survey.jam()));
    }

    /** The verdict on a linkage that has met a jam. */
    public static GeometryChecks jammed(LoaderStudy study, Jam jam) {
        Check assembly = new Check(
                Constraint.ASSEMBLY,
                -Math.max(jam.gap(), LEAST_GAP),
                study.machine().boom().length(),
                jam.reason());
        return new GeometryChecks(List.of(assembly), Optional.empty());
    }

    private static GeometryChecks assembled(WorkingRange range, double slack) {
        LoaderStudy study = range.study();
        double margin = range.transmissionAngle() - study.requirements().minTransmissionAngle();
        return new GeometryChecks(
                List.of(
                        Constraint.ASSEMBLY.check(
                                Math.max(0, slack), study.machine().boom().length()),
                        Constraint.TRANSMISSION_ANGLE.check(margin, Math.PI / 2)),
                Optional.of(range));
    }

    public boolean hold() {
        return Check.allHold(checks);
    }

    /** Zero if both hold, below 1 for a poor transmission angle, and between 1 and 2 if the linkage does not assemble. */
    public double violation() {
        return (workingRange.isPresent() ? 0 : 1) + Check.squashed(Check.totalViolation(checks));
    }
}
