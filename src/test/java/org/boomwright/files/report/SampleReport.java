package org.boomwright.files.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.drawing.PinDrawing;
import org.boomwright.plot.Axis;
import org.boomwright.plot.BarPlot;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Mark;
import org.boomwright.plot.ParallelPlot;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;

/** A report with every kind of block and plot. The plots show made-up curves. */
final class SampleReport {
    private SampleReport() {}

    static Report build() {
        LoaderStudy study = LoaderExample.study();
        Variant variant = LoaderExample.variant("V.271");
        LoaderDrawing loader = new LoaderDrawing(study, variant.design());
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Bucket", "2.7 m³");
        facts.put("Rocker bend", "α5 ≤ 25°");
        return Report.titled("Утоваривач čćžšđ é", "A sample of every block")
                .callout("<b>=cmd()</b> stays text.")
                .heading("Machine")
                .paragraph("A long paragraph wraps at the margin. ".repeat(6))
                .bullets(List.of("A short item", "A long item hangs beside its mark. ".repeat(5)))
                .facts(facts)
                .drawing(loader.overview(), "Key poses")
                .drawing(PinDrawing.of(study, variant), "Pins")
                .drawings(
                        List.of(
                                loader.machine(loader.anyPose().orElseThrow()),
                                loader.linkage(loader.anyPose().orElseThrow())),
                        List.of("On the ground", "The linkage"))
                .heading("Variants")
                .subheading("Published")
                .table(VariantsTable.columns(LoaderExample.variants(), each -> each)
                        .build())
                .note("Small print.")
                .heading("Plots")
                .plots(signals())
                .plots(heatmap(), polar(), bars(), bars().asStacked().asHorizontal())
                .plots(parallel())
                .build();
    }

    private static Plot signals() {
        return Plot.xy("Signals", Axis.of("Time", "s"), Axis.of("Moment", "kN·m"))
                .withSecondAxis(Axis.of("Pressure", "MPa"))
                .with(Series.curve("Boom", 0, 22, 200, t -> t > 9 && t < 10 ? Double.NaN : 200 * Math.sin(t / 3)))
                .with(Series.curve("Head side", 0, 22, 12, t -> 3 + t)
                        .styled(Series.Style.STEPS)
                        .onSecondAxis())
                .with(Series.curve("Bucket", 0, 22, 50, t -> 90 * Math.cos(t)).dashed())
                .withMarks(List.of(
                        new Mark.Band("Dig", 0, 6),
                        new Mark.Band("Reverse", 6, 12.5),
                        new Mark.Horizontal("Limit", 250),
                        new Mark.Vertical("Stop", 19),
                        new Mark.Point("Peak", 4.7, 200)));
    }

    private static Plot heatmap() {
        double[] steps = IntStream.range(0, 20).mapToDouble(i -> i / 4.0).toArray();
        double[][] values = new double[steps.length][steps.length];
        for (int i = 0; i < steps.length * steps.length; i++) {
            values[i / steps.length][i % steps.length] = 10 * steps[i / steps.length] * steps[i % steps.length];
        }
        return Plot.xy("Spectrum", Axis.of("Reach", "m"), Axis.of("Height", "m"))
                .with(Heatmap.grid(ColourScale.sequential("Possible force", "kN"), steps, steps, values))
                .withEqualScale();
    }

    private static Plot polar() {
        return Plot.polar("Hodograph", "Direction", Axis.of("Force", "kN"))
                .with(Series.curve("Empty", 0, 360, 73, a -> 80 + 40 * Math.cos(Math.toRadians(2 * a)))
                        .styled(Series.Style.AREA))
                .with(Series.histogram("Seen", new double[] {10, 200, 210, 215}, 0, 360, 24));
    }

    private static BarPlot bars() {
        return Plot.bars("Weights", List.of("Levelling", "Force", "Friction"), Axis.of("Weight", "%"))
                .with("Expert A", new double[] {50, 30, 20}, new double[] {40, 25, 10}, new double[] {58, 36, 24})
                .with("Эксперт Б", new double[] {20, 45, 35});
    }

    private static Plot parallel() {
        return Plot.parallel(
                "Trade-offs",
                List.of(Axis.of("Levelling error", "°"), Axis.of("Force", "kN"), Axis.of("Ride", "m·s")),
                List.of(
                        ParallelPlot.Row.of("V.1", 0.2, 25, 0.012).coloured(0),
                        ParallelPlot.Row.of("V.2", 4, 22, 0.014).coloured(1),
                        ParallelPlot.Row.of("V.3", 1, 23, Double.NaN)));
    }
}
