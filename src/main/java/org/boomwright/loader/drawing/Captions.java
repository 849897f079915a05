package org.boomwright.loader.drawing;

import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Body;

/** Figures and symbols that the scenes of a study share. */
final class Captions {
    private Captions() {}

    static String metres(double length) {
        return figure(length) + " m";
    }

    static String degrees(double angle) {
        return figure(Math.toDegrees(angle)) + "°";
    }

    static String figure(double value) {
        return Numbers.significant(value, 5).replace('-', '−');
    }

    /** A centre of mass, with the two coordinates that place it from an origin along a unit axis. */
    static void centreOfMass(DrawingBuilder drawing, Body body, Vec2 origin, Vec2 axis, double radius) {
        Vec2 foot = origin.plus(axis.times(body.centre().x()));
        Vec2 centre = origin.plus(body.centre().rotatedBy(axis));
        drawing.line(Style.OUTLINE, origin, foot, centre)
                .circle(Style.PIN, centre, radius)
                .label(centre, figure(body.mass()) + " kg");
    }
}
