package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.measures.Forks;
import org.boomwright.loader.plots.DrivePlots;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Stance;
import org.boomwright.loader.shapes.KeyPose;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.viewer.LoaderFrame;
import org.boomwright.ui.viewer.LoaderMotion;
import org.boomwright.ui.viewer.LoaderViewer;
import org.boomwright.ui.widgets.Widgets;

/** The 3D view of a lineup with its pose controls and plots, all showing one pose. */
final class Workbench extends Div {
    private static final int SAMPLES = 81;

    private final Lineup lineup;
    private final Tool tool;
    private final LoaderViewer viewer = new LoaderViewer();
    private final List<LoaderMotion> cycles;
    private final PoseControls controls;
    private final PoseReadings readings;

    /** Forks do not dig, so they have none. */
    private final Optional<ForcePlots> forces;

    private Optional<Stance> held;

    /** Without a stance to start in, it plays the standard cycle or, with forks, the level lift. */
    Workbench(
            Lineup lineup,
            Tool tool,
            ForceChoice choice,
            Optional<Stance> start,
            Consumer<Tool> toolChanged,
            Consumer<ForceChoice> choiceChanged,
            Consumer<Optional<Stance>> stanceChanged) {
        this.lineup = lineup;
        this.tool = tool;
        held = start;
        addClassName("stack");
        CriteriaSettings.Cycle times = lineup.study().criteria().cycle();
        if (tool == Tool.FORKS) {
            cycles = motions(LoaderMotion::levelLift);
            viewer.playWithForks(cycles, LoaderMotion.levelLiftStages(times));
        } else {
            cycles = motions(LoaderMotion::standardCycle);
            viewer.play(cycles, LoaderMotion.standardStages(times), null);
        }
        readings = new PoseReadings(lineup, tool);
        forces = tool == Tool.FORKS
                ? Optional.empty()
                : Optional.of(new ForcePlots(lineup, choice, start.orElse(KeyPose.GROUND.stance(lineup.study()))));
        controls = new PoseControls(lineup, tool, this::hold, stance -> {
            forces.ifPresent(plots -> plots.setStance(stance));
            stanceChanged.accept(Optional.of(stance));
        });
        forces.ifPresent(plots -> {
            plots.onClick(controls::choose);
            plots.onChange(next -> {
                held.ifPresent(this::hold);
                choiceChanged.accept(next);
            });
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
        Panel pose = new Panel("Pose", controls, readings).withActions(toolSwitch(toolChanged));
        if (tool == Tool.BUCKET) {
            pose.add(new ClashList(lineup, worst -> {
                controls.choose(worst);
                // On a phone the list lies a screen below the picture.
                viewer.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
            }));
        }
        pose.add(Layouts.hint("Drag the picture to turn it; click it, then scroll to zoom. " + tool.hint()));
        Div picture = Widgets.div("viewer-with-notice", new Notice(Tone.WARNING, String.join(" ", remarks())), viewer);
        add(Widgets.div("viewer-with-pose", picture, pose));
        forces.ifPresentOrElse(
                plots -> add(
                        new Panel("Digging force", plots),
                        new Panel("Levelling, lever arms and moments", drivePlots())),
                () -> add(new Panel("Level lift", tineAngles())));
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>(lineup.remarks());
        for (Lineup.Entrant entrant : lineup.entrants()) {
            if (tool == Tool.FORKS
                    && IntStream.range(0, SAMPLES)
                            .anyMatch(sample -> Double.isNaN(tineAngle(
                                    entrant.loader(), tool.lift(lineup.study()).at(sample / (SAMPLES - 1.0)))))) {
                remarks.add(
                        entrant.name() + " jams in a lift with its bucket cylinder held, and is shown where it stops.");
            }
        }
        return remarks;
    }

    /** NaN where the linkage cannot get with its bucket cylinder held. */
    private static double tineAngle(Loader loader, double boomAngle) {
        return Forks.lifted(loader.range(), boomAngle)
                .pose()
                .map(Pose::floorAngle)
                .orElse(Double.NaN);
    }

    private List<LoaderMotion> motions(BiFunction<String, Loader, LoaderMotion> motion) {
        return lineup.entrants().stream()
                .map(entrant -> motion.apply(entrant.name(), entrant.loader()))
                .toList();
    }

    private Button toolSwitch(Consumer<Tool> changed) {
        boolean forks = tool == Tool.FORKS;
        Button button = Buttons.plain(
                forks ? "Fit the bucket" : "Fit forks", () -> changed.accept(forks ? Tool.BUCKET : Tool.FORKS));
        button.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
        return button;
    }

    private Chart tineAngles() {
        Interval lift = tool.lift(lineup.study());
        XyPlot plot = Plot.xy(
                        "Tine angle with the bucket cylinder held",
                        Axis.of("Boom angle", "°"),
                        Axis.of("Tine angle", "°"))
                .with(new Mark.Horizontal("Level", 0));
        for (Lineup.Entrant entrant : lineup.entrants()) {
            DoubleUnaryOperator tilt = degrees -> Math.toDegrees(tineAngle(entrant.loader(), Math.toRadians(degrees)));
            plot = plot.with(
                    Series.curve(entrant.name(), Math.toDegrees(lift.min()), Math.toDegrees(lift.max()), SAMPLES, tilt)
                            .coloured(entrant.colour()));
        }
        Chart chart = new Chart(plot);
        viewer.driveByBoomAngle(chart);
        return chart;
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
        if (tool == Tool.FORKS) {
            double boomAngle = tool.lift(lineup.study()).clamp(stance.boomAngle());
            return new LoaderFrame(0, LoaderMotion.withForks(loader, boomAngle), 0, 0, 1, Vec2.ZERO);
        }
        Pose pose = stance.of(loader);
        Vec2 along = pose.forceDirection(forces.orElseThrow().choice().direction());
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
