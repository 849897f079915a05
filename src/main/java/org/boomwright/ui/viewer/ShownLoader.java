package org.boomwright.ui.viewer;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.drawing.Drawing;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.shapes.Envelope;
import org.boomwright.loader.shapes.LinkageShapes;
import org.boomwright.ui.loader.pictures.ClearanceDrawing;
import org.jspecify.annotations.Nullable;

/** One loader in a viewer: its model, its frames with what clashes in them, and the side views that stand in for 3D. */
final class ShownLoader {
    private static final int GROUND = 2;

    private final Loader loader;
    private final boolean forks;
    private final Clearances clearances;
    private final LinkageShapes shapes;

    ShownLoader(Loader loader, boolean forks) {
        this.loader = loader;
        this.forks = forks;
        clearances = new Clearances(loader, Resolution.FULL);
        shapes = new LinkageShapes(loader, clearances);
    }

    Model model(String name, int colour, @Nullable Pile pile) {
        double width = loader.study().machine().bucket().width();
        List<Body> scenery = pile == null ? List.of() : List.of(pile.body(GROUND, width));
        return new LoaderModel(loader, shapes).model(name, colour, forks, scenery);
    }

    List<Frame> frames(List<LoaderFrame> frames) {
        ArticulatedPath path = new ArticulatedPath(loader.study().machine(), frames.get(0));
        List<Frame> placed = new ArrayList<>();
        for (LoaderFrame frame : frames) {
            Pose pose = frame.pose();
            List<Vec2> pins = pose.type().points().stream().map(pose::pin).toList();
            placed.add(Frame.of(pins, path.advance(frame), frame.load(), frame.force(), 0)
                    .clashing(Envelope.namesIn(clashes(pose), shapes)));
        }
        return placed;
    }

    Component flipbook(LoaderMotion motion) {
        LoaderDrawing drawing = new LoaderDrawing(loader.study(), loader.design());
        return Flipbook.of(motion.name(), drawing.chassis(), motion.frames(), LoaderFrame::time, frame -> {
            Pose pose = frame.pose();
            Drawing moving = forks ? drawing.withForks(pose) : drawing.manipulator(pose, frame.load());
            return Drawing.builder(moving.title())
                    .add(moving)
                    .add(ClearanceDrawing.clashes(shapes, clashes(pose), pose))
                    .build();
        });
    }

    /** Red is a verdict, so a study that does not check clearances gets none. The bucket's are void without it. */
    private List<Clearance> clashes(Pose pose) {
        if (loader.study().packaging().isEmpty()) {
            return List.of();
        }
        return clearances.clashesIn(pose).stream()
                .filter(clash -> !forks || !List.of(clash.part(), clash.obstacle()).contains(Clearance.BUCKET))
                .toList();
    }
}
