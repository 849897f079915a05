package org.boomwright.ui.viewer;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.files.grains.Grains;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Buttons;
import org.jspecify.annotations.Nullable;

/** One to four wheel loaders moving in step. Each takes the colour of its place in a {@link Lineup}. */
public final class LoaderViewer extends MachineViewer {
    private static final String BOOM_ANGLE = "boomAngle";

    private List<LoaderMotion> motions = List.of();
    private List<ShownLoader> machines = List.of();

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
        setGrains(null);
        play(next, stages, pile, false);
    }

    /** The same with a fork carriage in place of the bucket. */
    public void playWithForks(List<LoaderMotion> next, List<Stage> stages) {
        setGrains(null);
        play(next, stages, null, true);
    }

    /**
     * Shows simulated grains in place of the heap and the payload. Call it again as they grow, with the motion so far.
     * After their last frame, those in the bucket ride with it until its load falls.
     */
    public void playInGrains(LoaderMotion motion, List<Stage> stages, Grains grains) {
        setGrains(grains);
        play(List.of(motion), stages, null, false);
    }

    private void play(List<LoaderMotion> next, List<Stage> stages, @Nullable Pile pile, boolean forks) {
        List<Double> times = sharedTimes(next.stream().map(LoaderMotion::frames).toList(), LoaderFrame::time);
        motions = List.copyOf(next);
        machines = next.stream()
                .map(motion -> new ShownLoader(motion.loader(), forks))
                .toList();
        boolean onlyZBars = next.stream().allMatch(motion -> type(motion) == LinkageType.Z_BAR);
        List<Model> models = new ArrayList<>();
        for (int i = 0; i < next.size(); i++) {
            String type = onlyZBars ? "" : " · " + shown(type(next.get(i)).plainName());
            models.add(machines.get(i).model(next.get(i).name() + type, Lineup.colourAt(i), pile));
        }
        setModels(models);
        List<Double> boomAngles = next.get(0).frames().stream()
                .map(frame -> Math.toDegrees(frame.pose().boomAngle()))
                .toList();
        setMotion(times, frames(next), Map.of(BOOM_ANGLE, boomAngles), stages);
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
                frames(stills).stream().map(still -> still.get(0)).toList(),
                Map.of(BOOM_ANGLE, Math.toDegrees(held.get(0).pose().boomAngle())));
        draw(stills, Buttons.plain("Play the cycle", () -> draw(motions)));
    }

    /** Moves the cursor of a chart whose x axis is the boom angle in degrees. */
    public void driveByBoomAngle(Chart chart) {
        drive(chart, BOOM_ANGLE);
    }

    private void draw(List<LoaderMotion> shown, Component... controls) {
        setDrawings(
                () -> IntStream.range(0, shown.size())
                        .mapToObj(i -> machines.get(i).flipbook(shown.get(i)))
                        .toList(),
                controls);
    }

    private List<List<Frame>> frames(List<LoaderMotion> shown) {
        return IntStream.range(0, shown.size())
                .mapToObj(i -> machines.get(i).frames(shown.get(i).frames()))
                .toList();
    }

    private static LinkageType type(LoaderMotion motion) {
        return motion.loader().design().linkage().type();
    }
}
