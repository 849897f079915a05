package org.boomwright.ui.viewer;

import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;

/** Equal hydraulic cylinders side by side: a barrel on the base pin, and a rod that slides in it. */
record Ram(double bore, double rod, double shortest, double longest, int count) {
    /** The barrel's outer diameter over its bore. */
    private static final double WALL = 1.18;

    double outerRadius() {
        return WALL * bore / 2;
    }

    /** Where the cylinders stand across the machine, if the outer ones are at ±z. */
    List<Double> places(double z) {
        return IntStream.range(0, count)
                .mapToObj(i -> count == 1 ? 0 : z * (2.0 * i / (count - 1) - 1))
                .toList();
    }

    List<Body> bodies(int unit, int basePin, int rodPin, double z, Paint paint) {
        double mouth = Math.max(shortest / 2, shortest - 1.2 * bore);
        double radius = outerRadius();
        Body barrel = Body.aimed(unit, basePin, rodPin);
        Body slider = Body.aimed(unit, rodPin, basePin);
        for (double place : places(z)) {
            barrel.pin(paint, Vec2.ZERO, 0.95 * radius, place, bore)
                    .rod(paint, along(0.4 * bore), along(mouth), place, radius)
                    .rod(Paint.FRAME, along(mouth - 0.6 * bore), along(mouth + 0.05 * bore), place, 1.14 * radius)
                    .rod(
                            Paint.STEEL,
                            new Vec2(bore, 1.15 * radius),
                            new Vec2(mouth - 0.3 * bore, 1.15 * radius),
                            place,
                            bore / 11);
            slider.pin(paint, Vec2.ZERO, 0.95 * radius, place, Math.max(0.9 * bore, 1.1 * rod))
                    .rod(Paint.CHROME, Vec2.ZERO, along(longest - mouth + 0.3 * bore), place, rod / 2);
        }
        return List.of(barrel, slider);
    }

    private static Vec2 along(double x) {
        return new Vec2(x, 0);
    }
}
