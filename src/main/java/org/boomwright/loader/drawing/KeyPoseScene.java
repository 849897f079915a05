package org.boomwright.loader.drawing;

import static org.boomwright.loader.drawing.Captions.degrees;
import static org.boomwright.loader.drawing.Captions.metres;

import java.util.List;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Requirements;

/** Digging, carrying and dumping in one picture, with the heights and angles that are required of them. */
record KeyPoseScene(LoaderStudy study, LoaderDrawing loader) {

    Drawing draw(Feature feature) {
        Bodywork bodywork = new Bodywork(study.machine());
        Requirements wanted = study.requirements();
        KeyPoses key = study.keyPoses();
        double step = bodywork.detail();
        double floor = 0.6 * study.machine().bucket().length();
        Vec2 digging = bodywork.cuttingEdge(key.lowest(), 0);
        Vec2 carryHinge = bodywork.hinge(key.carry());
        Vec2 carrying = bodywork.cuttingEdge(key.carry(), wanted.carryAngle());
        Vec2 dumping = bodywork.cuttingEdge(key.top(), wanted.dumpAngle());
        double reach = bodywork.farthestReach();
        DrawingBuilder drawing =
                Drawing.builder("The loader digging, carrying and dumping").add(loader.chassis());
        loader.ghost(drawing, key.lowest(), 0);
        if (feature == Feature.DIG_DEPTH) {
            loader.ghost(drawing, key.carry(), wanted.carryAngle());
            drawing.add(loader.manipulatorAt(key.lowest(), 0, 0));
        } else {
            drawing.add(loader.manipulatorAt(key.carry(), wanted.carryAngle(), 1));
        }
        loader.ghost(drawing, key.top(), wanted.dumpAngle());
        drawing.verticalDimension(new Vec2(reach, 0), dumping, reach + 13 * step, metres(wanted.dumpHeight()))
                .id(Feature.DUMP_HEIGHT.name())
                .angle(dumping, floor, 0, wanted.dumpAngle(), degrees(wanted.dumpAngle()))
                .id(Feature.DUMP_ANGLE.name())
                .angle(carrying, floor, 0, wanted.carryAngle(), degrees(wanted.carryAngle()))
                .id(Feature.CARRY_ANGLE.name());
        // The two low dimensions lie too near for both labels.
        if (feature == Feature.DIG_DEPTH) {
            drawing.verticalDimension(new Vec2(digging.x(), 0), digging, digging.x() + step, metres(wanted.digDepth()))
                    .id(Feature.DIG_DEPTH.name());
        } else {
            drawing.verticalDimension(new Vec2(reach, 0), carryHinge, reach + step, metres(wanted.carryHeight()))
                    .id(Feature.CARRY_HEIGHT.name());
        }
        drawing.group(extra -> motion(extra, feature, bodywork)).id(feature.name());
        return drawing.build()
                .highlighted(List.of(feature.name(), feature == Feature.PAYLOAD ? "load" : feature.name()));
    }

    private void motion(DrawingBuilder drawing, Feature feature, Bodywork bodywork) {
        KeyPoses key = study.keyPoses();
        Vec2 pivot = study.machine().boomPivot();
        double boom = study.machine().boom().length();
        double bucket = study.machine().bucket().length();
        double flat = -study.machine().bucket().floorAngle();
        double rolledBack = flat + study.requirements().carryAngle();
        double dumped = flat + study.requirements().dumpAngle();
        switch (feature) {
            case DIGGING -> drawing.turn(Style.MOTION, bodywork.hinge(key.lowest()), bucket, flat, rolledBack, "Dig");
            case LIFTING -> drawing.turn(Style.MOTION, pivot, boom, key.lowest(), key.top(), "Lift");
            case LOWERING -> drawing.turn(Style.MOTION, pivot, boom, key.top(), key.lowest(), "Lower");
            case DUMPING -> drawing.turn(Style.MOTION, bodywork.hinge(key.top()), bucket, rolledBack, dumped, "Dump");
            default -> {}
        }
    }
}
