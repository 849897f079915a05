package org.boomwright.calculators;

/** A result: a number, a few words, or nothing. */
public sealed interface Value {
    /** A finite number in SI units. */
    record Amount(double si) implements Value {
        public Amount {
            if (!Double.isFinite(si)) {
                throw new IllegalArgumentException("A result must be finite, but is " + si);
            }
        }
    }

    record Words(String text) implements Value {}

    /** A figure that does not exist for these inputs, with the reason in a word or two. */
    record Absent(String reason) implements Value {}

    static Value of(double si) {
        return new Amount(si);
    }

    static Value of(String text) {
        return new Words(text);
    }

    static Value absent(String reason) {
        return new Absent(reason);
    }
}
