package org.boomwright.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.excavator.bearing.SpectrumGrid;
import org.boomwright.excavator.figures.BearingDiagram;
import org.boomwright.excavator.figures.RangeMap;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.StudyDefaults;

/**
 * The processor time of an excavator's load spectrum at 60,000 and at 600,000 points: alone, and with all that a
 * redraw needs (the verdicts on 13 bearings and both plots). The two sizes take turns, and the median counts.
 */
public final class SpectrumBenchmark {
    private static final int WARM_UP = 4;
    private static final int ROUNDS = 9;
    private static final SpectrumGrid USUAL = new SpectrumGrid(30, 20, 10, 10);
    /** Ten times the poses, which cost far more than further force directions would. */
    private static final SpectrumGrid TENFOLD = new SpectrumGrid(60, 40, 25, 10);

    private SpectrumBenchmark() {}

    public static void main(String[] args) {
        for (String name : List.of("E", "A")) {
            ExcavatorStudy study = ExcavatorStudy.read(StudyDefaults.newStudy(name));
            compare(
                    name + ", spectrum",
                    () -> spectrum(study, USUAL).size(),
                    () -> spectrum(study, TENFOLD).size());
            compare(name + ", redraw", () -> redraw(study, USUAL), () -> redraw(study, TENFOLD));
        }
    }

    private static Spectrum spectrum(ExcavatorStudy study, SpectrumGrid grid) {
        return new Spectrum("", study.machine(), grid, Heading.ALONG);
    }

    private static int redraw(ExcavatorStudy study, SpectrumGrid grid) {
        BearingSelection selection = study.selection(List.of(spectrum(study, grid)));
        return BearingDiagram.of(selection, selection.best(), BearingDiagram.Colouring.LIMIT)
                        .behindSeries()
                        .size()
                + RangeMap.MOMENT.of(selection.best()).behindHeatmap().size();
    }

    private static void compare(String label, IntSupplier usual, IntSupplier tenfold) {
        double[] small = new double[ROUNDS];
        double[] large = new double[ROUNDS];
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            small[Math.max(0, round)] = millis(usual);
            large[Math.max(0, round)] = millis(tenfold);
        }
        Arrays.sort(small);
        Arrays.sort(large);
        System.out.printf(
                Locale.ROOT,
                "%-12s 60,000 points %6.1f ms, 600,000 points %6.1f ms, ratio %.1f%n",
                label,
                small[ROUNDS / 2],
                large[ROUNDS / 2],
                large[ROUNDS / 2] / small[ROUNDS / 2]);
    }

    private static double millis(IntSupplier work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        if (work.getAsInt() == 0) {
            throw new IllegalStateException("Nothing was computed");
        }
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }
}
