package org.boomwright.calculators.haul;

import java.util.List;

/**
 * Trucks shuttling over a route.
 *
 * @param load what a truck really carries on a trip
 * @param loadedShare the share of the distance driven loaded: 0.5 for an empty return
 */
record Haul(
        List<Section> sections,
        double dailyCargo,
        double dutyTime,
        double load,
        double handlingTime,
        double loadedShare) {
    /** Keeps a count that is whole but for rounding from being pushed to the next number. */
    private static final double ROUNDING = 1e-9;

    record Section(double length, double speed) {
        double time() {
            return length / speed;
        }
    }

    double length() {
        return sections.stream().mapToDouble(Section::length).sum();
    }

    double meanSpeed() {
        return length() / sections.stream().mapToDouble(Section::time).sum();
    }

    double cycleTime() {
        return length() / (loadedShare * meanSpeed()) + handlingTime;
    }

    double dailyOutput() {
        return dutyTime * load / cycleTime();
    }

    double exactFleet() {
        return dailyCargo / dailyOutput();
    }

    double fleet() {
        return trucks(exactFleet());
    }

    /** How many trucks stand at loading or unloading, on average over the duty time. */
    double trucksBeingHandled() {
        return dailyCargo / load * handlingTime / dutyTime;
    }

    double wholeTrips() {
        return Math.floor(dutyTime / cycleTime() + ROUNDING);
    }

    double wholeTripOutput() {
        return wholeTrips() * load;
    }

    /** Needs at least one whole trip. */
    double wholeTripFleet() {
        return trucks(dailyCargo / wholeTripOutput());
    }

    private static double trucks(double exact) {
        return Math.max(1, Math.ceil(exact - ROUNDING));
    }

    /** Another distance at the same mean speed. */
    Haul over(double distance) {
        return new Haul(
                List.of(new Section(distance, meanSpeed())), dailyCargo, dutyTime, load, handlingTime, loadedShare);
    }
}
