package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.plots.DrivePlots;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Stance;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.viewer.LoaderFrame;
import org.boomwright.ui.viewer.LoaderMotion;
import org.boomwright.ui.viewer.LoaderViewer;

/** The 3D view of a lineup with its pose controls and plots, all showing one pose. */
final class Workbench extends Div {
    private final Lineup lineup;
    private final LoaderViewer viewer = new LoaderViewer();
    private final List<LoaderMotion> cycles;
    private final PoseControls controls;
    private final PoseReadings readings;
    private final ForcePlots forces;
    private Optional<Stance> held;

    /** Without a stance to start in, it plays the standard cycle. */
    Workbench(
            Lineup lineup,
            ForceChoice choice,
            Optional<Stance> start,
            Consumer<ForceChoice> choiceChanged,
            Consumer<Optional<Stance>> stanceChanged) {
        this.lineup = lineup;
        held = start;
        addClassName("stack");
        cycles = lineup.entrants().stream()
                .map(entrant -> LoaderMotion.standardCycle(entrant.name(), entrant.loader()))
                .toList();
        viewer.play(
                cycles, LoaderMotion.standardStages(lineup.study().criteria().cycle()), null);
        readings = new PoseReadings(lineup);
        forces = new ForcePlots(
                lineup,
                choice,
                start.orElse(new Stance(lineup.study().keyPoses().ground(), 0)));
        controls = new PoseControls(lineup, this::hold, stance -> {
            forces.setStance(stance);
            stanceChanged.accept(Optional.of(stance));
        });
        forces.onClick(controls::choose);
        forces.onChange(next -> {
            held.ifPresent(this::hold);
            choiceChanged.accept(next);
        });
        viewer.addTimeListener(time -> {
            if (held.isPresent()) {
                held = Optional.empty();
                stanceChanged.accept(held);
            }
            follow(time);
        });
        follow(0);
        start.ifPresent(stance -> {
            controls.show(stance);
            hold(stance);
        });
        Div top = new Div(
                viewer,
                new Panel(
                        "Pose",
                        controls,
                        readings,
                        Layouts.hint("Drag the picture to turn it; click it, then scroll to zoom. The red arrow is the"
                                + " digging force or, in a pose that you set, the possible force.")));
        top.addClassName("viewer-with-pose");
        add(top, new Panel("Digging force", forces), new Panel("Levelling, lever arms and moments", drivePlots()));
    }

    private Div drivePlots() {
        Div plots = Layouts.columns();
        DrivePlots.overLift(lineup).stream().map(Chart::new).forEach(chart -> {
            viewer.driveByBoomAngle(chart);
            plots.add(chart);
        });
        DrivePlots.overSwing(lineup).stream().map(Chart::new).forEach(plots::add);
        return plots;
    }

    private void hold(Stance stance) {
        held = Optional.of(stance);
        List<LoaderFrame> frames = lineup.entrants().stream()
                .map(entrant -> loaded(entrant.loader(), stance))
                .toList();
        viewer.hold(frames);
        readings.show(frames.stream().map(LoaderFrame::pose).toList());
    }

    private LoaderFrame loaded(Loader loader, Stance stance) {
        Pose pose = stance.of(loader);
        Vec2 along = pose.forceDirection(forces.choice().direction());
        double possible =
                loader.hodograph(pose, lineup.study().payload()).along(along).force();
        return LoaderFrame.still(pose, along.times(possible));
    }

    /** Lets the sliders and figures follow the playback. */
    private void follow(double time) {
        List<LoaderFrame> first = cycles.get(0).frames();
        int nearest = IntStream.range(0, first.size())
                .reduce((best, next) -> Math.abs(first.get(next).time() - time)
                                < Math.abs(first.get(best).time() - time)
                        ? next
                        : best)
                .orElseThrow();
        List<Pose> poses =
                cycles.stream().map(cycle -> cycle.frames().get(nearest).pose()).toList();
        controls.show(new Stance(poses.get(0).boomAngle(), poses.get(0).floorAngle()));
        readings.show(poses);
    }
}
