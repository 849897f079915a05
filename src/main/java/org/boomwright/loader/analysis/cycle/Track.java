package org.boomwright.loader.analysis.cycle;

import java.util.ArrayList;
import java.util.List;

/** One coordinate over time. Each move has a trapezoid of speed whose ramps are half cosines. */
final class Track {
    /** The share of a move's time that each ramp takes. It makes the peak speed 1.25 times the mean. */
    private static final double RAMP = 0.2;

    private record Move(double start, double duration, double change) {}

    private final double initial;
    private final double secondsPerBeat;
    private final List<Move> moves = new ArrayList<>();
    private double last;

    /** Moves are timed in beats, which are seconds at the published pace. */
    Track(double initial, double secondsPerBeat) {
        this.initial = initial;
        this.secondsPerBeat = secondsPerBeat;
        last = initial;
    }

    Track to(double value, double startBeat, double endBeat) {
        moves.add(new Move(startBeat * secondsPerBeat, (endBeat - startBeat) * secondsPerBeat, value - last));
        last = value;
        return this;
    }

    double value(double time) {
        double value = initial;
        for (Move move : moves) {
            double share = (time - move.start) / move.duration;
            value += move.change * (share < 0.5 ? progress(share) : 1 - progress(1 - share));
        }
        return value;
    }

    double rate(double time) {
        double rate = 0;
        for (Move move : moves) {
            double share = (time - move.start) / move.duration;
            double ramped = Math.max(0, Math.min(1, Math.min(share, 1 - share) / RAMP));
            rate += move.change / move.duration * (1 - Math.cos(Math.PI * ramped)) / 2 / (1 - RAMP);
        }
        return rate;
    }

    /** The share of the way that is done, in the first half of a move. */
    private static double progress(double share) {
        if (share <= 0) {
            return 0;
        }
        double done = share < RAMP ? (share - RAMP / Math.PI * Math.sin(Math.PI * share / RAMP)) / 2 : share - RAMP / 2;
        return done / (1 - RAMP);
    }
}
