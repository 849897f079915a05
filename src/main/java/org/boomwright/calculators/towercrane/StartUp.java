package org.boomwright.calculators.towercrane;

import static org.boomwright.calculators.towercrane.Crane.LINKS;
import static org.boomwright.calculators.towercrane.SlewingEquations.LOSS;
import static org.boomwright.calculators.towercrane.SlewingEquations.PLATFORM_ANGLE;
import static org.boomwright.calculators.towercrane.SlewingEquations.SWING;
import static org.boomwright.calculators.towercrane.SlewingEquations.SWING_RATE;
import static org.boomwright.calculators.towercrane.SlewingEquations.TWIST;
import static org.boomwright.calculators.towercrane.SlewingEquations.WORK;
import static org.boomwright.geometry.Gravity.G;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/** A simulated start from rest: its peaks, and its history at even times. */
final class StartUp {
    /** Bounds the work of one simulation, and of one sweep over ramp times. */
    static final int MOST_EVALUATIONS = 1_500_000;

    static final double LONGEST = 300;

    private static final double TOLERANCE = 1e-9;
    private static final double PEAK_INTERVAL = 0.002;
    private static final int LEAST_PEAK_SAMPLES_PER_STEP = 4;
    private static final int HISTORY_STEPS = 1200;

    record Sample(double time, double[] state) {}

    private final SlewingEquations equations;
    private final double duration;
    private final List<Sample> history = new ArrayList<>();
    private final double[] peakLinkTorque = new double[LINKS];
    private final double[] peakTwist = new double[LINKS];
    private double peakDriveTorque;
    private double peakSwing;
    private double peakSpeed;
    private int evaluations;

    private StartUp(SlewingEquations equations, double duration) {
        this.equations = equations;
        this.duration = duration;
    }

    /** Empty if the motion is too fast to follow for so long within the given work. */
    static Optional<StartUp> simulate(Crane crane, Drive drive, double duration, int mostEvaluations) {
        StartUp run = new StartUp(new SlewingEquations(crane, drive), duration);
        double[] relative = new double[run.equations.getDimension()];
        Arrays.fill(relative, TOLERANCE);
        var integrator =
                new DormandPrince853Integrator(duration * 1e-13, duration / 50, run.absoluteTolerances(), relative);
        integrator.setMaxEvaluations(mostEvaluations);
        integrator.setInitialStepSize(duration * 1e-7);
        integrator.addStepHandler(run.new Recorder());
        double[] state = new double[run.equations.getDimension()];
        try {
            integrator.integrate(run.equations, 0, state, duration, state);
        } catch (MaxCountExceededException | NumberIsTooSmallException tooFast) {
            return Optional.empty();
        }
        run.evaluations = integrator.getEvaluations();
        return Arrays.stream(state).allMatch(Double::isFinite) ? Optional.of(run) : Optional.empty();
    }

    /** The simulated time that meets the peaks, as far as the longest allows, and no less than was asked for. */
    static double covering(Crane crane, Drive drive, double asked) {
        return Math.max(asked, Math.min(LONGEST, crane.timeToPeaks(drive)));
    }

    /** In proportion to what the drive can do to this crane, so that a model and a giant are equally accurate. */
    private double[] absoluteTolerances() {
        Crane crane = equations.crane();
        double torque = equations.drive().torqueLimit();
        double speed = torque * duration / crane.totalInertia();
        if (equations.drive() instanceof Drive.Ramp ramp) {
            torque = Math.min(torque, ramp.slope() * ramp.targetSpeed());
            speed = Math.min(torque * duration / crane.totalInertia(), ramp.targetSpeed());
        }
        double[] scale = new double[equations.getDimension()];
        Arrays.fill(scale, speed);
        for (int link = 0; link < LINKS; link++) {
            scale[TWIST + link] = Math.min(torque / crane.stiffness()[link], speed * duration);
        }
        scale[PLATFORM_ANGLE] = speed * duration;
        scale[SWING] = Math.min(1, crane.rigidPeakSwing(torque));
        scale[SWING_RATE] = scale[SWING] * Math.sqrt(G / crane.ropeLength());
        scale[WORK] = crane.totalInertia() * speed * speed;
        scale[LOSS] = scale[WORK];
        return Arrays.stream(scale).map(size -> size * TOLERANCE).toArray();
    }

    private final class Recorder implements StepHandler {
        @Override
        public void init(double start, double[] state, double end) {
            history.add(new Sample(start, state.clone()));
            notePeaks(start, state);
        }

        @Override
        public void handleStep(StepInterpolator step, boolean last) {
            double start = step.getPreviousTime();
            double end = step.getCurrentTime();
            int samples = Math.max(LEAST_PEAK_SAMPLES_PER_STEP, (int) Math.ceil((end - start) / PEAK_INTERVAL));
            for (int sample = 1; sample <= samples; sample++) {
                step.setInterpolatedTime(start + (end - start) * sample / samples);
                notePeaks(step.getInterpolatedTime(), step.getInterpolatedState());
            }
            while (history.size() <= HISTORY_STEPS && (last || nextHistoryTime() <= end)) {
                step.setInterpolatedTime(nextHistoryTime());
                history.add(new Sample(
                        nextHistoryTime(), step.getInterpolatedState().clone()));
            }
        }

        private double nextHistoryTime() {
            return duration * history.size() / HISTORY_STEPS;
        }
    }

    private void notePeaks(double time, double[] state) {
        for (int link = 0; link < LINKS; link++) {
            peakLinkTorque[link] = Math.max(peakLinkTorque[link], Math.abs(equations.linkTorque(link, state)));
            peakTwist[link] = Math.max(peakTwist[link], Math.abs(state[TWIST + link]));
        }
        peakDriveTorque = Math.max(peakDriveTorque, Math.abs(equations.driveTorque(time, state)));
        peakSwing = Math.max(peakSwing, Math.abs(state[SWING]));
        peakSpeed = Math.max(peakSpeed, Math.abs(state[SlewingEquations.SPEED + 1]));
    }

    SlewingEquations equations() {
        return equations;
    }

    double duration() {
        return duration;
    }

    List<Sample> history() {
        return history;
    }

    int evaluations() {
        return evaluations;
    }

    double peakLinkTorque(int link) {
        return peakLinkTorque[link];
    }

    double peakTwist(int link) {
        return peakTwist[link];
    }

    double peakDriveTorque() {
        return peakDriveTorque;
    }

    double peakSwing() {
        return peakSwing;
    }

    /** Of the platform. */
    double peakSpeed() {
        return peakSpeed;
    }

    double peakOffset() {
        return equations.crane().ropeLength() * Math.sin(Math.min(peakSwing, Math.PI / 2));
    }

    double finalPlatformAngle() {
        return finalState()[PLATFORM_ANGLE];
    }

    double work() {
        return finalState()[WORK];
    }

    /** The share of the drive's work that is neither stored nor lost: a measure of the integration error. */
    double energyResidual() {
        double accounted = equations.energy(finalState()) + finalState()[LOSS];
        return accounted == work() ? 0 : Math.abs(work() - accounted) / Math.max(Math.abs(work()), accounted);
    }

    private double[] finalState() {
        return history.get(HISTORY_STEPS).state();
    }
}
