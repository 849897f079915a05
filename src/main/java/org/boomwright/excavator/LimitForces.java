package org.boomwright.excavator;

/** The largest in-plane digging force that each {@link Limit} allows; infinite where it sets none. */
public record LimitForces(double stability, double adhesion, double boom, double stick, double bucket) {
    private static final Limit[] LIMITS = Limit.values();

    public double of(Limit limit) {
        return switch (limit) {
            case STABILITY -> stability;
            case ADHESION -> adhesion;
            case BOOM -> boom;
            case STICK -> stick;
            case BUCKET -> bucket;
        };
    }

    public Limit governing() {
        Limit lowest = Limit.STABILITY;
        for (Limit limit : LIMITS) {
            if (of(limit) < of(lowest)) {
                lowest = limit;
            }
        }
        return lowest;
    }

    /** The force that the machine can really exert. */
    public double possible() {
        return of(governing());
    }
}
