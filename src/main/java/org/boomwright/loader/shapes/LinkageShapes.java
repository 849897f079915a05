package org.boomwright.loader.shapes;

import static org.boomwright.loader.study.StudyValue.BARREL_OVER_BORE;
import static org.boomwright.loader.study.StudyValue.CROSS_TUBE_RADIUS;
import static org.boomwright.loader.study.StudyValue.LEVER_RADIUS;
import static org.boomwright.loader.study.StudyValue.LINK_RADIUS;

import java.util.List;
import java.util.Optional;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.GeometryChecks;
import org.boomwright.loader.JamException;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Travel;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Lever;

/**
 * All that moves on one design. Levers, links and barrels have the sizes that the clearances check.
 *
 * @param range present if the linkage assembles
 * @param tube the place of the cross tube, in boom coordinates
 */
public record LinkageShapes(LoaderStudy study, Design design, Optional<WorkingRange> range, Vec2 tube) {
    /** With the cross tube where the clearances have put it. */
    public LinkageShapes(Loader loader, Clearances clearances) {
        this(loader.study(), loader.design(), Optional.of(loader.range()), clearances.crossTube());
    }

    /** A linkage that does not work gets its cross tube in the middle of the boom. */
    public static LinkageShapes of(LoaderStudy study, Design design) {
        Optional<WorkingRange> range =
                GeometryChecks.of(study, design.linkage()).workingRange();
        Vec2 tube = new Vec2(0.55 * study.machine().boom().length(), 0);
        try {
            tube = range.map(known -> new Loader(known, design.boomCylinder(), design.bucketCylinder()))
                    .map(loader -> new Clearances(loader, Resolution.FULL).crossTube())
                    .orElse(tube);
        } catch (JamException betweenSurveyedPoses) {
            // It is still worth a picture.
        }
        return new LinkageShapes(study, design, range, tube);
    }

    Geometry geometry() {
        return design.linkage().geometry();
    }

    public ChassisShapes chassis() {
        return new ChassisShapes(study.machine());
    }

    public BoomShapes boom() {
        return new BoomShapes(study, geometry(), new Boss(tube, study.get(CROSS_TUBE_RADIUS)));
    }

    public ToolShapes tool() {
        return new ToolShapes(study, geometry());
    }

    /** From its pivot, with x towards its driving pin. Two arms on one side are one plate. */
    public List<Vec2> lever(Lever lever) {
        double radius = study.get(LEVER_RADIUS);
        return lever.reverses()
                ? Contours.elbow(drivenPin(lever), Vec2.ZERO, drivingPin(lever), radius)
                : Contours.around(
                        new Boss(Vec2.ZERO, radius),
                        new Boss(drivenPin(lever), radius),
                        new Boss(drivingPin(lever), radius));
    }

    /** In the coordinates of {@link #lever}. */
    public Vec2 drivenPin(Lever lever) {
        double arm = geometry().get(lever.driven().length());
        return Vec2.polar(lever.reverses() ? -arm : arm, geometry().get(lever.bend()));
    }

    public Vec2 drivingPin(Lever lever) {
        return new Vec2(geometry().get(lever.driving().length()), 0);
    }

    /** From its rear pin, with x towards its front pin. */
    public List<Vec2> link(Bar link) {
        Vec2 end = new Vec2(geometry().get(link.length().orElseThrow()), 0);
        return Contours.around(new Boss(Vec2.ZERO, study.get(LINK_RADIUS)), new Boss(end, study.get(LINK_RADIUS)));
    }

    /** Without a working range there is no stroke, so one is assumed around the cylinder's length in the pose. */
    public CylinderShape cylinder(Drive drive, Pose pose) {
        Cylinder size = design.cylinder(drive);
        double length = pose.cylinderLength(drive);
        Travel travel = range.map(known -> known.travel(drive)).orElse(new Travel(0.8 * length, 1.2 * length));
        return new CylinderShape(
                size.bore(),
                size.rod(),
                study.get(BARREL_OVER_BORE) * size.bore() / 2,
                travel.shortest(),
                travel.longest());
    }
}
