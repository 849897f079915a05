package org.boomwright.loader.criteria;

import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.ride.RideModel;

/**
 * The criteria of one design, each in its {@link LoaderCriterion#unit()}.
 *
 * @param plainDiggingForce the mean possible force in kN, with no pose or direction preferred
 */
public record Scores(
        double levelling,
        double diggingForce,
        double friction,
        double cycleTime,
        double mass,
        double ride,
        double plainDiggingForce) {

    /** Throws a {@code JamException} in the rare case that the standard cycle leaves the working range and jams. */
    static Scores of(Loader loader) {
        DiggingForce force = DiggingForce.of(loader);
        CycleLoads cycle = new CycleLoads(loader);
        return new Scores(
                Levelling.error(loader.range()),
                force.directed() / 1e3,
                cycle.frictionPower(),
                cycle.time(),
                cycle.mass().total(),
                RideModel.score(loader),
                force.plain() / 1e3);
    }

    public double get(LoaderCriterion criterion) {
        return switch (criterion) {
            case LEVELLING -> levelling;
            case DIGGING_FORCE -> diggingForce;
            case FRICTION -> friction;
            case CYCLE_TIME -> cycleTime;
            case MASS -> mass;
            case RIDE -> ride;
        };
    }

    /** Cubic metres per hour of the time in which boom or bucket moves; driving is not counted. */
    public double output(LoaderStudy study) {
        return 3600 * study.machine().bucket().volume() / cycleTime;
    }
}
