package org.boomwright.benchmark;

import java.util.List;
import java.util.Locale;
import org.boomwright.files.loader.FleetTable;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.Design;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Pile;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.pace.Course;
import org.boomwright.loader.analysis.pace.Pace;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.sizing.Brief;
import org.boomwright.loader.sizing.Sizing;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisMonitor;
import org.boomwright.loader.synthesis.SynthesisSettings;

/** The paced cycle of the examples, and of a short search's best linkage for sized machines, beside the brochure's times. */
public final class PacedCycleBenchmark {
    private static final double DENSITY = 1650;

    private PacedCycleBenchmark() {}

    public static void main(String[] args) {
        Design production = LoaderExample.variant("V.001").design();
        print("15 t as published", LoaderExample.study(), production);
        print("15 t, real pump", LoaderExample.checkedStudy(), production);
        Sizing sizing = FleetTable.sizing();
        for (double mass : new double[] {5e3, 15e3, 30e3, 50e3}) {
            LoaderStudy study = sizing.propose("", new Brief(mass, sizing.usualVolume(mass, DENSITY), DENSITY))
                    .study();
            for (LinkageType type : LinkageType.values()) {
                SynthesisSettings settings = SynthesisSettings.of(SynthesisMode.PARETO)
                        .types(List.of(type))
                        .evaluations(8000)
                        .mostVariants(10)
                        .build();
                new Synthesis(study, settings)
                        .run(1, SynthesisMonitor.NONE).designs().stream()
                                .findFirst()
                                .ifPresent(
                                        found -> print((int) mass / 1000 + " t " + type.key(), study, found.design()));
            }
        }
    }

    private static void print(String name, LoaderStudy study, Design design) {
        Loader loader = Loader.of(study, design).orElseThrow();
        for (Digging digging : Digging.values()) {
            long start = System.nanoTime();
            WorkCycle cycle = WorkCycle.of(loader, digging, Pace.MACHINE, Pile.gravel(study.machine()));
            Course course = cycle.course();
            System.out.printf(
                    Locale.ROOT,
                    "%-18s %-8s dig %4.1f s, lift %4.1f s (brochure %.1f), dump %.1f s (%.1f), round %.1f s, fill %.2f, slip %.2f m, %4.0f t/h, in %d ms %s%n",
                    name,
                    digging,
                    course.stages().get(0).time().width(),
                    course.liftTime(),
                    study.requirements().liftTime(),
                    course.stages().get(course.stages().size() - 1).time().width(),
                    study.requirements().dumpTime(),
                    course.duration() + course.wayBack(),
                    course.filledMass() / study.payload(),
                    course.slip(),
                    course.output() * 3.6,
                    (System.nanoTime() - start) / 1_000_000,
                    course.stall()
                            .map(stall -> stall.cause() + " at " + stall.time())
                            .orElse(""));
        }
    }
}
