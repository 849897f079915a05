package org.boomwright.plot;

/** A labelled reference in an {@link XyPlot}, measured on its x axis and first y axis. The label may be empty. */
public sealed interface Mark {
    String label();

    record Horizontal(String label, double y) implements Mark {}

    record Vertical(String label, double x) implements Mark {}

    record Point(String label, double x, double y) implements Mark {}

    /** A shaded stretch of the x axis, such as one stage of a cycle. */
    record Band(String label, double from, double to) implements Mark {}

    /** A shaded stretch of the y axis, such as an allowed range. */
    record HorizontalBand(String label, double from, double to) implements Mark {}
}
