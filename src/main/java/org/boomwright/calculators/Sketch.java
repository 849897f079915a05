package org.boomwright.calculators;

import java.util.List;
import java.util.function.DoubleFunction;
import org.boomwright.drawing.Drawing;

/**
 * A labelled drawing of the mechanism, and its motion if it has one.
 *
 * @param frames evenly spaced in time and painted over the background; empty for a still
 * @param seconds the length of one loop
 */
public record Sketch(Drawing background, List<Frame> frames, double seconds) {
    private static final int STEPS = 72;

    /** What moves, at one moment. */
    public record Frame(Drawing drawing, String caption) {}

    public Sketch {
        frames = List.copyOf(frames);
    }

    public static Sketch still(Drawing drawing) {
        return new Sketch(drawing, List.of(), 0);
    }

    /** A motion from its start, at 0, to its end, at 1. */
    public static Sketch animated(Drawing background, double seconds, DoubleFunction<Frame> frame) {
        return new Sketch(
                background, Graph.steps(0, 1, STEPS).stream().map(frame::apply).toList(), seconds);
    }

    /** A motion that eases from 0 to 1 and back. */
    public static Sketch thereAndBack(Drawing background, double seconds, DoubleFunction<Frame> frame) {
        return animated(background, seconds, time -> frame.apply((1 - Math.cos(2 * Math.PI * time)) / 2));
    }

    /** One picture that stands for the whole: a moment early in the motion. */
    public Drawing poster() {
        return frames.isEmpty()
                ? background
                : Drawing.builder(background.title())
                        .add(background)
                        .add(frames.get(frames.size() / 5).drawing())
                        .build();
    }
}
