package org.boomwright.loader.study;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;
import org.boomwright.loader.study.Packaging.KeepOut;
import org.boomwright.loader.study.Packaging.Lane;
import org.boomwright.loader.study.Packaging.Mount;

/** The bucket and the cab that are assumed for the 15 t example, fitted to any machine. */
public final class AssumedShapes {
    private static final Vec2 EDGE = new Vec2(1.242, -0.328);
    private static final Vec2 BACK = new Vec2(0.155, 0.076);
    private static final List<Vec2> BUCKET = List.of(
            EDGE,
            new Vec2(0.522, -0.328),
            new Vec2(0.373, -0.293),
            new Vec2(0.261, -0.213),
            new Vec2(0.186, -0.086),
            BACK,
            new Vec2(0.168, 0.248),
            new Vec2(0.224, 0.41),
            new Vec2(0.323, 0.548),
            new Vec2(0.46, 0.664),
            new Vec2(0.745, 0.825));
    private static final double LUGS_SHARE_OF_FLOOR = 0.3;

    private static final Vec2 PIVOT = new Vec2(0.745, 1.997);
    private static final List<Vec2> CAB =
            List.of(new Vec2(-1.35, 1.25), new Vec2(0.2, 1.25), new Vec2(0.2, 3.25), new Vec2(-1.35, 3.25));

    private AssumedShapes() {}

    /** Floor and edge are the machine's. The room for the lugs behind the back follows the boom, as the linkage does. */
    public static List<Vec2> bucketOutline(Machine machine) {
        Vec2 edge = Vec2.polar(machine.bucket().length(), -machine.bucket().floorAngle());
        double back = Math.min(BACK.x() * boomRatio(machine), LUGS_SHARE_OF_FLOOR * edge.x());
        double scale = (edge.x() - back) / (EDGE.x() - BACK.x());
        Vec2 roundedEdge = toMillimetre(edge);
        return BUCKET.stream()
                .map(corner -> toMillimetre(roundedEdge.plus(corner.minus(EDGE).times(scale))))
                .toList();
    }

    /** The cab keeps its place relative to the boom pivot. */
    public static List<KeepOut> keepOut(Machine machine) {
        Stream<Vec2> cab = CAB.stream()
                .map(corner -> machine.boomPivot().plus(corner.minus(PIVOT).times(boomRatio(machine))));
        return List.of(new KeepOut(
                "cab",
                Mount.FRAME,
                EnumSet.of(Lane.CENTRE, Lane.ARMS),
                cab.map(AssumedShapes::toMillimetre).toList()));
    }

    private static double boomRatio(Machine machine) {
        return machine.boom().length() / StudyValues.EXAMPLE_BOOM;
    }

    private static Vec2 toMillimetre(Vec2 point) {
        return new Vec2(Math.rint(point.x() * 1e3) / 1e3, Math.rint(point.y() * 1e3) / 1e3);
    }
}
