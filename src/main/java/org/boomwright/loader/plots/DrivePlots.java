package org.boomwright.loader.plots;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Operation;
import org.boomwright.loader.Pose;
import org.boomwright.loader.StandardCycle;
import org.boomwright.loader.WorkingRange;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** How the bucket's angle, the lever arms and the drive moments change as boom and bucket move. */
public final class DrivePlots {
    static final Axis BOOM_ANGLE = Axis.of("Boom angle", "°");
    static final Axis FLOOR_ANGLE = Axis.of("Bucket floor angle", "°");

    private static final Axis LEVER = Axis.of("Lever arm", "mm");
    private static final Axis MOMENT = Axis.of("Moment", "kN·m");
    private static final int SAMPLES = 81;

    private DrivePlots() {}

    /** The plots whose x axis is the boom angle. */
    public static List<XyPlot> overLift(Lineup lineup) {
        return List.of(bucketAngle(lineup), boomLever(lineup), boomMoment(lineup));
    }

    /** The plots whose x axis is the bucket's floor angle. */
    public static List<XyPlot> overSwing(Lineup lineup) {
        return List.of(bucketLever(lineup), bucketMoment(lineup));
    }

    /** With the bucket cylinder held rolled back: the gap to the carry angle is the levelling error. */
    public static XyPlot bucketAngle(Lineup lineup) {
        KeyPoses key = lineup.study().keyPoses();
        XyPlot plot = Plot.xy("Bucket angle over the lift", BOOM_ANGLE, FLOOR_ANGLE)
                .with(new Mark.Horizontal(
                        "Carry angle",
                        Math.toDegrees(lineup.study().requirements().carryAngle())));
        for (Lineup.Entrant entrant : lineup.entrants()) {
            Interval carried = new Interval(key.carry(), key.top());
            plot = plot.with(lifting(entrant, "", carried, pose -> Math.toDegrees(pose.floorAngle())));
        }
        return plot;
    }

    private static XyPlot boomLever(Lineup lineup) {
        XyPlot plot = Plot.xy("Lever arm of the boom cylinders", BOOM_ANGLE, LEVER);
        for (Lineup.Entrant entrant : lineup.entrants()) {
            plot = plot.with(
                    lifting(entrant, "", lineup.study().keyPoses().lift(), pose -> 1e3 * pose.lever(Drive.BOOM)));
        }
        return plot;
    }

    private static XyPlot boomMoment(Lineup lineup) {
        Interval lift = lineup.study().keyPoses().lift();
        XyPlot plot = Plot.xy("Boom drive moment, lifting a full bucket", BOOM_ANGLE, MOMENT.from(0));
        for (Lineup.Entrant entrant : lineup.entrants()) {
            Loader loader = entrant.loader();
            ToDoubleFunction<Pose> needed = pose ->
                    loader.forces(pose, lineup.study().payload(), Vec2.ZERO).boomDrive() * pose.lever(Drive.BOOM) / 1e3;
            plot = plot.with(lifting(entrant, " available", lift, pose -> available(loader, Drive.BOOM, pose)))
                    .with(lifting(entrant, " needed", lift, needed).dashed());
        }
        return plot;
    }

    private static XyPlot bucketLever(Lineup lineup) {
        KeyPoses key = lineup.study().keyPoses();
        ToDoubleFunction<Pose> lever = pose -> 1e3 * Math.abs(pose.lever(Drive.BUCKET));
        XyPlot plot = Plot.xy("Lever arm of the bucket cylinder, through the linkage", FLOOR_ANGLE, LEVER);
        for (Lineup.Entrant entrant : lineup.entrants()) {
            plot = plot.with(swinging(entrant, " boom down", key.lowest(), lever))
                    .with(swinging(entrant, " boom up", key.top(), lever).dashed());
        }
        return plot;
    }

    private static XyPlot bucketMoment(Lineup lineup) {
        XyPlot plot = Plot.xy("Bucket drive moment, digging", FLOOR_ANGLE, MOMENT);
        for (Lineup.Entrant entrant : lineup.entrants()) {
            StandardCycle cycle = new StandardCycle(entrant.loader());
            List<StandardCycle.State> dig = IntStream.range(0, SAMPLES)
                    .mapToObj(i -> cycle.state(Operation.DIG, i / (SAMPLES - 1.0)))
                    .toList();
            ToDoubleFunction<StandardCycle.State> angle =
                    state -> Math.toDegrees(state.pose().floorAngle());
            Series available = Series.line(
                    entrant.name() + " available",
                    dig,
                    angle,
                    state -> available(entrant.loader(), Drive.BUCKET, state.pose()));
            Series needed = Series.line(
                    entrant.name() + " needed",
                    dig,
                    angle,
                    state -> state.forces().bucketDrive() * state.pose().lever(Drive.BUCKET) / 1e3);
            plot = plot.with(available.coloured(entrant.colour()))
                    .with(needed.dashed().coloured(entrant.colour()));
        }
        return plot;
    }

    /** Lifting, or rolling back, at the working pressure. */
    private static double available(Loader loader, Drive drive, Pose pose) {
        double moment = drive == Drive.BUCKET
                ? loader.torque(pose)
                : loader.study().hydraulics().workingPressure() * loader.pushArea(drive) * pose.lever(drive);
        return moment / 1e3;
    }

    private static Series lifting(
            Lineup.Entrant entrant, String suffix, Interval boomAngles, ToDoubleFunction<Pose> value) {
        WorkingRange range = entrant.loader().range();
        return curve(entrant, suffix, boomAngles, boom -> value.applyAsDouble(range.rolledBack(boom)));
    }

    private static Series swinging(Lineup.Entrant entrant, String suffix, double boom, ToDoubleFunction<Pose> value) {
        WorkingRange range = entrant.loader().range();
        return curve(entrant, suffix, range.floorAngles(boom), floor -> value.applyAsDouble(range.pose(boom, floor)));
    }

    private static Series curve(Lineup.Entrant entrant, String suffix, Interval angles, DoubleUnaryOperator value) {
        return Series.curve(
                        entrant.name() + suffix,
                        Math.toDegrees(angles.min()),
                        Math.toDegrees(angles.max()),
                        SAMPLES,
                        degrees -> value.applyAsDouble(angles.clamp(Math.toRadians(degrees))))
                .coloured(entrant.colour());
    }
}
