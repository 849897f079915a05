package org.boomwright.ui.viewer;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.loader.Loader;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Buttons;
import org.jspecify.annotations.Nullable;

/** One to four wheel loaders moving in step. Each takes the colour of its place in a {@link Lineup}. */
public final class LoaderViewer extends MachineViewer {
    private static final String BOOM_ANGLE = "boomAngle";
    private static final int GROUND = 2;

    private List<LoaderMotion> motions = List.of();

    public LoaderViewer() {
        super("Wheel loader");
    }

    /** Plays the dig, lift and dump of a lineup that is not empty. */
    public void playStandardCycle(Lineup lineup) {
        List<LoaderMotion> cycles = lineup.entrants().stream()
                .map(entrant -> LoaderMotion.standardCycle(entrant.name(), entrant.loader()))
                .toList();
        play(cycles, LoaderMotion.standardStages(lineup.study().criteria().cycle()), null);
    }

    /** The motions must have their frames at the same times. */
    public void play(List<LoaderMotion> next, List<Stage> stages, @Nullable Pile pile) {
        List<Double> times = sharedTimes(next.stream().map(LoaderMotion::frames).toList(), LoaderFrame::time);
        motions = List.copyOf(next);
        setModels(IntStream.range(0, next.size())
                .mapToObj(i -> model(next.get(i), Lineup.colourAt(i), pile))
                .toList());
        List<Double> boomAngles = next.get(0).frames().stream()
                .map(frame -> Math.toDegrees(frame.pose().boomAngle()))
                .toList();
        setMotion(
                times,
                next.stream()
                        .map(motion -> frames(motion.loader(), motion.frames()))
                        .toList(),
                Map.of(BOOM_ANGLE, boomAngles),
                stages);
        draw(motions);
    }

    /** Pauses the motion and shows one frame for each of its machines, until the user plays or scrubs again. */
    public void hold(List<LoaderFrame> held) {
        if (held.size() != motions.size()) {
            throw new IllegalArgumentException(motions.size() + " machines got " + held.size() + " frames");
        }
        List<LoaderMotion> stills = IntStream.range(0, held.size())
                .mapToObj(i ->
                        new LoaderMotion(motions.get(i).name(), motions.get(i).loader(), List.of(held.get(i))))
                .toList();
        setStill(
                stills.stream()
                        .map(still -> frames(still.loader(), still.frames()).get(0))
                        .toList(),
                Map.of(BOOM_ANGLE, Math.toDegrees(held.get(0).pose().boomAngle())));
        draw(stills, Buttons.plain("Play the cycle", () -> draw(motions)));
    }

    /** Moves the cursor of a chart whose x axis is the boom angle in degrees. */
    public void driveByBoomAngle(Chart chart) {
        drive(chart, BOOM_ANGLE);
    }

    private void draw(List<LoaderMotion> shown, Component... controls) {
        setDrawings(() -> shown.stream().map(LoaderViewer::flipbook).toList(), controls);
    }

    private static Component flipbook(LoaderMotion motion) {
        LoaderDrawing drawing =
                new LoaderDrawing(motion.loader().study(), motion.loader().design());
        return Flipbook.of(
                motion.name(),
                drawing.chassis(),
                motion.frames(),
                LoaderFrame::time,
                frame -> drawing.manipulator(frame.pose(), frame.load()));
    }

    private static Model model(LoaderMotion motion, int colour, @Nullable Pile pile) {
        double width = motion.loader().study().machine().bucket().width();
        List<Body> scenery = pile == null ? List.of() : List.of(pile.body(GROUND, width));
        return LoaderModel.of(motion.name(), motion.loader(), colour, scenery);
    }

    private static List<Frame> frames(Loader loader, List<LoaderFrame> frames) {
        ArticulatedPath path = new ArticulatedPath(loader.study().machine(), frames.get(0));
        List<Frame> placed = new ArrayList<>();
        for (LoaderFrame frame : frames) {
            placed.add(Frame.of(LoaderModel.pins(frame.pose()), path.advance(frame), frame.load(), frame.force(), 0));
        }
        return placed;
    }
}
