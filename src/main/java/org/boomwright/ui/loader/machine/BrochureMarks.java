package org.boomwright.ui.loader.machine;

import java.util.List;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.study.StudyValue;

/** Dimensions those figures of a brochure that are no single value of the study, and so have no mark in its drawings. */
final class BrochureMarks {
    private BrochureMarks() {}

    static Drawing over(Drawing scene, LoaderStudy study, StudyValue figure) {
        Machine machine = study.machine();
        double radius = machine.wheelRadius();
        Vec2 hinge = machine.boomPivot()
                .plus(Vec2.polar(machine.boom().length(), study.keyPoses().top()));
        Vec2 edge = hinge.plus(Vec2.polar(
                machine.bucket().length(),
                study.requirements().dumpAngle() - machine.bucket().floorAngle()));
        Vec2 front = new Vec2(machine.frontAxleX(), radius);
        Vec2 tyre = front.plus(new Vec2(radius, 0));
        DrawingBuilder drawing = Drawing.builder(scene.title()).add(scene.withoutAnnotations());
        switch (figure) {
            case BROCHURE_WHEELBASE ->
                drawing.horizontalDimension(
                        new Vec2(machine.rearAxleX(), radius), front, -radius / 2, millimetres(machine.wheelbase()));
            case BROCHURE_HINGE_HEIGHT ->
                drawing.verticalDimension(new Vec2(edge.x(), 0), hinge, edge.x() + 2 * radius, millimetres(hinge.y()));
            case BROCHURE_REACH ->
                drawing.horizontalDimension(tyre, edge, hinge.y() + radius, millimetres(edge.x() - tyre.x()));
            default -> {
                return scene;
            }
        }
        return drawing.id(figure.name()).build().highlighted(List.of(figure.name()));
    }

    private static String millimetres(double metres) {
        return Numbers.fixed(metres * 1e3, 0) + " mm";
    }
}
