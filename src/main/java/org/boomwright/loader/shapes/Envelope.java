package org.boomwright.loader.shapes;

import static org.boomwright.loader.study.StudyValue.AXLE_RADIUS;
import static org.boomwright.loader.study.StudyValue.DIFFERENTIAL_RADIUS;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.checks.Part;
import org.boomwright.loader.study.Packaging;

/**
 * The room that one thing takes up in one pose, exactly as the clearances see it.
 *
 * @param name as a {@link Clearance} has it; the two arms of a lever share one
 * @param moves whether it depends on the pose
 */
public record Envelope(String name, Shape shape, boolean keepOut, boolean moves) {
    public static final String DIFFERENTIAL = "Differential";

    /** The keep-out zones, then the obstacles and parts. */
    public static List<Envelope> all(LinkageShapes shapes, Pose pose) {
        LoaderStudy study = shapes.study();
        Packaging outlines = study.envelopes();
        Vec2 axle = shapes.chassis().frontAxle();
        Boss tube = shapes.boom().tube();
        List<Envelope> all = new ArrayList<>();
        for (Packaging.KeepOut zone : outlines.keepOut()) {
            Shape shape = placed(zone.outline(), zone.on(), pose);
            all.add(new Envelope(zone.name(), shape, true, zone.on() != Packaging.Mount.FRAME));
        }
        all.add(fixed(Clearance.TYRE, axle, study.machine().wheelRadius()));
        all.add(fixed(DIFFERENTIAL, axle, study.get(DIFFERENTIAL_RADIUS)));
        all.add(fixed(Clearance.AXLE, axle, study.get(AXLE_RADIUS)));
        all.add(moving(Clearance.BUCKET, placed(outlines.bucketOutline(), Packaging.Mount.BUCKET, pose)));
        Vec2 tubeCentre = pose.o3().plus(tube.at().rotatedBy(pose.boomAxis()));
        all.add(moving(Clearance.CROSS_TUBE, new Shape.Circle(tubeCentre, tube.radius())));
        for (Part part : Part.of(study, shapes.design())) {
            List<Vec2> bar = Contours.around(
                    new Boss(pose.pin(part.from()), part.radius()), new Boss(pose.pin(part.to()), part.radius()));
            all.add(moving(part.name(), new Shape.Path(bar, true)));
        }
        return all;
    }

    /** The names on both sides of these clashes. What runs in the centre meets the differential, not the axle. */
    public static Set<String> namesIn(List<Clearance> clashes, LinkageShapes shapes) {
        List<String> atTheArms = Part.of(shapes.study(), shapes.design()).stream()
                .filter(part -> part.lane() == Packaging.Lane.ARMS)
                .map(Part::name)
                .toList();
        Set<String> names = new LinkedHashSet<>();
        for (Clearance clash : clashes) {
            boolean differential = clash.obstacle().equals(Clearance.AXLE) && !atTheArms.contains(clash.part());
            names.add(clash.part());
            names.add(differential ? DIFFERENTIAL : clash.obstacle());
        }
        return names;
    }

    private static Envelope fixed(String name, Vec2 centre, double radius) {
        return new Envelope(name, new Shape.Circle(centre, radius), false, false);
    }

    private static Envelope moving(String name, Shape shape) {
        return new Envelope(name, shape, false, true);
    }

    private static Shape placed(List<Vec2> outline, Packaging.Mount on, Pose pose) {
        return new Shape.Path(
                switch (on) {
                    case FRAME -> outline;
                    case BOOM -> Contours.placed(outline, pose.o3(), pose.boomAngle());
                    case BUCKET -> Contours.placed(outline, pose.o4(), pose.floorAngle());
                },
                true);
    }
}
