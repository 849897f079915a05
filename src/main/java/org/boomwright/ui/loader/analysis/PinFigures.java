package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.JointForces;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Operation;
import org.boomwright.loader.Pose;
import org.boomwright.loader.StandardCycle;
import org.boomwright.loader.criteria.BoomSpan;
import org.boomwright.loader.criteria.CycleLoads;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;

/** What the standard cycle does to pins and boom, which explains friction (K3) and mass (K5). */
final class PinFigures {
    static final String CAVEAT =
            "Model values from the standard dig, lift and dump. These pins are sized for the cycle's peak"
                    + " force, and serve only to compare friction and mass: build with those of the design loads. Member masses are those of fully stressed steel: they compare"
                    + " variants, and are not the masses of real parts.";

    private static final int STEPS = 40;

    private final Loader loader;
    private final CycleLoads loads;
    private final StandardCycle cycle;
    private final LinkageType type;
    private final CycleLoads.MassParts mass;

    private record Moment(double time, JointForces forces) {}

    private record Part(String name, double mass) {}

    private record Section(double along, double axialForce, double moment) {}

    PinFigures(Loader loader) {
        this.loader = loader;
        type = loader.design().linkage().type();
        Scoring scoring = new Scoring(loader, Resolution.FULL);
        loads = scoring.cycle();
        mass = scoring.mass();
        cycle = new StandardCycle(loader);
    }

    List<Headline> headlines() {
        double largest = loads.joints().stream()
                .mapToDouble(CycleLoads.Joint::peakForce)
                .max()
                .orElseThrow();
        return List.of(
                new Headline("Friction loss K3", loads.frictionPower(), 0, "W"),
                new Headline("Mass K5", mass.total(), 0, "kg"),
                new Headline("Largest pin force in the cycle", largest / 1e3, 0, "kN"));
    }

    OutputTable joints() {
        return OutputTable.over("Joints", loads.joints())
                .column("Joint", PinFigures::name)
                .column("Peak force (kN)", joint -> Cells.fixed(joint.peakForce() / 1e3, 0))
                .column("Pins", CycleLoads.Joint::pins)
                .column("Diameter (mm)", joint -> Cells.fixed(joint.diameter() * 1e3, 0))
                .column("Sized by", joint -> joint.fromCatalogue() ? "catalogue" : "force")
                .column("Mass (kg)", joint -> Cells.fixed(joint.mass(), 1))
                .column("Friction (W)", joint -> Cells.fixed(joint.frictionPower(), 0))
                .build();
    }

    List<Plot> cyclePlots() {
        List<Moment> moments = new ArrayList<>();
        List<Mark> bands = new ArrayList<>();
        double start = 0;
        for (Operation operation : Operation.values()) {
            Interval time = new Interval(
                    start, start + operation.duration(loader.study().criteria().cycle()));
            for (int step = 0; step <= STEPS; step++) {
                double share = (double) step / STEPS;
                moments.add(
                        new Moment(time.at(share), cycle.state(operation, share).forces()));
            }
            bands.add(new Mark.Band(operation.plainName(), time.min(), time.max()));
            start = time.max();
        }
        List<String> names = loads.joints().stream()
                .map(joint -> name(joint).replaceFirst(" on the .*", ""))
                .toList();
        double[] friction = loads.joints().stream()
                .mapToDouble(CycleLoads.Joint::frictionPower)
                .toArray();
        List<Series> forces = JointGroup.of(loader).stream()
                .map(group ->
                        Series.line(group.name(), moments, Moment::time, moment -> moment.forces.at(group.pin()) / 1e3))
                .toList();
        return List.of(
                Plot.bars("Friction loss K3, by joint", names, Axis.of("Mean power", "W"))
                        .with("Friction", friction)
                        .asHorizontal(),
                Plot.bars("Mass K5, by part", parts().stream().map(Part::name).toList(), Axis.of("Mass", "kg"))
                        .with("Mass", parts().stream().mapToDouble(Part::mass).toArray())
                        .asHorizontal(),
                Plot.xy(
                                "Pin forces in the standard cycle",
                                Axis.of("Time", "s").range(0, start),
                                Axis.of("Force", "kN"))
                        .withMarks(bands)
                        .withSeries(forces));
    }

    List<Plot> boomDiagrams(Operation operation, double share) {
        List<Section> sections = sections(operation, share);

        NavigableMap<Double, String> places = pinsAlongBoom();
        // The diagrams jump at the pins, so a name on the line itself would be crossed out.
        Axis along = Axis.of("From O3, with lines at " + String.join(", ", places.values()), "m");
        List<Mark> pins = places.keySet().stream()
                .<Mark>map(place -> new Mark.Vertical("", place))
                .toList();
        return List.of(
                Plot.xy("Axial force, tension positive", along, Axis.of("Force", "kN"))
                        .withMarks(pins)
                        .with(Series.line("Axial force", sections, Section::along, section -> section.axialForce / 1e3)
                                .styled(Series.Style.AREA)),
                Plot.xy("Bending moment, tip upwards positive", along, Axis.of("Moment", "kN·m"))
                        .withMarks(pins)
                        .with(Series.line("Bending moment", sections, Section::along, section -> section.moment / 1e3)
                                .styled(Series.Style.AREA)
                                .coloured(1)));
    }

    /** The forces that the pins put on the boom, to scale among themselves. */
    Drawing forcesOnBoom(Operation operation, double share) {
        StandardCycle.State state = cycle.state(operation, share);
        Pose pose = state.pose();
        JointForces forces = state.forces();
        Map<Joint, Vec2> onBoom = new LinkedHashMap<>();
        onBoom.put(Joint.BOOM_PIVOT, forces.boomPivot().times(-1));
        onBoom.put(Joint.BOOM_EYE, pose.boomCylinder().direction().times(forces.boomDrive()));
        onBoom.put(type.hinge(), forces.bucketHinge());
        type.levers().forEach(lever -> onBoom.put(lever.pivot(), forces.chain().pivot(lever.body())));
        double scale = 0.4
                * loader.study().machine().boom().length()
                / onBoom.values().stream().mapToDouble(Vec2::length).max().orElseThrow();
        DrawingBuilder drawing = Drawing.builder("Forces on the boom")
                .add(new LoaderDrawing(loader.study(), loader.design()).linkage(pose));
        onBoom.forEach((pin, force) -> drawing.arrow(
                Style.FORCE,
                pose.pin(pin),
                pose.pin(pin).plus(force.times(scale)),
                Numbers.fixed(force.length() / 1e3, 0) + " kN"));
        return drawing.build();
    }

    List<OutputTable> tables(Operation operation, double share) {
        return List.of(
                joints(),
                OutputTable.over("Mass", parts())
                        .column("Part", Part::name)
                        .column("Mass (kg)", Part::mass)
                        .build(),
                OutputTable.over("Boom", sections(operation, share))
                        .column("Distance (m)", Section::along)
                        .column("Axial force (kN)", section -> section.axialForce / 1e3)
                        .column("Bending moment (kN·m)", section -> section.moment / 1e3)
                        .build());
    }

    private NavigableMap<Double, String> pinsAlongBoom() {
        Geometry geometry = loader.design().linkage().geometry();
        NavigableMap<Double, String> pins =
                new TreeMap<>(Map.of(geometry.boomEye().x(), Joint.BOOM_EYE.symbol()));
        for (Lever lever : type.levers()) {
            pins.merge(geometry.pivot(lever).x(), lever.pivot().symbol(), (first, second) -> first + ", " + second);
        }
        return pins;
    }

    private static String name(CycleLoads.Joint joint) {
        return joint.place().label();
    }

    private List<Part> parts() {
        boolean several = type.levers().size() > 1;
        return List.of(
                new Part("Boom", mass.boom()),
                new Part(several ? "Levers" : type.levers().get(0).plainName(), mass.rocker()),
                new Part(several ? "Links" : "Link", mass.link()),
                new Part("Cylinders", mass.cylinders()),
                new Part("Pins", mass.pins()));
    }

    /** From O3 outwards, with two sections at each pin, where the diagrams jump. */
    private List<Section> sections(Operation operation, double share) {
        StandardCycle.State state = cycle.state(operation, share);
        List<Section> sections = new ArrayList<>();
        for (BoomSpan span : BoomSpan.of(state.pose(), state.forces())) {
            sections.add(new Section(span.end(), span.axialForce(), span.endMoment()));
            sections.add(new Section(span.start(), span.axialForce(), span.startMoment()));
        }
        Collections.reverse(sections);
        return sections;
    }
}
