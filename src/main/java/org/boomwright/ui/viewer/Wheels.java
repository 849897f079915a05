package org.boomwright.ui.viewer;

import java.util.List;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.geometry.Vec2;

/** An axle with two treaded tyres. */
final class Wheels {
    private static final int LUGS = 20;
    private static final int NUTS = 10;

    private Wheels() {}

    /** The wheels' middles lie at ±z. */
    static Body axle(int unit, double x, double radius, double width, double z) {
        return wheels(unit, x, radius, width, z).pin(Paint.FRAME, Vec2.ZERO, 0.17 * radius, 0, 2 * z);
    }

    /** The same without the shaft between them. */
    static Body wheels(int unit, double x, double radius, double width, double z) {
        Body axle = Body.rolling(unit, new Vec2(x, radius), radius).covering();
        double half = width / 2;
        List<Vec2> carcass = Contours.smoothed(
                0.4,
                new Vec2(0.46 * radius, -0.72 * half),
                new Vec2(0.62 * radius, -1.04 * half),
                new Vec2(0.95 * radius, -0.96 * half),
                new Vec2(0.95 * radius, 0.96 * half),
                new Vec2(0.62 * radius, 1.04 * half),
                new Vec2(0.46 * radius, 0.72 * half));
        List<Vec2> rim = List.of(
                new Vec2(0, -0.35 * half),
                new Vec2(0.38 * radius, -0.35 * half),
                new Vec2(0.43 * radius, -0.86 * half),
                new Vec2(0.49 * radius, -0.86 * half),
                new Vec2(0.49 * radius, 0.86 * half),
                new Vec2(0.43 * radius, 0.86 * half),
                new Vec2(0.38 * radius, 0.35 * half),
                new Vec2(0, 0.35 * half));
        for (double side : new double[] {-z, z}) {
            axle.ring(Paint.RUBBER, carcass, side).ring(Paint.YELLOW, rim, side);
            for (int lug = 0; lug < 2 * LUGS; lug++) {
                addLug(axle, Math.PI * lug / LUGS, radius, side + (lug % 2 == 0 ? 0.47 : -0.47) * half, 1.04 * half);
            }
        }
        for (int nut = 0; nut < NUTS; nut++) {
            axle.pins(Paint.FRAME, Vec2.polar(0.3 * radius, 2 * Math.PI * nut / NUTS), 0.022 * radius, z, 0.9 * half);
        }
        return axle.pins(Paint.FRAME, Vec2.ZERO, 0.21 * radius, z, 1.3 * half);
    }

    private static void addLug(Body axle, double angle, double radius, double z, double width) {
        double pitch = 2 * Math.PI * radius / LUGS;
        Vec2 root = Vec2.polar(0.82 * radius, angle);
        axle.beam(Paint.RUBBER, root, Vec2.polar(0.997 * radius, angle), 0.6 * pitch, z, width);
    }
}
