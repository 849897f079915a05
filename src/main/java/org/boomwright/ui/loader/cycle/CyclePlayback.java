package org.boomwright.ui.loader.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boomwright.files.grains.Grains;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.cycle.CycleSample;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.study.dig.StoredDig;
import org.boomwright.ui.viewer.LoaderFrame;
import org.boomwright.ui.viewer.LoaderMotion;
import org.boomwright.ui.viewer.LoaderViewer;
import org.boomwright.ui.viewer.Pile;
import org.boomwright.ui.viewer.Stage;

/** Plays a work cycle in the viewer. */
public final class CyclePlayback {
    private static final int SAMPLES_PER_FRAME = 2;

    private CyclePlayback() {}

    public static void beforeHeap(LoaderViewer viewer, String name, WorkCycle cycle) {
        LoaderStudy model = cycle.loader().study();
        Pile pile = new Pile(
                cycle.pileToe(), cycle.pileSlope(), 0.8 * model.machine().boom().length());
        viewer.play(List.of(motion(name, cycle, sample -> sample.payload() / model.payload())), stages(cycle), pile);
    }

    /** The cycle is the dig's own. */
    public static void inGrains(LoaderViewer viewer, StoredDig dig, WorkCycle cycle) {
        byte[] film = dig.result().film();
        Grains grains = new Grains(dig.run().id(), film.length > 0 ? 1 : 0, piece -> film, false);
        inGrains(viewer, dig.plan().variant().id(), cycle, grains);
    }

    public static void inGrains(LoaderViewer viewer, String name, WorkCycle cycle, Grains grains) {
        double filled = cycle.course().filledMass();
        // Before the bucket is clear of the pile, its grains are not yet counted as payload.
        double clear = cycle.samples().stream()
                .filter(sample -> sample.payload() > 0)
                .mapToDouble(CycleSample::time)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        viewer.playInGrains(
                motion(name, cycle, sample -> sample.time() < clear ? 1 : sample.payload() / filled),
                stages(cycle),
                grains);
    }

    private static LoaderMotion motion(String name, WorkCycle cycle, ToDoubleFunction<CycleSample> load) {
        List<CycleSample> samples = cycle.samples();
        List<LoaderFrame> frames = new ArrayList<>();
        for (int index = 0; index < samples.size(); index += SAMPLES_PER_FRAME) {
            CycleSample sample = samples.get(index);
            double filled = load.applyAsDouble(sample);
            frames.add(new LoaderFrame(
                    sample.time(), sample.pose(), sample.travel(), sample.articulation(), filled, sample.resistance()));
        }
        return new LoaderMotion(name, cycle.loader(), frames);
    }

    private static List<Stage> stages(WorkCycle cycle) {
        return cycle.stages().stream()
                .map(stage -> new Stage(stage.name(), stage.time().min()))
                .toList();
    }
}
