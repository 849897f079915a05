package org.boomwright.loader.analysis.cycle;

import java.util.Arrays;
import org.boomwright.geometry.Vec2;

/**
 * A measured or separately simulated load on the cutting edge, on the cycle's own clock: forward, upward and
 * anticlockwise. It is linear between its samples and zero outside them, and acts in addition to the payload's weight.
 */
public record ForceHistory(double[] time, double[] forward, double[] upward, double[] moment) implements Resistance {

    Vec2 force(double at) {
        return new Vec2(interpolated(forward, at), interpolated(upward, at));
    }

    double couple(double at) {
        return interpolated(moment, at);
    }

    private double interpolated(double[] values, double at) {
        int found = Arrays.binarySearch(time, at);
        if (found >= 0) {
            return values[found];
        }
        int next = -found - 1;
        if (next == 0 || next == time.length) {
            return 0;
        }
        double share = (at - time[next - 1]) / (time[next] - time[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }
}
