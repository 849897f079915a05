package org.boomwright.ui.viewer;

import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.shapes.CylinderShape;

/** Equal hydraulic cylinders side by side: a barrel on the base pin, and a rod that slides in it. */
record Ram(CylinderShape shape, int count) {
    /** The barrel's outer diameter over its bore, where no study gives it. */
    private static final double WALL = 1.18;

    Ram(double bore, double rod, double shortest, double longest, int count) {
        this(new CylinderShape(bore, rod, WALL * bore / 2, shortest, longest), count);
    }

    /** Where the cylinders stand across the machine, if the outer ones are at ±z. */
    List<Double> places(double z) {
        return IntStream.range(0, count)
                .mapToObj(i -> count == 1 ? 0 : z * (2.0 * i / (count - 1) - 1))
                .toList();
    }

    List<Body> bodies(int unit, int basePin, int rodPin, double z, Paint paint) {
        double bore = shape.bore();
double rod = shape.rod();
double mouth = shape.mouth();
double radius = shape.radius();
        Body barrel = Body.aimed(unit, basePin, rodPin);
        Body slider = Body.aimed(unit, rodPin, basePin);
        for (double place : places(z)) {
            barrel.pin(paint, Vec2.ZERO, shape.eyeRadius(), place, bore)
                    .rod(paint, along(0.4 * bore), along(mouth - 0.5 * bore), place, radius)
.rod(Paint.STEEL, along(mouth - 0.5 * bore), along(mouth), place, radius);
            slider.pin(paint, Vec2.ZERO, shape.eyeRadius(), place, Math.max(0.9 * bore, 1.1 * rod))
                    .rod(Paint.CHROME, Vec2.ZERO, along(shape.longest() - mouth + 0.3 * bore), place, rod / 2);
        }
        return List.of(barrel, slider);
    }

    private static Vec2 along(double x) {
        return new Vec2(x, 0);
    }
}
