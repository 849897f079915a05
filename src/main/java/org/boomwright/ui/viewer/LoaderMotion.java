package org.boomwright.ui.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Operation;
import org.boomwright.loader.Pose;
import org.boomwright.loader.StandardCycle;
import org.boomwright.loader.measures.Forks;

/** A variant and what it does. About 20 frames a second play smoothly. */
public record LoaderMotion(String name, Loader loader, List<LoaderFrame> frames) {
    private static final int FRAMES_PER_OPERATION = 80;

    public LoaderMotion {
        frames = List.copyOf(frames);
        if (frames.isEmpty()) {
            throw new IllegalArgumentException("The motion of " + name + " has no frames");
        }
    }

    /** The dig, lift and dump on which the criteria are judged. */
    public static LoaderMotion standardCycle(String name, Loader loader) {
        StandardCycle cycle = new StandardCycle(loader);
        CriteriaSettings.Cycle times = loader.study().criteria().cycle();
        List<LoaderFrame> frames = new ArrayList<>();
        double start = 0;
        for (Operation operation : Operation.values()) {
            for (int step = frames.isEmpty() ? 0 : 1; step <= FRAMES_PER_OPERATION; step++) {
                double share = (double) step / FRAMES_PER_OPERATION;
                StandardCycle.State state = cycle.state(operation, share);
                double load = operation == Operation.DIG ? share : operation == Operation.LIFT ? 1 : 1 - share;
                frames.add(new LoaderFrame(
                        start + share * operation.duration(times), state.pose(), 0, 0, load, state.edgeForce()));
            }
            start += operation.duration(times);
        }
        return new LoaderMotion(name, loader, frames);
    }

    /** Forks going up from the ground and down again, with the bucket cylinder held. */
    public static LoaderMotion levelLift(String name, Loader loader) {
        KeyPoses key = loader.range().keyPoses();
        Interval lift = new Interval(key.ground(), key.top());
        double seconds = loader.study().criteria().cycle().liftTime();
        List<LoaderFrame> frames = new ArrayList<>();
        for (int step = 0; step <= 2 * FRAMES_PER_OPERATION; step++) {
            double share = (double) step / FRAMES_PER_OPERATION;
            Pose pose = withForks(loader, lift.at(1 - Math.abs(1 - share)));
            frames.add(new LoaderFrame(share * seconds, pose, 0, 0, 1, Vec2.ZERO));
        }
        return new LoaderMotion(name, loader, frames);
    }

    /** The stages of {@link #levelLift}. */
    public static List<Stage> levelLiftStages(CriteriaSettings.Cycle times) {
        return List.of(new Stage("Lift", 0), new Stage("Lower", times.liftTime()));
    }

    /** A pose of the level lift. A linkage that would jam stays at the last boom angle that it reaches. */
    public static Pose withForks(Loader loader, double boomAngle) {
        double ground = loader.range().keyPoses().ground();
        return IntStream.range(0, FRAMES_PER_OPERATION)
                .mapToObj(back -> Forks.lifted(
                                loader.range(), boomAngle + (ground - boomAngle) * back / FRAMES_PER_OPERATION)
                        .pose())
                .flatMap(Optional::stream)
                .findFirst()
                .orElseGet(() -> loader.range().pose(ground, 0));
    }

    /** The stages of {@link #standardCycle}. */
    public static List<Stage> standardStages(CriteriaSettings.Cycle times) {
        List<Stage> stages = new ArrayList<>();
        double start = 0;
        for (Operation operation : Operation.values()) {
            stages.add(new Stage(operation.plainName(), start));
            start += operation.duration(times);
        }
        return stages;
    }
}
