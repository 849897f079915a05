package org.boomwright.loader.analysis.cycle;

import static org.boomwright.loader.analysis.pace.GrainLoads.STEP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Hydraulics;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Limit;
import org.boomwright.loader.Loader;
import org.boomwright.loader.analysis.pace.Course;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.GrainLoads;
import org.boomwright.loader.analysis.pace.Pace;
import org.boomwright.loader.analysis.pace.Stall;

/**
 * Plays the programme as quickly as the machine can. Boom and bucket follow one clock and the wheels another, both in
 * beats: the seconds of the published timing. Each step finds the highest rate of the first clock that the pump and the
 * relief valves allow, inertia included, and the speed that the tyres then give. The driver keeps the second clock close
 * behind the first, so the edge keeps its path but for slip.
 */
final class Pacing {
    /** Lift and dump may take half their published time. A higher rate would start the boom with over 0.4 g. */
    private static final double BRISKEST = 2;

    /** The time in which a valve changes the rate by 1. */
    private static final double VALVE_TIME = 0.15;

    /** The wheels' clock stops when it is so many beats ahead. */
    private static final double LONGEST_LEAD = 0.3;

    /** The brakes let an overloaded machine roll back at this speed. */
    private static final double BACKING_OFF = 0.1;

    /** Keeps a cylinder that moves right at its relief pressure from counting as overloaded. */
    private static final double RELIEF_BAND = 1.005;

    /** Tyres spin on the spot below this share of their own speed. */
    private static final double SPINNING = 0.1;

    private static final double LONGEST_CYCLE = 120;
    private static final double SLOWEST_RATE = 1e-3;
    private static final double WIDEST_SPEED_CHANGE = 1e3;
    private static final double ACCURACY = 1e-7;
    private static final int MOST_TRIALS = 10_000;

    private final Programme programme;
    private final Pace pace;
    private final Ground ground;
    private final Dynamics dynamics;
    private final Strains strains;
    private final Hydraulics hydraulics;
    private final List<CycleSample> samples = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();
    private final StallWatch arms = new StallWatch();
    private final StallWatch tyres = new StallWatch();

    private double armsBeat;
    private double armsRate = 1;
    private double wheelsBeat;
    private double wheelsRate = 1;
    private double slip;
    private double slipInDig;
    private double filledMass;
    private double payload;
    private Step last;

    private record Step(Programme.Instant instant, CycleSample sample, EdgeLoad load) {}

    Pacing(Loader loader, Programme programme, Pace pace, Ground ground) {
        this.programme = programme;
        this.pace = pace;
        this.ground = ground;
        dynamics = new Dynamics(loader);
        strains = new Strains(loader);
        hydraulics = loader.study().hydraulics();
        Programme.Instant start = programme.at(0);
        last = new Step(start, dynamics.sample(0, start, start, start, STEP, 0, EdgeLoad.NONE, false), EdgeLoad.NONE);
    }

    Course run() {
        Optional<Stall> stall = Optional.empty();
        samples.add(last.sample);
        boolean goesOn = ground.moveTo(last.instant, 0);
        while (goesOn && stall.isEmpty() && stages.size() < programme.stages().size()) {
            boolean wasInPile = inPile();
            advanceClocks();
            if (inPile()) {
                goesOn = ground.moveTo(instant(0, 0), beat());
                payload = ground.payload();
            } else {
                filledMass = wasInPile ? ground.filledMass() : filledMass;
                payload = filledMass * (1 - programme.dumpedShare(armsBeat));
            }
            if (goesOn) {
                stall = step();
            }
            if (beat() >= stage().time().max()) {
                endStage();
            }
        }
        if (stages.size() < programme.stages().size()) {
            endStage();
        }
        return new Course(List.copyOf(samples), List.copyOf(stages), filledMass, slipInDig, programme.wayBack(), stall);
    }

    private void advanceClocks() {
        double arrival = programme.dump().min();
        slip += STEP * (wantedSpeed() - last.instant.speed());
        slipInDig = stages.isEmpty() ? slip : slipInDig;
        wheelsBeat += STEP * wheelsRate;
        armsBeat = Math.min(
                armsBeat + STEP * armsRate,
                wheelsBeat < arrival ? arrival : programme.dump().max());
        wheelsRate = new Interval(0, 1).clamp(1 - (wheelsBeat - armsBeat) / LONGEST_LEAD);
    }

    private Optional<Stall> step() {
        Optional<Limit> overload = overload();
        double wanted = wantedSpeed();
        double coasting = last.instant.speed() + STEP * last.load.force().x() / strains.mass(last.sample);
        double speed = overload.isPresent() ? Math.min(wanted, Math.max(coasting, -BACKING_OFF)) : wanted;
        double briskest = pace == Pace.MACHINE && armsBeat >= programme.lift().min() ? BRISKEST : 1;
        double opened = new Interval(0, briskest).clamp(armsRate + (overload.isPresent() ? -STEP : STEP) / VALVE_TIME);

        armsRate = opened;
        Step next = gripping(opened, speed);
        Optional<Limit> holding = overload;
        if (excessOfOil(next) > 0) {
            DoubleUnaryOperator excess = rate -> excessOfOil(gripping(rate, speed));
            boolean moves = opened > SLOWEST_RATE && excess.applyAsDouble(SLOWEST_RATE) <= 0;
            armsRate = moves ? boundary(excess, SLOWEST_RATE, opened) : 0;
            Strains.Strain relief = strains.relief(gripping(Math.max(armsRate, SLOWEST_RATE), speed).sample);
            if (holding.isEmpty() && relief.share() * RELIEF_BAND > 1) {
                holding = Optional.of(relief.limit());
            }
            next = gripping(armsRate, speed);
        }
        last = next;
        samples.add(next.sample);

        double time = next.sample.time();
        String stage = stage().name();
        boolean spins = overload.isEmpty() && wanted != 0 && next.instant.speed() / wanted < SPINNING;
        return arms.after(time, beat(), stage, holding)
                .or(() -> tyres.after(time, 0, stage, spins ? Optional.of(Limit.ADHESION) : Optional.empty()))
                .or(() -> time >= (inPile() ? GrainLoads.LONGEST_DIG : LONGEST_CYCLE)
                        ? Optional.of(new Stall(time, stage, Optional.empty()))
                        : Optional.empty());
    }

    /** The limit that the last step's static load broke. In the pile these are K2's; a carried load may use the holding pressure. */
    private Optional<Limit> overload() {
        double allowed = RELIEF_BAND * (inPile() ? hydraulics.workingPressure() : holdingPressure());
        Strains.Strain worst = strain(last, last.sample.staticForces(), allowed);
        return worst.share() > 1 - 10 * ACCURACY ? Optional.of(worst.limit()) : Optional.empty();
    }

    private double excessOfOil(Step step) {
        return Math.max(strains.relief(step.sample).share(), pace == Pace.MACHINE ? strains.pump(step.sample) : 0) - 1;
    }

    /** At the speed nearest to the wanted one that the tyres can give. */
    private Step gripping(double rate, double wanted) {
        Step step = withstood(instant(rate, wanted));
        double grip = strains.grip(step.sample);
        if (Math.abs(step.sample.traction()) <= grip) {
            return step;
        }
        double sense = Math.signum(step.sample.traction());
        DoubleUnaryOperator excess =
                speed -> sense * withstood(instant(rate, speed)).sample.traction() / grip - 1;
        // A reaction vanishes as the edge stops, so the search must not pass standstill without need.
        double safe = sense * wanted > 0 && excess.applyAsDouble(0) <= 0 ? 0 : wanted - sense * WIDEST_SPEED_CHANGE;
        return withstood(instant(rate, boundary(excess, safe, wanted)));
    }

    /** With no more of a reaction than tips the machine or opens the valve of a closed cylinder. */
    private Step withstood(Programme.Instant now) {
        EdgeLoad load = inPile() ? ground.load(now) : EdgeLoad.NONE;
        Step step = loaded(now, load, false);
        if (excessOfLoad(step) <= 0) {
            return step;
        }
        DoubleUnaryOperator excess = share -> excessOfLoad(loaded(now, load.times(share), true));
        boolean capped = ground.isReaction() && excess.applyAsDouble(0) <= 0;
        return loaded(now, capped ? load.times(boundary(excess, 0, 1)) : load, true);
    }

    private double excessOfLoad(Step step) {
        return strain(step, step.sample.forces(), holdingPressure()).share() - 1;
    }

    private Strains.Strain strain(Step step, JointForces forces, double pressure) {
        return strains.pressure(forces, pressure).or(strains.tipping(step.sample, step.load.moment()));
    }

    /** Always above the working pressure, or a capped reaction could never stall a cylinder. */
    private double holdingPressure() {
        return Math.max(hydraulics.holdingPressure(), RELIEF_BAND * RELIEF_BAND * hydraulics.workingPressure());
    }

    private Step loaded(Programme.Instant now, EdgeLoad load, boolean beyondLimits) {
        double time = samples.size() * STEP;
        return new Step(now, dynamics.sample(time, last.instant, now, now, STEP, payload, load, beyondLimits), load);
    }

    private Programme.Instant instant(double rate, double speed) {
        return programme.at(armsBeat, rate, wheelsBeat, wheelsRate).slipping(slip, speed);
    }

    private double wantedSpeed() {
        return programme.speed(wheelsBeat) * wheelsRate;
    }

    private double beat() {
        return wheelsBeat < programme.dump().min() ? Math.min(armsBeat, wheelsBeat) : armsBeat;
    }

    private boolean inPile() {
        return beat() < ground.clear();
    }

    private Stage stage() {
        return programme.stages().get(stages.size());
    }

    private void endStage() {
        double start =
                stages.isEmpty() ? 0 : stages.get(stages.size() - 1).time().max();
        stages.add(new Stage(stage().name(), new Interval(start, last.sample.time())));
    }

    /** The value between a safe and an unsafe one at which the excess is just not positive. */
    private static double boundary(DoubleUnaryOperator excess, double safe, double unsafe) {
        return new PegasusSolver(0, ACCURACY / 100, ACCURACY)
                .solve(
                        MOST_TRIALS,
                        excess::applyAsDouble,
                        Math.min(safe, unsafe),
                        Math.max(safe, unsafe),
                        AllowedSolution.BELOW_SIDE);
    }
}
