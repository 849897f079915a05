package org.boomwright.calculators.grab;

import static org.boomwright.calculators.Unit.JOULE;
import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.RADIAN;
import static org.boomwright.calculators.Unit.RADIAN_PER_SECOND;
import static org.boomwright.calculators.grab.GrabMotion.ACCELERATION;
import static org.boomwright.calculators.grab.GrabMotion.MEAN_ENERGY;
import static org.boomwright.calculators.grab.GrabMotion.MIDPOINT;
import static org.boomwright.calculators.grab.GrabMotion.OVER_BOUND;
import static org.boomwright.calculators.grab.GrabMotion.PEAK_ACCELERATION;
import static org.boomwright.calculators.grab.GrabMotion.POSITION;
import static org.boomwright.calculators.grab.GrabMotion.SPEED;
import static org.boomwright.calculators.grab.GrabMotion.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.grab.Grab.Angles;
import org.boomwright.calculators.grab.Motion.State;
import org.boomwright.plot.Plot;

final class GrabPlots {
    private static final int STEPS = 100;

    private GrabPlots() {}

    static List<Plot> of(Grab grab, Closing closing, Laws laws, Motion chosen) {
        return List.of(
                quartics(closing, laws),
                price(closing, laws),
                history(laws, POSITION, State::position),
                history(laws, SPEED, State::speed),
                history(laws, ACCELERATION, State::acceleration),
                history(laws, JOULE.of("energy", "Kinetic energy", "T"), State::energy),
                angles(
                        "Angles: " + chosen.name(),
                        RADIAN.of("angle", "Angle", ""),
                        chosen,
                        (state, part) -> part.applyAsDouble(grab.angles(state.position()))),
                angles(
                        "Rates of the angles: " + chosen.name(),
                        RADIAN_PER_SECOND.of("rate", "Rate", ""),
                        chosen,
                        (state, part) -> part.applyAsDouble(grab.slopes(state.position())) * state.speed()),
                Graph.of("Mass felt at the rod", POSITION, KILOGRAM.of("reducedMass", "Reduced mass", "M"))
                        .curve("M", closing.position(0), closing.position(1), grab::reducedMass)
                        .plot());
    }

    private static Plot quartics(Closing closing, Laws laws) {
        Motion best = laws.named("quartic");
        Graph graph = Graph.of("Mean energy of the quartics", MIDPOINT, MEAN_ENERGY)
                .line(
                        "Quartics",
                        Graph.steps(MotionLaw.LOWEST_MIDPOINT, MotionLaw.HIGHEST_MIDPOINT, STEPS / 2),
                        closing::position,
                        share -> closing.meanEnergy(MotionLaw.quartic(share)))
                .point("Least", best.midpoint(), best.meanEnergy())
                .horizontal("Bound I*", closing.leastMeanEnergy());
        Motion trial = laws.byOption().get("trial");
        return (trial == null ? graph : graph.point("By hand", trial.midpoint(), trial.meanEnergy())).plot();
    }

    private static Plot price(Closing closing, Laws laws) {
        double bound = closing.leastMeanEnergy();
        Graph graph = Graph.of("What nearing the bound costs", PEAK_ACCELERATION, OVER_BOUND)
                .line(
                        "Best law of each degree",
                        laws.byDegree(),
                        law -> law.largest(State::acceleration),
                        law -> law.meanEnergy() / bound)
                .dotted()
                .level("Bound", 1);
        // In a nearly symmetric grab an even degree gains next to nothing, so such neighbours share a label.
        List<Motion> byDegree = laws.byDegree();
        double apart = (byDegree.get(0).meanEnergy() - bound) / 30;
        List<String> degrees = new ArrayList<>();
        for (int index = 0; index < byDegree.size(); index++) {
            Motion law = byDegree.get(index);
            degrees.add(String.valueOf(LawSearch.LOWEST_DEGREE + index));
            if (index + 1 == byDegree.size()
                    || law.meanEnergy() - byDegree.get(index + 1).meanEnergy() > apart) {
                graph.point(
                        "N = " + String.join(", ", degrees),
                        law.largest(State::acceleration),
                        law.meanEnergy() / bound);
                degrees.clear();
            }
        }
        return graph.plot();
    }

    /** The quartic on the grid is left out, as it cannot be told from the best one. */
    private static Plot history(Laws laws, Quantity quantity, ToDoubleFunction<State> value) {
        Graph graph = Graph.of(quantity.label(), TIME, quantity);
        laws.byOption().values().stream()
                .filter(law -> !law.equals(laws.named("grid")))
                .distinct()
                .forEach(law -> graph.line(law.name(), law.states(STEPS), State::time, value));
        return graph.dashed().plot();
    }

    private static Plot angles(
            String title, Quantity quantity, Motion law, ToDoubleBiFunction<State, ToDoubleFunction<Angles>> value) {
        List<State> states = law.states(STEPS);
        return Graph.of(title, TIME, quantity)
                .line("Left jaw φ₁", states, State::time, state -> value.applyAsDouble(state, Angles::left))
                .line("Right jaw φ₂", states, State::time, state -> value.applyAsDouble(state, Angles::right))
                .dashed()
                .line("Tie bar α", states, State::time, state -> value.applyAsDouble(state, Angles::tie))
                .plot();
    }
}
