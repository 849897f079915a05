package org.boomwright.calculators.clutch;

import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.clutch.BallSafetyClutch.BALL_DIAMETER;
import static org.boomwright.calculators.clutch.BallSafetyClutch.FLANK_ANGLE;
import static org.boomwright.calculators.clutch.BallSafetyClutch.SPRING_FORCE;
import static org.boomwright.calculators.clutch.BallSafetyClutch.TORQUE;
import static org.boomwright.calculators.clutch.BallSafetyClutch.WIRE;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Values;
import org.boomwright.plot.Plot;

final class ClutchPlots {
    /** Stands in for the user's own friction when that is zero. */
    private static final double TYPICAL_FRICTION = 0.1;

    private ClutchPlots() {}

    static List<Plot> of(Clutch clutch, Values values) {
        List<Plot> plots = new ArrayList<>();
        if (!clutch.selfLocking()) {
            plots.add(againstWire(clutch, values.si(BALL_DIAMETER)));
        }
        plots.add(againstForce(clutch));
        plots.add(againstAngle(clutch));
        return plots;
    }

    private static Plot againstWire(Clutch clutch, double ballDiameter) {
        Graph graph = Graph.of("Torque against wire, by groove depth", WIRE.quantity(), TORQUE);
        double wire = clutch.spring().wire();
        double thickest = Math.min(1.25 * wire, clutch.spring().coilDiameter());
        for (double depth : Graph.steps(0.4 * ballDiameter, ballDiameter, 3)) {
            graph.curve(
                    "h = " + MILLIMETRE.show(depth),
                    wire / 8,
                    thickest,
                    tried -> torque(clutch.withSpring(tried, depth)));
        }
        return marked(graph, wire, clutch);
    }

    private static Plot againstForce(Clutch clutch) {
        Graph graph = Graph.of("Torque against spring force, by flank angle", SPRING_FORCE, TORQUE);
        for (int degrees : new int[] {20, 30, 45, 60, 70}) {
            Clutch tried = clutch.withFlank(Math.toRadians(degrees), clutch.friction());
            if (!tried.selfLocking()) {
                graph.curve("α = " + degrees + "°", 0, 2 * clutch.releaseForce(), tried::torqueAt);
            }
        }
        return marked(graph, clutch.releaseForce(), clutch);
    }

    private static Plot againstAngle(Clutch clutch) {
        Graph graph = Graph.of("Torque against flank angle", FLANK_ANGLE.quantity(), TORQUE);
        double from = Math.min(Math.toRadians(20), clutch.flankAngle());
        double to = Math.max(Math.toRadians(70), clutch.flankAngle());
        double friction = clutch.friction() > 0 ? clutch.friction() : TYPICAL_FRICTION;
        // Towards self-locking the torque grows without limit, and would flatten the rest of the plot.
        double ceiling = 4 * Math.max(torque(clutch.withFlank(from, 0)), clutch.selfLocking() ? 0 : torque(clutch));
        graph.curve("Without friction", from, to, angle -> torque(clutch.withFlank(angle, 0)));
        graph.curve("With f = " + NONE.show(friction), from, to, angle -> {
            double torque = torque(clutch.withFlank(angle, friction));
            return torque <= ceiling ? torque : Double.NaN;
        });
        return marked(graph, clutch.flankAngle(), clutch);
    }

    private static double torque(Clutch clutch) {
        return clutch.selfLocking() ? Double.NaN : clutch.releaseTorque();
    }

    private static Plot marked(Graph graph, double x, Clutch clutch) {
        return (clutch.selfLocking() ? graph : graph.point("This clutch", x, clutch.releaseTorque())).plot();
    }
}
