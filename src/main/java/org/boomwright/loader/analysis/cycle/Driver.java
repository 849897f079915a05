package org.boomwright.loader.analysis.cycle;

import static org.boomwright.loader.analysis.pace.GrainLoads.STEP;

import org.boomwright.geometry.Interval;
import org.boomwright.loader.analysis.pace.Pace;

/**
 * Where the driver stands in the programme. Boom, bucket and wheels each have a clock that counts beats, the seconds of
 * the published timing. The wheels keep close behind the bucket, so the edge keeps its path. If the boom will not rise in
 * the pile, he breaks out with the bucket first; if that fails too, he backs off a little.
 */
final class Driver {
    /** Lift and dump may take half their published time. A higher rate would start the boom with over 0.4 g. */
    private static final double BRISKEST = 2;

    /** The time in which a valve changes the rate by 1. */
    private static final double VALVE_TIME = 0.15;

    /** The wheels' clock stops when it is so many beats ahead. */
    private static final double LONGEST_LEAD = 0.3;

    private static final double BACKING_SPEED = 0.3;
    private static final double BACKING_TIME = 0.3;
    private static final double GENTLE_ACCELERATION = 1.5;

    private enum Levers {
        BOTH,
        BUCKET,
        BOOM
    }

    private final Programme programme;
    private final Pace pace;
    private Levers levers = Levers.BOTH;
    private double boom;
    private double bucket;
    private double wheels;
    private double rate = 1;
    private double wheelsRate = 1;
    private double easedSpeed;
    private double backingLeft;

    Driver(Programme programme, Pace pace) {
        this.programme = programme;
        this.pace = pace;
    }

    /** Lets one step pass, with the hydraulics at the rate that the machine gave. */
    void advance(double givenRate) {
        rate = givenRate;
        double dug = programme.dig().max();
        double arrival = programme.dump().min();
        wheels += STEP * wheelsRate;
        double gate = levers != Levers.BOTH
                ? dug
                : wheels < arrival ? arrival : programme.dump().max();
        boom = levers == Levers.BUCKET ? boom : Math.min(gate, boom + STEP * rate);
        bucket = Math.min(gate, bucket + STEP * rate);
        if (levers == Levers.BUCKET && bucket >= dug) {
            levers = Levers.BOOM;
            rate = 0;
        } else if (levers == Levers.BOOM && boom >= dug) {
            levers = Levers.BOTH;
        }
        wheelsRate = new Interval(0, 1).clamp(1 - (wheels - bucket) / LONGEST_LEAD);
        backingLeft -= STEP;
    }

    /** The rate that he asks of the hydraulics. */
    double wantedRate(boolean waiting) {
        double briskest = pace == Pace.MACHINE && bucket >= programme.lift().min() ? BRISKEST : 1;
        return new Interval(0, briskest).clamp(rate + (waiting ? -STEP : STEP) / VALVE_TIME);
    }

    /** The speed that he asks of the wheels in this step. Off the throttle, the pile slows the machine as given. */
    double chooseSpeed(double coasting) {
        double change = backingLeft > 0 ? Math.max(coasting, GENTLE_ACCELERATION) : -GENTLE_ACCELERATION;
        easedSpeed = Math.max(0, Math.min(easedSpeed + STEP * change, plannedSpeed() + BACKING_SPEED));
        return plannedSpeed() - easedSpeed;
    }

    double plannedSpeed() {
        return programme.speed(wheels) * wheelsRate;
    }

    /** False if the boom waits already, or the bucket has nothing left to do. */
    boolean leaveBoomForLater() {
        boolean can = levers == Levers.BOTH && bucket < programme.dig().max();
        levers = can ? Levers.BUCKET : levers;
        return can;
    }

    void backOff() {
        backingLeft = BACKING_TIME;
    }

    /** The machine's place as planned, with the hydraulics at this rate. */
    Programme.Instant instant(double trialRate) {
        return programme.at(
                new Programme.Clock(boom, levers == Levers.BUCKET ? 0 : trialRate),
                new Programme.Clock(bucket, levers == Levers.BOOM ? 0 : trialRate),
                new Programme.Clock(wheels, wheelsRate));
    }

    /** The beat that all three clocks have reached. The wheels have no part in the dump. */
    double beat() {
        return wheels < programme.dump().min() ? Math.min(boom, wheels) : boom;
    }

    /** Grows whenever boom or bucket gets on. */
    double headway() {
        return boom + bucket;
    }
}
