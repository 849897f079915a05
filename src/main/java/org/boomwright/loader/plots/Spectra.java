package org.boomwright.loader.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Hodograph;
import org.boomwright.loader.Limit;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Spectrum;
import org.boomwright.plot.Axis;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** Heatmaps of the possible force in one direction over the working range, with a full bucket. */
public final class Spectra {
    private static final int BOOM_ANGLES = 56;
    private static final int FLOOR_ANGLES = 40;

    /** What the colour stands for. */
    public enum Colouring {
        FORCE("Possible force"),
        LIMIT("Binding limit"),
        DIFFERENCE("Difference from the first variant");

        private final String plainName;

        Colouring(String plainName) {
            this.plainName = plainName;
        }

        public String plainName() {
            return plainName;
        }
    }

    /** What the axes stand for. Two poses can put the cutting edge in one place, which only the angles tell apart. */
    public enum Layout {
        POSITION("Position of the cutting edge"),
        ANGLES("Bucket and boom angle");

        private final String plainName;

        Layout(String plainName) {
            this.plainName = plainName;
        }

        public String plainName() {
            return plainName;
        }
    }

    /** One heatmap, with the pose behind each of its nodes. */
    public record Sheet(XyPlot plot, Layout layout, Loader loader, List<Pose> poses) {
        public Stance stanceAt(int node) {
            return new Stance(poses.get(node).boomAngle(), poses.get(node).floorAngle());
        }

        /** The heatmap with a pose marked and, among positions, the boom and bucket drawn in. */
        public XyPlot marking(Stance stance) {
            Pose pose = stance.of(loader);
            XyPlot marked = plot.with(new Mark.Point("", x(layout, pose), y(layout, pose)));
            if (layout == Layout.ANGLES) {
                return marked;
            }
            Series arm = Series.line("", List.of(pose.o3(), pose.o4(), pose.ow()), Vec2::x, Vec2::y);
            return marked.with(arm.styled(Series.Style.DOTTED_POINTS).coloured(Palette.MUTED));
        }
    }

    private record Node(Pose pose, double value, String note) {}

    private Spectra() {}

    /**
     * One heatmap for each variant, all on one colour scale; for differences, one for each variant after the first.
     *
     * @param direction θw, from the line O4–Ow
     */
    public static List<Sheet> of(Lineup lineup, double direction, Colouring colouring, Layout layout) {
        List<Lineup.Entrant> all = lineup.entrants();
        boolean differences = colouring == Colouring.DIFFERENCE;
        List<Lineup.Entrant> shown = all.stream().skip(differences ? 1 : 0).toList();
        List<List<Node>> grids = shown.stream()
                .map(entrant -> differences
                        ? difference(entrant.loader(), all.get(0).loader(), direction)
                        : spectrum(entrant.loader(), direction, colouring))
                .toList();
        ColourScale scale = scale(colouring, grids);
        return IntStream.range(0, shown.size())
                .mapToObj(i -> {
                    String name = shown.get(i).name()
                            + (differences ? " minus " + all.get(0).name() : "");
                    String subject = colouring == Colouring.LIMIT ? "what limits the force" : "possible force";
                    String title = name + ": " + subject + " at " + degrees(direction);
                    return sheet(title, shown.get(i).loader(), grids.get(i), scale, layout);
                })
                .toList();
    }

    private static List<Node> spectrum(Loader loader, double direction, Colouring colouring) {
        return Spectrum.of(loader, direction, BOOM_ANGLES, FLOOR_ANGLES).rows().stream()
                .flatMap(List::stream)
                .map(point -> colouring == Colouring.LIMIT
                        ? new Node(point.pose(), point.limit().ordinal(), Numbers.fixed(point.force() / 1e3, 1) + " kN")
                        : new Node(
                                point.pose(), point.force() / 1e3, point.limit().plainName()))
                .toList();
    }

    /** Compares the two in the very same poses, over the part of the working range that they share. */
    private static List<Node> difference(Loader loader, Loader reference, double direction) {
        List<Node> nodes = new ArrayList<>();
        for (int row = 0; row < BOOM_ANGLES; row++) {
            double boom = loader.range().keyPoses().lift().at(row / (BOOM_ANGLES - 1.0));
            double dumped = loader.range().floorAngles(boom).min();
            double back = Math.min(
                    loader.range().floorAngles(boom).max(),
                    reference.range().floorAngles(boom).max());
            for (int column = 0; column < FLOOR_ANGLES; column++) {
                double floor = dumped + (back - dumped) * column / (FLOOR_ANGLES - 1);
                Pose pose = loader.range().pose(boom, floor);
                double own = force(loader, pose, direction);
                double other = force(reference, reference.range().pose(boom, floor), direction);
                nodes.add(new Node(
                        pose, own - other, Numbers.fixed(own, 1) + " against " + Numbers.fixed(other, 1) + " kN"));
            }
        }
        return nodes;
    }

    private static double force(Loader loader, Pose pose, double direction) {
        Hodograph limits = loader.hodograph(pose, loader.study().payload());
        return limits.along(pose.forceDirection(direction)).force() / 1e3;
    }

    private static ColourScale scale(Colouring colouring, List<List<Node>> grids) {
        double[] values =
                grids.stream().flatMap(List::stream).mapToDouble(Node::value).toArray();
        DoubleSummaryStatistics seen = Arrays.stream(values).summaryStatistics();
        double widest = Math.max(0.1, Math.max(-seen.getMin(), seen.getMax()));
        return switch (colouring) {
            case FORCE -> ColourScale.sequential("Force", "kN").spanning(values);
            case LIMIT ->
                ColourScale.categorical(
                        "Limit", Stream.of(Limit.values()).map(Limit::plainName).toList());
            case DIFFERENCE -> ColourScale.diverging("Difference", "kN").range(-widest, widest);
        };
    }

    private static Sheet sheet(String title, Loader loader, List<Node> nodes, ColourScale scale, Layout layout) {
        Heatmap heatmap = Heatmap.warped(
                        scale,
                        grid(nodes, node -> x(layout, node.pose)),
                        grid(nodes, node -> y(layout, node.pose)),
                        grid(nodes, Node::value))
                .labelled(nodes.stream()
                        .map(node -> layout == Layout.ANGLES ? node.note : describe(node.pose) + ": " + node.note)
                        .toList());
        XyPlot plot = layout == Layout.ANGLES
                ? Plot.xy(title, DrivePlots.FLOOR_ANGLE, DrivePlots.BOOM_ANGLE)
                : Plot.xy(title, Axis.of("Ahead of the articulation joint", "m"), Axis.of("Height", "m"))
                        .withEqualScale()
                        .with(new Mark.Horizontal("Ground", 0));
        return new Sheet(
                plot.with(heatmap),
                layout,
                loader,
                nodes.stream().map(Node::pose).toList());
    }

    private static double[][] grid(List<Node> nodes, ToDoubleFunction<Node> value) {
        return IntStream.range(0, BOOM_ANGLES)
                .mapToObj(row -> nodes.subList(row * FLOOR_ANGLES, (row + 1) * FLOOR_ANGLES).stream()
                        .mapToDouble(value)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double x(Layout layout, Pose pose) {
        return layout == Layout.ANGLES
                ? Math.toDegrees(pose.floorAngle())
                : pose.ow().x();
    }

    private static double y(Layout layout, Pose pose) {
        return layout == Layout.ANGLES
                ? Math.toDegrees(pose.boomAngle())
                : pose.ow().y();
    }

    static String describe(Pose pose) {
        return "Boom " + degrees(pose.boomAngle()) + ", bucket " + degrees(pose.floorAngle());
    }

    static String degrees(double angle) {
        return Numbers.fixed(Math.toDegrees(angle), 0).replace('-', '−') + "°";
    }
}
