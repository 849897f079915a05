package org.boomwright.calculators.odometry;

/** Two driven wheels with encoders, rolling without slip. */
record Odometer(double circumference, double countsPerTurn, double track) {
    /** Keeps an exact half from being rounded down by the noise of unit conversions. */
    private static final double ROUNDING = 1e-9;

    enum Manoeuvre {
        /** One wheel is held. */
        PIVOT("pivot", "Pivot on one wheel", 1),
        /** The wheels turn against each other. */
        SPIN("spin", "Spin on the spot", 0.5);

        final String key;
        final String title;
        final double radiusInTracks;

        Manoeuvre(String key, String title, double radiusInTracks) {
            this.key = key;
            this.title = title;
            this.radiusInTracks = radiusInTracks;
        }
    }

    double step() {
        return circumference / countsPerTurn;
    }

    double counts(double distance) {
        return Math.floor(distance / step() + 0.5 + ROUNDING);
    }

    double error(double distance) {
        double surplus = counts(distance) - distance / step();
        return Math.abs(surplus) < ROUNDING ? 0 : surplus * step();
    }

    /** The turning radius of a driven wheel. */
    double radius(Manoeuvre manoeuvre) {
        return manoeuvre.radiusInTracks * track;
    }

    double headingStep(Manoeuvre manoeuvre) {
        return step() / radius(manoeuvre);
    }

    double headingError(Manoeuvre manoeuvre, double turn) {
        return error(turn * radius(manoeuvre)) / radius(manoeuvre);
    }
}
