package org.boomwright.loader.criteria;

import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;

/** What has been measured on one design, each value in its {@link Measure#unit()}. */
public record Scores(MeasureValues values) {

    /** K1…K6, and the mean possible force in kN with no pose or direction preferred. */
    public Scores(
            double levelling,
            double diggingForce,
            double friction,
            double cycleTime,
            double mass,
            double ride,
            double plainDiggingForce) {
        this(MeasureValues.NONE
                .with(Measure.LEVELLING, levelling)
                .with(Measure.DIGGING_FORCE, diggingForce)
                .with(Measure.FRICTION, friction)
                .with(Measure.CYCLE_TIME, cycleTime)
                .with(Measure.MASS, mass)
                .with(Measure.RIDE, ride)
                .with(Measure.PLAIN_FORCE, plainDiggingForce));
    }

    /** NaN for what has not been measured. */
    public double get(Measure measure) {
        return values.get(measure);
    }

    public double get(LoaderCriterion criterion) {
        return get(criterion.measure());
    }

    public double levelling() {
        return get(Measure.LEVELLING);
    }

    public double diggingForce() {
        return get(Measure.DIGGING_FORCE);
    }

    public double friction() {
        return get(Measure.FRICTION);
    }

    public double cycleTime() {
        return get(Measure.CYCLE_TIME);
    }

    public double mass() {
        return get(Measure.MASS);
    }

    public double ride() {
        return get(Measure.RIDE);
    }

    public double plainDiggingForce() {
        return get(Measure.PLAIN_FORCE);
    }

    /** Cubic metres per hour of the time in which boom or bucket moves; driving is not counted. */
    public double output(LoaderStudy study) {
        return 3600 * study.machine().bucket().volume() / cycleTime();
    }
}
