package org.boomwright.excavator.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.boomwright.excavator.bearing.BearingLoads;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.excavator.bearing.SpectrumPeaks;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Axis;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Plot;
import org.boomwright.plot.XyPlot;

/** A bearing load as colour over the working range: at each place of the tip, the worst of all poses and directions. */
public enum RangeMap {
    MOMENT("Equivalent moment", "kN·m"),
    FORCE("Equivalent force", "kN"),
    UTILISATION("Utilisation", "");

    private static final int MOST_CELLS_ACROSS = 70;

    private final String label;
    private final String unit;

    RangeMap(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public SpectrumPlot of(Verdict verdict) {
        List<Spectrum> spectra =
                verdict.peaks().stream().map(SpectrumPeaks::spectrum).toList();
        Raster raster = overTips(spectra);
        for (Spectrum spectrum : spectra) {
            for (int point = 0; point < spectrum.size(); point++) {
                Vec2 tip = spectrum.tip(point);
                raster.offer(tip.x(), tip.y(), value(spectrum.loads(point, verdict.mounted())), spectrum, point);
            }
        }
        Axis reach = Axis.of("Reach from the slewing axis", "m");
        XyPlot plot = Plot.xy(label + " over the working range", reach, Axis.of("Tip height", "m"))
                .with(raster.heatmap(ColourScale.sequential(label, unit)))
                .with(new Mark.Horizontal("Ground", 0))
                .withEqualScale();
        return new SpectrumPlot(plot, List.of(), raster.cells());
    }

    private double value(BearingLoads loads) {
        return switch (this) {
            case MOMENT -> loads.equivalentMoment() / 1e3;
            case FORCE -> loads.equivalentForce() / 1e3;
            case UTILISATION -> loads.utilisation();
        };
    }

    /** Square cells, large enough for each to hold a few poses. */
    private static Raster overTips(List<Spectrum> spectra) {
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        int fewestPoses = Integer.MAX_VALUE;
        for (Spectrum spectrum : spectra) {
            int directions = spectrum.grid().directions();
            fewestPoses = Math.min(fewestPoses, spectrum.size() / directions);
            for (int point = 0; point < spectrum.size(); point += directions) {
                x.accept(spectrum.tip(point).x());
                y.accept(spectrum.tip(point).y());
            }
        }
        double width = x.getMax() - x.getMin();
        double height = y.getMax() - y.getMin();
        double across = Math.max(4, Math.min(MOST_CELLS_ACROSS, Math.sqrt(fewestPoses) / 1.7));
        double side = Math.max(0.01, Math.max(width, height) / across);
        return new Raster(
                new Vec2(x.getMin(), y.getMin()),
                new Vec2(side, side),
                Math.max(2, (int) Math.ceil(width / side)),
                Math.max(2, (int) Math.ceil(height / side)));
    }
}
