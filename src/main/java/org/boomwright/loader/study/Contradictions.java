package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.*;

import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** Refuses values that are each in range, but do not go together. */
public final class Contradictions {
    private static final double SHORTEST = 1e-6;
    private static final double FULL_TURN = 2 * Math.PI + 1e-12;

    private Contradictions() {}

    public static void refuse(StudyValues values) {
        if (values.get(FRONT_AXLE_X) - values.get(REAR_AXLE_X) < SHORTEST) {
            throw new InputException(
                    REAR_AXLE_X.path(),
                    "must be behind the front axle, which is at " + written(values, FRONT_AXLE_X) + " m");
        }
        if (StudyRecords.machine(values).bucket().breakoutArm() < SHORTEST) {
            throw new InputException(
                    BUCKET_LENGTH.path(), "is too short: the breakout force acts 0.1 m behind the cutting edge");
        }
        if (values.get(REGULATION_END) < values.get(REGULATION_START)) {
            throw new InputException(
                    REGULATION_END.path(),
                    "must not be below " + REGULATION_START.path() + ", which is " + written(values, REGULATION_START));
        }
        if (values.find(BROCHURE_TIPPING_TURN).orElse(0)
                > values.find(BROCHURE_TIPPING_STRAIGHT).orElse(Double.MAX_VALUE)) {
            throw new InputException(
                    BROCHURE_TIPPING_TURN.path(),
                    "must not exceed " + BROCHURE_TIPPING_STRAIGHT.path() + ", which is "
                            + written(values, BROCHURE_TIPPING_STRAIGHT)
                            + " kg: a loader tips sooner when it is steered");
        }
        refuseReversed(values, BUCKET_ZONE_MIN, BUCKET_ZONE_MAX);
        refuseReversed(values, RETURN_TO_DIG_MIN, RETURN_TO_DIG_MAX);
        if (values.get(RARE_FROM) > values.get(RARE_TO)
                || values.get(RARE_TO) > values.get(USUAL_FROM)
                || values.get(USUAL_FROM) > values.get(USUAL_TO)
                || values.get(USUAL_TO) > values.get(RARE_FROM) + FULL_TURN) {
            throw new InputException(
                    RARE_FROM.key(), "must rise from first to last and span 360° at most, as in [48, 110, 190, 330]");
        }
    }

    private static void refuseReversed(StudyValues values, StudyValue lower, StudyValue upper) {
        if (values.has(lower) && values.get(lower) > values.get(upper)) {
            throw new InputException(
                    lower.key(),
                    "the lower limit " + written(values, lower) + " is above the upper limit "
                            + written(values, upper));
        }
    }

    private static String written(StudyValues values, StudyValue value) {
        return Numbers.plain(value.unit().fromSi(values.get(value)));
    }
}
