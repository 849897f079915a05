package org.boomwright.ui.loader.pictures;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/** Each linkage type's sample on the 15 t example, with the boom level so that the types can be told apart. */
public final class TypePictures {
    private static final Map<LinkageType, Drawing> SMALL = new ConcurrentHashMap<>();

    private TypePictures() {}

    /** Without text, for a chooser. All types fill the same view. */
    public static Drawing of(LinkageType type) {
        return SMALL.computeIfAbsent(type, unused -> sketch(type).build());
    }

    /** With the name of each member and pin. */
    public static Drawing labelled(LinkageType type) {
        Pose pose = pose(type);
        DrawingBuilder drawing = sketch(type);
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

    static DrawingBuilder sketch(LinkageType type) {
        LoaderStudy study = LoaderExample.study();
        Vec2 pivot = study.machine().boomPivot();
        LoaderDrawing loader = new LoaderDrawing(study, sample(type));
        return Drawing.builder(type.plainName() + " linkage")
                .keepInView(pivot.plus(new Vec2(0, 0.6 * study.machine().boom().length())))
                .add(loader.frontFrame())
                .add(loader.manipulator(pose(type), 0));
    }

    static Pose pose(LinkageType type) {
        return new Kinematics(LoaderExample.study().machine(), sample(type))
                .atFloorAngle(0, 0)
                .orThrow();
    }

    private static Linkage sample(LinkageType type) {
        return new Linkage(type.sample(LoaderExample.study().machine().boom().length()));
    }
}
