package org.boomwright.calculators.backlash;

import static org.boomwright.calculators.Unit.NEWTON_METRE;
import static org.boomwright.calculators.Unit.RADIAN_PER_SECOND;
import static org.boomwright.calculators.Unit.SECOND;
import static org.boomwright.calculators.backlash.SlewingDriveBacklash.APPROACH_TORQUE;
import static org.boomwright.calculators.backlash.SlewingDriveBacklash.FACTOR;
import static org.boomwright.calculators.backlash.SlewingDriveBacklash.PLAY;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.NumberInput;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;

final class BacklashPlots {
    /** The range of play to plot for a drive that has none. */
    private static final double SOME_PLAY = 1;

    private BacklashPlots() {}

    static List<Plot> of(Impact impact, double allowed, MotorPair motors) {
        double play = impact.play();
        double torque = impact.approachTorque();
        return List.of(
                history(impact, allowed),
                factor(
                        "Dynamic factor against torque in the play",
                        APPROACH_TORQUE,
                        torque,
                        Math.max(1.25 * torque, impact.torque()),
                        allowed,
                        tried -> impact.with(play, tried)),
                factor(
                        "Dynamic factor against play",
                        PLAY,
                        play,
                        play > 0 ? 2 * play : SOME_PLAY,
                        allowed,
                        tried -> impact.with(tried, torque)),
                sharing(motors));
    }

    private static Plot history(Impact impact, double allowed) {
        Graph graph = Graph.of(
                        "Transmitted torque until the teeth part",
                        SECOND.of("time", "Time since contact", "t"),
                        NEWTON_METRE.of("torque", "Torque", "M₁₂"))
                .curve(
                        "M₁ = " + NEWTON_METRE.show(impact.approachTorque()),
                        0,
                        2 * impact.timeOfPeak(),
                        impact::shaftTorque);
        if (impact.play() > 0) {
            Impact gentle = impact.with(impact.play(), impact.approachTorqueFor(allowed));
            graph.curve(
                    "Allowed M₁ = " + NEWTON_METRE.show(gentle.approachTorque()),
                    0,
                    2 * gentle.timeOfPeak(),
                    gentle::shaftTorque);
        }
        return graph.horizontal("Mean", impact.meanTorque()).plot();
    }

    private static Plot factor(
            String title,
            NumberInput varied,
            double present,
            double highest,
            double allowed,
            DoubleFunction<Impact> impact) {
        return Graph.of(title, varied.quantity(), FACTOR)
                .curve(
                        "K",
                        highest / 1000,
                        highest,
                        tried -> impact.apply(tried).dynamicFactor())
                .horizontal("Allowed Ka", allowed)
                .point("This drive", present, impact.apply(present).dynamicFactor())
                .plot();
    }

    private static Plot sharing(MotorPair motors) {
        List<MotorPair.Motor> before = List.of(motors.first(), motors.second());
        List<MotorPair.Motor> after = before.stream().map(motors::trimmed).toList();
        double highest = Stream.concat(before.stream(), after.stream())
                .mapToDouble(MotorPair.Motor::noLoadSpeed)
                .max()
                .orElseThrow();
        double lowest = motors.speed() - 0.3 * (highest - motors.speed());
        Graph graph = Graph.of(
                "Torque-speed lines, dashed after the trim",
                RADIAN_PER_SECOND.of("speed", "Speed", "ω"),
                NEWTON_METRE.of("torque", "Torque", ""));
        for (Series.Style style : List.of(Series.Style.LINE, Series.Style.DASHED)) {
            List<MotorPair.Motor> pair = style == Series.Style.LINE ? before : after;
            graph.curve("Motor 1", lowest, highest, pair.get(0)::torqueAt)
                    .drawn(line -> line.styled(style).coloured(0))
                    .curve("Motor 2", lowest, highest, pair.get(1)::torqueAt)
                    .drawn(line -> line.styled(style).coloured(1))
                    .curve(
                            "Both",
                            lowest,
                            highest,
                            speed -> pair.get(0).torqueAt(speed) + pair.get(1).torqueAt(speed))
                    .drawn(line -> line.styled(style).coloured(2));
        }
        return graph.vertical("", motors.speed())
                .point("Load", motors.speed(), motors.load())
                .plot();
    }
}
