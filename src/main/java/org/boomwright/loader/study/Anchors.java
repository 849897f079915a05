package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.BOOM_LENGTH;
import static org.boomwright.loader.study.StudyValue.BUCKET_LENGTH;
import static org.boomwright.loader.study.StudyValue.FLOOR_ANGLE;
import static org.boomwright.loader.study.StudyValue.PIVOT_HEIGHT;
import static org.boomwright.loader.study.StudyValue.PIVOT_X;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.study.Packaging.KeepOut;

/**
 * What the outlines of a packaging hang on, so that they can be carried over to another machine.
 *
 * @param edge the cutting edge, from the hinge, with x along the floor
 */
record Anchors(Vec2 pivot, double boomLength, Vec2 edge) {
    /** However short a bucket becomes, the room for its lugs takes no more of its length. */
    private static final double MOST_FOR_LUGS = 0.3;

    static Anchors of(StudyValues values) {
        return new Anchors(
                new Vec2(values.raw(PIVOT_X), values.raw(PIVOT_HEIGHT)),
                values.raw(BOOM_LENGTH),
                Vec2.polar(values.raw(BUCKET_LENGTH), -values.raw(FLOOR_ANGLE)));
    }

    /** A height keeps its place above the boom pivot. */
    double height(double y, Anchors to) {
        return Rounding.toMillimetre(onFrame(to).apply(new Vec2(0, y)).y());
    }

    List<Vec2> bucketOutline(List<Vec2> outline, Anchors to) {
        return moved(outline, onBucket(outline, to));
    }

    Packaging packaging(Packaging old, Anchors to) {
        List<KeepOut> zones = new ArrayList<>();
        for (KeepOut zone : old.keepOut()) {
            UnaryOperator<Vec2> move = switch (zone.on()) {
                case FRAME -> onFrame(to);
                case BOOM -> corner -> corner.times(to.boomLength / boomLength);
                case BUCKET -> onBucket(old.bucketOutline(), to);
            };
            zones.add(new KeepOut(zone.name(), zone.on(), zone.lanes(), moved(zone.outline(), move)));
        }
        return new Packaging(bucketOutline(old.bucketOutline(), to), zones);
    }

    private UnaryOperator<Vec2> onFrame(Anchors to) {
        return corner -> to.pivot.plus(corner.minus(pivot).times(to.boomLength / boomLength));
    }

    /** Edge goes to edge. The height and the room behind the back follow the boom, as does the linkage beside them. */
    private UnaryOperator<Vec2> onBucket(List<Vec2> outline, Anchors to) {
        if (edge.equals(to.edge)) {
            return corner -> corner;
        }
        double rearmost = outline.stream().mapToDouble(Vec2::x).min().orElseThrow();
        double back = Math.min(rearmost, MOST_FOR_LUGS * edge.x());
        double newBack = Math.min(back * to.boomLength / boomLength, MOST_FOR_LUGS * to.edge.x());
        double longer = (to.edge.x() - newBack) / (edge.x() - back);
        double taller = to.boomLength / boomLength;
        return corner -> to.edge.plus(new Vec2((corner.x() - edge.x()) * longer, (corner.y() - edge.y()) * taller));
    }

    private static List<Vec2> moved(List<Vec2> outline, UnaryOperator<Vec2> move) {
        return outline.stream()
                .map(corner -> move.apply(corner).distanceTo(corner) < 1e-9 ? corner : toMillimetre(move.apply(corner)))
                .toList();
    }

    private static Vec2 toMillimetre(Vec2 point) {
        return new Vec2(Rounding.toMillimetre(point.x()), Rounding.toMillimetre(point.y()));
    }
}
