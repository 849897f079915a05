package org.boomwright.ui.loader.pictures;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boomwright.drawing.Box;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.shapes.Envelope;
import org.boomwright.loader.shapes.LinkageShapes;
import org.boomwright.loader.shapes.SideView;
import org.boomwright.loader.study.StudyValue;

/** The front of a loader in one pose, with the envelopes that were checked. What clashes in that pose is red. */
public final class ClearanceDrawing {
    private ClearanceDrawing() {}

    public static Drawing of(Loader loader, Clearances clearances, Pose pose) {
        LinkageShapes shapes = new LinkageShapes(loader, clearances);
        SideView side = new SideView(shapes);
        List<Clearance> clashes = clearances.clashesIn(pose);
        DrawingBuilder drawing = Drawing.builder(title(clashes))
                .ground(0, 0, Math.max(pose.ow().x(), pose.o4().x()))
                .group(side::frontFrame);
        side.boom(drawing, pose.boomAngle());
        side.bucket(drawing, pose.o4(), pose.floorAngle(), 0);
        side.drives(drawing, pose);
        drawing.add(envelopes(shapes, clashes, pose, true));
        pose.type().joints().forEach(joint -> drawing.pin(pose.pin(joint)));
        return drawing.build();
    }

    /** Only what clashes, to lay over another side view. */
    public static Drawing clashes(LinkageShapes shapes, List<Clearance> clashes, Pose pose) {
        return envelopes(shapes, clashes, pose, false);
    }

    private static Drawing envelopes(LinkageShapes shapes, List<Clearance> clashes, Pose pose, boolean all) {
        Set<String> red = Envelope.namesIn(clashes, shapes);
        DrawingBuilder drawing = Drawing.builder(title(clashes));
        Map<String, Vec2> centres = new HashMap<>();
        for (Envelope envelope : Envelope.all(shapes, pose)) {
            Box box = Box.around(envelope.shape().points());
            Vec2 centre = new Vec2((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
            centres.put(envelope.name(), centre);
            if (all || red.contains(envelope.name())) {
                Style quiet = envelope.keepOut() ? Style.KEEP_OUT : Style.CONSTRUCTION;
                drawing.shape(red.contains(envelope.name()) ? Style.CLASH : quiet, envelope.shape())
                        .id(envelope.name())
                        .text(centre, envelope.keepOut() ? envelope.name() : "");
            }
        }
        Map<String, StudyValue> levels = Map.of(
                Clearance.GROUND, StudyValue.GROUND_CLEARANCE, Clearance.HEIGHT_LIMIT, StudyValue.MAX_HEIGHT_AT_CARRY);
        levels.forEach((name, height) -> {
            if (red.contains(name)) {
                double y = shapes.study().get(height);
                drawing.line(Style.CLASH, new Vec2(0, y), new Vec2(pose.o4().x(), y))
                        .id(name);
            }
        });
        worst(clashes)
                .ifPresent(clash ->
                        drawing.label(Style.CLASH, centres.getOrDefault(clash.part(), pose.o4()), words(clash)));
        return drawing.build();
    }

    /** Such as "Link and bucket: 12 mm too near". */
    public static String words(Clearance clash) {
        return clash.between() + ": " + Numbers.fixed(Math.max(1, -clash.margin() * 1e3), 0) + " mm too "
                + switch (clash.obstacle()) {
                    case Clearance.HEIGHT_LIMIT -> "high";
                    case Clearance.LUG_REACH -> "far";
                    default -> "near";
                };
    }

    /** The deepest of these that is a clash. */
    public static Optional<Clearance> worst(List<Clearance> clearances) {
        return clearances.stream().filter(Clearance::clashes).min(Comparator.comparingDouble(Clearance::margin));
    }

    private static String title(List<Clearance> clashes) {
        return "Side view of the parts' envelopes. "
                + worst(clashes).map(ClearanceDrawing::words).orElse("Nothing clashes in this pose") + ".";
    }
}
