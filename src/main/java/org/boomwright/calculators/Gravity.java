package org.boomwright.calculators;

/** The acceleration of gravity that the calculators' sources use. */
public final class Gravity {
    public static final double G = 9.81;

    private Gravity() {}
}
