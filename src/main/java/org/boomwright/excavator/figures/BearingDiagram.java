package org.boomwright.excavator.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boomwright.excavator.Limit;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.BearingLoads;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.excavator.figures.SpectrumPlot.Point;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Axis;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** Load spectra under limit curves, in the plane of equivalent force and moment. */
public final class BearingDiagram {
    private static final int COLUMNS = 80;
    private static final int ROWS = 60;
    private static final int DOTS_ACROSS = 46;
    private static final int DOTS_UP = 34;
    private static final int CURVE_COLOUR = 7;
    private static final int NEIGHBOURS = 2;

    /** What the colours of the points tell apart. */
    public enum Colouring {
        SPECTRUM("Attachment and heading"),
        LIMIT("Governing limit"),
        DIRECTION("Force direction"),
        HEIGHT("Tip height");

        private final String label;

        Colouring(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    private final BearingSelection selection;
    private final Verdict examined;

    private BearingDiagram(BearingSelection selection, Verdict examined) {
        this.selection = selection;
        this.examined = examined;
    }

    /** The points are those of the examined bearing, since equivalent loads depend on a bearing's own factors. */
    public static SpectrumPlot of(BearingSelection selection, Verdict examined, Colouring colouring) {
        BearingDiagram diagram = new BearingDiagram(selection, examined);
        return switch (colouring) {
            case SPECTRUM ->
                diagram.inSeries(selection.spectra().stream().map(diagram::name).toList(), colouring);
            case LIMIT ->
                diagram.inSeries(Arrays.stream(Limit.values()).map(Limit::label).toList(), colouring);
            case DIRECTION ->
                diagram.onScale(
                        ColourScale.sequential("Force against the bucket", "°"),
                        point -> Math.toDegrees(point.spectrum().angleToBucket(point.index())));
            case HEIGHT ->
                diagram.onScale(
                        ColourScale.sequential("Tip height", "m"),
                        point -> point.spectrum().tip(point.index()).y());
        };
    }

    /** The axes alone, in kN and kN·m. */
    public static XyPlot axes(String title) {
        return Plot.xy(
                title,
                Axis.of("Equivalent force", "kN").from(0),
                Axis.of("Equivalent moment", "kN·m").from(0));
    }

    /** With the force axis ending where the limit curves are cut, so that they run to the frame. */
    static XyPlot axes(String title, double largestForce) {
        XyPlot open = axes(title);
        return Plot.xy(title, open.x().range(0, largestForce / 1e3), open.y());
    }

    /** The next round number, for an axis to end on a tick. */
    static double axisEnd(double force) {
        double decade = Math.pow(10, Math.floor(Math.log10(force)));
        double step = force < 3 * decade ? decade / 2 : decade;
        return force > 0 ? step * Math.ceil(force / step) : 1;
    }

    /** A bearing's limit curve as far as a force; an assumed one is dashed and says so. */
    public static Series curve(Bearing bearing, double largestForce) {
        List<Vec2> shown = new ArrayList<>();
        for (Vec2 point : bearing.curve().points()) {
            if (point.x() > largestForce) {
                Vec2 last = shown.get(shown.size() - 1);
                shown.add(last.plus(point.minus(last).times((largestForce - last.x()) / (point.x() - last.x()))));
                break;
            }
            shown.add(point);
        }
        boolean assumed = bearing.curve().assumed();
        Series line = Series.line(
                        bearing.id() + (assumed ? " limit (assumed)" : " limit"),
                        shown,
                        point -> point.x() / 1e3,
                        point -> point.y() / 1e3)
                .coloured(CURVE_COLOUR)
                .emphasised();
        return assumed ? line.dashed() : line;
    }

    private SpectrumPlot inSeries(List<String> names, Colouring colouring) {
        List<List<Point>> groups = Raster.interleaved(thinned(names.size(), colouring));
        List<List<Point>> behind = new ArrayList<>();
        XyPlot plot = axes(title(), largestForce());
        for (int group = 0; group < names.size(); group++) {
            List<Point> points = groups.get(group);
            if (!points.isEmpty()) {
                behind.add(points);
                plot = plot.with(Series.points(names.get(group), points, this::force, this::moment)
                        .coloured(group));
            }
        }
        return new SpectrumPlot(plot.withSeries(curves()), behind, List.of());
    }

    private SpectrumPlot onScale(ColourScale scale, ToDoubleFunction<Point> value) {
        List<Point> points = thinned(1, Colouring.HEIGHT).get(0).kept();
        Heatmap dots = Heatmap.scattered(
                scale,
                points.stream().mapToDouble(this::force).toArray(),
                points.stream().mapToDouble(this::moment).toArray(),
                points.stream().mapToDouble(value).toArray());
        return new SpectrumPlot(
                axes(title(), largestForce()).with(dots).withSeries(curves()), List.of(), new ArrayList<>(points));
    }

    private List<Raster> thinned(int groups, Colouring colouring) {
        // Colours that take turns need cells as large as a dot, or the last one drawn covers the others.
        double top = Math.max(
                examined.maxMoment(), examined.bearing().curve().points().get(0).y());
        Vec2 cell = groups > 1
                ? new Vec2(largestForce() / DOTS_ACROSS, top / DOTS_UP)
                : new Vec2(examined.maxForce() / COLUMNS, examined.maxMoment() / ROWS);
        List<Raster> rasters = Stream.generate(() -> new Raster(Vec2.ZERO, cell, COLUMNS, ROWS))
                .limit(groups)
                .toList();
        for (int which = 0; which < selection.spectra().size(); which++) {
            Spectrum spectrum = selection.spectra().get(which);
            for (int point = 0; point < spectrum.size(); point++) {
                BearingLoads loads = spectrum.loads(point, examined.mounted());
                int group = switch (colouring) {
                    case SPECTRUM -> which;
                    case LIMIT -> spectrum.governing(point).ordinal();
                    case DIRECTION, HEIGHT -> 0;
                };
                rasters.get(group)
                        .offer(loads.equivalentForce(), loads.equivalentMoment(), loads.utilisation(), spectrum, point);
            }
        }
        return rasters;
    }

    /** The examined bearing's, and those of the nearest bearings with the same factors, to which the points apply too. */
    private List<Series> curves() {
        double largestForce = largestForce();
        List<Series> curves = new ArrayList<>(List.of(curve(examined.bearing(), largestForce)));
        selection.verdicts().stream()
                .filter(other -> !other.equals(examined)
                        && other.bearing().factors().equals(examined.bearing().factors())
                        && other.utilisation() > 0.6)
                .sorted(Comparator.comparingDouble(other -> Math.abs(other.utilisation() - examined.utilisation())))
                .limit(NEIGHBOURS)
                .forEach(other -> curves.add(curve(other.bearing(), largestForce)
                        .coloured(curves.size() == 1 ? Palette.MUTED : CURVE_COLOUR + 1)));
        return curves;
    }

    private double largestForce() {
        return axisEnd(1.2 * examined.maxForce());
    }

    private String title() {
        return "Load spectrum of " + examined.bearing().id();
    }

    private String name(Spectrum spectrum) {
        boolean several =
                selection.spectra().stream().anyMatch(other -> !other.name().equals(spectrum.name()));
        return several
                ? spectrum.name() + ": " + spectrum.heading().label().toLowerCase(Locale.ROOT)
                : spectrum.heading().label();
    }

    private double force(Point point) {
        return point.spectrum().loads(point.index(), examined.mounted()).equivalentForce() / 1e3;
    }

    private double moment(Point point) {
        return point.spectrum().loads(point.index(), examined.mounted()).equivalentMoment() / 1e3;
    }
}
