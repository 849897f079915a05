package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.Coverage;
import org.jspecify.annotations.Nullable;

/** The switches that widen a study's {@link Coverage}, and the assumed limits with which each is switched on. */
public enum OptionalCheck {
    CLEARANCES(
            Constraint.CLEAR_AXLE,
            "clearances",
            "Cylinders, levers and links clear the axle, the bucket, the ground, the cab and each other."),
    /** No constraint: it bounds the load on which the criteria are scored. */
    CAPPED_DIG(null, "the limit on the digging force", CAP_FORCE.meaning()),
    SPILL(Constraint.SPILL, "spill angle", "The full bucket stays near its carry angle all the way up."),
    RETURN_TO_DIG(
            Constraint.RETURN_TO_DIG, "return to dig", "The dumped bucket comes down to the ground at a usable angle."),
    LIFTING_TIME(Constraint.LIFT_TIME, "lift time", "The pump raises a full bucket in the required time."),
    DUMPING_TIME(Constraint.DUMP_TIME, "dump time", "The pump dumps the bucket in the required time."),
    CAPACITY(Constraint.LIFT_CAPACITY, "lift capacity", "The weakest point of the lift holds the rated load.");

    private static final double USUAL_SPILL = Math.toRadians(12);

    /** Wide enough for the types that keep the dump angle on the way down. */
    private static final double LOWEST_RETURN = Math.toRadians(-60);

    private static final double HIGHEST_RETURN = Math.toRadians(10);

    /** A brochure's raise starts on the ground, the checked lift at digging depth. */
    private static final double LIFT_TIME_SHARE = 0.1;

    /** Production machines of one size differ by a third in this time. */
    private static final double DUMP_TIME_SHARE = 0.25;

    private final @Nullable Constraint constraint;
    private final String plainName;
    private final String meaning;

    OptionalCheck(@Nullable Constraint constraint, String plainName, String meaning) {
        this.constraint = constraint;
        this.plainName = plainName;
        this.meaning = meaning;
    }

    public static List<OptionalCheck> missingIn(LoaderStudy study) {
        return Arrays.stream(values()).filter(check -> !check.isOn(study)).toList();
    }

    /** Those of the checks that are on already keep their limits. */
    public static LoaderStudy switchedOn(LoaderStudy study, Collection<OptionalCheck> checks) {
        LoaderStudy checked = study;
        for (OptionalCheck check : checks) {
            checked = check.isOn(checked) ? checked : check.withUsualLimits(checked);
        }
        return checked;
    }

    /** In lower case, to stand in a list. */
    public String plainName() {
        return plainName;
    }

    public String meaning() {
        return meaning;
    }

    private boolean isOn(LoaderStudy study) {
        return constraint == null
                ? study.isOn(CAP_FORCE)
                : Coverage.of(study).checked().contains(constraint);
    }

    public LoaderStudy withUsualLimits(LoaderStudy study) {
        return switch (this) {
            case CLEARANCES -> study.withPackaging(study.envelopes());
            case CAPPED_DIG -> study.switched(CAP_FORCE, true);
            case SPILL -> study.with(MAX_SPILL, USUAL_SPILL);
            case RETURN_TO_DIG ->
                study.edited(all -> {
                    all.put(RETURN_TO_DIG_MIN, LOWEST_RETURN);
                    all.put(RETURN_TO_DIG_MAX, HIGHEST_RETURN);
                });
            case LIFTING_TIME -> study.with(LIFT_TIME_TOLERANCE, tenths(LIFT_TIME_SHARE * study.get(LIFT_TIME)));
            // Without regeneration, no type that dumps by extending is quick enough.
            case DUMPING_TIME ->
                study.with(DUMP_TIME_TOLERANCE, tenths(DUMP_TIME_SHARE * study.get(DUMP_TIME)))
                        .switched(REGENERATIVE_DUMP, true);
            case CAPACITY -> {
                double rated = new MachineFigures(study).ratedLoad().orElse(0);
                yield study.with(LIFT_CAPACITY, Math.ceil(Math.max(study.payload(), rated)));
            }
        };
    }

    private static double tenths(double seconds) {
        return Math.rint(seconds * 10) / 10;
    }
}
