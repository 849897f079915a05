package org.boomwright.loader.analysis.dig;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.geometry.Vec2;
import org.boomwright.grains.BucketLoad;
import org.boomwright.grains.BucketPose;
import org.boomwright.grains.Dig;
import org.boomwright.grains.Effort;
import org.boomwright.grains.GrainFrame;
import org.boomwright.grains.GrainPile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.pace.Course;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.GrainLoads;
import org.boomwright.loader.analysis.pace.Stall;
import org.jspecify.annotations.Nullable;

/** Couples machine and grains: the bucket moves the grains, and their load sets the machine's next step. */
public final class GrainDig implements GrainLoads {
    private static final double SHARE_OF_POURING = 0.3;

    /** The grains rest until the edge is this many bucket lengths from the first of them. */
    private static final double APPROACH = 0.15;

    /** Sees a dig as it is computed. */
    public interface Onlooker {
        Onlooker NOBODY = new Onlooker() {};

        /** The grains begin to move at this time of the cycle. */
        default void begin(GrainPile pile, double time) {}

        /** With the loads of all steps before it. */
        default void see(GrainFrame frame, List<EdgeLoad> loads) {}
    }

    private final LoaderStudy study;
    private final Effort effort;
    private final Onlooker onlooker;
    private final List<EdgeLoad> loads = new ArrayList<>();
    private @Nullable GrainPile pile;
    private @Nullable Dig dig;

    private GrainDig(LoaderStudy study, Effort effort, Onlooker onlooker) {
        this.study = study;
        this.effort = effort;
        this.onlooker = onlooker;
    }

    public static DugPile run(LoaderStudy study, DigPlan plan, long seed, Effort effort, Onlooker onlooker) {
        GrainDig grains = new GrainDig(study, effort.between(SHARE_OF_POURING, 1), onlooker);
        try {
            WorkCycle cycle = WorkCycle.inGrains(plan.loader(study), plan.digging(), plan.pace(), way -> {
                grains.pile = plan.heap().before(way, study, seed, effort.between(0, SHARE_OF_POURING));
                return grains;
            });
            return grains.outcome(cycle.course());
        } finally {
            if (grains.dig != null) {
                grains.dig.close();
            }
        }
    }

    @Override
    public Optional<EdgeLoad> advance(Vec2 edge, double floorAngle, double done) {
        BucketPose pose = new BucketPose(edge.x(), edge.y(), floorAngle);
        GrainPile ahead = Objects.requireNonNull(pile);
        EdgeLoad load = EdgeLoad.NONE;
        if (dig != null) {
            dig.advance(pose);
            BucketLoad felt = dig.smoothed();
            // Whole newtons are stored exactly, so that a replay meets the very same loads.
            load = new EdgeLoad(new Vec2(Math.round(felt.fx()), Math.round(felt.fy())), Math.round(felt.moment()));
        } else if (edge.x() > ahead.toe() - APPROACH * study.machine().bucket().length()) {
            dig = new Dig(
                    ahead,
                    BucketProfile.of(study),
                    pose,
                    LONGEST_DIG,
                    new Effort(effort.threads(), effort.stopped(), share -> {}));
            onlooker.begin(ahead, loads.size() * STEP);
            dig.onFrame(frame -> onlooker.see(frame, loads));
        }
        loads.add(load);
        effort.progress().accept(done);
        return Optional.of(load);
    }

    @Override
    public double filledMass() {
        return dig == null ? 0 : dig.result().filledMass();
    }

    private DugPile outcome(Course course) {
        return new DugPile(
                List.copyOf(loads),
                dig == null ? 0 : dig.result().work(),
                course.filledMass(),
                course.stages().get(0).time().width(),
                course.output(),
                course.stall().map(Stall::cause).orElse(""),
                dig != null && dig.hasLeaked());
    }
}
