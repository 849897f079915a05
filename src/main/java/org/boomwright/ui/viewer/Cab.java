package org.boomwright.ui.viewer;

import org.boomwright.drawing.contours.CabOutline;
import org.boomwright.geometry.Vec2;

/**
 * A glazed cab with its seat.
 *
 * @param corner the rear end of its floor
 * @param size 1 for a cab 1.5 m long and 1.7 m high
 */
record Cab(Vec2 corner, double size, double z, double width) {
    void addTo(Body body) {
        CabOutline outline = new CabOutline(corner, size);
        double wall = 0.06 * size;
        body.plate(
                        Paint.YELLOW,
                        outline.panel(),
                        z,
                        width)
                .plate(
                        Paint.GLASS,
                        outline.glass(),
                        z,
                        width - wall / 2)
                .plate(Paint.YELLOW, outline.roof(), z, width + wall)
                .box(Paint.BLACK, at(0.35, 0.3), at(0.85, 0.62), z, 0.48 * size, 0.07 * size)
                .box(Paint.BLACK, at(0.28, 0.5), at(0.44, 1.3), z, 0.44 * size, 0.07 * size)
                .rod(Paint.BLACK, at(1.3, 0.25), at(1.14, 0.85), z, 0.05 * size)
                .rod(Paint.BLACK, at(1.14, 0.85), at(1.13, 0.88), z, 0.17 * size)
                .rod(Paint.RED, at(0.25, 1.7), at(0.25, 1.86), z + 0.3 * width, 0.05 * size);
        for (int side = -1; side <= 1; side += 2) {
            double edge = z + side * (width - wall) / 2;
            double lamp = z + side * 0.33 * width;
            body.beam(Paint.BLACK, at(0.04, 0.62), at(0.12, 1.6), 1.6 * wall, edge, wall)
                    .beam(Paint.BLACK, at(0.56, 0.42), at(0.56, 1.6), wall, edge, wall)
                    .beam(Paint.BLACK, at(1.49, 0.22), at(1.49, 0.61), wall, edge, wall)
                    .beam(Paint.BLACK, at(1.49, 0.6), at(1.31, 1.6), wall, edge, wall)
                    .box(Paint.LAMP, at(1.4, 1.61), at(1.48, 1.69), lamp, 0.18 * size, 0.02 * size)
                    .box(
                            Paint.BLACK,
                            at(1.42, 1.1),
                            at(1.47, 1.42),
                            edge + side * 0.13 * size,
                            0.17 * size,
                            0.02 * size);
        }
    }

    private Vec2 at(double x, double y) {
        return corner.plus(new Vec2(x, y).times(size));
    }
}
