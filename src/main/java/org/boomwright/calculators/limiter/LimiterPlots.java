package org.boomwright.calculators.limiter;

import static org.boomwright.calculators.Unit.KILONEWTON;
import static org.boomwright.calculators.Unit.MEGANEWTON_PER_METRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.SECOND;
import static org.boomwright.calculators.limiter.CraneOverloadLimiter.OVERLOAD;
import static org.boomwright.calculators.limiter.CraneOverloadLimiter.SPEED;
import static org.boomwright.calculators.limiter.CraneOverloadLimiter.STROKE;
import static org.boomwright.calculators.limiter.CraneOverloadLimiter.UPPER_OVERLOAD;
import static org.boomwright.calculators.limiter.Hoist.ALLOWED_OVERLOAD;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.boomwright.calculators.Graph;
import org.boomwright.plot.Plot;

final class LimiterPlots {
    private LimiterPlots() {}

    static List<Plot> of(PickUp pickUp) {
        return List.of(history(pickUp), againstStiffness(pickUp), againstSpeed(pickUp));
    }

    private static Plot history(PickUp pickUp) {
        Hoist hoist = pickUp.hoist();
        Graph graph = Graph.of(
                "Rope force up to the first peak",
                SECOND.of("time", "Time", "t"),
                KILONEWTON.of("force", "Rope force", "S"));
        double elapsed = 0;
        for (PickUp.Stage stage : pickUp.stages()) {
            double start = elapsed;
            elapsed += stage.duration();
            graph.curve(stage.name(), start, elapsed, time -> stage.force().applyAsDouble(time - start))
                    .band("", start, elapsed);
        }
        if (hoist.weight() <= 1.5 * Math.max(pickUp.peakForce(), hoist.tripForce())) {
            graph.level("Weight G", hoist.weight());
        }
        return graph.level("Trip G*", hoist.tripForce())
                .level("1.25 × rated", ALLOWED_OVERLOAD * hoist.ratedWeight())
                .plot();
    }

    private static Plot againstStiffness(PickUp pickUp) {
        Hoist hoist = pickUp.hoist();
        double stiffest = Math.max(4 * hoist.stiffness(), 1.25 * hoist.limiterStiffness());
        DoubleUnaryOperator peak = tried -> hoist.withLimiter(tried).pickUp().overloadWithRinging();
        DoubleUnaryOperator stroke = tried -> hoist.withLimiter(tried).pickUp().limiterStroke();
        return Graph.of(
                        "Peak and stroke against limiter stiffness",
                        MEGANEWTON_PER_METRE.of("limiterStiffness", "Limiter stiffness", "cL"),
                        NONE.of("overload", "Peak with ringing", "K⁺"))
                .curve(UPPER_OVERLOAD.symbol(), 0, stiffest, peak)
                .level("Allowed", ALLOWED_OVERLOAD)
                .point("This limiter", hoist.limiterStiffness(), pickUp.overloadWithRinging())
                .secondAxis(STROKE)
                .curve("Stroke", 0, stiffest, stroke)
                .plot();
    }

    private static Plot againstSpeed(PickUp pickUp) {
        Hoist hoist = pickUp.hoist();
        double slowest = SPEED.range().lowest();
        double fastest = Math.min(SPEED.range().highest(), 2 * hoist.speed());
        DoubleUnaryOperator plain = speed -> hoist.withSpeed(speed).pickUp().overload();
        DoubleUnaryOperator ringing = speed -> hoist.withSpeed(speed).pickUp().overloadWithRinging();
        return Graph.of("Peak against hoisting speed", SPEED.quantity(), OVERLOAD)
                .curve("K", slowest, fastest, plain)
                .curve("K⁺, with ringing", slowest, fastest, ringing)
                .dashed()
                .level("Allowed", ALLOWED_OVERLOAD)
                .point("This lift", hoist.speed(), pickUp.overloadWithRinging())
                .plot();
    }
}
