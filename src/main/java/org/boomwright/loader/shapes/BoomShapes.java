package org.boomwright.loader.shapes;

import static org.boomwright.loader.study.StudyValue.LUG_REACH;

import java.util.List;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Lever;

/**
 * The boom, from O3 with x towards O4. The arms' depth and the cross tube are those that the clearances check; the
 * taper of the arms and the lugs are assumed.
 *
 * @param tube the cross tube
 */
public record BoomShapes(LoaderStudy study, Geometry geometry, Boss tube) {
    private static final double TAPER = 0.56;

    /** It has its full depth over the middle, where it passes the axle. */
    public List<Vec2> arm() {
        return Contours.around(
                new Boss(Vec2.ZERO, TAPER * halfDepth()),
                new Boss(new Vec2(0.35 * length(), 0), halfDepth()),
                new Boss(new Vec2(0.7 * length(), 0), halfDepth()),
                new Boss(new Vec2(length(), 0), TAPER * halfDepth()));
    }

    /** Holds the boom cylinder's eye. */
    public List<Vec2> eyeLug() {
        return ear(geometry.boomEye(), 0.034 * length());
    }

    /** Joins the cross tube to an arm, beside whose axis it may lie. */
    public List<Vec2> tubeWeb() {
        return ear(tube.at(), 1.15 * tube.radius());
    }

    /** A pivot within reach stands on lugs on the cross tube. Any other lies on a shaft between ears on the arms. */
    public boolean standsOnTube(Lever lever) {
        Vec2 pivot = geometry.pivot(lever);
        return Math.abs(pivot.y()) > 1.25 * halfDepth() && pivot.distanceTo(tube.at()) <= 1.25 * study.get(LUG_REACH);
    }

    public List<Vec2> leverLug(Lever lever) {
        Vec2 pivot = geometry.pivot(lever);
        double boss = 0.038 * length();
        return standsOnTube(lever)
                ? Contours.around(new Boss(pivot, boss), new Boss(tube.at(), Math.max(boss, 1.3 * tube.radius())))
                : ear(pivot, boss);
    }

    /** A plate from the arm's axis out to a pin, whose foot widens as it grows. */
    private List<Vec2> ear(Vec2 pin, double radius) {
        Interval along = new Interval(0.04 * length(), 0.96 * length());
        double spread = 0.7 * Math.abs(pin.y());
        double foot = TAPER * halfDepth();
        return Contours.around(
                new Boss(pin, radius),
                new Boss(new Vec2(along.clamp(pin.x() - spread), 0), foot),
                new Boss(new Vec2(along.clamp(pin.x() + spread), 0), foot));
    }

    private double halfDepth() {
        return study.structure().boomSectionHeight() / 2;
    }

    private double length() {
        return study.machine().boom().length();
    }
}
