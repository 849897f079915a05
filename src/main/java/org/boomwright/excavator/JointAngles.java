package org.boomwright.excavator;

/** Each member's angle against the one before it, anticlockwise. The jaw's is 0 when it is closed. */
public record JointAngles(double boom, double stick, double bucket, double jaw) {
    public static final JointAngles ZERO = new JointAngles(0, 0, 0, 0);

    public JointAngles(double boom, double stick, double bucket) {
        this(boom, stick, bucket, 0);
    }

    /** The angle of a member's own joint; 0 for the undercarriage and the platform. */
    public double of(Member member) {
        return switch (member) {
            case UNDERCARRIAGE, PLATFORM -> 0;
            case BOOM -> boom;
            case STICK -> stick;
            case BUCKET -> bucket;
            case JAW -> jaw;
        };
    }

    /** The sum over all joints up to the member's: its angle against the platform. Rates add up likewise. */
    public double upTo(Member member) {
        return switch (member) {
            case UNDERCARRIAGE, PLATFORM -> 0;
            case BOOM -> boom;
            case STICK -> boom + stick;
            case BUCKET -> boom + stick + bucket;
            case JAW -> boom + stick + bucket + jaw;
        };
    }
}
