package org.boomwright.loader.analysis.dig;

import java.util.List;
import java.util.Optional;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.GrainLoads;

/** The same loads make the machine move the same way, so a dig's cycle comes back from its loads alone. */
public final class Replay implements GrainLoads {
    private final List<EdgeLoad> loads;
    private final double filledMass;
    private final boolean whole;
    private int step;

    private Replay(List<EdgeLoad> loads, double filledMass, boolean whole) {
        this.loads = loads;
        this.filledMass = filledMass;
        this.whole = whole;
    }

    public static WorkCycle of(LoaderStudy study, DigPlan plan, DugPile pile) {
        return new Replay(pile.loads(), pile.filledMass(), true).cycle(study, plan);
    }

    /** Of a dig that is still being computed. It stops short of the hand-over, as the filled mass is not known yet. */
    public static WorkCycle soFar(LoaderStudy study, DigPlan plan, List<EdgeLoad> loads) {
        return new Replay(loads.subList(0, Math.max(0, loads.size() - 1)), 0, false).cycle(study, plan);
    }

    private WorkCycle cycle(LoaderStudy study, DigPlan plan) {
        return WorkCycle.inGrains(plan.loader(study), plan.digging(), plan.pace(), way -> this);
    }

    @Override
    public Optional<EdgeLoad> advance(Vec2 edge, double floorAngle, double done) {
        // Another platform's rounding may ask for one step more.
        return step < loads.size() || whole
                ? Optional.of(loads.get(Math.min(step++, loads.size() - 1)))
                : Optional.empty();
    }

    @Override
    public double filledMass() {
        return filledMass;
    }
}
