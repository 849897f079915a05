package org.boomwright.excavator.bearing;

/** How many lengths of each cylinder, and how many force directions, a spectrum takes. The ends are included. */
public record SpectrumGrid(int boom, int stick, int bucket, int directions) {
    public static final int MOST_POINTS = 1_000_000;

    public long points() {
        return (long) poses() * directions;
    }

    int poses() {
        return Math.multiplyExact(Math.multiplyExact(boom, stick), bucket);
    }

    /** Where step {@code index} of {@code count} lies between the ends, from 0 to 1. */
    static double fraction(int index, int count) {
        return count == 1 ? 0.5 : (double) index / (count - 1);
    }
}
