package org.boomwright.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns the values of a heatmap into colour-blind-safe colours.
 *
 * @param quantity the name and unit of the values, and any fixed range or categories
 * @param middle how far along the range the middle colour lies, between 0 and 1
 */
public record ColourScale(Kind kind, Axis quantity, double middle) {
    private static final double EVEN = 0.5;
    private static final double LEAST_MIDDLE = 0.06;

    public ColourScale(Kind kind, Axis quantity) {
        this(kind, quantity, EVEN);
    }

    public enum Kind {
        SEQUENTIAL,
        DIVERGING,
        CATEGORICAL
    }

    // Viridis (van der Walt and Smith, CC0) and purple to orange (ColorBrewer, Cynthia Brewer).
    private static final List<Integer> VIRIDIS =
            List.of(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725);
    private static final List<Integer> PURPLE_ORANGE =
            List.of(0x542788, 0x8073ac, 0xb2abd2, 0xd8daeb, 0xeeeeee, 0xfee0b6, 0xfdb863, 0xe08214, 0xb35806);

    public static ColourScale sequential(String name, String unit) {
        return new ColourScale(Kind.SEQUENTIAL, Axis.of(name, unit));
    }

    /** For differences: zero is neutral, and both signs reach equally far. */
    public static ColourScale diverging(String name, String unit) {
        return new ColourScale(Kind.DIVERGING, Axis.of(name, unit));
    }

    /** For values that are indices into a list of names. */
    public static ColourScale categorical(String name, List<String> categories) {
        return new ColourScale(Kind.CATEGORICAL, Axis.categories(name, categories));
    }

    /** Fixes the ends, so that several heatmaps share one scale. */
    public ColourScale range(double lowest, double highest) {
        return new ColourScale(kind, quantity.range(lowest, highest), middle);
    }

    /** Spans the values, with the middle colour at their median if that is low: a few peaks would leave the rest dark. */
    public ColourScale spanning(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return this;
        }
        double lowest = Math.floor(sorted[0]);
        double highest = Math.floor(sorted[sorted.length - 1]) + 1;
        double median = (sorted[sorted.length / 2] - lowest) / (highest - lowest);
        return new ColourScale(kind, quantity.range(lowest, highest), Math.max(LEAST_MIDDLE, Math.min(EVEN, median)));
    }

    /** The colours from the low end to the high end, or one for each category. */
    public List<Integer> stops() {
        return switch (kind) {
            case SEQUENTIAL -> VIRIDIS;
            case DIVERGING -> PURPLE_ORANGE;
            case CATEGORICAL ->
                IntStream.range(0, quantity.categories().size())
                        .mapToObj(Palette::rgb)
                        .toList();
        };
    }

    int rgb(double value, double low, double high) {
        if (kind == Kind.CATEGORICAL) {
            return Palette.rgb((int) Math.round(value));
        }
        List<Integer> stops = stops();
        double share = Math.max(0, Math.min(1, (value - low) / (high - low)));
        double position = Math.pow(share, Math.log(EVEN) / Math.log(middle)) * (stops.size() - 1);
        int below = Math.min(stops.size() - 2, (int) position);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (stops.get(below) >> shift) & 0xff;
            int to = (stops.get(below + 1) >> shift) & 0xff;
            rgb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
        }
        return rgb;
    }
}
