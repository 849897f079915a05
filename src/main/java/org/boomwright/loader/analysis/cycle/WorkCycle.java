package org.boomwright.loader.analysis.cycle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.analysis.pace.Course;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.GrainLoads;
import org.boomwright.loader.analysis.pace.Pace;

/** One simulated loading cycle, at equal steps of time. */
public final class WorkCycle {
    private final Loader loader;
    private final Cut cut;
    private final double step;
    private final Course course;

    /**
     * Simulates the cycle with the published timing, whatever that asks of the machine.
     *
     * @param slowdown how many times longer than the published cycle everything takes
     */
    public WorkCycle(Loader loader, Digging digging, Resistance resistance, double slowdown) {
        Dynamics dynamics = new Dynamics(loader);
        Programme programme = new Programme(loader.range(), digging, slowdown);
        this.loader = loader;
        LoaderStudy study = loader.study();
        cut = new Cut(study, programme, resistance instanceof Pile given ? given : Pile.gravel(study.machine()));
        step = GrainLoads.STEP * slowdown;
        int steps = (int) Math.round(programme.dump().max() / step);
        List<CycleSample> samples = IntStream.rangeClosed(0, steps)
                .mapToObj(index -> prescribed(programme, dynamics, resistance, index * step))
                .toList();
        course = new Course(
                samples, programme.stages(), study.payload(), 0, programme.wayBack(), Map.of(), Optional.empty());
    }

    private WorkCycle(Loader loader, Cut cut, Course course) {
        this.loader = loader;
        this.cut = cut;
        this.course = course;
        step = GrainLoads.STEP;
    }

    /** Against the earthmoving equation. */
    public static WorkCycle of(Loader loader, Digging digging, Pace pace, Pile pile) {
        if (pace == Pace.PUBLISHED) {
            return new WorkCycle(loader, digging, pile, 1);
        }
        Programme programme = new Programme(loader.range(), digging, 1);
        Cut cut = new Cut(loader.study(), programme, pile);
        Ground ground = new Ground.ByEquation(programme, cut, loader.study().payload());
        return new WorkCycle(loader, cut, new Pacing(loader, programme, pace, ground).run());
    }

    /**
     * Through grains, which are made for the way that the cutting edge would take without slip. Relief valves, tipping and
     * traction limit the motion at either pace. Until the bucket is clear, a sample's resistance includes the payload.
     */
    public static WorkCycle inGrains(
            Loader loader, Digging digging, Pace pace, Function<List<Vec2>, GrainLoads> grains) {
        Programme programme = new Programme(loader.range(), digging, 1);
        Cut cut = new Cut(loader.study(), programme, Pile.gravel(loader.study().machine()));
        Ground ground = new Ground.OfGrains(programme, grains.apply(Cut.way(programme)));
        return new WorkCycle(loader, cut, new Pacing(loader, programme, pace, ground).run());
    }

    public Course course() {
        return course;
    }

    public Loader loader() {
        return loader;
    }

    public List<CycleSample> samples() {
        return course.samples();
    }

    public List<Stage> stages() {
        return course.stages();
    }

    public double duration() {
        return course.duration();
    }

    /** Where the pile's face meets the ground, ahead of the articulation joint at the start. */
    public double pileToe() {
        return cut.toe();
    }

    public double pileSlope() {
        return cut.slope();
    }

    /** The oil that the pump gives a drive: positive to the piston side, negative to the rod side. */
    public double flow(CycleSample sample, Drive drive) {
        return new Strains(loader).flow(sample, drive);
    }

    /** As a share of what the pump gives at that pressure. Above 1, a real machine would be slower than this cycle. */
    public double oilDemand(CycleSample sample) {
        return new Strains(loader).pump(sample);
    }

    /** What both drives give to the load. */
    public double suppliedEnergy() {
        return integral(sample -> Math.max(0, sample.power(Drive.BOOM)) + Math.max(0, sample.power(Drive.BUCKET)));
    }

    /** What the load gives back to both drives, which a valve turns into heat. */
    public double recoverableEnergy() {
        return integral(sample -> Math.max(0, -sample.power(Drive.BOOM)) + Math.max(0, -sample.power(Drive.BUCKET)));
    }

    /** Over the whole cycle, which starts and ends at rest. */
    public double integral(ToDoubleFunction<CycleSample> rate) {
        return step * samples().stream().mapToDouble(rate).sum();
    }

    private CycleSample prescribed(Programme programme, Dynamics dynamics, Resistance resistance, double time) {
        Programme.Instant now = programme.at(time);
        Pose pose = now.pose();
        double payload = loader.study().payload() * Math.max(0, cut.filled(time) - programme.dumpedShare(time));
        Vec2 force = Vec2.ZERO;
        double couple = 0;
        if (resistance instanceof ForceHistory history) {
            force = history.force(time);
            couple = history.couple(time);
        } else if (programme.dig().contains(time)) {
            force = cut.resistance(now, payload);
        }
        double possibleShare = force.length() > 0
                ? loader.hodograph(pose, payload).along(force.normalised()).force() / force.length()
                : 1;
        if (possibleShare < 1 && resistance instanceof Pile) {
            force = force.times(possibleShare);
        }
        double nudge = programme.dump().max() * 1e-6;
        return dynamics.sample(
                time,
                programme.at(time - nudge),
                now,
                programme.at(time + nudge),
                2 * nudge,
                payload,
                new EdgeLoad(force, couple),
                0,
                possibleShare < 1);
    }
}
