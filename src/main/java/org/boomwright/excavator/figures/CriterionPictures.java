package org.boomwright.excavator.figures;

import org.boomwright.decision.Criterion;
import org.boomwright.decision.own.OwnPicture;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.excavator.drive.DriveCriteria;
import org.boomwright.geometry.Vec2;

/** Sketches, not to scale, that explain the criteria of a slewing drive to someone without training. */
public final class CriterionPictures {
    private CriterionPictures() {}

    public static Drawing of(Criterion criterion) {
        if (DriveCriteria.ALL.stream().noneMatch(known -> known.id().equals(criterion.id()))) {
            return OwnPicture.of(criterion);
        }
        DrawingBuilder drawing = Drawing.builder(criterion.name());
        if (criterion.id().equals(DriveCriteria.MASS.id())) {
            mass(drawing);
        } else if (criterion.id().equals(DriveCriteria.EFFICIENCY.id())) {
            efficiency(drawing);
        } else if (criterion.id().equals(DriveCriteria.TORQUE_RESERVE.id())) {
            torqueReserve(drawing);
        } else if (criterion.id().equals(DriveCriteria.STIFFNESS.id())) {
            stopped(drawing, at(0, 0), 0.35, "Soft");
            stopped(drawing, at(5, 0), 0.07, "Stiff");
        } else {
            pressure(drawing);
        }
        return drawing.build();
    }

    private static void mass(DrawingBuilder drawing) {
        driveTrain(drawing);
        for (double x : new double[] {0, 4, 6}) {
            drawing.arrow(Style.FORCE, at(x, -1.7), at(x, -3.1), "");
        }
        drawing.text(at(2, -2.4), "Weight");
    }

    private static void pressure(DrawingBuilder drawing) {
        driveTrain(drawing);
        Vec2 gauge = at(2, 2.1);
        drawing.line(Style.OUTLINE, at(2, 0.35), gauge)
                .circle(Style.GLASS, gauge, 0.8)
                .arc(Style.FORCE, gauge, 0.65, -0.6, 0.7)
                .arc(Style.MOTION, gauge, 0.65, 0.7, 3.7)
                .line(Style.OUTLINE, gauge, gauge.plus(Vec2.polar(0.6, 1.1)))
                .pin(gauge)
                .label(gauge.plus(at(0.8, 0.3)), "Pressure");
    }

    private static void driveTrain(DrawingBuilder drawing) {
        drawing.line(Style.TRACE, at(0, 0.35), at(4, 0.35))
                .line(Style.TRACE, at(0, -0.35), at(4, -0.35))
                .line(Style.OUTLINE, at(4, 0), at(8, 0))
                .circle(Style.LINK, at(0, 0), 0.8)
                .circle(Style.LINK, at(4, 0), 0.65)
                .rectangle(Style.TOOL, at(5.2, -0.8), at(6.8, 0.8))
                .rectangle(Style.TOOL, at(7.5, -0.5), at(8, 0.5))
                .text(at(0, 1.25), "Pump")
                .text(at(4, -1.2), "Motor")
                .text(at(6.1, 1.25), "Gearbox");
    }

    private static void efficiency(DrawingBuilder drawing) {
        drawing.polygon(Style.BODY, at(0, 0), at(7, 0), at(7, -0.3), at(8, 0.7), at(7, 1.7), at(7, 1.4), at(0, 1.4))
                .polygon(
                        Style.LOAD,
                        at(0, 0),
                        at(4, 0),
                        at(4, -1.4),
                        at(4.3, -1.4),
                        at(3.7, -2.1),
                        at(3.1, -1.4),
                        at(3.4, -1.4),
                        at(3.4, -0.6),
                        at(0, -0.6))
                .text(at(1.3, 1.85), "Engine")
                .text(at(6, 2.1), "Useful")
                .text(at(5.3, -1.5), "Heat");
    }

    private static void torqueReserve(DrawingBuilder drawing) {
        drawing.rectangle(Style.FRAME, at(0, 1.6), at(6, 2.4))
                .rectangle(Style.BODY, at(0, 0), at(8, 0.8))
                .line(Style.CONSTRUCTION, at(6, -0.5), at(6, 2.4))
                .horizontalDimension(at(6, 0), at(8, 0), -0.6, "Reserve")
                .text(at(3, 2.8), "Needed")
                .text(at(3, 1.15), "Available");
    }

    /** An excavator from above, and how far its bucket swings to either side. */
    private static void stopped(DrawingBuilder drawing, Vec2 centre, double swing, String name) {
        for (int side : new int[] {-1, 1}) {
            Vec2 swung = Vec2.unit(Math.PI / 2 + side * swing);
            drawing.bar(Style.TYRE, 0.4, centre.plus(at(0.75 * side, -0.7)), centre.plus(at(0.75 * side, 0.7)))
                    .bar(Style.GHOST, 0.3, centre, centre.plus(swung.times(2.9)))
                    .turn(Style.FORCE, centre, 3.4, Math.PI / 2, Math.PI / 2 + side * swing, "");
        }
        drawing.bar(Style.FRAME, 1.2, centre.plus(at(0, -0.4)), centre.plus(at(0, 0.2)))
                .bar(Style.BODY, 0.3, centre, centre.plus(at(0, 2.6)))
                .bar(Style.TOOL, 0.55, centre.plus(at(0, 2.6)), centre.plus(at(0, 2.85)))
                .text(centre.plus(at(0, -1.5)), name);
    }

    private static Vec2 at(double x, double y) {
        return new Vec2(x, y);
    }
}
