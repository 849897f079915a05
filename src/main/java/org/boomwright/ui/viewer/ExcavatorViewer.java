package org.boomwright.ui.viewer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boomwright.drawing.Drawing;
import org.boomwright.excavator.Excavator;
import org.jspecify.annotations.Nullable;

/** A backhoe or face shovel, on tracks or wheels. The machine is the one that the poses belong to. */
public final class ExcavatorViewer extends MachineViewer {
    private final Function<ExcavatorFrame, Drawing> sideView;
    private @Nullable Excavator standing;

    /** Takes what to show in a browser without WebGL. */
    public ExcavatorViewer(Function<ExcavatorFrame, Drawing> sideView) {
        super("Excavator");
        this.sideView = sideView;
    }

    /** Shows one pose. Another pose of the same machine costs little, so sliders can call this as they move. */
    public void show(ExcavatorFrame frame) {
        if (!frame.pose().machine().equals(standing)) {
            standing = frame.pose().machine();
            setModels(List.of(ExcavatorModel.of("", 0, frame.pose(), null)));
            setMotion(List.of(), List.of(), Map.of(), List.of());
        }
        setStill(List.of(placed(frame)), Map.of());
        draw(Map.of("", List.of(frame)));
    }

    /** Plays frames in rising time; about 20 a second play smoothly, and a few thousand are plenty. */
    public void play(List<ExcavatorFrame> frames, List<Stage> stages, @Nullable Pile pile) {
        play(Map.of("", frames), stages, pile);
    }

    /** Plays up to four named motions in step, in the map's order. They must have their frames at the same times. */
    public void compare(Map<String, List<ExcavatorFrame>> motions, List<Stage> stages) {
        play(motions, stages, null);
    }

    private void play(Map<String, List<ExcavatorFrame>> motions, List<Stage> stages, @Nullable Pile pile) {
        standing = null;
        List<Model> models = new ArrayList<>();
        motions.forEach((name, frames) ->
                models.add(ExcavatorModel.of(name, models.size(), frames.get(0).pose(), pile)));
        List<Double> times = sharedTimes(motions.values(), ExcavatorFrame::time);
        setModels(models);
        List<List<Frame>> placed = motions.values().stream()
                .map(frames -> frames.stream().map(ExcavatorViewer::placed).toList())
                .toList();
        setMotion(times, placed, Map.of(), stages);
        draw(new LinkedHashMap<>(motions));
    }

    private void draw(Map<String, List<ExcavatorFrame>> motions) {
        setDrawings(() -> motions.entrySet().stream()
                .map(motion -> Flipbook.of(
                        motion.getKey(), Drawing.empty(), motion.getValue(), ExcavatorFrame::time, sideView))
                .toList());
    }

    private static Frame placed(ExcavatorFrame frame) {
        return Frame.of(
                List.copyOf(frame.pose().pins().values()),
                List.of(new Frame.Placement(0, 0, 0, 0), new Frame.Placement(0, 0, frame.slew(), 0)),
                frame.load(),
                frame.force(),
                frame.sideForce());
    }
}
