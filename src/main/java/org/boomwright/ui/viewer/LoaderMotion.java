package org.boomwright.ui.viewer;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Operation;
import org.boomwright.loader.StandardCycle;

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
