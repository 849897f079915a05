package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.drawing.LoaderDrawing;

/** The brochure's side view: everywhere the cutting edge can go, with the main dimensions in millimetres. */
final class WorkingRangeDrawing {
    private static final int STEPS = 40;

    private WorkingRangeDrawing() {}

    static Drawing of(String name, DataSheet sheet) {
        Loader loader = sheet.loader();
        WorkingRange range = loader.range();
        Machine machine = loader.study().machine();
        KeyPoses key = range.keyPoses();
        LoaderDrawing parts = new LoaderDrawing(loader.study(), loader.design());
        Pose dumping = sheet.dumping(key.top());
        Pose digging = range.pose(key.lowest(), 0);
        List<Vec2> envelope = envelope(range);
        double gap = machine.boom().length() / 6;
        double right = envelope.stream().mapToDouble(Vec2::x).max().orElseThrow();
        Vec2 tyre = new Vec2(machine.frontAxleX() + machine.wheelRadius(), machine.wheelRadius());
        Vec2 ground = new Vec2(right, 0);
        Vec2 rearAxle = new Vec2(machine.rearAxleX(), 0);
        Vec2 frontAxle = new Vec2(machine.frontAxleX(), 0);
        Vec2 edge = dumping.ow();
        Vec2 hinge = dumping.o4();
        Vec2 lowest = digging.ow();
        double tilt = dumping.floorAngle();
        return Drawing.builder("Working range of " + name)
                .polygon(Style.ZONE, envelope)
                .add(parts.chassis())
                .add(parts.outline(range.rolledBack(key.top())))
                .add(parts.outline(digging))
                .add(parts.manipulator(dumping, 0))
                .verticalDimension(ground, edge, right + 2.2 * gap, millimetres("Dump", edge.y()))
                .verticalDimension(ground, hinge, right + 3.2 * gap, millimetres("Hinge", hinge.y()))
                .horizontalDimension(tyre, edge, edge.y() - 1.5 * gap, millimetres("Reach", sheet.reach(dumping)))
                .horizontalDimension(rearAxle, frontAxle, -gap, millimetres("Wheelbase", machine.wheelbase()))
                .label(Style.DIMENSION, lowest, millimetres("Dig depth", -lowest.y()))
                .angle(edge, 1.3 * gap, Math.PI + tilt, Math.PI, Numbers.fixed(-Math.toDegrees(tilt), 0) + "°")
                .build();
    }

    /** The outermost and innermost points in each direction from the boom pivot, since the edge's own path round the range crosses itself. */
    private static List<Vec2> envelope(WorkingRange range) {
        List<Vec2> reached = new ArrayList<>();
        Interval lift = range.keyPoses().lift();
        for (int row = 0; row <= 4 * STEPS; row++) {
            double boomAngle = lift.at(row / (4.0 * STEPS));
            Interval swing = range.floorAngles(boomAngle);
            for (int column = 0; column <= STEPS; column++) {
                reached.add(
                        range.pose(boomAngle, swing.at((double) column / STEPS)).ow());
            }
        }
        return outline(reached, range.study().machine().boomPivot());
    }

    private static List<Vec2> outline(List<Vec2> points, Vec2 centre) {
        DoubleSummaryStatistics angles = points.stream()
                .mapToDouble(point -> point.minus(centre).angle())
                .summaryStatistics();
        double sector = (angles.getMax() - angles.getMin()) / (2 * STEPS);
        Map<Long, List<Vec2>> sectors = points.stream()
                .collect(Collectors.groupingBy(
                        point -> Math.round((point.minus(centre).angle() - angles.getMin()) / sector),
                        TreeMap::new,
                        Collectors.toList()));
        Comparator<Vec2> radius = Comparator.comparingDouble(centre::distanceTo);
        List<Vec2> outline = new ArrayList<>();
        for (List<Vec2> inSector : sectors.values()) {
            outline.add(Collections.max(inSector, radius));
            outline.add(0, Collections.min(inSector, radius));
        }
        return outline;
    }

    private static String millimetres(String name, double metres) {
        return name + " " + Numbers.fixed(metres * 1e3, 0);
    }
}
