package org.boomwright.grains;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;

/** A bucket on its way through a pile, one interval at a time. It holds threads until it is closed. */
public final class Dig implements AutoCloseable {
    /** The time for which a motion is given and loads are averaged. */
    public static final double INTERVAL = 0.02;

    public static final String UNCERTAINTY =
            "These forces are simulated, and not calibrated against a measured force. The peak horizontal force is the"
                    + " least certain figure: it rose by 63 % in a dig 0.2 m deeper, by 30 % in a larger pile, and by"
                    + " 26 to 100 % with grains ten times as stiff. The published grain size changed it by 2 %.";

    public static final String LEAK =
            "grains were pressed through the bucket's shell, so its loads and fill are not to be"
                    + " trusted; take stiffer grains, or a path that does not crush them against the ground";

    /** As a share of a grain's radius. */
    private static final double LEAKING_DENT = 0.95;

    private static final int INTERVALS_IN_A_FRAME = 2;

    private final GrainPile pile;
    private final Bucket bucket;
    private final double longest;
    private final Effort effort;
    private final int stepsInAnInterval;
    private final Shell shell;
    private final Simulation simulation;
    private final List<BucketLoad> loads = new ArrayList<>();
    private @Nullable Consumer<GrainFrame> frames;
    private BucketPose pose;
    private double work;

    /** With the longest stable step. The dig is refused if it might take too many grain-steps in {@code longest} seconds. */
    public Dig(GrainPile pile, Bucket bucket, BucketPose start, double longest, Effort effort) {
        this(pile, bucket, start, longest, pile.material().timeStep(pile.smallestRadius()), effort);
    }

    public Dig(GrainPile pile, Bucket bucket, BucketPose start, double longest, double timeStep, Effort effort) {
        this.pile = pile;
        this.bucket = bucket;
        this.longest = longest;
        this.effort = effort;
        pose = start;
        stepsInAnInterval = pile.material().stepsInAnInterval(timeStep, pile.smallestRadius());
        Simulation.requireAffordable("path", pile.count(), longest / timeStep);
        bucket.requireInDomain(start, pile.backWall());
        shell = new Shell(bucket.profile(), start);
        requireClearOfGrains();
        simulation = new Simulation(pile, Bounds.open(pile), shell, INTERVAL / stepsInAnInterval, effort);
    }

    private void requireClearOfGrains() {
        for (int grain = 0; grain < pile.count(); grain++) {
            for (int wall = 0; wall < shell.count(); wall++) {
                double clear = (1 - GrainPile.DEEPEST_OVERLAP) * pile.radius(grain);
                if (shell.squaredDistance(wall, pile.x(grain), pile.y(grain)) < clear * clear) {
                    throw new InputException(
                            "path",
                            "the bucket starts inside the pile, through the grain at x = "
                                    + Numbers.fixed(pile.x(grain), 2) + " m, y = " + Numbers.fixed(pile.y(grain), 2)
                                    + " m; start farther back");
                }
            }
        }
    }

    /** The listener gets the grains as they are now, and then at 25 Hz. */
    public void onFrame(Consumer<GrainFrame> listener) {
        frames = listener;
        listener.accept(frame());
    }

    public double time() {
        return loads.size() * INTERVAL;
    }

    public DigResult follow(BucketPath path) {
        while (loads.size() < path.intervals()) {
            advance(path.after(time() + INTERVAL));
        }
        return result();
    }

    /** Moves the bucket to a pose at an even speed, in one interval. */
    public void advance(BucketPose next) {
        bucket.requireInDomain(next, pile.backWall());
        bucket.requireSlowEnough(pose, next, time(), pile.smallestRadius() * stepsInAnInterval / INTERVAL);
        shell.setOut(pose, next, INTERVAL);
        for (int step = 1; step <= stepsInAnInterval; step++) {
            shell.moveTo((double) step / stepsInAnInterval);
            simulation.step();
        }
        BucketLoad load = simulation.takeSummedLoad().times(slabs() / stepsInAnInterval);
        work -= load.fx() * (next.x() - pose.x())
                + load.fy() * (next.y() - pose.y())
                + load.moment() * (next.floorAngle() - pose.floorAngle());
        pose = next;
        loads.add(load);
        if (frames != null && loads.size() % INTERVALS_IN_A_FRAME == 0) {
            frames.accept(frame());
        }
        effort.progress().accept(Math.min(1, time() / longest));
    }

    /** The mean of the latest loads, over as many intervals as a result's history takes. */
    public BucketLoad smoothed() {
        return BucketLoad.mean(loads.subList(Math.max(0, loads.size() - DigResult.WINDOW), loads.size()));
    }

    /** Whether grains were pressed so deeply into the shell that some may have passed through it. */
    public boolean hasLeaked() {
        return simulation.deepestDent() > LEAKING_DENT;
    }

    /** The figures so far. */
    public DigResult result() {
        boolean[] carried = frame().carried();
        double mass = 0;
        for (int grain = 0; grain < carried.length; grain++) {
            mass += carried[grain] ? pile.mass(grain) : 0;
        }
        long grainSteps = (long) pile.count() * stepsInAnInterval * loads.size();
        return new DigResult(List.copyOf(loads), work, mass * slabs(), pile.count(), grainSteps);
    }

    private double slabs() {
        return bucket.width() / pile.slabWidth();
    }

    private GrainFrame frame() {
        double[] centres = simulation.centres();
        boolean[] carried = new boolean[pile.count()];
        for (int grain = 0; grain < carried.length; grain++) {
            carried[grain] = shell.isBelow(centres[3 * grain], centres[3 * grain + 1]);
        }
        return new GrainFrame(time(), centres, carried);
    }

    @Override
    public void close() {
        simulation.close();
    }
}
