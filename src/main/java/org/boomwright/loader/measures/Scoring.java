package org.boomwright.loader.measures;

import java.util.List;
import org.boomwright.loader.JamException;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.criteria.CycleLoads;
import org.boomwright.loader.criteria.DiggingForce;
import org.boomwright.loader.forces.DesignMass;
import org.boomwright.loader.study.StudyValue;
import org.jspecify.annotations.Nullable;

/** Measures one loader, and does the work that several measures share once, if it is needed. It serves one thread. */
public final class Scoring {
    /**
     * Raise this with every change to what is checked or how it is scored. A run stores it, and the variants of a run with
     * another version are judged again.
     */
    public static final int MODEL_VERSION = 3;

    private final Loader loader;
    private final Resolution resolution;
    private @Nullable DiggingForce diggingForce;
    private @Nullable CycleLoads cycle;
    private @Nullable DataSheet sheet;
    private CycleLoads.@Nullable MassParts designMass;

    public Scoring(Loader loader, Resolution resolution) {
        this.loader = loader;
        this.resolution = resolution;
    }

    /**
     * NaN for what does not exist, as where the motion that is measured jams. If the study is ranked on the measure, the
     * {@link JamException} is passed on instead: such a linkage cannot do the study's job.
     */
    public double get(Measure measure) {
        try {
            double value = measure.of(this);
            return loader.study().chosen().contains(measure) ? measure.settled(value) : value;
        } catch (JamException jam) {
            if (loader.study().measures().contains(measure)) {
                throw jam;
            }
            return Double.NaN;
        }
    }

    public MeasureValues get(List<Measure> measures) {
        return MeasureValues.of(measures, this::get);
    }

    public Loader loader() {
        return loader;
    }

    /** The parts of K5, as the study asks for them. */
    public CycleLoads.MassParts mass() {
        return loader.study().isOn(StudyValue.DESIGN_MASS) ? designMass() : cycle().mass();
    }

    Resolution resolution() {
        return resolution;
    }

    WorkingRange range() {
        return loader.range();
    }

    Pose dumped() {
        return sheet().dumping(range().keyPoses().top());
    }

    DiggingForce diggingForce() {
        if (diggingForce == null) {
            diggingForce = DiggingForce.of(loader, resolution);
        }
        return diggingForce;
    }

    public CycleLoads cycle() {
        if (cycle == null) {
            cycle = new CycleLoads(loader, resolution);
        }
        return cycle;
    }

    CycleLoads.MassParts designMass() {
        if (designMass == null) {
            designMass = DesignMass.of(loader);
        }
        return designMass;
    }

    DataSheet sheet() {
        if (sheet == null) {
            sheet = new DataSheet(loader, resolution);
        }
        return sheet;
    }
}
