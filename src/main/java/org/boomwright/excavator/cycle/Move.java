package org.boomwright.excavator.cycle;

/**
 * The timing of one smooth move: it speeds up along half a cosine wave, runs steadily, and slows down likewise. The
 * times keep {@code start < upToSpeed <= slowing < end}.
 */
public record Move(double start, double upToSpeed, double slowing, double end) {

    /** The share of the move that is done, from 0 to 1. */
    double progress(double time) {
        if (time <= start || time >= end) {
            return time <= start ? 0 : 1;
        }
        if (time < upToSpeed) {
            return ramp(time - start, upToSpeed - start);
        }
        return time <= slowing ? topRate() * (time - (start + upToSpeed) / 2) : 1 - ramp(end - time, end - slowing);
    }

    double rate(double time) {
        if (time <= start || time >= end) {
            return 0;
        }
        double phase =
                time < upToSpeed ? (time - start) / (upToSpeed - start) : Math.min(1, (end - time) / (end - slowing));
        return topRate() / 2 * (1 - Math.cos(Math.PI * phase));
    }

    double acceleration(double time) {
        if (time > start && time < upToSpeed) {
            return rampAcceleration(time - start, upToSpeed - start);
        }
        return time > slowing && time < end ? -rampAcceleration(end - time, end - slowing) : 0;
    }

    double shortestRamp() {
        return Math.min(upToSpeed - start, end - slowing);
    }

    private double topRate() {
        return 2 / (slowing + end - start - upToSpeed);
    }

    private double ramp(double elapsed, double duration) {
        return topRate() / 2 * (elapsed - duration / Math.PI * Math.sin(Math.PI * elapsed / duration));
    }

    private double rampAcceleration(double elapsed, double duration) {
        return topRate() / 2 * Math.PI / duration * Math.sin(Math.PI * elapsed / duration);
    }
}
