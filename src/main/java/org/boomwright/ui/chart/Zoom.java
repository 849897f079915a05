package org.boomwright.ui.chart;

import java.util.Arrays;
import java.util.List;
import org.boomwright.plot.Axis;
import org.jspecify.annotations.Nullable;

/** The part of a plot that the user dragged over: two ends for the x axis, then two for each y axis. */
record Zoom(List<Double> ends) {
    static @Nullable Zoom of(double[] ends) {
        boolean usable = ends.length == 4 || ends.length == 6;
        for (int i = 0; usable && i < ends.length; i += 2) {
            usable = Double.isFinite(ends[i + 1] - ends[i]) && ends[i] < ends[i + 1];
        }
        return usable ? new Zoom(Arrays.stream(ends).boxed().toList()) : null;
    }

    Axis narrow(Axis axis, int position) {
        return 2 * position < ends.size() ? axis.range(ends.get(2 * position), ends.get(2 * position + 1)) : axis;
    }
}
