package org.boomwright.ui.loader.pictures;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.mechanism.LinkageType;

/** Each linkage type's sample on the 15 t example, with the boom level so that the types can be told apart. */
public final class TypePictures {
    private static final Map<LinkageType, Drawing> SMALL = new ConcurrentHashMap<>();

    private TypePictures() {}

    /** Without text, for a chooser. All types fill the same view. */
    public static Drawing of(LinkageType type) {
        return SMALL.computeIfAbsent(type, unused -> sketch(type).build());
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
