package org.boomwright.plot;

import java.util.List;

/** Series whose x is an angle in degrees, anticlockwise from the right, and whose y is the radius. */
public record PolarPlot(String title, String angleName, Axis radius, List<Series> series) implements Plot {
    public PolarPlot {
        series = List.copyOf(series);
    }

    public PolarPlot with(Series more) {
        return new PolarPlot(title, angleName, radius, Lists.joined(series, List.of(more)));
    }
}
