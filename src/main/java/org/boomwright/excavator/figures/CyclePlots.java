package org.boomwright.excavator.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Limit;
import org.boomwright.excavator.LimitForces;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Wrench;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.excavator.cycle.CycleResult.Peak;
import org.boomwright.excavator.cycle.CycleSample;
import org.boomwright.excavator.cycle.LogRow;
import org.boomwright.excavator.cycle.Motion;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/**
 * The plots of a simulated or measured cycle, by topic.
 *
 * @param limits of a simulated cycle's first samples, or none
 * @param log the rows of a measured cycle, or none
 */
public record CyclePlots(CycleResult result, Bearing bearing, List<LimitForces> limits, List<LogRow> log) {
    private static final double KILO = 1e3;
    private static final double DEGREE = Math.PI / 180;
    private static final int MOST_TRACE_POINTS = 4000;

    /** A few plots that belong together. */
    public enum Topic {
        SLEWING("Slewing torque and power"),
        FORCE("Digging force and tip path"),
        BEARING("Equivalent bearing loads"),
        COMPONENTS("Load components, static and dynamic"),
        SOURCES("Loads by source"),
        JOINTS("Joint torques and powers"),
        MOTION("Angles, rates and accelerations"),
        RAW("Raw channels");

        private final String label;

        Topic(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public List<Topic> topics() {
        return Arrays.stream(Topic.values())
                .filter(topic -> topic != Topic.RAW || !log.isEmpty())
                .toList();
    }

    public static boolean isAgainstTime(XyPlot plot) {
        return plot.x().equals(TimePlot.time());
    }

    public List<XyPlot> of(Topic topic) {
        return switch (topic) {
            case SLEWING -> slewing();
            case FORCE -> force();
            case BEARING -> equivalentLoads();
            case COMPONENTS ->
                fill(
                        components("Force", "kN", List.of(Wrench::fx, Wrench::fy, Wrench::fz)),
                        components("Moment", "kN·m", List.of(Wrench::mx, Wrench::my, Wrench::mz)));
            case SOURCES ->
                fill(
                        sources("Force forward (x)", "Force", "kN", Wrench::fx),
                        sources("Force upward (y)", "Force", "kN", Wrench::fy),
                        sources("Force sideways (z)", "Force", "kN", Wrench::fz),
                        sources("Rolling moment (x)", "Moment", "kN·m", Wrench::mx),
                        sources("Slewing moment (y)", "Moment", "kN·m", Wrench::my),
                        sources("Pitching moment (z)", "Moment", "kN·m", Wrench::mz));
            case JOINTS -> joints();
            case MOTION ->
                fill(
                        motion(
                                "Angle",
                                "°",
                                Motion::slewAngle,
                                motion -> motion.pose().angles()),
                        motion("Rate", "°/s", Motion::slewRate, Motion::rates),
                        motion("Acceleration", "°/s²", Motion::slewAcceleration, Motion::accelerations));
            case RAW -> raw();
        };
    }

    private List<XyPlot> slewing() {
        return fill(
                new TimePlot("Slewing torque", Axis.of("Torque", "kN·m"), KILO)
                        .line("With friction", CycleSample::slewTorqueWithFriction)
                        .dashed("Without friction", CycleSample::slewTorque, 1),
                new TimePlot("Slewing power", Axis.of("Power", "kW"), KILO)
                        .line("With friction", sample -> power(sample, sample.slewTorqueWithFriction()))
                        .dashed("Without friction", sample -> power(sample, sample.slewTorque()), 1));
    }

    private static double power(CycleSample sample, double slewTorque) {
        return slewTorque * sample.motion().slewRate();
    }

    private List<XyPlot> force() {
        XyPlot force = fill(new TimePlot("Force of the soil on the bucket", Axis.of("Force", "kN"), KILO)
                        .line("In the plane", CycleSample::inPlaneForce)
                        .line("Sideways", sample -> sample.force().getZ()))
                .get(0);
        if (!limits.isEmpty()) {
            force = force.with(limit(Limit.STABILITY)).with(limit(Limit.ADHESION));
        }
        List<Vec2> tips =
                trace().stream().map(sample -> sample.motion().pose().tip()).toList();
        XyPlot path = Plot.xy("Path of the tip", Axis.of("Reach from the slewing axis", "m"), Axis.of("Height", "m"))
                .with(Series.line("Tip", tips, Vec2::x, Vec2::y))
                .with(new Mark.Horizontal("Ground", 0))
                .withEqualScale();
        return List.of(force, path);
    }

    /** Blank where it is far above the force, which would otherwise be squeezed flat. */
    private Series limit(Limit limit) {
        double[] times = IntStream.range(0, limits.size())
                .mapToDouble(i -> result.samples().get(i).time())
                .toArray();
        double[] forces = limits.stream()
                .mapToDouble(each -> each.of(limit))
                .map(force -> force < 3 * result.peak(Peak.IN_PLANE_FORCE) ? force / KILO : Double.NaN)
                .toArray();
        return Series.line(limit.label() + " limit", times, forces).dashed();
    }

    private List<XyPlot> equivalentLoads() {
        List<XyPlot> plots = new ArrayList<>(fill(
                new TimePlot("Equivalent force", Axis.of("Force", "kN"), KILO)
                        .line("Dynamic", sample -> sample.bearingLoads().equivalentForce())
                        .line("Static", sample -> sample.staticBearingLoads().equivalentForce()),
                new TimePlot("Equivalent moment", Axis.of("Moment", "kN·m"), KILO)
                        .line("Dynamic", sample -> sample.bearingLoads().equivalentMoment())
                        .line("Static", sample -> sample.staticBearingLoads().equivalentMoment())));
        double largestForce = BearingDiagram.axisEnd(2 * result.peak(Peak.EQUIVALENT_FORCE));
        plots.add(BearingDiagram.axes("The cycle in the diagram of " + bearing.id(), largestForce)
                .with(Series.line(
                        "Cycle",
                        trace(),
                        sample -> sample.illDetermined()
                                ? Double.NaN
                                : sample.bearingLoads().equivalentForce() / KILO,
                        sample -> sample.bearingLoads().equivalentMoment() / KILO))
                .with(BearingDiagram.curve(bearing, largestForce)));
        return plots;
    }

    private List<XyPlot> joints() {
        TimePlot torques = new TimePlot("Joint torques", Axis.of("Torque", "kN·m"), KILO);
        TimePlot powers = new TimePlot("Joint powers", Axis.of("Power", "kW"), KILO);
        for (Member member : attachment()) {
            torques.line(member.label(), sample -> sample.jointTorques().of(member));
            powers.line(member.label(), sample -> sample.jointPower(member));
        }
        return fill(torques, powers);
    }

    private TimePlot motion(
            String quantity, String unit, ToDoubleFunction<Motion> slew, Function<Motion, JointAngles> joints) {
        String title = "Joint " + quantity.toLowerCase(Locale.ROOT) + "s";
        TimePlot plot = new TimePlot(title, Axis.of(quantity, unit), DEGREE).ofMotion();
        for (Member member : attachment()) {
            plot.line(member.label(), sample -> joints.apply(sample.motion()).of(member));
        }
        return plot.line("Slewing", sample -> slew.applyAsDouble(sample.motion()));
    }

    private static TimePlot components(String quantity, String unit, List<ToDoubleFunction<Wrench>> components) {
        TimePlot plot = new TimePlot(quantity + " on the bearing", Axis.of(quantity, unit), KILO);
        List<String> names = List.of("Forward axis", "Upward axis", "Sideways axis");
        for (int i = 0; i < 3; i++) {
            ToDoubleFunction<Wrench> component = components.get(i);
            plot.line(names.get(i), sample -> component.applyAsDouble(sample.load()))
                    .dashed(names.get(i) + ", static", sample -> component.applyAsDouble(sample.staticLoad()));
        }
        return plot;
    }

    private static TimePlot sources(String title, String quantity, String unit, ToDoubleFunction<Wrench> component) {
        return new TimePlot(title, Axis.of(quantity, unit), KILO)
                .line("Digging", sample -> component.applyAsDouble(sample.digging()))
                .line("Weight", sample -> component.applyAsDouble(sample.weight()))
                .line("Inertia", sample -> component.applyAsDouble(sample.inertia()));
    }

    private List<XyPlot> raw() {
        XyPlot lengths = Plot.xy("Logged lengths and slewing angle", TimePlot.time(), Axis.of("Length", "m"))
                .withSecondAxis(Axis.of("Slewing angle", "°"))
                .with(logged("Boom cylinder", row -> row.lengths().boom()))
                .with(logged("Stick cylinder", row -> row.lengths().stick()))
                .with(logged("Bucket cylinder", row -> row.lengths().bucket()))
                .with(logged("Undercarriage lift", LogRow::lift))
                .with(logged("Slewing angle", row -> row.slewAngle() / DEGREE).onSecondAxis());
        XyPlot cylinders = Plot.xy("Logged cylinder pressures", TimePlot.time(), Axis.of("Pressure", "MPa"));
        for (Member member : Excavator.DRIVEN) {
            int colour = Excavator.DRIVEN.indexOf(member);
            Series piston = logged(
                    member.label() + ", piston side",
                    row -> row.pressures(member).first() / 1e6);
            Series rod = logged(
                    member.label() + ", rod side", row -> row.pressures(member).second() / 1e6);
            cylinders = cylinders
                    .with(piston.coloured(colour))
                    .with(rod.coloured(colour).dashed());
        }
        XyPlot motor = Plot.xy("Logged slewing motor pressures", TimePlot.time(), Axis.of("Pressure", "MPa"))
                .with(logged("First line", row -> row.slewMotor().first() / 1e6))
                .with(logged("Second line", row -> row.slewMotor().second() / 1e6));
        return List.of(lengths, cylinders, motor);
    }

    private Series logged(String name, ToDoubleFunction<LogRow> value) {
        return Series.line(name, log, LogRow::time, value);
    }

    private List<CycleSample> trace() {
        return result.thinnedTo(MOST_TRACE_POINTS);
    }

    private List<Member> attachment() {
        List<Member> members = result.samples().get(0).motion().pose().machine().slewingMembers();
        return members.subList(1, members.size());
    }

    private List<XyPlot> fill(TimePlot... plans) {
        return TimePlot.fill(result.samples(), List.of(plans));
    }
}
