package org.boomwright.loader.sizing;

import java.util.List;
import org.boomwright.loader.LoaderStudy;

/**
 * A complete study, of which all but the brief is estimated.
 *
 * @param cautions sentences on what makes this proposal less certain than usual
 */
public record Proposal(Brief brief, LoaderStudy study, double enginePower, List<String> cautions) {
    public Proposal {
        cautions = List.copyOf(cautions);
    }

    /** The new machine's figure, to set beside those of production machines. */
    public double get(Fleet.Figure figure) {
        return switch (figure) {
            case BUCKET_VOLUME -> brief.bucketVolume();
            case BREAKOUT_FORCE -> study.requirements().breakoutForce();
            case ENGINE_POWER -> enginePower;
            case LIFT_TIME -> study.requirements().liftTime();
            case DUMP_TIME -> study.requirements().dumpTime();
            case LOWER_TIME -> study.requirements().lowerTime();
        };
    }
}
