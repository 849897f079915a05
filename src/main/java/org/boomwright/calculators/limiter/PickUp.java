package org.boomwright.calculators.limiter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A pick-up from the moment the slack is gone to the first peak of the rope force.
 *
 * @param closingSpeed how fast the drum gains on the load when the limiter trips
 * @param stretch of rope, bridge and limiter together after the trip
 */
record PickUp(Hoist hoist, Regime regime, List<Stage> stages, double closingSpeed, double stretch, double peakForce) {
    enum Regime {
        NO_TRIP("no trip"),
        TRIPS_AIRBORNE("trips after lift-off"),
        STAYS_DOWN("trips on the ground"),
        LIFTS_LATE("trips, then the load lifts");

        final String label;

        Regime(String label) {
            this.label = label;
        }
    }

    /** The force is a function of the time since the stage began. */
    record Stage(String name, double duration, DoubleUnaryOperator force) {}

    /** With the motor off, a mass runs on against a rope force that starts {@code excess} above its balance. */
    private record Coast(double mass, double stiffness, double balance, double excess, double speed) {
        /** From the energy balance, in a form that holds without stiffness too. */
        double stretch() {
            double energy = mass * speed * speed;
            return energy / (excess + Math.sqrt(excess * excess + energy * stiffness));
        }

        double frequency() {
            return Math.sqrt(stiffness / mass);
        }

        double swing() {
            return mass * speed * frequency();
        }

        double timeToPeak() {
            return stiffness == 0 ? mass * speed / excess : Math.atan2(swing(), excess) / frequency();
        }

        double timeTo(double force) {
            double amplitude = Math.hypot(swing(), excess);
            return Math.max(0, timeToPeak() - Math.acos(Math.min(1, (force - balance) / amplitude)) / frequency());
        }

        Stage stage(String name, double duration) {
            return new Stage(
                    name,
                    duration,
                    time -> balance + excess * Math.cos(frequency() * time) + swing() * Math.sin(frequency() * time));
        }
    }

    static PickUp of(Hoist hoist) {
        List<Stage> stages = new ArrayList<>();
        double endOfTensioning = Math.min(hoist.weight(), hoist.tripForce());
        stages.add(new Stage("On the ground", hoist.firstTimeAt(endOfTensioning), hoist::groundForce));
        return hoist.weight() < hoist.tripForce() ? airborne(hoist, stages) : onTheGround(hoist, stages);
    }

    private static PickUp airborne(Hoist hoist, List<Stage> stages) {
        double amplitude = hoist.airborneAmplitude();
        double frequency = hoist.airborneFrequency();
        double margin = hoist.tripForce() - hoist.weight();
        double phase = Math.asin(Math.min(1, margin / amplitude));
        stages.add(new Stage(
                "Airborne", phase / frequency, time -> hoist.weight() + amplitude * Math.sin(frequency * time)));
        if (amplitude <= margin) {
            return new PickUp(hoist, Regime.NO_TRIP, stages, 0, 0, hoist.weight() + amplitude);
        }
        double closingSpeed = hoist.speed() * Math.cos(phase);
        Coast coast = hanging(hoist, margin, closingSpeed);
        stages.add(coast.stage("Motor off", coast.timeToPeak()));
        return tripped(hoist, Regime.TRIPS_AIRBORNE, stages, closingSpeed, coast.stretch());
    }

    private static PickUp onTheGround(Hoist hoist, List<Stage> stages) {
        double stiffness = hoist.yieldingStiffness();
        double speed = hoist.speed();
        double missing = hoist.weight() - hoist.tripForce();
        Coast drum = new Coast(hoist.driveMass(), stiffness, 0, hoist.tripForce(), speed);
        if (stiffness * drum.stretch() <= missing) {
            stages.add(drum.stage("Motor off", drum.timeToPeak()));
            return tripped(hoist, Regime.STAYS_DOWN, stages, speed, drum.stretch());
        }
        double spent = missing * (hoist.weight() + hoist.tripForce()) / (hoist.driveMass() * stiffness);
        Coast both = hanging(hoist, 0, Math.sqrt(Math.max(0, speed * speed - spent)));
        stages.add(drum.stage("Motor off", drum.timeTo(hoist.weight())));
        stages.add(both.stage("Load lifts", both.timeToPeak()));
        return tripped(hoist, Regime.LIFTS_LATE, stages, speed, missing / stiffness + both.stretch());
    }

    private static Coast hanging(Hoist hoist, double aboveWeight, double closingSpeed) {
        // The weight less the coasting force, written so that a light load does not cancel to zero.
        double weightExcess = hoist.weight() * hoist.loadMass() / (hoist.driveMass() + hoist.loadMass());
        return new Coast(
                hoist.reducedMass(),
                hoist.yieldingStiffness(),
                hoist.coastingForce(),
                aboveWeight + weightExcess,
                closingSpeed);
    }

    private static PickUp tripped(Hoist hoist, Regime regime, List<Stage> stages, double closingSpeed, double stretch) {
        double peak = hoist.tripForce() + hoist.yieldingStiffness() * stretch;
        return new PickUp(hoist, regime, stages, closingSpeed, stretch, peak);
    }

    double limiterStroke() {
        return stretch * hoist.stiffness() / (hoist.stiffness() + hoist.limiterStiffness());
    }

    double ringing() {
        return hoist.ringing(closingSpeed);
    }

    double overload() {
        return peakForce / hoist.ratedWeight();
    }

    double overloadWithRinging() {
        return (peakForce + ringing()) / hoist.ratedWeight();
    }

    boolean passes() {
        return peakForce + ringing() <= Hoist.ALLOWED_OVERLOAD * hoist.ratedWeight();
    }
}
