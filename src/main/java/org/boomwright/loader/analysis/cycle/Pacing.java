package org.boomwright.loader.analysis.cycle;

import static org.boomwright.loader.analysis.pace.GrainLoads.STEP;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Hydraulics;
import org.boomwright.loader.Limit;
import org.boomwright.loader.Loader;
import org.boomwright.loader.analysis.pace.Course;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.GrainLoads;
import org.boomwright.loader.analysis.pace.Pace;
import org.boomwright.loader.analysis.pace.Stall;

/**
 * Plays the programme as quickly as the machine can. Each step finds the highest rate of boom and bucket that the pump
 * and the relief valves allow, inertia included, and the speed that the tyres then give.
 */
final class Pacing {
    /** A cylinder this close to the working pressure has its relief valve open. */
    private static final double RELIEF_BAND = 1.005;

    /** Below this rate the driver feels that a cylinder is stuck. */
    private static final double STUCK = 0.25;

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
    private final Driver driver;
    private final Dynamics dynamics;
    private final Strains strains;
    private final Hydraulics hydraulics;
    private final List<CycleSample> samples = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();
    private final Map<Limit, Double> heldUp = new EnumMap<>(Limit.class);
    private final StallWatch arms = new StallWatch();
    private final StallWatch tyres = new StallWatch();

    private double rate = 1;
    private double slip;
    private double slipInDig;
    private double filledMass;
    private double payload;
    private Step last;

    private record Step(Programme.Instant instant, CycleSample sample, EdgeLoad load, double underHeel) {}

    Pacing(Loader loader, Programme programme, Pace pace, Ground ground) {
        this.programme = programme;
        this.pace = pace;
        this.ground = ground;
        driver = new Driver(programme, pace);
        dynamics = new Dynamics(loader);
        strains = new Strains(loader);
        hydraulics = loader.study().hydraulics();
        Programme.Instant start = programme.at(0);
        last = new Step(
                start, dynamics.sample(0, start, start, start, STEP, 0, EdgeLoad.NONE, 0, false), EdgeLoad.NONE, 0);
    }

    Course run() {
        Optional<Stall> stall = Optional.empty();
        samples.add(last.sample);
        boolean goesOn = ground.moveTo(last.instant, 0);
        while (goesOn && stall.isEmpty() && stages.size() < programme.stages().size()) {
            boolean wasInPile = inPile();
            slip += STEP * (driver.plannedSpeed() - last.instant.speed());
            slipInDig = stages.isEmpty() ? slip : slipInDig;
            driver.advance(rate);
            if (inPile()) {
                goesOn = ground.moveTo(instant(0, 0), driver.headway() / 2);
                payload = ground.payload();
                filledMass = payload;
            } else {
                filledMass = wasInPile ? ground.filledMass() : filledMass;
                payload = filledMass * (1 - programme.dumpedShare(driver.beat()));
            }
            if (goesOn) {
                stall = step();
            }
            if (driver.beat() >= stage().time().max()) {
                endStage();
            }
        }
        if (stages.size() < programme.stages().size()) {
            endStage();
        }
        return new Course(
                List.copyOf(samples), List.copyOf(stages), filledMass, slipInDig, programme.wayBack(), heldUp, stall);
    }

    private Optional<Stall> step() {
        Optional<Limit> overload = overload();
        if (overload.isPresent() && inPile()) {
            driver.backOff();
        }
        double speed = driver.chooseSpeed(-last.load.force().x() / strains.mass(last.sample));
        rate = driver.wantedRate(overload.isPresent());
        Step next = gripping(rate, speed);
        Optional<Limit> stuck = Optional.empty();
        if (excessOfOil(next) > 0) {
            DoubleUnaryOperator excess = trial -> excessOfOil(gripping(trial, speed));
            rate = rate > SLOWEST_RATE && excess.applyAsDouble(SLOWEST_RATE) <= 0
                    ? boundary(excess, SLOWEST_RATE, rate)
                    : 0;
            next = gripping(rate, speed);
            Strains.Strain relief = strains.relief((rate > 0 ? next : gripping(SLOWEST_RATE, speed)).sample);
            if (rate < STUCK && relief.share() * RELIEF_BAND > 1) {
                stuck = Optional.of(relief.limit());
                boolean breaksOut = relief.limit() == Limit.BOOM_PUSH && driver.leaveBoomForLater();
                if (!breaksOut && inPile()) {
                    driver.backOff();
                }
            }
        }
        last = next;
        samples.add(next.sample);
        boolean spins = speed > 0 && next.instant.speed() < SPINNING * speed;
        Optional<Limit> holding = overload.isPresent() ? overload : stuck;
        holding.ifPresent(limit -> heldUp.merge(limit, STEP, Double::sum));
        if (next.instant.speed() < speed) {
            heldUp.merge(Limit.ADHESION, STEP, Double::sum);
        }
        return stall(holding, spins);
    }

    private Optional<Stall> stall(Optional<Limit> holding, boolean spins) {
        double time = last.sample.time();
        String stage = stage().name();
        return arms.after(time, driver.headway(), stage, holding)
                .or(() -> tyres.after(time, 0, stage, spins ? Optional.of(Limit.ADHESION) : Optional.empty()))
                .or(() -> time >= (inPile() ? GrainLoads.LONGEST_DIG : LONGEST_CYCLE)
                        ? Optional.of(new Stall(time, stage, longestHolding()))
                        : Optional.empty());
    }

    /** What made a cycle run out of time; empty if that was only the pump. */
    private Optional<Limit> longestHolding() {
        return heldUp.entrySet().stream()
                .filter(held -> held.getValue() > StallWatch.PATIENCE)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The limit that the last step's load reached, at which the machine tips or a closed cylinder gives way. */
    private Optional<Limit> overload() {
        return last.sample.beyondLimits() ? Optional.of(strain(last).limit()) : Optional.empty();
    }

    private double excessOfOil(Step step) {
        return Math.max(strains.relief(step.sample).share(), pace == Pace.MACHINE ? strains.pump(step.sample) : 0) - 1;
    }

    /** At the speed nearest to the wanted one that the tyres can give. */
    private Step gripping(double trialRate, double wanted) {
        Step step = withstood(instant(trialRate, wanted));
        double grip = strains.grip(step.sample);
        if (Math.abs(step.sample.traction()) <= grip) {
            return step;
        }
        double sense = Math.signum(step.sample.traction());
        DoubleUnaryOperator excess =
                speed -> sense * withstood(instant(trialRate, speed)).sample.traction() / grip - 1;
        // A reaction vanishes as the edge stops, so the search must not pass standstill without need.
        double safe = sense * wanted > 0 && excess.applyAsDouble(0) <= 0 ? 0 : wanted - sense * WIDEST_SPEED_CHANGE;
        return withstood(instant(trialRate, boundary(excess, safe, wanted)));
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
        return strain(step).share() - 1;
    }

    private Strains.Strain strain(Step step) {
        return strains.pressure(step.sample.forces(), holdingPressure())
                .or(strains.tipping(step.sample, step.load.moment(), step.underHeel));
    }

    /** Always above the working pressure, or a capped reaction could never stall a cylinder. */
    private double holdingPressure() {
        return Math.max(hydraulics.holdingPressure(), RELIEF_BAND * RELIEF_BAND * hydraulics.workingPressure());
    }

    /** A low boom that the pile presses down does not give way: the bucket's heel comes to bear on the ground. */
    private Step loaded(Programme.Instant now, EdgeLoad load, boolean beyondLimits) {
        Step free = borne(now, load, 0, beyondLimits);
        double underHeel = stages.isEmpty() ? strains.underHeel(free.sample, holdingPressure()) : 0;
        return underHeel > 0 ? borne(now, load, underHeel, beyondLimits) : free;
    }

    private Step borne(Programme.Instant now, EdgeLoad load, double underHeel, boolean beyondLimits) {
        double time = samples.size() * STEP;
        return new Step(
                now,
                dynamics.sample(time, last.instant, now, now, STEP, payload, load, underHeel, beyondLimits),
                load,
                underHeel);
    }

    private Programme.Instant instant(double trialRate, double speed) {
        return driver.instant(trialRate).slipping(slip, speed);
    }

    private boolean inPile() {
        return driver.beat() < ground.clear();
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
