package org.boomwright.loader.drawing;

import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;

/** What the columns of a cylinder catalogue mean. */
public final class CylinderDrawing {
    private static final double BORE = 0.125;
    private static final double DEAD_LENGTH = 0.5;
    private static final double STROKE = 0.6;

    private CylinderDrawing() {}

    /** One cylinder, retracted and extended. */
    public static Drawing explained() {
        double retracted = DEAD_LENGTH + STROKE;
        double barrel = retracted - 1.5 * BORE;
        Vec2 upperBase = new Vec2(0, 3.5 * BORE);
        Vec2 upperEye = new Vec2(retracted, upperBase.y());
        Vec2 eye = new Vec2(retracted + STROKE, 0);
        Vec2 onBarrel = new Vec2(barrel / 2, 0);
        Vec2 onRod = new Vec2(barrel + STROKE / 2, 0);
        return Drawing.builder("A cylinder, retracted and extended")
                .cylinder(upperBase, upperEye, BORE, barrel)
                .cylinder(Vec2.ZERO, eye, BORE, barrel)
                .pin(upperBase)
                .pin(upperEye)
                .pin(Vec2.ZERO)
                .pin(eye)
                .dimension(upperBase, upperEye, 1.3 * BORE, "Dead length + stroke")
                .horizontalDimension(upperEye, eye, 1.6 * BORE, "Stroke")
                .line(Style.DIMENSION, onBarrel, below(onBarrel))
                .line(Style.DIMENSION, onRod, below(onRod))
                .line(Style.DIMENSION, eye, below(eye))
                .text(below(onBarrel), "Bore")
                .text(below(onRod), "Rod")
                .text(below(eye), "Pin")
                .build();
    }

    private static Vec2 below(Vec2 point) {
        return point.plus(new Vec2(0, -1.3 * BORE));
    }
}
