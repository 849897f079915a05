package org.boomwright.ui.loader.pictures;

import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/** The pictures of the linkage types in the docs. */
public final class LabelledTypes {
    private LabelledTypes() {}

    /** With the name of each member and pin. */
    public static Drawing of(LinkageType type) {
        Pose pose = TypePictures.pose(type);
        DrawingBuilder drawing = TypePictures.sketch(type);
        type.points().forEach(joint -> drawing.label(pose.pin(joint), joint.symbol()));
        name(drawing, pose, "Boom", Joint.BOOM_PIVOT, type.hinge(), 0.42);
        name(drawing, pose, "Boom cylinder", Joint.BOOM_MOUNT, Joint.BOOM_EYE, 0.35);
        type.bars().forEach(bar -> name(drawing, pose, bar.plainName(), bar.rear(), bar.front(), 0.45));
        type.levers()
                .forEach(lever -> name(
                        drawing,
                        pose,
                        lever.plainName(),
                        lever.pivot(),
                        lever.driven().pin(),
                        0.5));
        name(drawing, pose, "Bucket", type.hinge(), Joint.EDGE, 0.5);
        Machine machine = LoaderExample.study().machine();
        Vec2 axle = new Vec2(machine.frontAxleX(), machine.wheelRadius());
        return drawing.circle(Style.GHOST, axle, machine.wheelRadius())
                .pin(axle, "Front axle")
                .text(new Vec2(pose.o3().x(), 0.5 * pose.o3().y()), "Front frame")
                .ground(0, 0, pose.ow().x())
                .build();
    }

    private static void name(DrawingBuilder drawing, Pose pose, String name, Joint from, Joint to, double share) {
        drawing.text(Contours.between(pose.pin(from), pose.pin(to), share), name);
    }
}
