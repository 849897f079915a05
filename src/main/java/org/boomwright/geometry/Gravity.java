package org.boomwright.geometry;

/** The acceleration of gravity in m/s², rounded as in the publications that the models follow. */
public final class Gravity {
    public static final double G = 9.81;

    private Gravity() {}
}
