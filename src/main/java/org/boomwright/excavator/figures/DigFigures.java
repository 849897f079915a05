package org.boomwright.excavator.figures;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.boomwright.drawing.Drawing;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.Digging;
import org.boomwright.excavator.Limit;
import org.boomwright.excavator.LimitForces;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.bearing.BearingLoads;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Plot;
import org.boomwright.plot.PolarPlot;
import org.boomwright.plot.Series;

/** One pose and its forces, as a drawing, a polar plot and a list of facts. */
public final class DigFigures {
    private static final int DIRECTIONS = 361;

    private DigFigures() {}

    public static Drawing drawing(Dig dig) {
        return ExcavatorDrawing.of(
                dig.pose(), new Vec2(dig.force().getX(), dig.force().getY()));
    }

    /** The five limits all round, cut off where they are far above the possible force. */
    public static PolarPlot limits(Dig dig) {
        Digging digging = new Digging(dig.pose(), dig.heading());
        DoubleFunction<LimitForces> towards = degrees -> digging.limits(digging.direction(Math.toRadians(degrees)));
        DoubleUnaryOperator possible = degrees -> towards.apply(degrees).possible() / 1e3;
        double edge = 1.5
                * IntStream.range(0, DIRECTIONS)
                        .mapToDouble(possible::applyAsDouble)
                        .max()
                        .orElseThrow();
        PolarPlot plot = Plot.polar(
                        "Limit forces by direction",
                        "Force against the bucket",
                        Axis.of("Force", "kN").from(0))
                .with(Series.curve("Possible", 0, 360, DIRECTIONS, possible)
                        .styled(Series.Style.AREA)
                        .coloured(Palette.MUTED));
        for (Limit limit : Limit.values()) {
            Series curve = Series.curve(limit.label(), 0, 360, DIRECTIONS, degrees -> {
                double force = towards.apply(degrees).of(limit) / 1e3;
                return force <= edge ? force : Double.NaN;
            });
            plot = plot.with(curve.coloured(limit.ordinal()));
        }
        double[] direction = {Math.toDegrees(Angles.positive(dig.angleToBucket()))};
        double[] force = {dig.limits().possible() / 1e3};
        return plot.with(
                Series.points("This direction", direction, force).emphasised().coloured(7));
    }

    /** Where the machine stands and how the force points. */
    public static Map<String, String> position(Dig dig) {
        Pose pose = dig.pose();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Reach of the tip", Numbers.fixed(pose.tip().x(), 3) + " m");
        facts.put("Height of the tip", Numbers.fixed(pose.tip().y(), 3) + " m");
        facts.put("Boom against the horizontal", degrees(pose.inclination(Member.BOOM)));
        facts.put("Stick against the horizontal", degrees(pose.inclination(Member.STICK)));
        facts.put("Bucket against the horizontal", degrees(pose.inclination(Member.BUCKET)));
        facts.put("Force against the horizontal", degrees(dig.angleToGround()));
        return facts;
    }

    /** The five limits, and the force that they leave. */
    public static Map<String, String> forces(Dig dig) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (Limit limit : Limit.values()) {
            double force = dig.limits().of(limit);
            facts.put(
                    limit.label() + (limit == dig.limits().governing() ? " (governs)" : ""),
                    force < 1000 * dig.limits().possible() ? kilo(force, "kN") : "no limit");
        }
        facts.put("Possible digging force", kilo(dig.limits().possible(), "kN"));
        facts.put("Side force", kilo(dig.force().getZ(), "kN"));
        return facts;
    }

    public static Map<String, String> bearingLoads(Dig dig, MountedBearing bearing) {
        BearingLoads loads = bearing.loads(dig.load());
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Axial force", kilo(loads.axial(), "kN"));
        facts.put("Radial force", kilo(loads.radial(), "kN"));
        facts.put("Tilting moment", kilo(loads.tilting(), "kN·m"));
        facts.put("Torque on the drive", kilo(Math.abs(dig.load().my()), "kN·m"));
        facts.put("Friction torque", kilo(loads.friction(), "kN·m"));
        facts.put("Equivalent force", kilo(loads.equivalentForce(), "kN"));
        facts.put("Equivalent moment", kilo(loads.equivalentMoment(), "kN·m"));
        facts.put(
                "Utilisation" + (bearing.bearing().curve().assumed() ? " (assumed curve)" : ""),
                Numbers.fixed(loads.utilisation(), 3));
        facts.put("Load eccentricity ε", Numbers.fixed(loads.eccentricity(bearing.bearing()), 2));
        facts.put("Radial over axial force", Numbers.fixed(loads.radial() / loads.axial(), 2));
        return facts;
    }

    private static String kilo(double value, String unit) {
        return Numbers.fixed(value / 1e3, Math.abs(value) < 1e5 ? 1 : 0) + " " + unit;
    }

    private static String degrees(double angle) {
        return Numbers.fixed(Math.toDegrees(angle), 1) + "°";
    }
}
