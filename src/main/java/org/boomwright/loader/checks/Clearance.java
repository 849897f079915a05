package org.boomwright.loader.checks;

import java.util.Locale;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Pose;

/**
 * How near two things come.
 *
 * @param margin in metres, beyond the gap that the study asks for; negative for a clash
 * @param part the name of a {@link Part}, or one of the names here
 * @param obstacle likewise, or the name of a keep-out zone
 */
public record Clearance(Constraint constraint, double margin, String part, String obstacle, Pose pose) {
    public static final String AXLE = "Front axle";
    public static final String TYRE = "Front tyre";
    public static final String BUCKET = "Bucket";
    public static final String CROSS_TUBE = "Cross tube";
    public static final String GROUND = "Ground";
    public static final String HEIGHT_LIMIT = "Height limit";
    public static final String LUG_REACH = "Reach of its lugs";

    public boolean clashes() {
        return margin < 0;
    }

    /** Such as "Boom cylinder and front axle". */
    public String between() {
        return part + " and "
                + (constraint == Constraint.CLEAR_KEEP_OUT ? obstacle : obstacle.toLowerCase(Locale.ROOT));
    }
}
