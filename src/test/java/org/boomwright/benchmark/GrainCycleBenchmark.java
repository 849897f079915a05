package org.boomwright.benchmark;

import java.util.Locale;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.grains.Effort;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.loader.analysis.dig.GrainDig;
import org.boomwright.loader.analysis.dig.Heap;
import org.boomwright.loader.analysis.dig.Stock;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.Pace;

/** The production linkage in gravel: the reference dig with the published timing, then each technique at the machine's pace. */
public final class GrainCycleBenchmark {
    private GrainCycleBenchmark() {}

    public static void main(String[] args) {
        print(Digging.STRAIGHT, Pace.PUBLISHED);
        for (Digging digging : Digging.values()) {
            print(digging, Pace.MACHINE);
        }
    }

    private static void print(Digging digging, Pace pace) {
        LoaderStudy study = LoaderExample.checkedStudy();
        Heap heap = new Heap(Stock.GRAVEL.material(study), Math.toRadians(Stock.GRAVEL.slopeDegrees()), 0);
        DigPlan plan = new DigPlan(LoaderExample.variant("V.001"), digging, pace, heap);
        for (int seed = 1; seed <= DigPlan.PILES; seed++) {
            DugPile pile = GrainDig.run(study, plan, seed, Effort.on(1), GrainDig.Onlooker.NOBODY);
            System.out.printf(
                    Locale.ROOT,
                    "%-8s %-9s work %5.1f kJ, Fx %5.1f kN, Fy %5.1f kN, M %4.1f kN·m, %4.0f kg, dig %.1f s, %3.0f t/h %s%n",
                    digging,
                    pace,
                    pile.work() / 1e3,
                    pile.peak(load -> load.force().x()) / 1e3,
                    pile.peak(load -> load.force().y()) / 1e3,
                    pile.peak(EdgeLoad::moment) / 1e3,
                    pile.filledMass(),
                    pile.digTime(),
                    3.6 * pile.output(),
                    pile.stall() + (pile.leaked() ? " leaked" : ""));
        }
    }
}
