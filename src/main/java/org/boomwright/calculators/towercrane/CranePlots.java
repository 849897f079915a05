package org.boomwright.calculators.towercrane;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.KILONEWTON_METRE;
import static org.boomwright.calculators.Unit.RADIAN_PER_SECOND;
import static org.boomwright.calculators.Unit.SECOND;
import static org.boomwright.calculators.towercrane.SlewingEquations.SPEED;
import static org.boomwright.calculators.towercrane.SlewingEquations.SWING;
import static org.boomwright.calculators.towercrane.TowerCraneSlewingDynamics.LINK_NAMES;
import static org.boomwright.calculators.towercrane.TowerCraneSlewingDynamics.PEAK_SWING;
import static org.boomwright.calculators.towercrane.TowerCraneSlewingDynamics.RAMP_TIME;
import static org.boomwright.calculators.towercrane.TowerCraneSlewingDynamics.SUBSCRIPTS;
import static org.boomwright.calculators.towercrane.TowerCraneSlewingDynamics.peakTorque;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.towercrane.StartUp.Sample;
import org.boomwright.plot.Plot;

final class CranePlots {
    private static final Quantity TIME = SECOND.of("time", "Time", "t");
    private static final List<String> MASS_NAMES = List.of("Drive", "Platform", "Tower head", "Jib");
    private static final int TOWER = 1;
    private static final int MOST_RAMP_STEPS = 16;

    private record Trial(double rampTime, double towerTorque, double swing) {}

    private CranePlots() {}

    static List<Plot> of(StartUp run) {
        List<Sample> history = run.history();
        SlewingEquations equations = run.equations();
        Graph speeds = Graph.of("Speeds", TIME, RADIAN_PER_SECOND.of("speed", "Speed", ""));
        for (int mass = 0; mass < Crane.MASSES; mass++) {
            int index = SPEED + mass;
            speeds.line(MASS_NAMES.get(mass), history, Sample::time, sample -> sample.state()[index]);
        }
        Graph torques = Graph.of("Torques", TIME, KILONEWTON_METRE.of("torque", "Torque", ""));
        torques.line("Md, driving", history, Sample::time, at -> equations.driveTorque(at.time(), at.state()));
        for (int index = 0; index < Crane.LINKS; index++) {
            int link = index;
            String label = "L" + SUBSCRIPTS.get(link) + ", " + LINK_NAMES.get(link);
            torques.line(label, history, Sample::time, at -> equations.linkTorque(link, at.state()));
        }
        Graph swing = Graph.of("Swing of the load, positive when it lags", TIME, DEGREE.of("swing", "Swing", "θ"))
                .line("Swing", history, Sample::time, sample -> sample.state()[SWING]);
        List<Plot> plots = new ArrayList<>(List.of(speeds.plot(), torques.plot(), swing.plot()));
        if (equations.drive() instanceof Drive.Ramp ramp) {
            plots.add(againstRampTime(run, ramp));
        }
        return plots;
    }

    /** A costly crane gets fewer trials, so that the sweep takes about as much work as one simulation may. */
    private static Plot againstRampTime(StartUp run, Drive.Ramp ramp) {
        Crane crane = run.equations().crane();
        int steps = Math.max(1, Math.min(MOST_RAMP_STEPS, StartUp.MOST_EVALUATIONS / run.evaluations() - 1));
        int allowance = Math.max(2 * run.evaluations(), StartUp.MOST_EVALUATIONS / steps);
        double longest = Math.max(
                ramp.rampTime(),
                Math.min(run.duration(), Math.max(2 * ramp.rampTime(), 2 / crane.rigidSwingFrequency())));
        List<Trial> trials = new ArrayList<>(List.of(trial(ramp.rampTime(), run)));
        for (double rampTime : Graph.steps(0, longest, steps)) {
            Drive gentler = ramp.over(rampTime);
            double duration = StartUp.covering(crane, gentler, run.duration());
            StartUp.simulate(crane, gentler, duration, Math.min(allowance, StartUp.MOST_EVALUATIONS))
                    .ifPresent(tried -> trials.add(trial(rampTime, tried)));
        }
        trials.sort(Comparator.comparingDouble(Trial::rampTime));
        return Graph.of("What a gentler start gains", RAMP_TIME.quantity(), peakTorque(TOWER))
                .line("Tower torque", trials, Trial::rampTime, Trial::towerTorque)
                .dotted()
                .vertical("This start", ramp.rampTime())
                .secondAxis(PEAK_SWING)
                .line("Swing", trials, Trial::rampTime, Trial::swing)
                .dotted()
                .plot();
    }

    private static Trial trial(double rampTime, StartUp run) {
        return new Trial(rampTime, run.peakLinkTorque(TOWER), run.peakSwing());
    }
}
